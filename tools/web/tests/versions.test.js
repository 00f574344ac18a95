// Tests how the client meets a server of another version, which a mock plays.

import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { Authority, Client } from "purview-client";
import { WebSocketServer } from "ws";
import { Writer } from "../client/dist/wire.js";
import { recordEvents, until } from "./harness.js";

const WRONG_VERSION = new Writer().number(2).number(1).bytes("too new").finish();
const WELCOME_1 = new Writer().number(1).number(7).number(8).real(10).real(4).real(1).finish();

/** Starts a server that welcomes only one version. It collects those of `hellos`, and all `requests`. */
async function serveVersion(t, version) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  t.after(() => server.close());
  const hellos = [];
  const requests = [];
  server.on("connection", async (socket) => {
    const [hello] = await once(socket, "message");
    hellos.push(hello[1]);
    socket.on("message", (request) => requests.push([...request]));
    socket.send(hello[1] === version ? WELCOME_1 : WRONG_VERSION);
  });
  await once(server, "listening");
  return { url: `ws://127.0.0.1:${server.address().port}`, hellos, requests };
}

test("a server that speaks only version 1 gets a second hello", async (t) => {
  const { url, hellos } = await serveVersion(t, 1);
  const client = await Client.connect(url);
  client.close();
  assert.deepEqual([hellos, client.welcome.version, client.welcome.player], [[2, 1], 1, 7n]);
});

test("a server that speaks neither version is not tried a third time", async (t) => {
  const { url, hellos } = await serveVersion(t, 3);
  await assert.rejects(Client.connect(url), { reason: "wrongVersion" });
  assert.deepEqual(hellos, [2, 1]);
});

test("an authority refuses a batch that a server of version 1 could not read", async (t) => {
  const { url, requests } = await serveVersion(t, 1);
  const authority = await Authority.connect(url);
  const reports = recordEvents(t, authority, "refused");
  const batch = authority.send([{ op: "resync" }, { op: "forget", player: 7 }]);
  await assert.rejects(authority.ask({ heldBy: 7 }), /only version 1/);
  assert.deepEqual([reports[0].batch, reports[0].op], [batch, 1]);
  authority.send([{ op: "resync" }]);
  assert.deepEqual(await until(() => requests[0]), [6, 3, 1, 16]);
});

test("a player sends a server of version 1 no stance", async (t) => {
  const { url, requests } = await serveVersion(t, 1);
  const client = await Client.connect(url);
  t.after(() => client.close());
  assert.deepEqual([client.setStance({}), client.despawn()], [false, true]);
  assert.deepEqual(await until(() => requests[0]), [3]);
});
