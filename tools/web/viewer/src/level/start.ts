/** Finds somewhere for the user's avatar to start. */

import { Ray, Vector3 } from "three";
import { firstHit, type LevelGeometry } from "./level-geometry.js";

/** How many lines across and along the level are searched for floors. */
const GRID = 16;
/** The most floors that one line looks at. */
const MAX_FLOORS = 16;
const UP = new Vector3(0, 1, 0);

/**
 * Returns the level's first spawn point, or else where another player stands, or else a floor
 * with room to stand on it, as low and as central as can be.
 */
export function findStart(
  level: LevelGeometry,
  players: Vector3[],
  hasRoom: (feet: Vector3) => boolean,
): Vector3 {
  if (level.data.start) return level.frame.toScene(level.data.start);
  const { min, max } = level.bounds;
  const centre = level.bounds.getCenter(new Vector3());
  const bottom = centre.clone().setY(min.y);
  const nearestFloor = (): Vector3 | undefined =>
    floors(level)
      .sort((a, b) => a.distanceTo(bottom) - b.distanceTo(bottom))
      .find(hasRoom);
  return players.find(hasRoom) ?? nearestFloor() ?? centre.setY(max.y);
}

/** The points at which a grid of upright lines meets the level. */
function floors(level: LevelGeometry): Vector3[] {
  const obstacles = level.obstacles("stopsSight");
  const size = level.bounds.getSize(new Vector3());
  const points: Vector3[] = [];
  for (let cell = 0; cell < GRID * GRID; cell++) {
    const share = new Vector3((cell % GRID) + 0.5, 0, Math.floor(cell / GRID) + 0.5);
    const ray = new Ray(share.divideScalar(GRID).multiply(size).add(level.bounds.min), UP);
    ray.origin.y -= 1;
    for (let floor = 0; floor < MAX_FLOORS; floor++) {
      const hit = firstHit(obstacles, ray);
      if (!hit) break;
      points.push(hit.point);
      ray.recast(hit.distance + 0.01);
    }
  }
  return points;
}
