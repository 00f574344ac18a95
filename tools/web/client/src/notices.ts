/** Decodes notices, the messages that the server sends. `docs/protocol.md` gives the bytes. */

import { DISCONNECT_REASONS, GoodbyeError, ProtocolError } from "./errors.js";
import { type Answer, readAnswer } from "./questions.js";
import { FIRST_VERSION } from "./requests.js";
import { type Rotation, readFacing } from "./rotation.js";
import { readStance, type Stance } from "./stance.js";
import { type Point, Reader } from "./wire.js";

/** The server's answer to a hello: the player's id, and the settings that a client needs. */
export interface Welcome {
  readonly player: bigint;
  /** The id that the player's avatar will have, if the player spawns one for itself. */
  readonly avatar: bigint;
  /** The number of ticks in a second. */
  readonly tickRate: number;
  /** The top speed of an entity that has none of its own. */
  readonly maxSpeed: number;
  /** Positions arrive as whole multiples of this length. */
  readonly unit: number;
  /** The version of the protocol that the connection uses. */
  readonly version: number;
  /** Present if space 0 is on a 3D level. */
  readonly level?: {
    /** How fast an entity rises or falls. */
    readonly maxVerticalSpeed: number;
  };
}

/** What the server tells the authority. */
export type Report =
  | { type: "connected" }
  | { type: "joined"; player: bigint }
  | { type: "left"; player: bigint }
  | { type: "input"; player: bigint; payload: Uint8Array }
  | { type: "update"; player: bigint; entity: bigint; payload: Uint8Array }
  | { type: "moved"; avatar: bigint; at: Point }
  | { type: "turned"; avatar: bigint; rotation: Rotation | undefined }
  | { type: "applied"; batch: number; tick: number }
  /** `question` is the `number` of the op that asked. */
  | { type: "answer"; question: bigint; answer: Answer }
  /** `eye` is an entity whose sight is tracked. */
  | { type: "sightChanged"; eye: bigint; entity: bigint; sees: boolean }
  | { type: "holderChanged"; entity: bigint; player: bigint; holds: boolean }
  | { type: "refused"; batch: number; op: number; reason: string }
  | { type: "stanceChanged"; avatar: bigint; stance: Stance }
  /** `ops` are the indices of those that the server does not know. It applied the rest. */
  | { type: "skipped"; batch: number; ops: number[] };

/** A message from the server. A frame is left undecoded, since reading it needs the replica. */
export type Notice =
  | { type: "frame"; reader: Reader }
  | { type: "welcome"; welcome: Welcome }
  | { type: "report"; report: Report }
  | { type: "view"; json: string }
  | { type: "redirect"; url: string }
  | { type: "peers"; urls: string[] }
  | { type: "prepare"; url: string; ticket: Uint8Array }
  | { type: "switch" };

/** Throws for a goodbye. Returns nothing for a pong, or a kind that this release does not know. */
export function readNotice(bytes: Uint8Array): Notice | undefined {
  const reader = new Reader(bytes);
  switch (reader.number()) {
    case 0:
      return { type: "frame", reader };
    case 1:
      return { type: "welcome", welcome: readWelcome(reader) };
    case 2:
      throw new GoodbyeError(DISCONNECT_REASONS[reader.number()] ?? "other", reader.text());
    case 3: {
      const report = readReport(reader);
      return report && { type: "report", report };
    }
    case 5:
      return { type: "view", json: reader.text() };
    case 6:
      return { type: "redirect", url: reader.text() };
    case 7:
      return { type: "peers", urls: reader.list(() => reader.text()) };
    case 8:
      return { type: "prepare", url: reader.text(), ticket: reader.bytes() };
    case 9:
      return { type: "switch" };
    default:
      return undefined;
  }
}

function readWelcome(reader: Reader): Welcome {
  const player = reader.id();
  const avatar = reader.id();
  const tickRate = reader.real();
  const maxSpeed = reader.real();
  const unit = reader.real();
  if (![tickRate, unit].every((value) => Number.isFinite(value) && value > 0)) {
    throw new ProtocolError("the welcome has a bad setting");
  }
  // A welcome of version 1 ends here.
  const version = Math.max(reader.padWithZeros().number(), FIRST_VERSION);
  const welcome = { player, avatar, tickRate, maxSpeed, unit, version };
  if (reader.number() !== 1) return welcome;
  const maxVerticalSpeed = reader.number() === 1 ? reader.real() : maxSpeed;
  return { ...welcome, level: { maxVerticalSpeed } };
}

function readReport(reader: Reader): Report | undefined {
  switch (reader.number()) {
    case 0:
      return { type: "connected" };
    case 1:
      return { type: "joined", player: reader.id() };
    case 2:
      return { type: "left", player: reader.id() };
    case 3:
      return { type: "input", player: reader.id(), payload: reader.bytes() };
    case 4:
      return { type: "update", player: reader.id(), entity: reader.id(), payload: reader.bytes() };
    case 5:
      return { type: "moved", avatar: reader.id(), at: reader.point() };
    case 6:
      return { type: "applied", batch: reader.number(), tick: reader.number() };
    case 7:
      return {
        type: "refused",
        batch: reader.number(),
        op: reader.number(),
        reason: reader.text(),
      };
    case 8:
      reader.padWithZeros();
      return { type: "stanceChanged", avatar: reader.id(), stance: readStance(reader) };
    case 9:
      reader.padWithZeros();
      return { type: "skipped", batch: reader.number(), ops: reader.list(() => reader.number()) };
    case 10: {
      const question = reader.padWithZeros().id();
      const answer = readAnswer(reader);
      return answer === undefined ? undefined : { type: "answer", question, answer };
    }
    case 11:
      reader.padWithZeros();
      return {
        type: "sightChanged",
        eye: reader.id(),
        entity: reader.id(),
        sees: reader.number() === 1,
      };
    case 12:
      reader.padWithZeros();
      return {
        type: "holderChanged",
        entity: reader.id(),
        player: reader.id(),
        holds: reader.number() === 1,
      };
    case 13: {
      const avatar = reader.padWithZeros().id();
      const rotation = readFacing(reader);
      return rotation === null ? undefined : { type: "turned", avatar, rotation };
    }
    default:
      return undefined;
  }
}
