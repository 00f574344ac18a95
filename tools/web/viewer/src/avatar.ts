/** The user's avatar in a playground, which walks by the keys or along a route. */

import type { Client } from "purview-client";
import { crosses, distance, lerp, nearestPointOn, type Vector } from "./geometry.js";
import type { Scene } from "./scene.js";

/**
 * The avatar's share of the top speed. It keeps a margin, as the server times it by its own ticks.
 */
const SPEED_SHARE = 0.9;
/** How far the avatar keeps from walls, as a share of the radius. */
const CLEARANCE_SHARE = 1 / 100;
const MAX_SUBSTEPS = 1000;

/** The direction on the screen for each movement key. */
const KEY_DIRECTIONS: Record<string, Vector> = {
  KeyW: [0, -1],
  KeyA: [-1, 0],
  KeyS: [0, 1],
  KeyD: [1, 0],
  ArrowUp: [0, -1],
  ArrowLeft: [-1, 0],
  ArrowDown: [0, 1],
  ArrowRight: [1, 0],
};

/** Moves locally, sliding along walls, and sends each step for the server to check. */
export class Avatar {
  at: Vector;
  /** The waypoints that are left of a walk to a clicked point. */
  route: Vector[] = [];
  readonly #keysDown = new Set<string>();
  /** The keys pressed since the last step, so that a tap between two steps is not lost. */
  readonly #keysTapped = new Set<string>();

  constructor(
    private readonly client: Client,
    private readonly scene: Scene,
  ) {
    this.at = scene.map?.start ?? [0, 0];
    client.on("reconnect", () => this.#sendPosition());
    // Positions from the server are rounded, so after a refusal the local one is kept and resent.
    client.on("moveRefused", () => client.teleport([this.at[0], this.at[1]]));
    this.#sendPosition();
  }

  /** Handles a key press, and returns whether it was a movement key. */
  press(key: string): boolean {
    if (!(key in KEY_DIRECTIONS)) return false;
    this.#keysDown.add(key);
    this.#keysTapped.add(key);
    this.route = [];
    return true;
  }

  release(key: string): void {
    this.#keysDown.delete(key);
  }

  releaseAll(): void {
    this.#keysDown.clear();
  }

  /** Walks for one tick. */
  step(): void {
    const { maxSpeed, tickRate } = this.client.welcome;
    const stepLength = (SPEED_SHARE * maxSpeed) / tickRate;
    const clearance = CLEARANCE_SHARE * this.scene.world.radius;
    // A waypoint may be a wall's corner, which the avatar can only come within the clearance of.
    while (this.route[0] && distance(this.at, this.route[0]) < 1.1 * clearance) this.route.shift();
    const goal = this.route[0] ?? this.#goalFromKeys(stepLength);
    if (distance(this.at, goal) === 0) return;

    const to = this.#slideToward(goal, stepLength, clearance);
    const isStuck = distance(this.at, to) < clearance / 1000;
    if (isStuck) this.route = [];
    this.at = to;
    this.#sendPosition();
  }

  /** Returns where a step ends. It is taken in substeps, each pushed clear of the obstacles. */
  #slideToward(goal: Vector, stepLength: number, clearance: number): Vector {
    const range = stepLength + 2 * clearance;
    const obstacles = this.scene.map?.obstaclesNear("stopsWalking", this.at, range) ?? [];
    const substeps = Math.min(Math.ceil((2 * stepLength) / clearance), MAX_SUBSTEPS);
    let at = this.at;
    for (let substep = 0; substep < substeps; substep++) {
      let next = lerp(at, goal, Math.min(stepLength / substeps / distance(at, goal), 1));
      for (const obstacle of obstacles) {
        const nearest = nearestPointOn(obstacle, next);
        const gap = distance(nearest, next);
        if (gap < clearance && gap > 0) next = lerp(nearest, next, clearance / gap);
      }
      // The server checks the whole step as one straight line, so it must not cut a corner.
      if (obstacles.some((obstacle) => crosses([this.at, next], obstacle))) break;
      at = next;
    }
    return at;
  }

  /** Returns a point, more than a step away, in the direction that the keys ask for. */
  #goalFromKeys(stepLength: number): Vector {
    let right = 0;
    let down = 0;
    for (const key of [...this.#keysTapped, ...this.#keysDown]) {
      const [x, y] = KEY_DIRECTIONS[key] ?? [0, 0];
      right += x;
      down += y;
    }
    this.#keysTapped.clear();
    return [
      this.at[0] + 2 * stepLength * Math.sign(right),
      this.at[1] + 2 * stepLength * Math.sign(down) * this.scene.ySign,
    ];
  }

  #sendPosition(): void {
    this.client.moveTo([this.at[0], this.at[1]]);
  }
}
