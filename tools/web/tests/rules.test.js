// Tests stealth, groups, emissions, memories, spectators and questions against the real server.

import assert from "node:assert/strict";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { test } from "node:test";
import { Authority, Client } from "purview-client";
import { metric, recordEvents, serve, skipNats, startNats, tempFile, until } from "./harness.js";

const MAP = "Map(boundary: [Rect((0, 0), (24, 10))], walls: [(points: [(5, 0), (5, 6)])])";
const FLAGS = "--tick-rate 50 --max-speed 1000 --reach 0 --look-ahead 0 --linger 0";
const WEST = [2, 2];
const EAST = [8, 2];

const text = (bytes) => bytes && new TextDecoder().decode(bytes);
const ids = (map) => [...map.keys()].map(Number).sort();
const spawn = (entity, at, more) => ({ op: "spawn", entity, at, ...more });
const teleport = (entity, at) => ({ op: "teleport", entity, at });
const setPlayer = (player, more) => ({
  op: "setPlayer",
  player,
  settings: { eyes: [player], ...more },
});

/** Waits until a function returns this value. */
function becomes(read, expected) {
  const json = () => JSON.stringify(read());
  return until(() => json() === JSON.stringify(expected), json);
}

/** Starts a server on which player 1 is west of a wall and player 2 east of it, both in team 1. */
async function startGame(t, ops) {
  const server = await serve(t, tempFile(t, "yard.ron", MAP), `--radius 12 ${FLAGS}`);
  const authority = await Authority.connect(server.url);
  const results = recordEvents(t, authority, "applied refused");
  const players = [setPlayer(1, { team: 1 }), setPlayer(2, { team: 1 })];
  authority.send([spawn(1, WEST), spawn(2, EAST), ...players, ...ops]);
  assert.equal((await until(() => results[0])).reason, undefined);
  const join = async (player, url = server.url) => {
    const client = await Client.connect(url, { player });
    const ready = recordEvents(t, client, "ready");
    await until(() => ready[0]);
    return client;
  };
  return { server, authority, join };
}

/** Starts a TCP proxy to a server. `cut` drops the connections that it has. */
async function startProxy(t, { address }) {
  const sockets = [];
  const proxy = createServer((near) => {
    const far = connect(Number(address.split(":")[1]), "127.0.0.1");
    sockets.push(near, far);
    for (const socket of [near, far]) socket.on("error", () => socket.destroy());
    near.pipe(far).pipe(near);
  });
  const cut = () => {
    for (const socket of sockets.splice(0)) socket.destroy();
  };
  t.after(() => proxy.close() && cut());
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  return { url: `ws://127.0.0.1:${proxy.address().port}`, cut };
}

test("a stealthy entity is held only while an eye detects it", async (t) => {
  const hide = { op: "setVisibility", entity: 9, visibility: { stealth: 1 << 31 } };
  const { authority, join } = await startGame(t, [spawn(9, [3, 2]), hide]);
  const client = await join(1);
  assert.deepEqual(ids(client.entities), [1]);
  authority.send([{ op: "setVisibility", entity: 1, visibility: { detection: 1 << 31 } }]);
  await becomes(() => ids(client.entities), [1, 9]);
  authority.send([{ op: "setVisibility", entity: 1, visibility: {} }]);
  await becomes(() => ids(client.entities), [1]);
});

test("attribute rules admit a group, and those who are near", async (t) => {
  const rules = [
    { attributes: 0b01n, group: 5 },
    { attributes: 0b10n, within: 2 },
  ];
  const { authority, join } = await startGame(t, [
    spawn(9, [2, 8], { attributes: { 0: "health", 1: "tag" } }),
    { op: "setAttributeRules", class: 0, rules },
    { op: "setGroups", member: { entity: 9 }, groups: [[5, 42]] },
  ]);
  const { attributes } = (await join(1)).entities.get(9n);
  assert.equal(attributes.size, 0);
  authority.send([{ op: "setGroups", member: { player: 1 }, groups: [[5, 42]] }]);
  await becomes(() => [...attributes.values()].map(text), ["health"]);
  authority.send([teleport(9, [2, 3])]);
  await becomes(() => [...attributes.values()].map(text), ["health", "tag"]);
});

test("a message from a place is exact for those who see it, and rough for the rest", async (t) => {
  const { authority, join } = await startGame(t, []);
  const [west, east] = [await join(1), await join(2)].map((it) => recordEvents(t, it, "message"));
  const at = [3, 5];
  authority.send([
    { op: "emitAt", at, payload: "flash", sight: true },
    { op: "emitAt", at, payload: "bang", sight: true, reach: 10, positionUnit: 4 },
    { op: "emitAt", at, payload: "thud", reach: 10 },
  ]);
  const describe = (list) =>
    list.map((it) => `${text(it.payload)} ${it.source.at ?? it.source.type}`);
  await becomes(() => describe(west), ["flash 3,5,0", "bang 3,5,0", "thud authority"]);
  await becomes(() => describe(east), ["bang 4,4,0", "thud authority"]);
});

test("a spectator holds what a player or a team does", async (t) => {
  const { authority, join } = await startGame(t, []);
  const client = await join(3);
  for (const [spectated, held] of [
    [{ player: 2 }, [2]],
    [{ team: 1 }, [1, 2]],
    [undefined, []],
  ]) {
    authority.send([{ op: "spectate", player: 3, spectated }]);
    await becomes(() => ids(client.entities), held);
  }
});

