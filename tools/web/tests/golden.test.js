// Checks the codec against the byte vectors in docs/protocol.md, which the Rust tests also read.

import assert from "node:assert/strict";
import { test } from "node:test";
import { ProtocolError } from "purview-client";
import { readNotice } from "../client/dist/notices.js";
import { Replica } from "../client/dist/replica.js";
import * as requests from "../client/dist/requests.js";
import { vectors } from "./vectors.js";

const HI = new TextEncoder().encode("hi");
const at = [1, 2];
const entity = 9;
const player = 7n;
const payload = "hi";
const stance = { eyeHeight: 1, bodyHeight: 2, eyeRadius: 0 };

const name = "s";
const welcome = { player, avatar: 1n << 40n, tickRate: 10, maxSpeed: 4, unit: 0.25 };
const setObstacle = (obstacle) => ({ op: "setObstacle", name, obstacle });

const REQUESTS = {
  stealth: requests.batch(13, [
    { op: "setVisibility", entity, visibility: { range: 2, stealth: 1, detection: 6 } },
    { op: "setGroups", member: { entity }, groups: [[1, 42]] },
    { op: "setGroups", member: { player }, groups: [] },
    {
      op: "setAttributeRules",
      class: 1,
      rules: [
        { attributes: 3n, team: true },
        { attributes: 8n, group: 1, within: 2 },
      ],
    },
  ]),
  fog: requests.batch(14, [
    { op: "setRemembered", class: 1, remembered: true },
    { op: "forget", player },
    { op: "spectate", player, spectated: { player: 8 } },
    { op: "spectate", player, spectated: { team: 2 } },
    { op: "spectate", player },
  ]),
  flash: requests.batch(15, [
    { op: "emitAt", space: 1, at, payload, sight: true, range: 4, reach: 2, positionUnit: 1 },
  ]),
  questions: requests.batch(16, [
    { op: "ask", number: 1, question: { heldBy: player } },
    { op: "ask", number: 2, question: { holders: entity } },
    { op: "ask", number: 3, question: { space: 1, from: [0, 0], to: at } },
    { op: "track", entity, tracking: { holders: true } },
    { op: "track", entity, tracking: { sight: true, classes: [3] } },
  ]),
  crouch: requests.setStance(stance),
  lean: requests.batch(7, [
    { op: "setStance", entity, stance: { eyeRadius: 2, solidWalls: true } },
  ]),
  hello: requests.hello("player", 300),
  "hello 1": requests.hello("player", 300, undefined, 1),
  smoke: requests.batch(8, [
    setObstacle({ shape: { sphere: 2 }, at, stops: "sight", lifetime: 2, follows: entity }),
  ]),
  wall: requests.batch(9, [
    setObstacle({ shape: { polygon: [[0, 0], at] }, rotation: 0, maxSpeed: 1 }),
  ]),
  solids: requests.batch(10, [
    setObstacle({ shape: { box: [1, 2, 1] }, stops: "walking" }),
    setObstacle({ shape: { convex: [[0, 0], at] } }),
  ]),
  changes: requests.batch(11, [
    { op: "moveObstacle", name, at },
    { op: "turnObstacle", name, rotation: [0, 0, 1, 0] },
    { op: "removeObstacle", name },
    { op: "setBroken", space: 1, name, broken: true },
    { op: "setCell", space: 1, cell: [3, -1], filled: false },
    { op: "setHearing", class: 1, hearing: { attributes: 3n, positionUnit: 2 } },
  ]),
  steer: requests.batch(20, [
    { op: "turn", entity, rotation: 1 },
    { op: "turn", entity, rotation: [0, 0, 1, 0] },
    { op: "turn", entity },
    { op: "setRelative", entity: 10, relative: true },
  ]),
  turn: requests.turn({ aboutY: 2 }),
  move: requests.move(at),
  input: requests.input("hi"),
  resume: requests.resume(HI),
  spawn: requests.batch(1, [
    { op: "resync" },
    { op: "spawn", entity, at, traits: { class: 1, owner: 7, team: 2 }, attributes: { 3: HI } },
  ]),
  enrol: requests.batch(2, [
    { op: "setPlayer", player, settings: { eyes: [9], channels: ["all"] } },
  ]),
  door: requests.batch(3, [
    { op: "setDoor", name: "gate", open: true },
    { op: "emit", to: { entity }, payload },
  ]),
  rules: requests.batch(4, [
    { op: "teleport", entity, at },
    { op: "setAttribute", entity, attribute: 3, value: "hi" },
    {
      op: "setTraits",
      entity,
      traits: {
        spaces: [0, 1],
        relevance: "always",
        parent: 8,
        watches: true,
        radius: 2,
        maxSpeed: 1,
        body: 2,
      },
    },
    { op: "setRadius", entity, radius: 1 },
    { op: "force", player, entity, shown: false },
    { op: "despawn", entity },
  ]),
  world: requests.batch(5, [
    { op: "defineClass", class: 1, teamOnly: 2n, ownerOnly: 1n << 63n },
    { op: "addSpace", space: 1, settings: { map: "main", reach: 2 } },
    { op: "removeSpace", space: 1 },
    { op: "setPlayer", player, settings: { team: 2, teamVision: true, classes: [[1, 3n]] } },
    { op: "resetPlayer", player },
    { op: "kick", player, reason: "idle" },
  ]),
  emits: requests.batch(6, [
    { op: "emit", to: { space: 1, at, reach: 2 }, payload },
    { op: "emit", to: { channel: "all" }, payload },
    { op: "emit", to: { player }, payload },
  ]),
};

