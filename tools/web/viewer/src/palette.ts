/** The viewer's colours. */

import type { Reason } from "./feed.js";

export const COLOURS = {
  solid: "#0a0e15",
  /** The colours of open ground, ground that stops sight, and ground that stops walking. */
  grounds: ["#182130", "#17322a", "#12304a"],
  wall: "#8393ab",
  window: "#4d9fd6",
  curtain: "#55a573",
  door: "#f5b04a",
  breakable: "#d08a5c",
  cell: "#5c4433",
  smoke: "#8f98a6",
  /** An added obstacle that stops both sight and walking. */
  built: "#cdd8ea",
  sightArea: "#ffe9b026",
  seenTile: "#6fa8ff14",
  seenEdge: "#6fa8ff2e",
  reachedTile: "#c792ff30",
  radius: "#ffffff59",
  eye: "#ffffff",
  outOfRange: "#46546a",
  player: "#8fb7f0",
  ghost: "#c8f07a",
  leak: "#ff5d73",
} as const;

/** The further colours of a level. */
export const LEVEL_COLOURS = {
  floor: "#26344b",
  wall: "#4a5b78",
  sight: "#ffe2a0",
  door: "#b98538",
  breakable: "#8a5c3c",
  built: "#8494b0",
  sky: "#141d2d",
} as const;

/** How each reason is shown, in the order of the legend. */
export const REASON_STYLES: Record<Reason, { colour: string; label: string }> = {
  sight: { colour: "#5ee6a0", label: "in sight" },
  lookAhead: { colour: "#4cc9ff", label: "about to be" },
  reach: { colour: "#c792ff", label: "within earshot" },
  linger: { colour: "#ffd166", label: "lingering" },
  unproved: { colour: "#f0a6d8", label: "not proved hidden" },
  rule: { colour: "#ff9f6b", label: "by a game rule" },
  policy: { colour: "#8fb7f0", label: "sent" },
  stealth: { colour: "#b85cc0", label: "stealthy, not sent" },
  hidden: { colour: "#74829a", label: "hidden, not sent" },
};
