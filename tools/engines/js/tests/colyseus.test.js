// A real Colyseus server and two real clients, over loopback.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { Room, Server } from "@colyseus/core";
import { StateView, schema, t } from "@colyseus/schema";
import { Client } from "@colyseus/sdk";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { Atlas, init, Space } from "purview-space";
import { Views } from "purview-space/colyseus";
import { at, SIGHT_ONLY, YARD } from "./fixtures.js";

const Unit = schema({ x: t.float64(), y: t.float64() }, "Unit");
const State = schema({ tick: t.number(), units: t.map(Unit).view() }, "State");

let game;

/** The test ticks this room itself, so that each patch is one tick. */
class Game extends Room {
  owners = new Map();

  onCreate() {
    game = this;
    this.state = new State();
    this.state.tick = 0;
    this.patchRate = null;
    this.views = new Views(new Space(Atlas.bakeMap(YARD), SIGHT_ONLY));
  }

  onJoin(client, { name, position }) {
    client.view = new StateView();
    this.owners.set(name, client);
    this.spawn(name, position, client);
  }

  onDrop(client) {
    this.allowReconnection(client, 20);
  }

  onReconnect(client) {
    this.reconnected = client;
  }

  onLeave(client) {
    for (const [name, owner] of this.owners) if (owner === client) this.despawn(name);
  }

  spawn(name, { x, y }, owner) {
    this.state.units.set(name, new Unit({ x, y }));
    this.views.add(this.state.units.get(name), { owner });
  }

  despawn(name) {
    this.views.remove(this.state.units.get(name));
    this.state.units.delete(name);
  }

  jump(name, { x, y }) {
    this.views.teleported(Object.assign(this.state.units.get(name), { x, y }));
  }
}

async function until(condition) {
  for (let waited = 0; !condition(); waited += 2) {
    assert.ok(waited < 20_000, `timed out: ${condition}`);
    await sleep(2);
  }
}

/** Ticks, waits for each client to have that tick, and gives the names that each then has. */
async function tick(...rooms) {
  game.views.tick(0.1);
  game.state.tick += 1;
  game.broadcastPatch();
  await until(() => rooms.every((room) => room.state.tick === game.state.tick));
  return rooms.map((room) => [...(room.state.units?.keys() ?? [])].sort().join(" "));
}

test("each client has what it sees, and nothing behind a wall", async (context) => {
  await init();
  const transport = new WebSocketTransport();
  const server = new Server({ transport, greet: false, gracefullyShutdown: false });
  server.define("game", Game);
  await server.listen(0, "127.0.0.1");
  context.after(() => server.gracefullyShutdown(false));
  const client = new Client(`ws://127.0.0.1:${transport.server.address().port}`);
  const join = async (name, position) => {
    const room = await client.joinOrCreate("game", { name, position });
    await until(() => room.state?.tick !== undefined);
    return room;
  };
  let alice = await join("alice", at(15, 30));
  const bob = await join("bob", at(35, 10));

  await context.test("a guard arrives before it comes into sight", async () => {
    game.spawn("guard", at(25, 20));
    assert.deepEqual(await tick(alice, bob), ["alice", "bob guard"]);
    let arrivedAt;
    for (let y = 20.1; y < 31; y += 0.4) {
      game.state.units.get("guard").y = y;
      await tick(alice, bob);
      arrivedAt ??= alice.state.units.get("guard")?.y;
    }
    // The wall ends level with Alice, so the guard is in her sight from y = 30.
    assert.ok(arrivedAt > 28 && arrivedAt < 30, `${arrivedAt}`);
    assert.equal(alice.state.units.get("guard").y, game.state.units.get("guard").y);
  });

  await context.test("it leaves, and comes back up to date", async () => {
    game.jump("guard", at(25, 5));
    assert.deepEqual(await tick(alice, bob), ["alice", "bob guard"]);
    game.jump("guard", at(5, 7));
    assert.deepEqual(await tick(alice, bob), ["alice guard", "bob"]);
    assert.deepEqual(alice.state.units.get("guard").toJSON(), { x: 5, y: 7 });
  });

  await context.test("a client sees through all that it owns", async () => {
    game.spawn("ward", at(5, 10), game.owners.get("bob"));
    assert.deepEqual(await tick(alice, bob), ["alice guard ward", "alice bob guard ward"]);
    game.jump("bob", at(6, 10));
    game.despawn("ward");
    assert.deepEqual(await tick(alice, bob), ["alice bob guard", "alice bob guard"]);
  });

  await context.test("what is no longer followed leaves every view", async () => {
    game.views.remove(game.state.units.get("guard"));
    assert.deepEqual(await tick(alice, bob), ["alice bob", "alice bob"]);
  });

  await context.test("a client may leave", async () => {
    await bob.leave();
    await until(() => !game.state.units.has("bob"));
    assert.deepEqual(await tick(alice), ["alice"]);
  });

  await context.test("a client that reconnects keeps its view", async () => {
    alice.reconnection.enabled = false;
    const token = alice.reconnectionToken;
    await alice.leave(false);
    await until(() => game.clients.length === 0);
    alice = await client.reconnect(token);
    await until(() => game.reconnected && alice.state?.tick !== undefined);
    game.spawn("ward", at(5, 10), game.reconnected);
    assert.deepEqual(await tick(alice), ["alice ward"]);
    game.despawn("ward");
    assert.deepEqual(await tick(alice), ["alice"]);
  });
  await alice.leave();
});
