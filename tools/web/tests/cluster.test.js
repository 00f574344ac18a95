// Tests the client package in Node, against real nodes on a real NATS.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Authority, Client } from "purview-client";
import { metric, recordEvents, serve, skipNats, startNats, tempFile, until } from "./harness.js";

test("a client follows its player from node to node, and survives a node's death", {
  skip: skipNats,
}, async (t) => {
  const nats = await startNats(t);
  const field = tempFile(t, "field.ron", "Map(boundary: [Rect((0, 0), (24, 6))])");
  const startNode = async () => {
    const server = await serve(t, field, `--radius 3 --tick-rate 50 --nats ${nats}`);
    await until(async () => (await metric(server, "purview_ticks_total")) > 0);
    return server;
  };
  const west = await startNode();
  const east = await startNode();

  const authority = await Authority.connect(east.url);
  const reports = recordEvents(t, authority, "applied input");
  authority.send([
    { op: "spawn", entity: 1, at: [2, 2] },
    { op: "spawn", entity: 2, at: [2, 3] },
    { op: "setPlayer", player: 1, settings: { eyes: [1] } },
  ]);
  await until(() => reports.shift());
  const client = await Client.connect(east.url, { player: 1 });
  await until(() => client.entities.size === 2);
  const events = recordEvents(t, client, "enter leave message disconnect");

  const steps = Array.from({ length: 80 }, (_, step) => String(step));
  for (const step of steps) {
    const x = 2 + step / 4;
    client.input(step);
    authority.send([
      { op: "move", entity: 1, at: [x, 2] },
      { op: "move", entity: 2, at: [x, 3] },
      { op: "emit", to: { player: 1 }, payload: step },
    ]);
    await until(() => client.entities.get(2n).at[0] === x);
  }
  await until(async () => (await metric(east, "purview_clients")) === 1);
  const payloads = (list) => list.map((it) => new TextDecoder().decode(it.payload));
  const inputs = () => reports.filter((it) => it.type === "input");
  await until(() => inputs().length >= steps.length);
  assert.deepEqual([payloads(events), payloads(inputs())], [steps, steps]);
  assert.equal(await metric(west, "purview_cluster_handovers_total"), 1);

  await east.stop();
  await until(() => events.filter((it) => it.type === "enter").length === 2);
});
