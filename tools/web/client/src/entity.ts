import { add, type Point, type Whole } from "./wire.js";

/** Enough to look back over the clock's delay. */
const KEPT_STEPS = 4;

/** One life of one entity, as this client knows it. It stays the same object until it leaves. */
export interface Entity {
  readonly id: bigint;
  readonly class: number;
  readonly parent: Entity | undefined;
  /** Its name on the map, if it is an item. */
  readonly name: string;
  /** Whether this player is its owner. */
  readonly isOwned: boolean;
  /** Where it was at the last frame. */
  readonly at: Point;
  /** Those that are set and that this player may see, by number. */
  readonly attributes: ReadonlyMap<number, Uint8Array>;
  /** Where to draw it at a recent tick, which may be a fraction. It never slides across a teleport. */
  positionAt(tick: number): Point;
}

interface Step {
  tick: number;
  from: Point;
  to: Point;
  jumped: boolean;
}

export type Quantised = [Whole, Whole, Whole];

export class Held implements Entity {
  readonly class: number;
  isOwned = false;
  at: Point;
  attributes = new Map<number, Uint8Array>();
  children = 0;
  /** The latest first. */
  #steps: Step[] = [];

  constructor(
    readonly id: bigint,
    classNumber: number,
    public parent: Held | undefined,
    readonly name: string,
    public quantised: Quantised,
    readonly unit: number,
  ) {
    this.class = classNumber;
    this.at = this.#restore();
  }

  #restore(): Point {
    const [x, y, z] = this.quantised;
    return [Number(x) * this.unit, Number(y) * this.unit, Number(z) * this.unit];
  }

  shift(tick: number, dx: Whole, dy: Whole, dz: Whole, jumped: boolean): void {
    const [x, y, z] = this.quantised;
    this.put(tick, [add(x, dx), add(y, dy), add(z, dz)], jumped);
  }

  put(tick: number, quantised: Quantised, jumped: boolean): void {
    const from = this.at;
    this.quantised = quantised;
    this.at = this.#restore();
    if (this.#steps.unshift({ tick, from, to: this.at, jumped }) > KEPT_STEPS) this.#steps.pop();
  }

  positionAt(tick: number): Point {
    let at = this.at;
    for (const { tick: end, from, to, jumped } of this.#steps) {
      const share = tick - end + 1;
      if (share >= 1) break;
      if (share > 0 && !jumped) {
        const along = (axis: 0 | 1 | 2): number => from[axis] + (to[axis] - from[axis]) * share;
        return [along(0), along(1), along(2)];
      }
      at = from;
    }
    return at;
  }
}
