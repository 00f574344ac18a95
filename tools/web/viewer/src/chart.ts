import type { Door, MapData } from "./feed.js";
import { around, type Segment, Shapes, type Vector } from "./geometry.js";

type Tile = readonly Vector[];

/** A map's geometry, and the state of its doors. */
export class Chart {
  readonly tiles: Tile[];
  /** By kind of ground. */
  readonly grounds: Shapes<Tile>[];
  readonly walls: Shapes<Segment>;
  readonly windows: Shapes<Segment>;
  readonly curtains: Shapes<Segment>;
  readonly doors: (Door & { isOpen: boolean })[];

  constructor(readonly data: MapData) {
    const [vertices, corners] = [groups(data.vertices, 2), groups(data.corners, 3)];
    this.tiles = corners.map((tile) => tile.map((corner) => vertices[corner] as unknown as Vector));
    this.grounds = [0, 1, 2].map(
      (ground) => new Shapes(this.tiles.filter((_, tile) => data.grounds[tile] === ground)),
    );
    this.walls = segments(data.walls);
    this.windows = segments(data.windows);
    this.curtains = segments(data.curtains);
    this.doors = data.doors.map((door) => ({ ...door, isOpen: false }));
  }

  /** All that stops sight, or walking, near a point. */
  barriers(kind: "stopsSight" | "stopsWalking", at: Vector, range: number): Segment[] {
    const [box, others] = [around(at, range), kind === "stopsSight" ? this.curtains : this.windows];
    const doors = this.doors.filter((door) => door[kind] && !door.isOpen).map((door) => door.ends);
    return [...this.walls.within(box), ...others.within(box), ...doors];
  }

  /** Somewhere to stand. */
  get start(): Vector {
    const open = this.tiles.filter((_, tile) => this.data.grounds[tile] === 0);
    const tile = open[Math.floor(open.length / 2)] ?? [];
    const mean = (axis: 0 | 1): number => tile.reduce((sum, corner) => sum + corner[axis] / 3, 0);
    return this.data.start ?? [mean(0), mean(1)];
  }
}

function groups<T>(items: readonly T[], size: number): T[][] {
  const length = items.length / size;
  return Array.from({ length }, (_, group) => items.slice(group * size, (group + 1) * size));
}

function segments(numbers: readonly number[]): Shapes<Segment> {
  return new Shapes(groups(groups(numbers, 2), 2) as unknown as Segment[]);
}
