/** An entity as a client knows it, with the recent moves that it is interpolated along. */

import { type Int64, type Point, wrappingAdd } from "./wire.js";

/** How many moves an entity remembers: enough to cover the clock's interpolation delay. */
const HISTORY_LENGTH = 4;

/**
 * How well the player perceives an entity. One that is `heard` is sent only as its class's hearing
 * allows. Nothing more is sent of one that is `quiet`, so do not draw it: it may have moved.
 */
export type Perception = "seen" | "heard" | "quiet";

/** An entity that the client holds. It is the same object from its enter until its leave. */
export interface Entity {
  readonly id: bigint;
  readonly class: number;
  readonly parent: Entity | undefined;
  /** The entity's name if it is one of the map's items, and otherwise empty. */
  readonly name: string;
  /** Whether this player owns the entity. */
  readonly isOwned: boolean;
  /** How well the player perceives the entity, as of the last frame. */
  readonly perception: Perception;
  /** The entity's position in the last frame. */
  readonly at: Point;
  /** The attributes that are set and that this player may see, by number. */
  readonly attributes: ReadonlyMap<number, Uint8Array>;
  /** Interpolates the position at a recent, fractional tick. It never slides across a teleport. */
  positionAt(tick: number): Point;
  /** The perception at a recent, fractional tick, which goes with `positionAt` for that tick. */
  perceptionAt(tick: number): Perception;
}

/** A move during the step that ended at `tick`. */
interface Move {
  tick: number;
  from: Point;
  to: Point;
  jumped: boolean;
}

/** A position as it is sent: whole numbers of the welcome's unit. */
export type QuantisedPoint = [Int64, Int64, Int64];

/** The writable side of an `Entity`, which only the replica sees. */
export class ReplicatedEntity implements Entity {
  readonly class: number;
  isOwned = false;
  perception: Perception = "seen";
  at: Point;
  attributes = new Map<number, Uint8Array>();
  childCount = 0;
  /** The most recent moves, newest first. */
  #history: Move[] = [];
  /** The most recent changes of perception, newest first, each with what it was before. */
  #pastPerceptions: { tick: number; from: Perception }[] = [];

  constructor(
    readonly id: bigint,
    classNumber: number,
    public parent: ReplicatedEntity | undefined,
    readonly name: string,
    public quantised: QuantisedPoint,
    readonly unit: number,
    private readonly enteredAt: number,
  ) {
    this.class = classNumber;
    this.at = this.#dequantise();
  }

  #dequantise(): Point {
    const [x, y, z] = this.quantised;
    return [Number(x) * this.unit, Number(y) * this.unit, Number(z) * this.unit];
  }

  moveBy(tick: number, dx: Int64, dy: Int64, dz: Int64, jumped: boolean): void {
    const [x, y, z] = this.quantised;
    this.moveTo(tick, [wrappingAdd(x, dx), wrappingAdd(y, dy), wrappingAdd(z, dz)], jumped);
  }

  moveTo(tick: number, quantised: QuantisedPoint, jumped: boolean): void {
    const from = this.at;
    this.quantised = quantised;
    this.at = this.#dequantise();
    this.#history.unshift({ tick, from, to: this.at, jumped });
    if (this.#history.length > HISTORY_LENGTH) this.#history.pop();
  }

  perceive(tick: number, perception: Perception): void {
    // An entity that enters as heard was never seen.
    if (tick > this.enteredAt) this.#pastPerceptions.unshift({ tick, from: this.perception });
    if (this.#pastPerceptions.length > HISTORY_LENGTH) this.#pastPerceptions.pop();
    this.perception = perception;
  }

  perceptionAt(tick: number): Perception {
    let { perception } = this;
    for (const change of this.#pastPerceptions) {
      if (change.tick <= tick) break;
      perception = change.from;
    }
    return perception;
  }

  positionAt(tick: number): Point {
    let at = this.at;
    for (const { tick: endTick, from, to, jumped } of this.#history) {
      const progress = tick - endTick + 1;
      if (progress >= 1) break;
      if (progress > 0 && !jumped) {
        const lerp = (axis: 0 | 1 | 2): number => from[axis] + (to[axis] - from[axis]) * progress;
        return [lerp(0), lerp(1), lerp(2)];
      }
      at = from;
    }
    return at;
  }
}
