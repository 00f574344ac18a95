export const COLOURS = {
  solid: "#0a0e15",
  grounds: ["#182130", "#17322a", "#12304a"],
  wall: "#8393ab",
  window: "#4d9fd6",
  curtain: "#55a573",
  door: "#f5b04a",
  light: "#ffe9b026",
  seenTile: "#6fa8ff14",
  seenEdge: "#6fa8ff2e",
  reachedTile: "#c792ff30",
  horizon: "#ffffff59",
  eye: "#ffffff",
  far: "#46546a",
  plain: "#8fb7f0",
  leak: "#ff5d73",
} as const;

/** Why an entity is held, or that it is not. */
export const REASONS = {
  sight: { colour: "#5ee6a0", label: "in sight" },
  lookAhead: { colour: "#4cc9ff", label: "about to be" },
  reach: { colour: "#c792ff", label: "within earshot" },
  linger: { colour: "#ffd166", label: "lingering" },
  rule: { colour: "#ff9f6b", label: "by a game rule" },
  policy: { colour: "#8fb7f0", label: "sent" },
  hidden: { colour: "#74829a", label: "hidden, not sent" },
} as const;

export type Reason = keyof typeof REASONS;
