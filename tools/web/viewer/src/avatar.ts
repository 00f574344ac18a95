import type { Client } from "purview-client";
import { along, crosses, distance, nearestOn, type Vector } from "./geometry.js";
import type { Scene } from "./scene.js";

/** A little under the top speed, since the server counts time in its own ticks. */
const SPEED_SHARE = 0.9;
/** How far it keeps from walls, as a share of the radius. */
const GIRTH = 1 / 100;

const HEADINGS: Record<string, Vector> = {
  KeyW: [0, -1],
  KeyA: [-1, 0],
  KeyS: [0, 1],
  KeyD: [1, 0],
  ArrowUp: [0, -1],
  ArrowLeft: [-1, 0],
  ArrowDown: [0, 1],
  ArrowRight: [1, 0],
};

/** The visitor's own walker. It slides along walls, and the server checks each step. */
export class Avatar {
  at: Vector;
  route: Vector[] = [];
  /** Those that are down, and those that have been since the last step. */
  readonly #down = new Set<string>();
  #tapped = new Set<string>();

  constructor(
    private readonly client: Client,
    private readonly scene: Scene,
  ) {
    this.at = scene.chart?.start ?? [0, 0];
    client.on("reconnect", () => this.#send());
    // Its own idea of where it is may be finer than the server's word, so that is what it insists on.
    client.on("moveRefused", () => client.teleport([this.at[0], this.at[1]]));
    this.#send();
  }

  /** Says whether the key is one that it uses. */
  press(key: string): boolean {
    if (!(key in HEADINGS)) return false;
    this.#down.add(key);
    this.#tapped.add(key);
    this.route = [];
    return true;
  }

  release(key?: string): void {
    if (key === undefined) this.#down.clear();
    else this.#down.delete(key);
  }

  /** Walks for one tick. */
  step(): void {
    const { maxSpeed, tickRate } = this.client.welcome;
    const [stride, girth] = [(SPEED_SHARE * maxSpeed) / tickRate, GIRTH * this.scene.world.radius];
    while (this.route[0] && distance(this.at, this.route[0]) < 1.1 * girth) this.route.shift();
    const goal = this.route[0] ?? this.#steer(stride);
    if (distance(this.at, goal) === 0) return;

    const barriers = this.scene.chart?.barriers("stopsWalking", this.at, stride + 2 * girth) ?? [];
    const parts = Math.min(Math.ceil((2 * stride) / girth), 1000);
    let at = this.at;
    for (let part = 0; part < parts; part++) {
      let next = along(at, goal, Math.min(stride / parts / distance(at, goal), 1));
      for (const barrier of barriers) {
        const touch = nearestOn(barrier, next);
        const gap = distance(touch, next);
        if (gap < girth && gap > 0) next = along(touch, next, girth / gap);
      }
      // The server takes the whole step as one straight line.
      if (barriers.some((barrier) => crosses([this.at, next], barrier))) break;
      at = next;
    }
    if (distance(this.at, at) < girth / 1000) this.route = [];
    this.at = at;
    this.#send();
  }

  #steer(stride: number): Vector {
    const headings = [...this.#tapped].map((key) => HEADINGS[key] ?? [0, 0]);
    this.#tapped = new Set();
    for (const key of this.#down) headings.push(HEADINGS[key] ?? [0, 0]);
    const way = (axis: 0 | 1): number => Math.sign(headings.reduce((sum, it) => sum + it[axis], 0));
    const down = this.scene.world.map?.yUp === false ? 1 : -1;
    return [this.at[0] + 2 * stride * way(0), this.at[1] + 2 * stride * way(1) * down];
  }

  #send(): void {
    this.client.moveTo([this.at[0], this.at[1]]);
  }
}
