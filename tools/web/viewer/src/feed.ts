/** The pages that an observer is sent. `docs/protocol.md` describes them. */

import type { Box, Segment, Vector } from "./geometry.js";
import type { Reason } from "./palette.js";

export interface Door {
  name: string;
  ends: Segment;
  stopsSight: boolean;
  stopsWalking: boolean;
}

export interface MapData {
  bounds: Box;
  yUp: boolean;
  vertices: number[];
  corners: number[];
  grounds: number[];
  walls: number[];
  windows: number[];
  curtains: number[];
  doors: Door[];
  start: Vector | null;
}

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

/** Each field stands until a later page replaces it. */
export interface Page {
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
