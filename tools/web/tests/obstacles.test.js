// Tests obstacles and perception through the client package, against the real server.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Authority, Client } from "purview-client";
import { recordEvents, serve, tempFile, until } from "./harness.js";

const MAP = `Map(
  version: 2,
  boundary: [Rect((0, 0), (20, 20))],
  breakables: [(name: "fence", walls: [(points: [(0, 6), (4, 6)])])],
  cells: (steps: ((4, 0), (0, 4)), first: (-1, 0), origin: (4, 0), rows: ["....."]),
)`;
const SIGHT_ONLY = "--reach 0 --linger 0";
const WALL = { shape: { box: [0.5, 3] }, at: [6, 2] };
const text = (bytes) => bytes && new TextDecoder().decode(bytes);

/** Starts a game in which the player's avatar, 1, sees entity 2 along the line y = 2. */
async function startGame(t, flags) {
  const common = "--radius 30 --tick-rate 50 --look-ahead 0 --movement authority";
  const server = await serve(t, tempFile(t, "yard.ron", MAP), `${common} ${flags}`);
  const authority = await Authority.connect(server.url);
  const reports = recordEvents(t, authority, "applied refused");
  /** Sends a batch, and returns its report. */
  const send = (...ops) => {
    const batch = authority.send(ops);
    return until(() => reports.find((report) => report.batch === batch));
  };
  await send(
    { op: "spawn", entity: 1, at: [2, 2], traits: { owner: 1 } },
    { op: "spawn", entity: 2, at: [10.5, 2.25], attributes: { 0: "face", 1: "steps" } },
    { op: "setPlayer", player: 1, settings: { eyes: [1] } },
  );
  const client = await Client.connect(server.url, { player: 1 });
  const events = recordEvents(t, client, "enter update attributes perception leave");
  const frames = recordEvents(t, client, "frame");
  const other = await until(() => client.entities.get(2n));
  events.length = 0;
  const isHeld = (expected) => until(() => client.entities.has(2n) === expected);
  return { client, send, events, frames, other, isHeld };
}

test("smoke hides an entity until its lifetime is over", async (t) => {
  const { client, send, events, frames } = await startGame(t, SIGHT_ONLY);
  const obstacle = { shape: { sphere: 2 }, at: [6, 2], stops: "sight", lifetime: 1 };
  const { tick } = await send({ op: "setObstacle", name: "smoke", obstacle });
  await until(() => events.length === 2);
  assert.equal(events.map((it) => `${it.type} ${it.entity.id}`).join(), "leave 2,enter 2");
  // A busy machine makes fewer, longer ticks.
  const ticks = frames.at(-1).tick - tick;
  assert.ok(ticks > 2 && ticks < 60, `${ticks} ticks`);
  assert.equal(client.welcome.version, 2);
});

test("an obstacle that is moved, turned or removed hides what is then behind it", async (t) => {
  const { send, events, isHeld } = await startGame(t, SIGHT_ONLY);
  const name = "truck";
  const steps = [
    [{ op: "setObstacle", name, obstacle: WALL }, false],
    [{ op: "moveObstacle", name, at: [6, 5] }, true],
    [{ op: "moveObstacle", name, at: [6, 3] }, false],
    [{ op: "turnObstacle", name, rotation: Math.PI / 2 }, true],
    [{ op: "turnObstacle", name, rotation: [0, 0, 0, 1] }, false],
    [{ op: "removeObstacle", name }, true],
  ];
  for (const [op, expected] of steps) {
    assert.equal((await send(op)).type, "applied");
    await isHeld(expected);
  }
  assert.equal(events.length, steps.length);
  const obstacle = { shape: { sphere: -1 } };
  assert.match((await send({ op: "setObstacle", name, obstacle })).reason, /radius/);
});

test("a cell and a breakable part hide an entity until they are gone", async (t) => {
  const { send, isHeld } = await startGame(t, SIGHT_ONLY);
  const steps = [
    [{ op: "setCell", cell: [0, 0], filled: true }, false],
    [{ op: "setCell", cell: [0, 0], filled: false }, true],
    [{ op: "teleport", entity: 2, at: [2, 10] }, false],
    [{ op: "setBroken", name: "fence", broken: true }, true],
  ];
  for (const [op, expected] of steps) {
    assert.equal((await send(op)).type, "applied");
    await isHeld(expected);
  }
  assert.equal((await send({ op: "setCell", cell: [-1, 0], filled: false })).type, "applied");
  assert.match((await send({ op: "setCell", cell: [-2, 0], filled: true })).reason, /-2/);
});

test("an entity that is only heard has a rough position and some attributes", async (t) => {
  const { send, events, other } = await startGame(t, "--reach 15 --linger 0");
  const state = () => [other.at, text(other.attributes.get(0)), text(other.attributes.get(1))];
  await send(
    { op: "setHearing", class: 0, hearing: { attributes: 0b10n, positionUnit: 4 } },
    { op: "setObstacle", name: "wall", obstacle: WALL },
  );
  await until(() => other.perception === "heard");
  assert.deepEqual(state(), [[12, 4, 0], undefined, "steps"]);
  assert.deepEqual(events, [
    { type: "perception", entity: other, perception: "heard" },
    { type: "update", entity: other, jumped: true },
    { type: "attributes", entity: other, changed: [0] },
  ]);
  await send({ op: "setHearing", class: 0 });
  await until(() => other.perception === "seen");
  assert.deepEqual(state(), [[10.5, 2.25, 0], "face", "steps"]);
});

test("nothing is sent of a quiet entity until it is seen again", async (t) => {
  const { send, events, other } = await startGame(t, "--reach 0 --linger 60 --quiet-linger");
  await send({ op: "setObstacle", name: "wall", obstacle: WALL });
  await until(() => other.perception === "quiet");
  await send(
    { op: "move", entity: 2, at: [10.5625, 2.25] },
    { op: "move", entity: 1, at: [2, 2.0625] },
  );
  await until(() => events.some(({ entity }) => entity.id === 1n));
  assert.deepEqual(other.at, [10.5, 2.25, 0]);
  await send({ op: "removeObstacle", name: "wall" });
  await until(() => other.perception === "seen");
  assert.deepEqual(other.at, [10.5625, 2.25, 0]);
  assert.deepEqual(
    events.filter(({ entity }) => entity === other).map((it) => it.perception ?? it.jumped),
    ["quiet", "seen", true],
  );
});
