// Tests the client package on a 3D level, against one real server and against a cluster.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Authority, Client } from "purview-client";
import { metric, recordEvents, serve, skipNats, startNats, tempFile, until } from "./harness.js";

const FLAGS = "--radius 6 --max-speed 10 --tick-rate 50 --reach 0 --look-ahead 0 --linger 0";
const CROUCH = { eyeHeight: 0.9, bodyHeight: 1, eyeRadius: 0 };
const SEEKER = 1n;
const HIDER = 2n;

/** A hall where y is up, with a low wall at x = 30 and a door above it on the upper floor. */
function writeHall(t) {
  const floor = (y) => [`0 ${y} 0`, `36 ${y} 0`, `36 ${y} 6`, `0 ${y} 6`];
  const wall = (low, high) => [`30 ${low} 0`, `30 ${low} 6`, `30 ${high} 6`, `30 ${high} 0`];
  const quads = { ground: floor(0), crate: wall(-1, 1.3), upper: floor(3.9), door: wall(3.5, 8) };
  const lines = Object.entries(quads).flatMap(([name, corners]) => [
    `o ${name}`,
    ...corners.map((corner) => `v ${corner}`),
    "f -4 -3 -2 -1",
  ]);
  return tempFile(t, "hall.obj", `${lines.join("\n")}\n`);
}

/** `arrive` waits for any handover of the hider, once it has crossed the hall. */
async function hideAndSeek(t, url, arrive = () => {}) {
  const authority = await Authority.connect(url);
  const reports = recordEvents(t, authority, "applied stanceChanged");
  const avatar = (id, at) => [
    { op: "spawn", entity: id, at, traits: { owner: id } },
    { op: "setPlayer", player: id, settings: { eyes: [id] } },
  ];
  authority.send([...avatar(SEEKER, [27, 0, 3]), ...avatar(HIDER, [5, 0, 3])]);
  await until(() => reports.shift());
  const seeker = await Client.connect(url, { player: SEEKER });
  await until(() => seeker.entities.has(SEEKER));
  const events = recordEvents(t, seeker, "enter leave");
  const hider = await Client.connect(url, { player: HIDER });
  const disconnects = recordEvents(t, hider, "disconnect");
  const put = async (op, client, entity, at) => {
    authority.send([{ op, entity, at }]);
    await until(() => client.entities.get(entity)?.at.join() === at.join());
  };

  hider.setStance(CROUCH);
  const report = await until(() => reports.shift());
  assert.deepEqual(report, { type: "stanceChanged", avatar: HIDER, stance: CROUCH });
  await put("teleport", hider, HIDER, [31, 0, 3]);
  await arrive();
  await put("move", hider, HIDER, [30.75, 0, 2.5]);
  await put("move", seeker, SEEKER, [26.5, 0, 2.5]);
  assert.deepEqual(events, []);

  hider.setStance({});
  await until(() => seeker.entities.has(HIDER));
  authority.send([{ op: "setStance", entity: HIDER, stance: CROUCH }]);
  await until(() => !seeker.entities.has(HIDER));

  await put("teleport", hider, HIDER, [31, 4, 3]);
  await put("teleport", seeker, SEEKER, [27, 4, 3]);
  assert.equal(events.length, 2);
  authority.send([{ op: "setDoor", name: "door", open: true }]);
  assert.deepEqual((await until(() => seeker.entities.get(HIDER))).at, [31, 4, 3]);
  assert.deepEqual(disconnects, []);
}

test("a player hides behind a crate and a door", async (t) => {
  await hideAndSeek(t, (await serve(t, writeHall(t), FLAGS)).url);
});

test("a player stays hidden through a handover", { skip: skipNats }, async (t) => {
  const hall = writeHall(t);
  const flags = `${FLAGS} --balance none --nats ${await startNats(t)}`;
  const lead = await serve(t, hall, flags);
  await until(async () => (await metric(lead, "purview_cluster_nodes")) === 1);
  const east = await serve(t, hall, flags);
  await until(async () => (await metric(lead, "purview_cluster_nodes")) === 2);
  const arrive = () => until(async () => (await metric(east, "purview_clients")) === 2);
  await hideAndSeek(t, lead.url, arrive);
  assert.equal(await metric(lead, "purview_cluster_handovers_total"), 1);
});
