// Checks memories against the byte vectors in docs/protocol.md, and the edges of the rules' codec.

import assert from "node:assert/strict";
import { test } from "node:test";
import { ProtocolError } from "purview-client";
import { readNotice } from "../client/dist/notices.js";
import { Replica } from "../client/dist/replica.js";
import * as requests from "../client/dist/requests.js";
import { vectors } from "./vectors.js";

const HI = new TextEncoder().encode("hi");

function describe(changes) {
  return changes.map(({ type, entity, memory }) => `${type} ${(entity ?? memory)?.id}`);
}

function apply(replica, bytes, method = "apply") {
  return describe(replica[method](readNotice(Uint8Array.from(bytes)).reader));
}

function rememberingReplica() {
  const replica = new Replica(0.25);
  apply(replica, vectors["frame 1"]);
  const changes = apply(replica, vectors.remember);
  assert.deepEqual(changes, ["leave 10", "leave 9", "remember 9", "remember 12"]);
  return replica;
}

test("memories decode to the documented changes", () => {
  const replica = rememberingReplica();
  const [nine, well] = replica.memories.byId.values();
  assert.deepEqual([nine.class, nine.at, nine.attributes], [1, [1, 2, 0], new Map([[3, HI]])]);
  assert.deepEqual([well.name, well.at, well.attributes.size], ["well", [-0.25, 0, 0], 0]);
  assert.deepEqual(apply(replica, vectors.forget), ["forget 9", "enter 9"]);
  assert.deepEqual([...replica.memories.byId.keys()], [12n]);
});

test("a memory has the entity's rotation, and a baseline tells when only that differs", () => {
  const replica = rememberingReplica();
  assert.equal(replica.memories.byId.get(9n).rotation, undefined);
  const facing = vectors["facing memory"];
  assert.deepEqual(apply(replica, facing), ["remember 9"]);
  assert.deepEqual(replica.memories.byId.get(9n).rotation, { aboutY: Math.PI });
  assert.deepEqual(apply(replica, facing, "rebase"), ["forget 12"]);
  assert.deepEqual(apply(replica, facing.with(-5, 1), "rebase"), ["remember 9"]);
});

test("a memory may lack fields or have more, but only one that is there can be forgotten", () => {
  const replica = rememberingReplica();
  assert.deepEqual(apply(replica, vectors["later memory"]), ["remember 11", "forget 12"]);
  assert.deepEqual(apply(replica, [0, 1, 15, 0, 15, 1, 1]), ["remember 0", "forget 0"]);
  assert.throws(() => apply(replica, vectors["later memory"]), ProtocolError);
});

test("a baseline gives only the memories that differ, and a lost connection ends them all", () => {
  const replica = rememberingReplica();
  const kept = replica.memories.byId.get(12n);
  const baseline = [0, 6, ...vectors.remember.slice(4)];
  assert.deepEqual(apply(replica, baseline, "rebase"), []);
  const otherAttribute = baseline.with(baseline.indexOf(HI[0]), 0);
  assert.deepEqual(apply(replica, otherAttribute, "rebase"), ["remember 9"]);
  assert.equal(replica.memories.byId.get(12n), kept);
  const changes = apply(replica, vectors.baseline, "rebase");
  assert.deepEqual(changes, ["forget 9", "forget 12", "enter 9", "enter 11"]);
  assert.deepEqual(describe(rememberingReplica().clear()), ["forget 9", "forget 12"]);
});

test("a damaged memory is applied or is a protocol error", () => {
  let refused = 0;
  for (let offset = 4; offset < vectors.remember.length; offset++) {
    for (let byte = 0; byte < 256; byte++) {
      try {
        apply(rememberingReplica(), [0, 1, ...vectors.remember.with(offset, byte).slice(4)]);
      } catch (error) {
        assert.ok(error instanceof ProtocolError, error);
        refused++;
      }
    }
  }
  assert.ok(refused > 1000);
});

test("a report may lack fields, and an unknown kind of answer is skipped", () => {
  assert.equal(readNotice(vectors.clear.slice(0, -1)).report.answer, false);
  assert.equal(readNotice(vectors.spotted.slice(0, -1)).report.sees, false);
  assert.equal(readNotice(Uint8Array.of(3, 10, 1, 99, 5)), undefined);
});

test("the last bit of stealth can be made by a shift, and a bad op is refused by name", () => {
  const encode = (op) => requests.batch(1, [op]);
  const hide = (stealth) => encode({ op: "setVisibility", entity: 1, visibility: { stealth } });
  assert.deepEqual(hide(1 << 31), hide(2 ** 31));
  for (const stealth of [2 ** 32, 0.5]) assert.throws(() => hide(stealth), /of 32 bits/);
  assert.throws(() => encode({ op: "setGroups", member: {}, groups: [] }), /entity or a player/);
  assert.throws(() => encode({ op: "spectate", player: 1, spectated: {} }), /player or a team/);
  assert.throws(() => encode({ op: "ask", number: 1, question: { from: [0, 0] } }), /from and to/);
});
