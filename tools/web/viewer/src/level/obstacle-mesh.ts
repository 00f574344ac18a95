/** The triangles of an added obstacle, in the scene's coordinates. */

import { BoxGeometry, type BufferGeometry, IcosahedronGeometry, Quaternion, Vector3 } from "three";
import { ConvexGeometry } from "three/addons/geometries/ConvexGeometry.js";
import type { ObstacleData, ObstacleShapeData, Point3 } from "../feed.js";
import type { Frame } from "./frame.js";

const UNIT_SPHERE = cornersOf(new IcosahedronGeometry(1, 3));
const UNIT_BOX = cornersOf(new BoxGeometry().toNonIndexed());

/** An obstacle keeps its shape object when it moves, so its hull is found only once. */
const hulls = new WeakMap<ObstacleShapeData, Vector3[]>();

/** Returns three corners for each triangle. */
export function trianglesOf({ shape, at, rotation }: ObstacleData, frame: Frame): Vector3[] {
  const turn = new Quaternion(...rotation).normalize();
  const origin = frame.toScene(at);
  return aroundOrigin(shape).map((corner) =>
    frame.offsetToScene(corner.applyQuaternion(turn)).add(origin),
  );
}

/** Returns new vectors, in the level's own coordinates. */
function aroundOrigin(shape: ObstacleShapeData): Vector3[] {
  if ("sphere" in shape) return UNIT_SPHERE.map((it) => it.clone().multiplyScalar(shape.sphere));
  if ("box" in shape) return UNIT_BOX.map((it) => new Vector3(...shape.box).multiply(it));
  const hull = hulls.get(shape) ?? hullOf("convex" in shape ? shape.convex : []);
  hulls.set(shape, hull);
  return hull.map((corner) => corner.clone());
}

function hullOf(points: Point3[]): Vector3[] {
  try {
    return cornersOf(new ConvexGeometry(points.map((point) => new Vector3(...point))));
  } catch {
    // three.js throws for points that are all in a line. They have no volume, and stop nothing.
    return [];
  }
}

function cornersOf(geometry: BufferGeometry): Vector3[] {
  const positions = geometry.getAttribute("position");
  return Array.from({ length: positions.count }, (_, index) =>
    new Vector3().fromBufferAttribute(positions, index),
  );
}
