/** Where something is. On a flat map z has no effect. On a level, an entity is where its feet are. */
export interface Point {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

/** A rotation. */
export interface Quaternion {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly w: number;
}

/** What something stops. The default is both sight and walking. Smoke stops sight, and glass walking. */
export type Stops = "both" | "sight" | "walking";

/** A filled polygon, or a line with no thickness. */
export interface Outline {
  points: readonly Point[];
  stops?: Stops;
  /** The name of the breakable part that it belongs to, if any. */
  breakable?: string;
}

/** A straight wall that opens and closes. */
export interface Door {
  name: string;
  from: Point;
  to: Point;
  stops?: Stops;
  open?: boolean;
}

/** A grid of cells that the game clears and fills. */
export interface Cells {
  /** Where cell 0, 0 starts. */
  origin: Point;
  /** The width and height of a cell. */
  size: Point;
  /** Whether each starts filled, by row and then column. */
  filled: readonly ArrayLike<boolean | number>[];
}

/** The geometry of a flat world. Shapes may overlap, and wind either way. */
export interface FlatMap {
  /** The corners of the playable area. Everything outside it is solid. */
  boundary: readonly Point[];
  polygons?: readonly Outline[];
  walls?: readonly Outline[];
  doors?: readonly Door[];
  cells?: Cells;
}

/** What the meshes and boxes of a level have in common. Parts of one name make one door. */
export interface Part {
  name: string;
  stops?: Stops;
  /** The default is fixed. Give a door as it is when closed. */
  kind?: "fixed" | "closedDoor" | "openDoor" | "breakable";
}

/** Triangles, which need not join up or face any way. */
export interface Mesh extends Part {
  /** The x, y and z of each vertex in turn. */
  vertices: ArrayLike<number>;
  /** Three for each triangle. */
  indices: ArrayLike<number>;
}

/** The axis-aligned box between two opposite corners. */
export interface Box extends Part {
  from: Point;
  to: Point;
}

/** The geometry of a 3D world. */
export interface Level {
  /** The default is y. */
  up?: "y" | "z";
  meshes?: readonly Mesh[];
  boxes?: readonly Box[];
}

/** How to bake. */
export interface BakeOptions {
  /** How far to bake sight. The default suits the size of the world. */
  radius?: number;
  /** On a level, how tall a typical entity is. The default is 1.8. */
  bodyHeight?: number;
}
