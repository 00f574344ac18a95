/** The words for players, entities and what spectators follow. */

import type { Followed } from "./feed.js";

/** The ids that the server gives out run from here up to twice this. */
const FIRST_SERVER_ID = 2n ** 40n;

/** An id from the server is easier to read as an offset from the first. */
export function formatId(id: bigint | string): string {
  const offset = BigInt(id) - FIRST_SERVER_ID;
  return offset >= 0n && offset < FIRST_SERVER_ID ? `#${offset}` : `${id}`;
}

export function formatFollowed(followed: Followed): string {
  return "team" in followed ? `team ${followed.team}` : `player ${formatId(followed.player)}`;
}
