/** The viewer's feed: the JSON that an observer gets after each tick. See `docs/protocol.md`. */

import type { Box, Segment, Vector } from "./geometry.js";

/** Why the subscriber in focus holds an entity, or `hidden` if it does not. */
export type Reason = "sight" | "lookAhead" | "reach" | "linger" | "rule" | "policy" | "hidden";

export interface DoorData {
  name: string;
  ends: Segment;
  stopsSight: boolean;
  stopsWalking: boolean;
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
  start: Vector | null;
}

/** What never changes during a connection. It comes in the first page. */
export interface World {
  map: MapData | null;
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
  eyes?: string[];
  doors?: boolean[];
  policy?: string;
  players?: number;
  tickMs?: number;
  meter?: Meter;
  focus?: { eye: string; radius: number; reasons: Partial<Record<Reason, string[]>> } | null;
  tiles?: { seen: number[]; reached: number[] } | null;
  verdict?: { entity: string; text: string; obstacle: Segment | null } | null;
  route?: Vector[];
}
