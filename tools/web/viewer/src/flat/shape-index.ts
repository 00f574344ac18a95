/** Finds the shapes that are in a box, without testing every shape of a large map. */

import { type Box, boundsOf, boundsOverlap, type Shape } from "../geometry.js";

const CHUNK_SIZE = 128;

/**
 * Shapes in chunks, each with its bounding box. The feed lists nearby tiles and walls together, so
 * consecutive shapes make a compact chunk with no sorting.
 */
export class ShapeIndex<T extends Shape> {
  readonly #chunks: { bounds: Box; shapes: T[] }[] = [];

  constructor(all: readonly T[]) {
    for (let start = 0; start < all.length; start += CHUNK_SIZE) {
      const shapes = all.slice(start, start + CHUNK_SIZE);
      this.#chunks.push({ bounds: boundsOf(shapes.flat()), shapes });
    }
  }

  chunksIn(box: Box): T[][] {
    const chunks = this.#chunks.filter((chunk) => boundsOverlap(chunk.bounds, box));
    return chunks.map((chunk) => chunk.shapes);
  }

  shapesIn(box: Box): T[] {
    return this.chunksIn(box).flatMap((chunk) => chunk.filter((it) => boundsOverlap(it, box)));
  }
}