const NOTICES = {
  held: { type: "report", report: { type: "answer", question: 1n, answer: [9n, 10n] } },
  holders: { type: "report", report: { type: "answer", question: 2n, answer: [7n] } },
  clear: { type: "report", report: { type: "answer", question: 3n, answer: true } },
  spotted: { type: "report", report: { type: "sightChanged", eye: 9n, entity: 10n, sees: true } },
  dropped: { type: "report", report: { type: "holderChanged", entity: 9n, player, holds: false } },
  welcome: { type: "welcome", welcome: { ...welcome, version: 2, level: { maxVerticalSpeed: 2 } } },
  "welcome 1": { type: "welcome", welcome: { ...welcome, version: 1 } },
  joined: { type: "report", report: { type: "joined", player } },
  refused: { type: "report", report: { type: "refused", batch: 3, op: 1, reason: "no" } },
  crouched: { type: "report", report: { type: "stanceChanged", avatar: 9n, stance } },
  skipped: { type: "report", report: { type: "skipped", batch: 12, ops: [0] } },
  turned: { type: "report", report: { type: "turned", avatar: 9n, rotation: { aboutY: 2 } } },
  prepare: { type: "prepare", url: "ws://a:1", ticket: HI },
};

/** Applies the frame with this name, and returns each change as a line of text. */
function applyFrame(replica, name, method = "apply") {
  return applyBytes(replica, vectors[name], method);
}

function applyBytes(replica, bytes, method = "apply") {
  const changes = replica[method](readNotice(Uint8Array.from(bytes)).reader);
  return changes.map(({ type, entity, jumped, changed, reason, perception }) =>
    [type, entity?.id, entity?.at, jumped && "jumped", changed, reason, perception]
      .filter(Boolean)
      .join(" "),
  );
}

test("requests and notices match their vectors", () => {
  for (const [name, bytes] of Object.entries(REQUESTS)) {
    assert.deepEqual(bytes, vectors[name], name);
  }
  for (const [name, notice] of Object.entries(NOTICES)) {
    assert.deepEqual(readNotice(vectors[name]), notice);
  }
  assert.throws(() => readNotice(vectors.goodbye), { reason: "kicked", detail: "idle" });
  const others = Object.keys(vectors).filter((name) => !(name in REQUESTS || name in NOTICES));
  assert.deepEqual(others, [
    // Only a server reads these two, and only a later client writes them.
    "later hello",
    "later batch",
    "goodbye",
    "frame 1",
    "frame 2",
    "frame 3",
    "frame 4",
    "baseline",
    "floor",
    "heard",
    "remember",
    "forget",
    "facing memory",
    "later memory",
    "later frame",
    "aboard",
    "veer",
    "reform",
    "pitch",
    "later turns",
  ]);
});

test("frames decode to the documented changes", () => {
  const replica = new Replica(0.25);
  assert.deepEqual(applyFrame(replica, "frame 1"), [
    "enter 9 1,2,0",
    "enter 10 -0.25,0,0",
    "ready",
  ]);
  const [owned, hat] = replica.entities.values();
  assert.deepEqual([owned.class, owned.isOwned, owned.attributes.get(3)], [1, true, HI]);
  assert.deepEqual([hat.name, hat.parent, hat.isOwned, replica.tick], ["hat", owned, false, 5]);
  assert.deepEqual(applyFrame(replica, "frame 2"), ["update 9 1.25,1.5,0", "update 10 24.75,0,0"]);
  assert.deepEqual(applyFrame(replica, "frame 3"), [
    "update 9 0,0,0 jumped",
    "attributes 9 0,0,0 3",
    "update 10 24.75,0,1",
  ]);
  assert.deepEqual(applyFrame(replica, "frame 4"), [
    "message",
    "leave 10 24.75,0,1 outOfView",
    "leave 9 0,0,0 destroyed",
  ]);
  assert.deepEqual([replica.tick, replica.entities.size], [10, 0]);
});

