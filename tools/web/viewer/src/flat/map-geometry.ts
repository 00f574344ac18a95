/** Unpacks the feed's flat lists into a map's tiles, walls and doors. */

import type { DoorData, MapData } from "../feed.js";
import { boxAround, type Segment, type Shape, type Vector } from "../geometry.js";
import { ShapeIndex } from "./shape-index.js";

/** The feed numbers the kinds of ground: open, stops sight, and stops walking. */
const OPEN_GROUND = 0;
const GROUNDS = [OPEN_GROUND, 1, 2];

export interface Door extends DoorData {
  isOpen: boolean;
}

/** A map's geometry, and the state of its doors. */
export class MapGeometry {
  readonly tiles: Shape[];
  readonly tilesByGround: ShapeIndex<Shape>[];
  /** The edges that stop both sight and walking. */
  readonly walls: ShapeIndex<Segment>;
  /** The edges that stop only walking. */
  readonly windows: ShapeIndex<Segment>;
  /** The edges that stop only sight. */
  readonly curtains: ShapeIndex<Segment>;
  readonly doors: Door[];

  constructor(readonly data: MapData) {
    const vertices = groupsOf(2, data.vertices) as unknown as Vector[];
    this.tiles = groupsOf(3, data.corners).map((corners) =>
      corners.map((corner) => vertices[corner] as Vector),
    );
    this.tilesByGround = GROUNDS.map((ground) => new ShapeIndex(this.#tilesOf(ground)));
    this.walls = indexSegments(data.walls);
    this.windows = indexSegments(data.windows);
    this.curtains = indexSegments(data.curtains);
    this.doors = data.doors.map((door) => ({ ...door, isOpen: false }));
  }

  /**
   * Returns the edges near a point that stop sight, or walking, and every closed door that does.
   */
  obstaclesNear(kind: "stopsSight" | "stopsWalking", at: Vector, range: number): Segment[] {
    const box = boxAround(at, range);
    const others = kind === "stopsSight" ? this.curtains : this.windows;
    const doors = this.doors.filter((door) => door[kind] && !door.isOpen).map((door) => door.ends);
    return [...this.walls.shapesIn(box), ...others.shapesIn(box), ...doors];
  }

  /** Where the avatar starts: the map's own start, or else the centre of an open tile. */
  get start(): Vector {
    if (this.data.start) return this.data.start;
    const open = this.#tilesOf(OPEN_GROUND);
    const tile = open[Math.floor(open.length / 2)] ?? [];
    const mean = (axis: 0 | 1): number => tile.reduce((sum, corner) => sum + corner[axis] / 3, 0);
    return [mean(0), mean(1)];
  }

  #tilesOf(ground: number): Shape[] {
    return this.tiles.filter((_, tile) => this.data.grounds[tile] === ground);
  }
}

function groupsOf<T>(size: number, items: readonly T[]): T[][] {
  const length = items.length / size;
  return Array.from({ length }, (_, group) => items.slice(group * size, (group + 1) * size));
}

function indexSegments(coordinates: readonly number[]): ShapeIndex<Segment> {
  return new ShapeIndex(groupsOf(2, groupsOf(2, coordinates)) as unknown as Segment[]);
}
