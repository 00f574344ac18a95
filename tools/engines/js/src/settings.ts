// The settings of a space, an entity and an obstacle, and how each is laid out as a C struct.

import { constant, setDoubles, stops, vec2s, vec3, vec3s } from "./arguments.js";
import { PurviewError } from "./error.js";
import type { Point, Quaternion, Stops } from "./geometry.js";
import { type Library, memory, type Pointer, reserve } from "./wasm.js";

/** What subscribers are interested in. Lengths are in the world's units, and times in seconds. */
export interface Interest {
  /** How far a subscriber sees, unless it has a radius of its own. */
  radius: number;
  /** The fastest that an entity moves. The default is a quarter of the radius. */
  maxSpeed?: number;
  /** A publisher this near on foot is held even out of sight. The default is an eighth of the radius. */
  reach?: number;
  /** A publisher that could come into sight this soon is held. Set it to the latency. The default is 0.1. */
  lookAhead?: number;
  /** A publisher is kept this much longer, so that it does not flicker. The default is 0.5. */
  linger?: number;
  /** On a level, how tall an entity is. The default is the height that was baked. */
  bodyHeight?: number;
  /** On a level, how high an eye is. The default is 8/9 of the body's height. */
  eyeHeight?: number;
  /** The radius of a body. The default is 2/9 of its height on a level, and otherwise 0. */
  bodyRadius?: number;
  /** On a level, the fastest that an entity rises or falls, if the top speed does not bound that. */
  maxVerticalSpeed?: number;
  /** Entities never pass through walls, so neither do their bodies or their look-ahead. */
  solidWalls?: boolean;
  /** Report a `"quiet"` change when a publisher only lingers. */
  quietLinger?: boolean;
}

/** A player sees and is seen. An actor is only seen, and an item also stays put. A camera only sees. */
export type Role = "player" | "actor" | "item" | "camera";

/** An entity's heights on a level. Whatever is left out is the space's. */
export interface Stance {
  bodyHeight?: number;
  eyeHeight?: number;
  /** How far the eye may be from its usual place: when leaning, or as a third-person camera. */
  eyeRadius?: number;
}

/** Whatever is left out is the space's. */
export interface EntitySettings extends Stance {
  /** How far it sees. */
  radius?: number;
  /** How far away it is seen from, in place of each subscriber's radius. */
  range?: number;
  maxSpeed?: number;
  /** The radius of its body, any part of which is seen. */
  bodyRadius?: number;
}

/** Something that needs no bake: smoke, a built wall or a lift. `Followed` names an entity. */
export type Obstacle<Followed> = {
  /** Where the shape's origin is. If it follows an entity, this is an offset from that. */
  at?: Point;
  rotation?: Quaternion;
  stops?: Stops;
  /** The fastest that any part of it may move, for look-ahead. */
  maxSpeed?: number;
  /** For how many seconds it lasts, unless it lasts until it is removed. */
  lifetime?: number;
  /** The entity that it moves with. It never hides that entity, or anything from it. */
  follows?: Followed;
} & (
  | { /** The radius of a sphere, or on a flat map a disc. */ sphere: number }
  | { /** The whole size of a box along each axis. */ box: Point }
  | { /** The corners of a polygon on a flat map. Two make a thin wall. */ polygon: Point[] }
  | { /** The points of a convex hull. */ convex: Point[] }
);

/** @internal */
export function interestStruct(native: Library, it: Interest): Pointer {
  const interest = reserve(128);
  native.purview_interest(interest, it.radius);
  setDoubles(interest + 8, [it.maxSpeed, it.reach, it.lookAhead, it.linger]);
  setDoubles(interest + 40, [it.bodyHeight, it.eyeHeight, it.bodyRadius, it.maxVerticalSpeed]);
  memory().setUint8(interest + 72, it.solidWalls ? 1 : 0);
  memory().setUint8(interest + 73, it.quietLinger ? 1 : 0);
  return interest;
}

/** @internal */
export function entityStruct(
  native: Library,
  role: Role,
  at: Point,
  userData: number,
  it: EntitySettings,
): Pointer {
  const def = reserve(128);
  native.purview_entity_def(def, constant(["player", "actor", "item", "camera"], role), vec3(at));
  memory().setUint32(def + 24, userData, true);
  setDoubles(def + 32, [it.radius, it.range, it.maxSpeed, it.bodyRadius]);
  setDoubles(def + 64, [it.bodyHeight, it.eyeHeight, it.eyeRadius]);
  return def;
}

/** @internal */
export function obstacleStruct(native: Library, it: Obstacle<{ handle: bigint }>): Pointer {
  const shapes = ["sphere", "box", "polygon", "convex"];
  const [shape, other] = shapes.filter((name) => name in it);
  if (shape === undefined || other !== undefined) {
    throw new PurviewError("badArgument", `an obstacle needs just one of ${shapes.join(", ")}`);
  }
  const obstacle = reserve(168);
  const setWord = (offset: number, value: number): void =>
    memory().setUint32(obstacle + offset, value, true);
  native.purview_obstacle(obstacle, constant(shapes, shape), vec3(it.at ?? { x: 0, y: 0 }));
  setDoubles(obstacle + 24, [it.rotation?.x, it.rotation?.y, it.rotation?.z, it.rotation?.w]);
  setDoubles(obstacle + 88, [it.maxSpeed, it.lifetime]);
  memory().setBigUint64(obstacle + 104, it.follows?.handle ?? 0n, true);
  setWord(148, stops(it.stops));
  if ("sphere" in it) {
    setDoubles(obstacle + 56, [it.sphere]);
  } else if ("box" in it) {
    setDoubles(obstacle + 64, [it.box.x, it.box.y, it.box.z ?? 1]);
  } else if ("polygon" in it) {
    setWord(152, vec2s(it.polygon));
    setWord(160, it.polygon.length);
  } else {
    setWord(156, vec3s(it.convex));
    setWord(160, it.convex.length);
  }
  return obstacle;
}
