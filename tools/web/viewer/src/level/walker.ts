/**
 * A body that walks on a level, with gravity. It is a capsule that floats a step's height above
 * its feet: walls push the capsule back, and rays find the floor, so stairs need no case of their own.
 */

import { Box3, Line3, Ray, Vector3 } from "three";
import { PERSON_HEIGHT } from "./frame.js";
import { firstHit, type LevelGeometry } from "./level-geometry.js";
import type { Surface } from "./surface.js";

const RADIUS = 0.3;
/** The highest step that is walked up or down. */
const STEP_HEIGHT = 0.5;
const GRAVITY = 14;
const JUMP_SPEED = 5.5;
const MAX_FALL_SPEED = 30;
/** No substep is longer than this, which is well under the radius, so no wall is passed through. */
const SUBSTEP = 0.1;
/** A capsule that is no deeper than this in a wall counts as clear of it. */
const SLACK = 0.03;
/** Where the floor is looked for, round the feet. One ray alone could fall through a crack. */
const FLOOR_PROBES = [new Vector3(), new Vector3(0.11, 0, 0.07), new Vector3(-0.07, 0, -0.11)];
const DOWN = new Vector3(0, -1, 0);

export class Walker {
  readonly feet = new Vector3();
  height = PERSON_HEIGHT;
  #riseSpeed = 0;
  #isOnFloor = false;

  constructor(
    private readonly level: LevelGeometry,
    private readonly id: bigint,
    private readonly maxRiseSpeed: number,
  ) {}

  get #obstacles(): Surface[] {
    return this.level.obstacles("stopsWalking", this.id);
  }

  /** Stands the body at a point, moved clear of any wall that it is against. */
  place(feet: Vector3): void {
    this.feet.copy(feet);
    this.#riseSpeed = 0;
    this.#pushOutOfWalls(this.feet, this.#obstacles);
  }

  /** Whether a body of this height would be clear of the level here. */
  fits(feet: Vector3, height: number): boolean {
    return overlap(feet, height, this.#obstacles).length() <= SLACK;
  }

  jump(): void {
    if (this.#isOnFloor) this.#riseSpeed = Math.min(JUMP_SPEED, this.maxRiseSpeed);
  }

  /** Walks at a level velocity for some time, and rises or falls meanwhile. */
  advance(velocity: Vector3, seconds: number): void {
    const obstacles = this.#obstacles;
    for (let left = seconds; left > 0; ) {
      const speed = Math.max(velocity.length(), Math.abs(this.#riseSpeed), JUMP_SPEED);
      const time = Math.min(left, SUBSTEP / speed);
      if (velocity.lengthSq() > 0) this.#walk(velocity.clone().multiplyScalar(time), obstacles);
      this.#riseOrFall(time, obstacles);
      left -= time;
    }
  }

  #walk(step: Vector3, obstacles: Surface[]): void {
    const next = this.feet.clone().add(step);
    this.#pushOutOfWalls(next, obstacles);
    if (this.#isOnFloor) next.y = floorUnder(next, STEP_HEIGHT, obstacles) ?? next.y;
    this.#moveIfClear(next, obstacles);
  }

  #riseOrFall(seconds: number, obstacles: Surface[]): void {
    this.#riseSpeed = Math.max(this.#riseSpeed - GRAVITY * seconds, -MAX_FALL_SPEED);
    const rise = this.#riseSpeed * seconds;
    const floor = rise > 0 ? undefined : floorUnder(this.feet, 1e-3 - rise, obstacles);
    const next = this.feet.clone().setY(floor ?? this.feet.y + rise);
    if (floor === undefined) this.#pushOutOfWalls(next, obstacles);
    const isStopped = !this.#moveIfClear(next, obstacles) || floor !== undefined;
    // A body that is wedged above a gap can jump, just as one on a floor can.
    this.#isOnFloor = isStopped && rise <= 0;
    if (isStopped) this.#riseSpeed = 0;
  }

  /** Moves unless that goes into the level. A body that a door has closed on may still move out. */
  #moveIfClear(next: Vector3, obstacles: Surface[]): boolean {
    const depthAt = (feet: Vector3): number => overlap(feet, this.height, obstacles).length();
    const depth = depthAt(next);
    const isClear = depth <= SLACK || depth <= depthAt(this.feet);
    if (isClear) this.feet.copy(next);
    return isClear;
  }

  /** Pushes sideways only, a few times over for corners. */
  #pushOutOfWalls(feet: Vector3, obstacles: Surface[]): void {
    for (let round = 0; round < 4; round++) {
      const push = overlap(feet, this.height, obstacles).setY(0);
      if (push.lengthSq() < 1e-8) return;
      feet.add(push);
    }
  }
}

/** The height of the highest floor from a step above some feet to `depth` below them. */
function floorUnder(feet: Vector3, depth: number, obstacles: Surface[]): number | undefined {
  const heights = FLOOR_PROBES.flatMap((probe) => {
    const from = feet
      .clone()
      .add(probe)
      .setY(feet.y + STEP_HEIGHT);
    return firstHit(obstacles, new Ray(from, DOWN), STEP_HEIGHT + depth)?.point.y ?? [];
  });
  return heights.length > 0 ? Math.max(...heights) : undefined;
}

/** The shortest move that takes a body out of the triangle that it is deepest in, if it is in any. */
function overlap(feet: Vector3, height: number, obstacles: Surface[]): Vector3 {
  const axis = new Line3(feet.clone(), feet.clone());
  axis.start.y += STEP_HEIGHT + RADIUS;
  axis.end.y += height - RADIUS;
  const box = new Box3().setFromPoints([axis.start, axis.end]).expandByScalar(RADIUS);
  const onTriangle = new Vector3();
  const onAxis = new Vector3();
  const push = new Vector3();
  let nearest = RADIUS;
  for (const { bvh } of obstacles) {
    bvh.shapecast({
      intersectsBounds: (bounds) => bounds.intersectsBox(box),
      intersectsTriangle: (triangle) => {
        const gap = triangle.closestPointToSegment(axis, onTriangle, onAxis);
        if (gap < nearest) {
          nearest = gap;
          push.subVectors(onAxis, onTriangle).setLength(RADIUS - gap);
        }
      },
    });
  }
  return push;
}
