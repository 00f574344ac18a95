/** The user's avatar in a playground, which walks by the keys or along a route. */

import type { Client } from "purview-client";
import { crosses, distance, lerp, nearestPointOn, type Vector } from "../geometry.js";
import type { Keys } from "../keys.js";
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

  constructor(
    private readonly client: Client,
    private readonly scene: Scene,
    private readonly keys: Keys,
  ) {
    keys.listenTo(Object.keys(KEY_DIRECTIONS));
    this.at = scene.map?.start ?? [0, 0];
    client.on("reconnect", () => this.#sendPosition());
    // Positions from the server are rounded, so after a refusal the local one is kept and resent.
    client.on("moveRefused", () => client.teleport([this.at[0], this.at[1]]));
    this.#sendPosition();
  }

  /** Walks for one tick. */
  step(): void {
    const { maxSpeed, tickRate } = this.client.welcome;
    const stepLength = (SPEED_SHARE * maxSpeed) / tickRate;
    const clearance = CLEARANCE_SHARE * this.scene.world.radius;
    const keys = this.keys.read();
    if (keys.size > 0) this.route = [];
    // A waypoint may be a wall's corner, which the avatar can only come within the clearance of.
    while (this.route[0] && distance(this.at, this.route[0]) < 1.1 * clearance) this.route.shift();
    const goal = this.route[0] ?? this.#goalFromKeys(keys, stepLength);
    if (distance(this.at, goal) === 0) return;

    const to = this.#slideToward(goal, stepLength, clearance);
    const isStuck = distance(this.at, to) < clearance / 1000;
    if (isStuck) this.route = [];
    else this.client.turn(Math.atan2(to[1] - this.at[1], to[0] - this.at[0]));
    this.at = to;
    this.#sendPosition();
  }

  /** Returns where a step ends. It is taken in substeps, each pushed clear of the obstacles. */
  #slideToward(goal: Vector, stepLength: number, clearance: number): Vector {
    const range = stepLength + 2 * clearance;
    const id = this.client.welcome.avatar;
    const obstacles = this.scene.edgesNear("stopsWalking", id, this.at, range);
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
  #goalFromKeys(keys: Set<string>, stepLength: number): Vector {
    let right = 0;
    let down = 0;
    for (const key of keys) {
      const [x, y] = KEY_DIRECTIONS[key] ?? [0, 0];
      right += x;
      down += y;
    }
    return [
      this.at[0] + 2 * stepLength * Math.sign(right),
      this.at[1] + 2 * stepLength * Math.sign(down) * this.scene.ySign,
    ];
  }

  #sendPosition(): void {
    this.client.moveTo([this.at[0], this.at[1]]);
  }
}
