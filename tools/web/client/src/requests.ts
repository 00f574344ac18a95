/** Every message from a client. */

import { type Op, writeOp } from "./ops.js";
import { type Bytes, type Id, type PointLike, Writer } from "./wire.js";

const VERSION = 1;
const ROLES = ["player", "authority", "observer"] as const;

export type Role = (typeof ROLES)[number];
export type Request = Uint8Array<ArrayBuffer>;

function start(kind: number): Writer {
  return new Writer().number(kind);
}

export function hello(role: Role, player?: Id, token?: string): Request {
  const out = start(0).number(VERSION).number(ROLES.indexOf(role));
  out.optional(player, (id) => out.number(id)).optional(token, (text) => out.bytes(text));
  return out.finish();
}

export function move(at: PointLike): Request {
  return start(1).point(at).finish();
}

export function teleport(at: PointLike): Request {
  return start(2).point(at).finish();
}

export function despawn(): Request {
  return start(3).finish();
}

export function input(payload: Bytes): Request {
  return start(4).bytes(payload).finish();
}

export function update(entity: Id, payload: Bytes): Request {
  return start(5).number(entity).bytes(payload).finish();
}

export function batch(number: number, ops: readonly Op[]): Request {
  const out = start(6).number(number);
  return out.list(ops, (op) => writeOp(out, op)).finish();
}

export function ping(): Request {
  return start(7).finish();
}

export function view(json: string): Request {
  return start(8).bytes(json).finish();
}

export function resume(ticket: Uint8Array): Request {
  return start(9).bytes(ticket).finish();
}
