/** Every message from the server. */

import { FAREWELLS, GoodbyeError, ProtocolError } from "./errors.js";
import { type Point, Reader } from "./wire.js";

/** What the server says of itself. */
export interface Welcome {
  readonly player: bigint;
  /** The id that an avatar which the player spawns for itself will have. */
  readonly avatar: bigint;
  /** Ticks a second. */
  readonly tickRate: number;
  /** The top speed of an entity that has none of its own. */
  readonly maxSpeed: number;
  /** Positions arrive as whole numbers of this. */
  readonly unit: number;
}

export type Report =
  | { type: "connected" }
  | { type: "joined"; player: bigint }
  | { type: "left"; player: bigint }
  | { type: "input"; player: bigint; payload: Uint8Array }
  | { type: "update"; player: bigint; entity: bigint; payload: Uint8Array }
  | { type: "moved"; avatar: bigint; at: Point }
  | { type: "applied"; batch: number; tick: number }
  | { type: "refused"; batch: number; op: number; reason: string };

export type Notice =
  | { type: "frame"; input: Reader }
  | { type: "welcome"; welcome: Welcome }
  | { type: "report"; report: Report }
  | { type: "view"; json: string }
  | { type: "redirect"; url: string }
  | { type: "peers"; urls: string[] }
  | { type: "prepare"; url: string; ticket: Uint8Array }
  | { type: "switch" };

/** A goodbye is thrown. A pong gives nothing, nor does a kind that this release does not know. */
export function readNotice(bytes: Uint8Array): Notice | undefined {
  const input = new Reader(bytes);
  switch (input.number()) {
    case 0:
      return { type: "frame", input };
    case 1:
      return { type: "welcome", welcome: readWelcome(input) };
    case 2:
      throw new GoodbyeError(FAREWELLS[input.number()] ?? "other", input.text());
    case 3: {
      const report = readReport(input);
      return report && { type: "report", report };
    }
    case 5:
      return { type: "view", json: input.text() };
    case 6:
      return { type: "redirect", url: input.text() };
    case 7:
      return { type: "peers", urls: input.list(() => input.text()) };
    case 8:
      return { type: "prepare", url: input.text(), ticket: input.bytes() };
    case 9:
      return { type: "switch" };
    default:
      return undefined;
  }
}

function readWelcome(input: Reader): Welcome {
  const [player, avatar] = [input.id(), input.id()];
  const [tickRate, maxSpeed, unit] = [input.real(), input.real(), input.real()];
  if (![tickRate, unit].every((value) => Number.isFinite(value) && value > 0)) {
    throw new ProtocolError("the welcome has a bad setting");
  }
  return { player, avatar, tickRate, maxSpeed, unit };
}

function readReport(input: Reader): Report | undefined {
  switch (input.number()) {
    case 0:
      return { type: "connected" };
    case 1:
      return { type: "joined", player: input.id() };
    case 2:
      return { type: "left", player: input.id() };
    case 3:
      return { type: "input", player: input.id(), payload: input.bytes() };
    case 4:
      return { type: "update", player: input.id(), entity: input.id(), payload: input.bytes() };
    case 5:
      return { type: "moved", avatar: input.id(), at: input.point() };
    case 6:
      return { type: "applied", batch: input.number(), tick: input.number() };
    case 7:
      return { type: "refused", batch: input.number(), op: input.number(), reason: input.text() };
    default:
      return undefined;
  }
}
