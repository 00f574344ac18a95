/** Obstacles that the authority adds, and their encoding. See `docs/obstacles.md`. */

import { type Rotation, writeQuaternion } from "./rotation.js";
import type { Id, Point, PointLike, Writer } from "./wire.js";

/** What an obstacle may stop, in the order of their numbers on the wire. */
const STOPS = ["both", "sight", "walking"] as const;

/** The shape of an obstacle, around its origin. */
export type ObstacleShape =
  /** The corners of any polygon, or the two ends of a thin wall. It needs a flat map. */
  | { polygon: readonly PointLike[] }
  /** The radius of a sphere, which on a flat map is a disc. */
  | { sphere: number }
  /** The size of a box along x, y and z. On a flat map it is a rectangle, and needs no z. */
  | { box: PointLike }
  /** Some points, whose convex hull is the shape. */
  | { convex: readonly PointLike[] };

/** Something that stops sight, walking or both, and needs no bake: smoke, a built wall or a lift. */
export interface Obstacle {
  shape: ObstacleShape;
  /** Where the shape's origin is, or its offset from the entity that it follows. The default is 0. */
  at?: PointLike;
  /** How the shape is turned about its origin. */
  rotation?: Rotation;
  /** What it stops. The default is both. */
  stops?: (typeof STOPS)[number];
  /** The fastest that any part of it may move, for look-ahead. */
  maxSpeed?: number;
  /** The seconds until it is removed. By default it stays. */
  lifetime?: number;
  /** The entity that it moves and turns with, and is removed with. */
  follows?: Id;
}

const ORIGIN: Point = [0, 0, 0];

export function writeObstacle(writer: Writer, obstacle: Obstacle): Writer {
  const stops = STOPS.indexOf(obstacle.stops ?? "both");
  if (stops < 0) throw new TypeError(`an obstacle cannot stop ${JSON.stringify(obstacle.stops)}`);
  return writeShape(writer, obstacle.shape)
    .point(obstacle.at ?? ORIGIN)
    .optional(obstacle.rotation, (rotation) => writeQuaternion(writer, rotation))
    .number(stops)
    .real(obstacle.maxSpeed ?? 0)
    .optional(obstacle.lifetime, (seconds) => writer.real(seconds))
    .optional(obstacle.follows, (entity) => writer.number(entity));
}

function writeShape(writer: Writer, shape: ObstacleShape): Writer {
  if ("polygon" in shape) {
    return writer.number(0).list(shape.polygon, ([x, y]) => writer.real(x).real(y));
  }
  if ("sphere" in shape) return writer.number(1).real(shape.sphere);
  if ("box" in shape) return writer.number(2).point(shape.box);
  if ("convex" in shape) return writer.number(3).list(shape.convex, (at) => writer.point(at));
  throw new TypeError(`there is no shape ${JSON.stringify(shape)}`);
}
