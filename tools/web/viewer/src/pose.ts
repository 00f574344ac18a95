/** Where the viewer draws an entity, and facing which way. */

import { type Entity, type Point, rotate } from "purview-client";

/** An entity's place in the world. A child that is not relative is drawn where its parent is. */
export function drawnPosition(entity: Entity, tick: number): Point {
  let placed = entity;
  while (placed.parent && !placed.isRelative) placed = placed.parent;
  return placed.positionAt(tick);
}

/** The direction of an entity's own x axis in the world, if it has a rotation. */
export function headingAt(entity: Entity, tick: number): Point | undefined {
  const rotation = entity.rotationAt(tick);
  return rotation === undefined ? undefined : rotate(rotation, [1, 0, 0]);
}
