/** A map's breakable cells, as they now are. */

import type { Cell, GridData } from "../feed.js";
import {
  type Box,
  boundsOf,
  boxAround,
  type Segment,
  type Shape,
  type Vector,
} from "../geometry.js";
import { COLOURS } from "../palette.js";
import type { Painter } from "./painter.js";

const SIDES: readonly Cell[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

export class CellGrid {
  /** A bit for each cell, row by row. */
  readonly #bits: Uint8Array;
  /** A pixel for each cell, since millions of them are too many to draw one by one. */
  readonly #image = document.createElement("canvas");
  readonly #context = this.#image.getContext("2d") as CanvasRenderingContext2D;

  constructor(private readonly data: GridData) {
    this.#bits = Uint8Array.from(atob(data.filled), (letter) => letter.charCodeAt(0));
    const [columns, rows] = data.size;
    this.#image.width = columns;
    this.#image.height = rows;
    this.#context.fillStyle = COLOURS.cell;
    for (let y = 0; y < rows; y++) {
      let runStart = 0;
      for (let x = 0; x <= columns; x++) {
        if (x < columns && this.#bit(y * columns + x)) continue;
        if (x > runStart) this.#context.fillRect(runStart, y, x - runStart, 1);
        runStart = x + 1;
      }
    }
  }

  isFilled(cell: Cell): boolean {
    const index = this.#indexOf(cell);
    return index !== undefined && this.#bit(index);
  }

  setFilled(cell: Cell, isFilled: boolean): void {
    const index = this.#indexOf(cell);
    if (index === undefined || this.#bit(index) === isFilled) return;
    this.#bits[index >> 3] = (this.#bits[index >> 3] ?? 0) ^ (1 << (index & 7));
    const x = cell[0] - this.data.first[0];
    const y = cell[1] - this.data.first[1];
    if (isFilled) this.#context.fillRect(x, y, 1, 1);
    else this.#context.clearRect(x, y, 1, 1);
  }

  /** Returns the cell at a point, if the grid has one there. */
  cellAt(at: Vector): Cell | undefined {
    const cell = this.#locate(at);
    return this.#indexOf(cell) === undefined ? undefined : cell;
  }

  outlineOf([column, row]: Cell): Shape {
    return [
      this.#corner([column, row]),
      this.#corner([column + 1, row]),
      this.#corner([column + 1, row + 1]),
      this.#corner([column, row + 1]),
    ];
  }

  /** Returns the edges between filled and clear cells near a point, unless that is in a filled one. */
  edgesNear(at: Vector, range: number): Segment[] {
    if (this.isFilled(this.#locate(at))) return [];
    const [low, high] = this.#cellsOver(boxAround(at, range));
    const edges: Segment[] = [];
    for (let row = low[1]; row <= high[1]; row++) {
      for (let column = low[0]; column <= high[0]; column++) {
        if (!this.isFilled([column, row])) continue;
        for (const [side, [right, down]] of SIDES.entries()) {
          if (this.isFilled([column + right, row + down])) continue;
          const corners = this.outlineOf([column, row]);
          edges.push([corners[side] as Vector, corners[(side + 1) % 4] as Vector]);
        }
      }
    }
    return edges;
  }

  draw(painter: Painter): void {
    painter.pixels(this.#image, this.#corner(this.data.first), this.data.steps);
  }

  #bit(index: number): boolean {
    return (((this.#bits[index >> 3] ?? 0) >> (index & 7)) & 1) === 1;
  }

  #indexOf([column, row]: Cell): number | undefined {
    const { first, size } = this.data;
    const x = column - first[0];
    const y = row - first[1];
    return x >= 0 && y >= 0 && x < size[0] && y < size[1] ? y * size[0] + x : undefined;
  }

  #corner([column, row]: Cell): Vector {
    const { origin, steps } = this.data;
    const along = (axis: 0 | 1): number =>
      origin[axis] + column * steps[0][axis] + row * steps[1][axis];
    return [along(0), along(1)];
  }

  /** The column and row at a point, even if the grid has no such cell. */
  #locate(at: Vector): Cell {
    const [across, down] = this.data.steps;
    const x = at[0] - this.data.origin[0];
    const y = at[1] - this.data.origin[1];
    const area = across[0] * down[1] - across[1] * down[0];
    return [
      Math.floor((x * down[1] - y * down[0]) / area),
      Math.floor((y * across[0] - x * across[1]) / area),
    ];
  }

  /** The lowest and the highest of the grid's columns and rows that a box may overlap. */
  #cellsOver([[x0, y0], [x1, y1]]: Box): Box {
    const { first, size } = this.data;
    const cells = [x0, x1].flatMap((x) => [y0, y1].map((y) => this.#locate([x, y])));
    const [low, high] = boundsOf(cells);
    return [
      [Math.max(low[0], first[0]), Math.max(low[1], first[1])],
      [Math.min(high[0], first[0] + size[0] - 1), Math.min(high[1], first[1] + size[1] - 1)],
    ];
  }
}
