/** Points, segments and boxes in the plane. */

/** A point. A z may follow, and is ignored. */
export type Vector = readonly [x: number, y: number, ...rest: number[]];
export type Segment = readonly [Vector, Vector];
/** The corners of a polygon, or the two ends of a segment. */
export type Shape = readonly Vector[];
/** An axis-aligned box. */
export type Box = readonly [low: Vector, high: Vector];

export function distance(a: Vector, b: Vector): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** Interpolates between two points. A share over 1 gives a point beyond `to`. */
export function lerp(from: Vector, to: Vector, share: number): Vector {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

/**
 * Returns a positive number if the point is to the left of the line, and a negative one if right.
 */
export function orientation([a, b]: Segment, point: Vector): number {
  return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);
}

/** Whether two segments cross. Touching does not count. */
export function crosses(one: Segment, other: Segment): boolean {
  const straddles = (line: Segment, [a, b]: Segment): boolean =>
    orientation(line, a) * orientation(line, b) < 0;
  return straddles(one, other) && straddles(other, one);
}

export function nearestPointOn([a, b]: Segment, point: Vector): Vector {
  const dot = (b[0] - a[0]) * (point[0] - a[0]) + (b[1] - a[1]) * (point[1] - a[1]);
  return lerp(a, b, Math.min(Math.max(dot / distance(a, b) ** 2 || 0, 0), 1));
}

export function boxAround([x, y]: Vector, halfSize: number): Box {
  return [
    [x - halfSize, y - halfSize],
    [x + halfSize, y + halfSize],
  ];
}

/** Whether the bounding box of some points overlaps a box. */
export function boundsOverlap(points: readonly Vector[], [low, high]: Box): boolean {
  const overlapsOn = (axis: 0 | 1): boolean =>
    points.some((it) => it[axis] >= low[axis]) && points.some((it) => it[axis] <= high[axis]);
  return overlapsOn(0) && overlapsOn(1);
}

export function boundsOf(points: readonly Vector[]): Box {
  let low: Vector = [Infinity, Infinity];
  let high: Vector = [-Infinity, -Infinity];
  for (const [x, y] of points) {
    low = [Math.min(low[0], x), Math.min(low[1], y)];
    high = [Math.max(high[0], x), Math.max(high[1], y)];
  }
  return [low, high];
}

/** Returns the corners of the convex hull of some points, in order, by Andrew's monotone chain. */
export function convexHull(points: readonly Vector[]): Vector[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const chain = (ordered: Vector[]): Vector[] => {
    const kept: Vector[] = [];
    for (const point of ordered) {
      while (kept.length > 1 && orientation(kept.slice(-2) as [Vector, Vector], point) <= 0) {
        kept.pop();
      }
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  return [...chain(sorted), ...chain(sorted.toReversed())];
}
