/** What the playground's tools do on a level. Sizes are in the scene's units. */

import { Quaternion, type Ray, Vector3 } from "three";
import type { Builder } from "../builder.js";
import { firstHit, type LevelGeometry } from "./level-geometry.js";

const SMOKE_RADIUS = 2.4;
/** The middle of smoke is this far above where it is placed. */
const SMOKE_RISE = 0.9;
const WALL = { width: 4, height: 3, thickness: 0.3 };
/** A wall is sunk this far into the floor, so that nothing is seen under it. */
const WALL_SINK = 0.2;

/** Uses the chosen tool on what a ray meets. A new wall faces the point `facing`. */
export function useTool(builder: Builder, level: LevelGeometry, ray: Ray, facing: Vector3): void {
  if (builder.tool === "break") {
    breakAlong(builder, level, ray);
    return;
  }
  const { frame } = level;
  const at = level.pointAlong(ray);
  if (!at) return;
  const raised = (rise: number): [number, number, number] =>
    frame.toOwn(at.clone().setY(at.y + rise));
  if (builder.tool === "smoke") {
    builder.placeSmoke(raised(SMOKE_RISE), SMOKE_RADIUS / frame.scale);
    return;
  }
  const { yUp } = level.data;
  const { width, height, thickness } = WALL;
  const size = yUp ? new Vector3(width, height, thickness) : new Vector3(width, thickness, height);
  const up = yUp ? new Vector3(0, 1, 0) : new Vector3(0, 0, 1);
  const turn = new Quaternion().setFromAxisAngle(up, Math.atan2(facing.x - at.x, facing.z - at.z));
  const centre = raised(height / 2 - WALL_SINK);
  builder.placeWall(centre, size.divideScalar(frame.scale).toArray(), turn.toArray());
}

/** Removes the obstacle that a ray meets, or breaks or restores the breakable part. */
function breakAlong(builder: Builder, level: LevelGeometry, ray: Ray): void {
  const targets = level.surfaces.filter(
    (it) => it.added || level.isBreakable(it) || (it.stopsSight && !level.isOpen(it)),
  );
  const hit = firstHit(targets, ray);
  if (!hit) return;
  const { surface } = hit;
  const obstacle = surface.added?.nameAt(hit.vertex);
  const part = level.isBreakable(surface) ? level.nameOf(surface) : undefined;
  if (obstacle !== undefined) builder.remove(obstacle);
  else if (part !== undefined) builder.setBroken(part, !level.isOpen(surface));
}
