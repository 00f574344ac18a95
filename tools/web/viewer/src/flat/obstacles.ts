/** All that is in the way but not baked: added obstacles, breakable parts and cells. */

import type { Builder } from "../builder.js";
import type { FeedPage, ObstacleData, Stops, Verdict } from "../feed.js";
import {
  boundsOverlap,
  boxAround,
  distance,
  lerp,
  type Segment,
  type Shape,
  type Vector,
} from "../geometry.js";
import { COLOURS } from "../palette.js";
import type { FeedState } from "../state.js";
import { CellGrid } from "./cell-grid.js";
import { outlineOf } from "./outline.js";
import type { Painter } from "./painter.js";
import { Piece } from "./piece.js";

/** The opacity of an area's inside, as two hex digits to put after a colour. */
const FILL_OPACITY = "80";
/** A piece that is fewer pixels across than this is drawn as a dot, which is far quicker. */
const DOT_PIXELS = 4;
const ADDED_COLOURS: Record<Stops, string> = {
  both: COLOURS.built,
  sight: COLOURS.smoke,
  walking: COLOURS.window,
};

interface Part {
  name: string;
  pieces: Piece[];
  isBroken: boolean;
}

export class Obstacles {
  readonly #added = new Map<string, Piece>();
  readonly #parts: Part[];
  readonly #grid: CellGrid | undefined;

  constructor(private readonly state: FeedState) {
    const { map } = state.world;
    this.#parts = (map?.breakables ?? []).map(({ name, areas, walls }) => {
      const pieces = [
        ...areas.map(({ rings, stops }) => Piece.area(rings, stops)),
        ...walls.map(({ points, stops }) => Piece.line(points, stops)),
      ];
      return { name, pieces, isBroken: false };
    });
    if (map?.grid) this.#grid = new CellGrid(map.grid);
  }

  /** Takes in a page. It must be given every one, after the state has been. */
  update(page: FeedPage): void {
    for (const name of Object.keys(page.obstacles ?? {})) {
      const obstacle = this.state.obstacles.get(name);
      if (obstacle) this.#added.set(name, this.#pieceOf(obstacle));
      else this.#added.delete(name);
    }
    if (page.broken) {
      const broken = new Set(page.broken);
      for (const [index, part] of this.#parts.entries()) part.isBroken = broken.has(index);
    }
    for (const [column, row, isFilled] of page.cells ?? []) {
      this.#grid?.setFilled([column, row], isFilled);
    }
  }

  /** Returns the edges near an entity that stop its sight, or its walk. */
  edgesNear(kind: "stopsSight" | "stopsWalking", id: bigint, at: Vector, range: number): Segment[] {
    const box = boxAround(at, range);
    const leader = id.toString();
    const pieces = this.#parts.flatMap((part) => (part.isBroken ? [] : part.pieces));
    for (const [name, piece] of this.#added) {
      if (this.state.obstacles.get(name)?.follows !== leader) pieces.push(piece);
    }
    return pieces
      .filter((piece) => boundsOverlap(piece.bounds, box) && piece.blocks(kind, at))
      .flatMap((piece) => piece.edges)
      .concat(this.#grid?.edgesNear(at, range) ?? []);
  }

  /** Returns the edges of the obstacle, the part or the cell that a verdict names. */
  outlineFor({ obstacle, breakable, cell }: Verdict): Shape[] {
    if (obstacle !== undefined) return this.#added.get(obstacle)?.edges ?? [];
    if (cell && this.#grid) return [this.#grid.outlineOf(cell)];
    const part = this.#parts.find(({ name }) => name === breakable);
    return part?.pieces.flatMap((piece) => piece.edges) ?? [];
  }

  /** Removes the obstacle at a point, or else breaks or restores its part, or else its cell. */
  breakAt(builder: Builder, at: Vector, range: number): void {
    const added = [...this.#added].findLast(([, piece]) => piece.isNear(at, range));
    const part = this.#parts.find(({ pieces }) => pieces.some((it) => it.isNear(at, range)));
    const cell = this.#grid?.cellAt(at);
    if (added) builder.remove(added[0]);
    else if (part) builder.setBroken(part.name, !part.isBroken);
    else if (cell) builder.setCell(cell, !this.#grid?.isFilled(cell));
  }

  draw(painter: Painter): void {
    const { view, scale } = painter.camera;
    const drawPiece = (piece: Piece, colour: string, isBroken: boolean): void => {
      if (!boundsOverlap(piece.bounds, view)) return;
      const pixels = distance(...piece.bounds) * scale;
      if (pixels < DOT_PIXELS) {
        const radius = Math.max(pixels / 3, 0.5);
        if (!isBroken) painter.dots([lerp(...piece.bounds, 0.5)], radius, colour, "square");
      } else if (isBroken) {
        painter.stroke(piece.edges, colour, 1, [2, 5]);
      } else {
        painter.fill(piece.rings, colour + FILL_OPACITY, "evenodd");
        painter.stroke(piece.edges, colour, piece.rings.length > 0 ? 1.5 : 3);
      }
    };
    this.#grid?.draw(painter);
    for (const { pieces, isBroken } of this.#parts) {
      for (const piece of pieces) drawPiece(piece, COLOURS.breakable, isBroken);
    }
    for (const piece of this.#added.values()) drawPiece(piece, ADDED_COLOURS[piece.stops], false);
  }

  #pieceOf(obstacle: ObstacleData): Piece {
    const outline = outlineOf(obstacle, this.state.world.map !== null);
    const { stops } = obstacle;
    return outline.length > 2 ? Piece.area([outline], stops) : Piece.line(outline, stops);
  }
}
