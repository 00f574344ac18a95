/** Encodes requests, the messages that a client sends. `docs/protocol.md` gives the bytes. */

import { type Op, writeOp } from "./ops.js";
import { type Rotation, writeFacing } from "./rotation.js";
import { type Stance, writeStance } from "./stance.js";
import { type Bytes, type Id, type PointLike, Writer } from "./wire.js";

/** The newest version of the protocol that this client speaks, and the oldest. */
export const VERSION = 2;
export const FIRST_VERSION = 1;
/** How many kinds of request and of op the first version has. */
const FIRST_VERSION_REQUESTS = 10;
const FIRST_VERSION_OPS = 17;
/** The roles, in the order of their numbers on the wire. */
const ROLES = ["player", "authority", "observer"] as const;

export type Role = (typeof ROLES)[number];
/** An encoded request. */
export type Request = Uint8Array<ArrayBuffer>;

export function isRequestInFirstVersion([kind = 0]: Request): boolean {
  return kind < FIRST_VERSION_REQUESTS;
}

export function isOpInFirstVersion(op: Op): boolean {
  const [kind = 0] = writeOp(new Writer(), op).finish();
  return kind < FIRST_VERSION_OPS;
}

function startRequest(kind: number): Writer {
  return new Writer().number(kind);
}

export function hello(role: Role, player?: Id, token?: string, version: number = VERSION): Request {
  const writer = startRequest(0).number(version).number(ROLES.indexOf(role));
  writer.optional(player, (id) => writer.number(id)).optional(token, (text) => writer.bytes(text));
  return writer.finish();
}

export function move(at: PointLike): Request {
  return startRequest(1).point(at).finish();
}

export function teleport(at: PointLike): Request {
  return startRequest(2).point(at).finish();
}

export function despawn(): Request {
  return startRequest(3).finish();
}

export function input(payload: Bytes): Request {
  return startRequest(4).bytes(payload).finish();
}

export function update(entity: Id, payload: Bytes): Request {
  return startRequest(5).number(entity).bytes(payload).finish();
}

export function batch(number: number, ops: readonly Op[]): Request {
  const writer = startRequest(6).number(number);
  return writer.list(ops, (op) => writeOp(writer, op)).finish();
}

export function ping(): Request {
  return startRequest(7).finish();
}

export function view(json: string): Request {
  return startRequest(8).bytes(json).finish();
}

export function resume(ticket: Uint8Array): Request {
  return startRequest(9).bytes(ticket).finish();
}

export function setStance(stance: Stance): Request {
  return writeStance(startRequest(10), stance).finish();
}

export function turn(rotation: Rotation | undefined): Request {
  return writeFacing(startRequest(11), rotation).finish();
}