test("a baseline gives only the difference, and keeps each entity's object", () => {
  const replica = new Replica(0.25);
  for (const name of ["frame 1", "frame 2"]) applyFrame(replica, name);
  const kept = replica.entities.get(9n);
  assert.deepEqual(applyFrame(replica, "baseline", "rebase"), [
    "leave 10 24.75,0,0 outOfView",
    "attributes 9 1.25,1.5,0 3",
    "enter 11 0,0,0",
  ]);
  assert.equal(replica.entities.get(11n).parent, kept);
  assert.deepEqual(applyFrame(replica, "baseline", "rebase"), []);
});

test("drawing slides along a step, waits while idle, and never slides across a teleport", () => {
  const replica = new Replica(0.25);
  for (const name of ["frame 1", "frame 2", "frame 3"]) applyFrame(replica, name);
  const path = (id, ticks) => ticks.map((tick) => replica.entities.get(id).positionAt(tick).join());
  assert.deepEqual(path(9n, [4, 5.5, 7, 8.99, 9]), [
    "1,2,0",
    "1.125,1.75,0",
    "1.25,1.5,0",
    "1.25,1.5,0",
    "0,0,0",
  ]);
  assert.deepEqual(path(10n, [7.5, 8.25, 20]), ["24.75,0,0", "24.75,0,0.25", "24.75,0,1"]);
});

test("moves along x and z keep the height, and are drawn along the floor", () => {
  const replica = new Replica(0.25);
  applyFrame(replica, "frame 1");
  assert.deepEqual(applyFrame(replica, "floor"), ["update 9 1.25,2,-0.5", "update 10 0.25,0,0"]);
  assert.deepEqual(replica.entities.get(9n).positionAt(5.5), [1.125, 2, -0.25]);
});

test("a change of perception is drawn at its own tick, with the jump that goes with it", () => {
  const replica = new Replica(0.25);
  applyFrame(replica, "frame 1");
  assert.deepEqual(applyFrame(replica, "heard"), [
    "perception 9 0,2,0 heard",
    "update 9 0,2,0 jumped",
    "attributes 9 0,2,0 3",
    "perception 10 -0.25,0,0 quiet",
  ]);
  const [heard, quiet] = replica.entities.values();
  assert.deepEqual([heard.perception, quiet.perception], ["heard", "quiet"]);
  const drawn = [5.9, 6].map((tick) => `${heard.perceptionAt(tick)} ${heard.positionAt(tick)}`);
  assert.deepEqual(drawn, ["seen 1,2,0", "heard 0,2,0"]);
});

test("a baseline gives changes of perception, and jumps to or from what is not seen", () => {
  const replica = new Replica(0.25);
  for (const name of ["frame 1", "heard"]) applyFrame(replica, name);
  const elevenIsHeard = [0x1b, 1, 1];
  assert.deepEqual(applyBytes(replica, [...vectors.baseline, ...elevenIsHeard], "rebase"), [
    "leave 10 -0.25,0,0 outOfView",
    "perception 9 1.25,1.5,0 seen",
    "update 9 1.25,1.5,0 jumped",
    "attributes 9 1.25,1.5,0 ",
    "enter 11 0,0,0",
    "perception 11 0,0,0 heard",
  ]);
  assert.equal(replica.entities.get(11n).perceptionAt(0), "heard");
  assert.deepEqual(applyBytes(replica, [...vectors.baseline, ...elevenIsHeard], "rebase"), []);
});

const rounded = (point) => point.map((value) => Math.round(100 * value) / 100 + 0).join();

test("a relative child is placed and drawn through its parent's rotation", () => {
  const replica = new Replica(0.25);
  assert.deepEqual(applyFrame(replica, "aboard"), [
    "enter 9 1,2,0",
    "turn 9 1,2,0 jumped",
    "enter 10 2,0,0",
    "relative 10 2,0,0",
    "ready",
  ]);
  const [ship, sailor] = replica.entities.values();
  assert.deepEqual([ship.rotationAt(0), rounded(sailor.positionAt(0))], [0, "3,2,0"]);
  assert.deepEqual(applyFrame(replica, "veer"), [
    "update 9 2,2,0",
    "turn 9 2,2,0",
    "update 10 3,0,0",
  ]);
  assert.deepEqual([sailor.rotation, sailor.worldRotation], [undefined, 1.5 * Math.PI]);
  assert.equal(rounded(sailor.worldPosition), "2,-1,0");
  assert.equal(rounded(sailor.positionAt(5.5)), "3.27,0.23,0");
  assert.equal(sailor.rotationAt(5.5), 1.75 * Math.PI);

  for (const name of ["reform", "pitch"]) applyFrame(replica, name);
  assert.deepEqual([rounded(ship.rotation), sailor.rotation], ["0,0.8,0,0.6", { aboutY: Math.PI }]);
  assert.equal(rounded(sailor.worldRotation), "0,0.6,0,-0.8");
  const drawn = [6.5, 7, 7.5, 8].map((tick) => rounded(sailor.positionAt(tick)));
  assert.deepEqual(drawn, ["2,-1,0", "5,2,0", "3.8,2,-2.4", "1.16,2,-2.88"]);
});

