export type Vector = readonly [x: number, y: number, ...rest: number[]];
export type Segment = readonly [Vector, Vector];
export type Box = readonly [low: Vector, high: Vector];

export function distance(a: Vector, b: Vector): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** The point that is this share of the way from one to another, or beyond. */
export function along(from: Vector, to: Vector, share: number): Vector {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

/** Positive if the point is to the left of the line. */
export function side([a, b]: Segment, point: Vector): number {
  return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);
}

export function crosses(one: Segment, other: Segment): boolean {
  const straddles = (line: Segment, [a, b]: Segment): boolean => side(line, a) * side(line, b) < 0;
  return straddles(one, other) && straddles(other, one);
}

export function nearestOn([a, b]: Segment, point: Vector): Vector {
  const dot = (b[0] - a[0]) * (point[0] - a[0]) + (b[1] - a[1]) * (point[1] - a[1]);
  return along(a, b, Math.min(Math.max(dot / distance(a, b) ** 2 || 0, 0), 1));
}

export function around([x, y]: Vector, half: number): Box {
  return [
    [x - half, y - half],
    [x + half, y + half],
  ];
}

/** Whether the box round some points meets another box. */
export function meets(points: readonly Vector[], [low, high]: Box): boolean {
  const spans = (axis: 0 | 1): boolean =>
    points.some((it) => it[axis] >= low[axis]) && points.some((it) => it[axis] <= high[axis]);
  return spans(0) && spans(1);
}

export function boundsOf(points: readonly Vector[]): Box {
  let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [x0, y0, x1, y1] = [Math.min(x0, x), Math.min(y0, y), Math.max(x1, x), Math.max(y1, y)];
  }
  return [
    [x0, y0],
    [x1, y1],
  ];
}

/** Shapes in runs, each with its box. Tiles and walls come in an order that keeps runs compact. */
export class Shapes<Shape extends readonly Vector[]> {
  readonly #runs: { box: Box; shapes: Shape[] }[] = [];

  constructor(all: readonly Shape[]) {
    for (let start = 0; start < all.length; start += 128) {
      const shapes = all.slice(start, start + 128);
      this.#runs.push({ box: boundsOf(shapes.flat()), shapes });
    }
  }

  runsIn(box: Box): Shape[][] {
    return this.#runs.filter((run) => meets(run.box, box)).map((run) => run.shapes);
  }

  within(box: Box): Shape[] {
    return this.runsIn(box).flatMap((shapes) => shapes.filter((shape) => meets(shape, box)));
  }
}
