/** The outline of an added obstacle, seen from above. */

import type { ObstacleData, ObstacleShapeData, Point3, Quaternion } from "../feed.js";
import { convexHull, type Vector } from "../geometry.js";

const CIRCLE_CORNERS = 40;

/** A flat map ignores a shape's heights. A world with no map has them, so a turn may tip it over. */
export function outlineOf({ shape, at, rotation }: ObstacleData, isFlat: boolean): Vector[] {
  if ("sphere" in shape) {
    return Array.from({ length: CIRCLE_CORNERS }, (_, index) => {
      // No corner is on an axis, as a line of sight that only touches corners counts as clear.
      const angle = (2 * Math.PI * (index + 0.5)) / CIRCLE_CORNERS;
      return [at[0] + shape.sphere * Math.cos(angle), at[1] + shape.sphere * Math.sin(angle)];
    });
  }
  const turned = cornersOf(shape).map(([x, y, z]) => turn([x, y, isFlat ? 0 : z], rotation));
  const outline = "polygon" in shape ? turned : convexHull(turned);
  return outline.map(([x, y]) => [at[0] + x, at[1] + y]);
}

function cornersOf(shape: Exclude<ObstacleShapeData, { sphere: number }>): Point3[] {
  if ("polygon" in shape) return shape.polygon.map(([x, y]) => [x, y, 0]);
  if ("convex" in shape) return shape.convex;
  return Array.from({ length: 8 }, (_, bits) => {
    const along = (axis: 0 | 1 | 2): number => (((bits >> axis) & 1) - 0.5) * shape.box[axis];
    return [along(0), along(1), along(2)];
  });
}

/** Turns a point about the origin, and drops its z. */
function turn([px, py, pz]: Point3, [x, y, z, w]: Quaternion): Vector {
  const scale = 2 / (x * x + y * y + z * z + w * w);
  return [
    px + scale * (-(y * y + z * z) * px + (x * y - z * w) * py + (x * z + y * w) * pz),
    py + scale * ((x * y + z * w) * px - (x * x + z * z) * py + (y * z - x * w) * pz),
  ];
}
