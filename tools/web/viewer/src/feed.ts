/** The viewer's feed: the JSON that an observer gets after each tick. See `docs/protocol.md`. */

import type { Box, Segment, Vector } from "./geometry.js";

/** Why the subscriber in focus holds an entity, or `stealth` or `hidden` if it does not. */
export type Reason =
  | "sight"
  | "lookAhead"
  | "reach"
  | "linger"
  | "unproved"
  | "rule"
  | "policy"
  | "stealth"
  | "hidden";

export interface DoorData {
  name: string;
  ends: Segment;
  stopsSight: boolean;
  stopsWalking: boolean;
}

export type Stops = "both" | "sight" | "walking";
export type Cell = readonly [column: number, row: number];
export type Quaternion = readonly [x: number, y: number, z: number, w: number];

/** One breakable part of a map. An area's `rings` are its outline and then its holes. */
export interface BreakableData {
  name: string;
  areas: { rings: Vector[][]; stops: Stops }[];
  walls: { points: Vector[]; stops: Stops }[];
}

/** A map's breakable cells. */
export interface GridData {
  /** The first corner of cell 0, 0. */
  origin: Vector;
  /** The offsets from a cell to the next column's, and to the next row's. */
  steps: [Vector, Vector];
  first: Cell;
  size: [columns: number, rows: number];
  /** A bit for each cell as the map has it, row by row, in base64. */
  filled: string;
}

export type ObstacleShapeData =
  { polygon: Vector[] } | { sphere: number } | { box: Point3 } | { convex: Point3[] };

/** Where an obstacle is in the world, and how it is turned. */
export interface Pose {
  at: Point3;
  rotation: Quaternion;
}

/** An obstacle that the game or a playground has added. */
export interface ObstacleData extends Pose {
  shape: ObstacleShapeData;
  stops: Stops;
  /** The id of the entity that it moves with. */
  follows: string | null;
  /** Set by the viewer once a page has moved or turned it. */
  hasMoved?: boolean;
}

/** A map as flat lists of numbers, which `MapGeometry` unpacks. */
export interface MapData {
  bounds: Box;
  yUp: boolean;
  vertices: number[];
  corners: number[];
  grounds: number[];
  walls: number[];
  windows: number[];
  curtains: number[];
  doors: DoorData[];
  breakables: BreakableData[];
  grid: GridData | null;
  start: Vector | null;
}

/** A position in a level's own coordinates. */
export type Point3 = readonly [x: number, y: number, z: number];

/** An entity's upright body, and where its eye is. Heights are from its feet. */
export type BodyData = [radius: number, height: number, eyeHeight: number, eyeRadius: number];

/** A level, except for its mesh. */
export interface LevelData {
  yUp: boolean;
  /** The point that the mesh's vertices are offsets from. */
  origin: Point3;
  vertexCount: number;
  triangleCount: number;
  doors: string[];
  /** The numbers of the doors that are breakable parts. */
  breakables: number[];
  start: Point3 | null;
  /** The default entity's body. */
  body: BodyData;
  maxVerticalSpeed: number;
}

/** Consecutive triangles of one kind. `door` is an index into the level's doors. */
export type Run = [count: number, stopsSight: boolean, stopsWalking: boolean, door: number | null];

/** Some of a level's vertices or triangles. The strings are numbers of four bytes, in base64. */
export type MeshPiece = { vertices: string } | { corners: string; runs: Run[] };

/** Why one entity is held or not, with the obstacle that hides it if there is one. */
export interface Verdict {
  entity: string;
  /** The eye that comes nearest to holding it. */
  eye: string | null;
  text: string;
  wall?: Segment;
  triangle?: Point3[];
  door?: string;
  obstacle?: string;
  breakable?: string;
  cell?: Cell;
}

/** The view of the subscriber or the spectator that is in focus. */
export interface Focus {
  /** For a spectator, this is the first of its sources' eyes, or null if they have none here. */
  eye: string | null;
  radius: number | null;
  reasons: Partial<Record<Reason, string[]>>;
  spectator?: string;
  otherEyes?: [id: string, radius: number][];
}

/** Where an entity was when it was last seen, and how it was turned. */
export interface MemoryData {
  at: Point3;
  rotation: Quaternion | null;
}

/** What a spectator follows. */
export type Followed = { player: string } | { team: number };

/** What never changes during a connection. It comes in the first page. */
export interface World {
  map: MapData | null;
  level: LevelData | null;
  radius: number;
  policies: string[];
  playground: boolean;
}

/** For one tick: what some players were sent, and what a radius filter would have sent them. */
export interface Meter {
  players: number;
  updates: [number, number];
  bytes: [number, number];
}

/** One message of the feed. It has only the fields that have changed. */
export interface FeedPage {
  world?: World;
  mesh?: MeshPiece;
  bodies?: Record<string, BodyData> | null;
  eyes?: string[];
  doors?: boolean[];
  /** The numbers of the map's breakable parts that are broken. */
  broken?: number[];
  /** By name, only the obstacles that are new, have moved, or have gone. */
  obstacles?: Record<string, ObstacleData | Pose | null>;
  /** Only the cells that have changed. */
  cells?: [column: number, row: number, isFilled: boolean][];
  policy?: string;
  players?: number;
  tickMs?: number;
  meter?: Meter;
  /** By player id. */
  spectators?: Record<string, Followed>;
  focus?: Focus | null;
  /** By entity id, only the memories of the player in focus that are new, have moved, or have gone. */
  memories?: Record<string, MemoryData | null>;
  tiles?: { seen: number[]; reached: number[] } | null;
  verdict?: Verdict | null;
  route?: Vector[];
}
