/** Where the viewer draws an entity, and facing which way. */

import { type Entity, type Point, type Rotation, rotate } from "purview-client";

/** An entity's place in the world. A child that is not relative is drawn where its parent is. */
export function drawnPosition(entity: Entity, tick: number): Point {
  let placed = entity;
  while (placed.parent && !placed.isRelative) placed = placed.parent;
  return placed.positionAt(tick);
}

/** The direction of an entity's own x axis in the world, if it has a rotation. */
export function headingAt(entity: Entity, tick: number): Point | undefined {
  return headingOf(entity.rotationAt(tick));
}

export function headingOf(rotation: Rotation | null | undefined): Point | undefined {
  return rotation === undefined || rotation === null ? undefined : rotate(rotation, [1, 0, 0]);
}

/** A memory, from the feed or from a player's own connection. */
export interface Ghost {
  at: Point;
  rotation: Rotation | null | undefined;
}