test("a baseline gives only the rotations that differ", () => {
  const replica = new Replica(0.25);
  for (const name of ["aboard", "veer"]) applyFrame(replica, name);
  assert.deepEqual(applyFrame(replica, "aboard", "rebase"), [
    "update 9 1,2,0",
    "turn 9 1,2,0",
    "update 10 2,0,0",
  ]);
  assert.deepEqual(applyFrame(replica, "aboard", "rebase"), []);
  assert.deepEqual(
    applyFrame(new Replica(0.25), "aboard", "rebase"),
    applyFrame(new Replica(0.25), "aboard").slice(0, -1),
  );
});

test("a turn needs a rotation of its form, and later forms are ignored", () => {
  const replica = new Replica(0.25);
  applyFrame(replica, "aboard");
  assert.throws(() => applyFrame(replica, "pitch"), ProtocolError);
  assert.deepEqual(applyFrame(replica, "later turns"), ["turn 9 1,2,0 jumped"]);
  assert.equal(replica.entities.get(9n).rotation, undefined);
  assert.equal(readNotice(Uint8Array.of(3, 13, 9, 1, 99)), undefined);
  assert.throws(() => requests.turn([0, 1, 0]), /is not a rotation/);
});

test("fields of version 2 that are missing read as zeros, and no others do", () => {
  const without = (name, count) => readNotice(vectors[name].slice(0, -count));
  assert.deepEqual(without("welcome", 10).welcome, { ...welcome, version: 2 });
  assert.deepEqual(without("crouched", 9), NOTICES.crouched);
  assert.deepEqual(without("skipped", 2).report.ops, []);
  assert.throws(() => without("joined", 1), ProtocolError);
  assert.throws(() => without("welcome", 1), ProtocolError);
  assert.throws(() => readNotice(Uint8Array.of(3, 9, 1, 0xff, 0xff, 0xff, 0x7f)), ProtocolError);
  const replica = new Replica(0.25);
  for (const name of ["frame 1", "heard"]) applyFrame(replica, name);
  assert.deepEqual(applyBytes(replica, [0, 1, 0x0b, 0]), ["perception 9 0,2,0 seen"]);
});

test("what a later release adds is ignored", () => {
  assert.equal(readNotice(Uint8Array.of(99, 1)), undefined);
  assert.equal(readNotice(Uint8Array.of(3, 99, 1)), undefined);
  assert.deepEqual(readNotice(Uint8Array.of(3, 1, 7, 5)), NOTICES.joined);
  assert.deepEqual(readNotice(Uint8Array.of(...vectors.welcome, 5)), NOTICES.welcome);
  const replica = new Replica(0.25);
  applyFrame(replica, "frame 1");
  assert.deepEqual(applyFrame(replica, "later frame"), ["perception 9 1,2,0 heard"]);
  assert.deepEqual(applyBytes(replica, [0, 1, 0x0b, 1, 99]), ["perception 9 1,2,0 quiet"]);
});

test("a damaged frame is applied or is a protocol error", () => {
  let refused = 0;
  for (let offset = 1; offset < vectors["frame 1"].length; offset++) {
    for (let byte = 0; byte < 256; byte++) {
      try {
        new Replica(1).apply(readNotice(vectors["frame 1"].with(offset, byte)).reader);
      } catch (error) {
        assert.ok(error instanceof ProtocolError, error);
        refused++;
      }
    }
  }
  assert.ok(refused > 1000);
});

test("an id or an op that cannot be sent is refused by name", () => {
  for (const entity of [-1, 0.5, 2 ** 53, 1n << 64n]) {
    assert.throws(
      () => requests.batch(1, [{ op: "despawn", entity }]),
      /not an exact whole number/,
    );
  }
  assert.throws(() => requests.batch(1, [{ op: "mvoe" }]), /no op "mvoe"/);
  const send = (op) => () => requests.batch(1, [op]);
  assert.throws(send(setObstacle({ shape: { cone: 1 } })), /no shape {"cone":1}/);
  assert.throws(send(setObstacle({ shape: { sphere: 1 }, stops: "sound" })), /stop "sound"/);
  assert.throws(send({ op: "setCell", cell: [0.5, 0], filled: true }), /not a whole number/);
});