const REMEMBERED_TOWER = [
  { op: "defineClass", class: 1 },
  { op: "setRemembered", class: 1, remembered: true },
  spawn(9, [3, 2], { traits: { class: 1 }, attributes: { 0: "whole" } }),
  { op: "turn", entity: 9, rotation: Math.PI },
];

test("a memory stays as it was seen, through a reconnect, until it is forgotten", async (t) => {
  const { server, authority, join } = await startGame(t, REMEMBERED_TOWER);
  const proxy = await startProxy(t, server);
  const client = await join(1, proxy.url);
  const events = recordEvents(t, client, "remember forget ready");
  const expect = async (...types) => {
    await becomes(() => events.map((it) => it.type), types);
    return events.splice(0);
  };
  authority.send([
    teleport(1, EAST),
    { op: "setAttribute", entity: 9, attribute: 0, value: "ruin" },
    { op: "turn", entity: 9, rotation: 0 },
  ]);
  const [{ memory }] = await expect("remember");
  assert.deepEqual(
    [memory.class, memory.at, text(memory.attributes.get(0))],
    [1, [3, 2, 0], "whole"],
  );
  assert.deepEqual([client.memories.get(9n), client.entities.has(9n)], [memory, false]);

  assert.equal(memory.rotation, Math.PI);

  proxy.cut();
  await expect("forget", "remember", "ready");
  assert.deepEqual([...client.memories.values()], [memory]);

  authority.send([teleport(1, WEST)]);
  await expect("forget");
  assert.equal(text(client.entities.get(9n).attributes.get(0)), "ruin");
  authority.send([teleport(1, EAST)]);
  await expect("remember");
  authority.send([{ op: "forget", player: 1 }]);
  await expect("forget");
  assert.equal(client.memories.size, 0);
});

test("a handover leaves a memory alone", { skip: skipNats }, async (t) => {
  const nats = await startNats(t);
  const field = tempFile(t, "field.ron", "Map(boundary: [Rect((0, 0), (24, 6))])");
  const startNode = async () => {
    const server = await serve(t, field, `--radius 3 --tick-rate 50 --linger 0 --nats ${nats}`);
    await until(async () => (await metric(server, "purview_ticks_total")) > 0);
    return server;
  };
  const nodes = [await startNode(), await startNode()];
  const authority = await Authority.connect(nodes[0].url);
  t.after(() => authority.close());
  authority.send([spawn(1, WEST), setPlayer(1), ...REMEMBERED_TOWER]);
  await authority.ask({ holders: 9 });
  const client = await Client.connect(nodes[0].url, { player: 1 });
  const events = recordEvents(t, client, "remember forget disconnect");
  await until(() => client.entities.has(9n));
  for (let x = 2.25; x <= 22; x += 0.25) {
    authority.send([{ op: "move", entity: 1, at: [x, 2] }]);
    await until(() => client.entities.get(1n).at[0] === x);
  }
  await until(async () => (await metric(nodes[0], "purview_cluster_handovers_total")) > 0);
  assert.deepEqual(await authority.ask({ heldBy: 1 }), [1n]);
  assert.deepEqual(events, [{ type: "remember", memory: client.memories.get(9n) }]);
  authority.send([teleport(1, WEST)]);
  await becomes(() => [ids(client.entities), ids(client.memories)], [[1, 9], []]);
});

test("questions are answered, as promises or as events", async (t) => {
  const { authority, join } = await startGame(t, [spawn(9, [5, 9])]);
  const answers = recordEvents(t, authority, "answer");
  await join(1);
  await join(2);
  authority.send([{ op: "ask", number: 0, question: { heldBy: 2 } }]);
  const questions = [
    { heldBy: 1 },
    { holders: 9 },
    { from: WEST, to: EAST },
    { from: EAST, to: [23, 2] },
  ];
  const expected = [[1n, 9n], [1n, 2n], false, true];
  assert.deepEqual(await Promise.all(questions.map((it) => authority.ask(it))), expected);
  assert.deepEqual(answers[0], { type: "answer", question: 0n, answer: [2n, 9n] });
});

test("a question that can get no answer is rejected, and no other is", async (t) => {
  const { authority } = await startGame(t, []);
  const bad = authority.ask({ space: 7, from: WEST, to: EAST });
  const good = authority.ask({ holders: 1 });
  await assert.rejects(bad, /refused: .*space 7/);
  assert.deepEqual(await good, []);
  await assert.rejects(authority.ask({}), TypeError);
  const unanswered = authority.ask({ holders: 1 });
  authority.close();
  await assert.rejects(unanswered, /ended before the answer/);
  await assert.rejects(authority.ask({ holders: 1 }), /no connection/);
});

test("tracking reports what a guard sees, and who holds it", async (t) => {
  const { authority, join } = await startGame(t, [spawn(9, [3, 2])]);
  const sights = recordEvents(t, authority, "sightChanged");
  const holders = recordEvents(t, authority, "holderChanged");
  await join(1);
  authority.send([
    { op: "track", entity: 9, tracking: { sight: true, holders: true, classes: [0] } },
  ]);
  await until(() => sights[0] && holders[0]);
  authority.send([teleport(1, EAST)]);
  await until(() => sights[1] && holders[1]);
  const both = [true, false];
  assert.deepEqual(
    sights,
    both.map((sees) => ({ type: "sightChanged", eye: 9n, entity: 1n, sees })),
  );
  assert.deepEqual(
    holders,
    both.map((holds) => ({ type: "holderChanged", entity: 9n, player: 1n, holds })),
  );
});
