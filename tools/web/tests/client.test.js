// Tests the client package in Node, against the real server.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { Authority, Client, Observer } from "purview-client";
import { makeToken, ROOT, recordEvents, serve, until } from "./harness.js";

const HEIST_MAP = join(ROOT, "maps/heist.ron");
/** Flags that leave sight as the only reason to hold an entity. */
const SIGHT_ONLY =
  "--radius 25 --tick-rate 50 --reach 0 --look-ahead 0 --linger 0 --movement authority";
const MAX_ID = 2n ** 64n - 1n;
const text = (bytes) => new TextDecoder().decode(bytes);

const WORLD = [
  { op: "resync" },
  { op: "spawn", entity: 1, at: [8, 3.5], traits: { owner: MAX_ID } },
  { op: "spawn", entity: MAX_ID, at: [13, 3.5], attributes: { 63: "guard" } },
  { op: "setPlayer", player: MAX_ID, settings: { eyes: [1] } },
];

/** Connects an authority that sends `WORLD`, and a player who has received its own avatar. */
async function startGame(t, server) {
  const authority = await Authority.connect(server.url);
  authority.on("connected", () => authority.send(WORLD));
  const reports = recordEvents(t, authority, "joined left input update refused");
  const client = await Client.connect(server.url, { player: MAX_ID });
  const events = recordEvents(
    t,
    client,
    "enter update attributes leave message disconnect reconnect close",
  );
  await until(() => client.entities.has(1n));
  events.length = 0;
  const nextEvent = () => until(() => events.shift());
  return { authority, client, reports, events, nextEvent };
}

test("a Node authority drives the server", async (t) => {
  const server = await serve(t, HEIST_MAP, SIGHT_ONLY);
  const { authority, client, reports, nextEvent } = await startGame(t, server);
  assert.deepEqual([...client.entities.keys()], [1n]);
  authority.on("input", ({ payload }) =>
    authority.send([{ op: "setDoor", name: "door", open: text(payload) === "open" }]),
  );

  client.input("open");
  const { type, entity: guard } = await nextEvent();
  assert.deepEqual([type, guard.id, text(guard.attributes.get(63))], ["enter", MAX_ID, "guard"]);
  authority.send([{ op: "move", entity: MAX_ID, at: [13.0625, 3.5] }]);
  assert.deepEqual(
    [await nextEvent(), guard.at],
    [{ type: "update", entity: guard, jumped: false }, [13.0625, 3.5, 0]],
  );
  authority.send([{ op: "teleport", entity: MAX_ID, at: [20, 3.5] }]);
  assert.equal((await nextEvent()).jumped, true);
  authority.send([{ op: "emit", to: { entity: MAX_ID }, payload: "halt" }]);
  const { source, payload } = await nextEvent();
  assert.deepEqual([source, text(payload)], [{ type: "entity", entity: MAX_ID }, "halt"]);
  client.update(MAX_ID, "poke");
  client.input("close");
  assert.deepEqual(await nextEvent(), { type: "leave", entity: guard, reason: "outOfView" });

  const batch = authority.send([
    { op: "despawn", entity: 1 },
    { op: "despawn", entity: 1 },
  ]);
  const refusal = await until(() => reports.find((it) => it.type === "refused"));
  assert.deepEqual(refusal, { type: "refused", batch, op: 1, reason: "there is no entity 1" });
  authority.send([{ op: "kick", player: MAX_ID, reason: "idle" }]);
  assert.equal((await nextEvent()).reason, "disconnected");
  const { error } = await nextEvent();
  assert.deepEqual([error.reason, error.detail, client.input("")], ["kicked", "idle", false]);
  await until(() => reports.at(-1).type === "left");
  assert.equal(reports.map((it) => it.type).join(" "), "joined input update input refused left");
});

test("an entity that leaves in a frame can be read until its leave is over", async (t) => {
  const server = await serve(t, HEIST_MAP, SIGHT_ONLY);
  const { authority, client, events } = await startGame(t, server);
  const read = [];
  const readName = () => read.push(text(client.entity(7n).attributes.get(0)));
  client.on("message", readName);
  client.on("leave", ({ reason }) => reason === "destroyed" && readName());
  const shot = (name) => [
    { op: "spawn", entity: 7, at: [7, 3.5], attributes: { 0: name } },
    { op: "emit", to: { entity: 7 }, payload: "bang" },
    { op: "despawn", entity: 7 },
  ];
  authority.send([...shot("first"), ...shot("second")]);
  await until(() => events.length > 0);
  assert.equal(events.map((it) => it.type).join(" "), "enter message leave enter message leave");
  assert.deepEqual([read.join(" "), client.entity(7n)], ["first first second second", undefined]);
});

test("a position stays exact after a trip beyond 2^53 units", async (t) => {
  const server = await serve(t, "--no-map", "--radius 0.001 --tick-rate 50");
  const { authority, client, nextEvent } = await startGame(t, server);
  for (const x of [2 ** -20, 1e12, 3 * 2 ** -20]) {
    authority.send([{ op: "teleport", entity: 1, at: [x, 0, -x] }]);
    await nextEvent();
    assert.deepEqual(client.entities.get(1n).at, [x, 0, -x]);
  }
});

test("the player and the authority reconnect to a restarted server", async (t) => {
  const server = await serve(t, HEIST_MAP, SIGHT_ONLY);
  const { client, events } = await startGame(t, server);
  await server.stop();
  await until(() => !client.isConnected);
  await serve(t, HEIST_MAP, `${SIGHT_ONLY} --listen ${server.address}`);
  await until(() => client.entities.has(1n));
  assert.equal(events.map((it) => it.type).join(" "), "leave disconnect reconnect enter");
});

test("a token identifies the player, and each failure to connect says why", async (t) => {
  const env = { PURVIEW_SECRET: "a secret that is long enough to be taken" };
  const server = await serve(t, HEIST_MAP, "", env);
  await assert.rejects(Client.connect(server.url), { reason: "unauthorised" });
  const login = { token: async () => makeToken(env, "--player 7") };
  await assert.rejects(Authority.connect(server.url, login), /not for the role authority/);
  const client = await Client.connect(server.url, login);
  client.close();
  assert.equal(client.welcome.player, 7n);
  await assert.rejects(Client.connect(server.address), /not of the form ws:/);
  await server.stop();
  await assert.rejects(Client.connect(server.url), /connection to .* failed/);
});

test("an observer sends a command by either name of the method", async (t) => {
  const server = await serve(t, HEIST_MAP, "--playground");
  const observer = await Observer.connect(server.url);
  const pages = recordEvents(t, observer, "view");
  assert.equal(observer.sendCommand({ policy: "distance" }), true);
  await until(() => pages.some((page) => page.policy === "distance"));
  assert.equal(observer.ask({ policy: "ray" }), true);
  await until(() => pages.some((page) => page.policy === "ray"));
});
