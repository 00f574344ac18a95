// The package in Node, against the real server.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { Authority, Client } from "purview-client";
import { ROOT, record, serve, token, until } from "./harness.js";

const HALLS = join(ROOT, "maps/heist.ron");
const BARE = "--radius 25 --tick-rate 50 --reach 0 --look-ahead 0 --linger 0 --movement authority";
const BIG = 2n ** 64n - 1n;
const text = (bytes) => new TextDecoder().decode(bytes);

const WORLD = [
  { op: "resync" },
  { op: "spawn", entity: 1, at: [8, 3.5], traits: { owner: BIG } },
  { op: "spawn", entity: BIG, at: [13, 3.5], attributes: { 63: "guard" } },
  { op: "setPlayer", player: BIG, settings: { eyes: [1] } },
];

async function game(t, server) {
  const authority = await Authority.connect(server.url);
  authority.on("connected", () => authority.send(WORLD));
  const reports = record(t, authority, "joined left input update refused");
  const client = await Client.connect(server.url, { player: BIG });
  const events = record(
    t,
    client,
    "enter update attributes leave message disconnect reconnect close",
  );
  await until(() => client.entities.has(1n));
  events.length = 0;
  const next = () => until(() => events.shift());
  return { authority, client, reports, events, next };
}

test("a Node authority drives the server", async (t) => {
  const { authority, client, reports, next } = await game(t, await serve(t, HALLS, BARE));
  assert.deepEqual([...client.entities.keys()], [1n]);
  authority.on("input", ({ payload }) =>
    authority.send([{ op: "setDoor", name: "door", open: text(payload) === "open" }]),
  );

  client.input("open");
  const { type, entity: guard } = await next();
  assert.deepEqual([type, guard.id, text(guard.attributes.get(63))], ["enter", BIG, "guard"]);
  authority.send([{ op: "move", entity: BIG, at: [13.0625, 3.5] }]);
  assert.deepEqual(
    [await next(), guard.at],
    [{ type: "update", entity: guard, jumped: false }, [13.0625, 3.5, 0]],
  );
  authority.send([{ op: "teleport", entity: BIG, at: [20, 3.5] }]);
  assert.equal((await next()).jumped, true);
  authority.send([{ op: "emit", to: { entity: BIG }, payload: "halt" }]);
  const { source, payload } = await next();
  assert.deepEqual([source, text(payload)], [{ type: "entity", entity: BIG }, "halt"]);
  client.update(BIG, "poke");
  client.input("shut");
  assert.deepEqual(await next(), { type: "leave", entity: guard, reason: "outOfView" });

  const batch = authority.send([
    { op: "despawn", entity: 1 },
    { op: "despawn", entity: 1 },
  ]);
  const refusal = await until(() => reports.find((it) => it.type === "refused"));
  assert.deepEqual(refusal, { type: "refused", batch, op: 1, reason: "there is no entity 1" });
  authority.send([{ op: "kick", player: BIG, reason: "idle" }]);
  assert.equal((await next()).reason, "disconnected");
  const { error } = await next();
  assert.deepEqual([error.reason, error.detail, client.input("")], ["kicked", "idle", false]);
  await until(() => reports.at(-1).type === "left");
  assert.equal(reports.map((it) => it.type).join(" "), "joined input update input refused left");
});

test("a position comes back exactly from beyond what a double counts", async (t) => {
  const server = await serve(t, "--no-map", "--radius 0.001 --tick-rate 50");
  const { authority, client, next } = await game(t, server);
  for (const x of [2 ** -20, 1e12, 3 * 2 ** -20]) {
    authority.send([{ op: "teleport", entity: 1, at: [x, 0, -x] }]);
    await next();
    assert.deepEqual(client.entities.get(1n).at, [x, 0, -x]);
  }
});

test("both roles find a restarted server", async (t) => {
  const server = await serve(t, HALLS, BARE);
  const { client, events } = await game(t, server);
  await server.stop();
  await until(() => !client.isConnected);
  await serve(t, HALLS, `${BARE} --listen ${server.address}`);
  await until(() => client.entities.has(1n));
  assert.equal(events.map((it) => it.type).join(" "), "leave disconnect reconnect enter");
});

test("a token names the player, and failures are named", async (t) => {
  const env = { PURVIEW_SECRET: "a secret that is long enough to be taken" };
  const server = await serve(t, HALLS, "", env);
  await assert.rejects(Client.connect(server.url), { reason: "unauthorised" });
  const login = { token: async () => token(env, "--player 7") };
  await assert.rejects(Authority.connect(server.url, login), /not for the role authority/);
  const client = await Client.connect(server.url, login);
  client.close();
  assert.equal(client.welcome.player, 7n);
  await assert.rejects(Client.connect(server.address), /not of the form ws:/);
  await server.stop();
  await assert.rejects(Client.connect(server.url), /connection to .* failed/);
});
