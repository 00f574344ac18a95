/** An area or a line that is not baked: an added obstacle, or one piece of a breakable part. */

import type { Stops } from "../feed.js";
import {
  type Box,
  boundsOf,
  distance,
  nearestPointOn,
  orientation,
  type Segment,
  type Shape,
  type Vector,
} from "../geometry.js";

export class Piece {
  readonly bounds: Box;
  readonly edges: Segment[];

  /** `rings` are an area's outline and then its holes. A line has none. */
  private constructor(
    readonly rings: readonly Shape[],
    paths: readonly Shape[],
    readonly stops: Stops,
  ) {
    this.bounds = boundsOf(paths.flat());
    this.edges = paths.flatMap((path) =>
      path.slice(1).map((end, index): Segment => [path[index] as Vector, end]),
    );
  }

  static area(rings: readonly Shape[], stops: Stops): Piece {
    const closed = rings.map((ring) => [...ring, ...ring.slice(0, 1)]);
    return new Piece(rings, closed, stops);
  }

  static line(points: Shape, stops: Stops): Piece {
    return new Piece([], [points], stops);
  }

  contains(at: Vector): boolean {
    const isCrossedOnRight = (edge: Segment): boolean => {
      const isStartAbove = edge[0][1] > at[1];
      return isStartAbove !== edge[1][1] > at[1] && isStartAbove === orientation(edge, at) < 0;
    };
    return this.rings.length > 0 && this.edges.filter(isCrossedOnRight).length % 2 === 1;
  }

  isNear(at: Vector, range: number): boolean {
    const isInRange = (edge: Segment): boolean => distance(at, nearestPointOn(edge, at)) <= range;
    return this.contains(at) || this.edges.some(isInRange);
  }

  /** Whether its edges are in the way of an entity that is here. */
  blocks(kind: "stopsSight" | "stopsWalking", at: Vector): boolean {
    // Smoke hides at its outline even from within. Anything else lets what is inside it out.
    if (this.stops === "sight") return kind === "stopsSight";
    return (this.stops === "both" || kind === "stopsWalking") && !this.contains(at);
  }
}
