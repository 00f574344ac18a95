/** An entity as a client knows it, with the recent moves that it is interpolated along. */

import { NO_ROTATION, type QuantisedRotation, restore } from "./quantised-rotation.js";
import { between, compose, type Rotation, rotate } from "./rotation.js";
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
  /** The entity's position in the last frame. For a relative child, that is its offset. */
  readonly at: Point;
  /** Its rotation in the last frame, if it has one and is seen. A child's is relative to its parent's. */
  readonly rotation: Rotation | undefined;
  /** Whether the entity is a child whose position is an offset in its parent's coordinates. */
  readonly isRelative: boolean;
  /** Where it is in the world, as of the last frame. A child that is not relative is where its parent is. */
  readonly worldPosition: Point;
  /** Its rotation composed with those of its ancestors, if any of them has one. */
  readonly worldRotation: Rotation | undefined;
  /** The attributes that are set and that this player may see, by number. */
  readonly attributes: ReadonlyMap<number, Uint8Array>;
  /**
   * Interpolates the position at a recent, fractional tick. It never slides across a teleport. A
   * relative child's position is in the world, and any other child's is as the game gave it.
   */
  positionAt(tick: number): Point;
  /** Interpolates `worldRotation` in the same way, by the shortest turn. */
  rotationAt(tick: number): Rotation | undefined;
  /** The perception at a recent, fractional tick, which goes with `positionAt` for that tick. */
  perceptionAt(tick: number): Perception;
}

/** A change during the step that ended at `tick`. */
interface Step<Value> {
  tick: number;
  from: Value;
  to: Value;
  jumped: boolean;
}

/** A tick after every frame, at which each value is as the last frame left it. */
const LATEST = Number.POSITIVE_INFINITY;

/** A position as it is sent: whole numbers of the welcome's unit. */
export type QuantisedPoint = [Int64, Int64, Int64];

/** The writable side of an `Entity`, which only the replica sees. */
export class ReplicatedEntity implements Entity {
  readonly class: number;
  isOwned = false;
  perception: Perception = "seen";
  at: Point;
  rotation: Rotation | undefined;
  quantisedRotation: QuantisedRotation = NO_ROTATION;
  isRelative = false;
  attributes = new Map<number, Uint8Array>();
  childCount = 0;
  /** The most recent moves, newest first. */
  #history: Step<Point>[] = [];
  /** Likewise its turns, and the changes to whether it is relative. */
  #turns: Step<Rotation | undefined>[] = [];
  #relativeChanges: Step<boolean>[] = [];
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
    remember(this.#history, { tick, from, to: this.at, jumped });
  }

  turnTo(tick: number, quantised: QuantisedRotation, jumped: boolean): void {
    const from = this.rotation;
    this.quantisedRotation = quantised;
    this.rotation = restore(quantised);
    // An entity that enters with a rotation never lacked it.
    if (tick > this.enteredAt) remember(this.#turns, { tick, from, to: this.rotation, jumped });
  }

  setRelative(tick: number, isRelative: boolean): void {
    const change = { tick, from: this.isRelative, to: isRelative, jumped: true };
    if (tick > this.enteredAt) remember(this.#relativeChanges, change);
    this.isRelative = isRelative;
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

  get worldPosition(): Point {
    return this.#inWorld(LATEST).at;
  }

  get worldRotation(): Rotation | undefined {
    return this.rotationAt(LATEST);
  }

  positionAt(tick: number): Point {
    return this.#isRelativeAt(tick) ? this.#inWorld(tick).at : this.#ownPositionAt(tick);
  }

  rotationAt(tick: number): Rotation | undefined {
    return this.parent ? this.#inWorld(tick).rotation : this.#ownRotationAt(tick);
  }

  /** Interpolates each ancestor in its own parent's coordinates, so a child keeps its place on a turn. */
  #inWorld(tick: number): { at: Point; rotation: Rotation | undefined } {
    let at: Point = [0, 0, 0];
    let rotation: Rotation | undefined;
    for (let entity: ReplicatedEntity | undefined = this; entity; entity = entity.parent) {
      const outer = entity.#ownRotationAt(tick);
      if (outer !== undefined) {
        at = rotate(outer, at);
        rotation = rotation === undefined ? outer : compose(outer, rotation);
      }
      if (entity.parent === undefined || entity.#isRelativeAt(tick)) {
        const [x, y, z] = entity.#ownPositionAt(tick);
        at = [at[0] + x, at[1] + y, at[2] + z];
      }
    }
    return { at, rotation };
  }

  #ownPositionAt(tick: number): Point {
    return valueAt(this.#history, this.at, tick, slide);
  }

  #ownRotationAt(tick: number): Rotation | undefined {
    return valueAt(this.#turns, this.rotation, tick, swing);
  }

  #isRelativeAt(tick: number): boolean {
    return valueAt(this.#relativeChanges, this.isRelative, tick, (from) => from);
  }
}

function remember<Value>(history: Step<Value>[], step: Step<Value>): void {
  history.unshift(step);
  if (history.length > HISTORY_LENGTH) history.pop();
}

/** Goes back from the latest value through the steps, newest first, to a tick. */
function valueAt<Value>(
  history: Step<Value>[],
  latest: Value,
  tick: number,
  interpolate: (from: Value, to: Value, progress: number) => Value,
): Value {
  let value = latest;
  for (const { tick: endTick, from, to, jumped } of history) {
    const progress = tick - endTick + 1;
    if (progress >= 1) break;
    if (progress > 0 && !jumped) return interpolate(from, to, progress);
    value = from;
  }
  return value;
}

function slide(from: Point, to: Point, progress: number): Point {
  const lerp = (axis: 0 | 1 | 2): number => from[axis] + (to[axis] - from[axis]) * progress;
  return [lerp(0), lerp(1), lerp(2)];
}

function swing(
  from: Rotation | undefined,
  to: Rotation | undefined,
  progress: number,
): Rotation | undefined {
  return from === undefined || to === undefined ? from : between(from, to, progress);
}
