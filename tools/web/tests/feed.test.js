// Tests what the viewer's feed says of obstacles and memories, and the playground's commands.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Authority, Client, Observer } from "purview-client";
import { recordEvents, serve, tempFile, until } from "./harness.js";

const MAP = `Map(
  version: 2,
  boundary: [Rect((0, 0), (20, 20))],
  breakables: [(name: "fence", walls: [(points: [(0, 6), (4, 6)], stops: Sight)])],
  cells: (steps: ((4, 0), (0, 4)), first: (2, 2), rows: ["#..", ".#."]),
)`;
const UNTURNED = [0, 0, 0, 1];
const SMOKE = { name: "smoke", shape: { sphere: 1 }, at: [1, 2, 0], stops: "sight" };

function serveYard(t, flags = "--playground") {
  return serve(t, tempFile(t, "yard.ron", MAP), `--radius 20 --tick-rate 50 ${flags}`);
}

/** Connects an observer. `next` waits for the next value of one field of its pages. */
async function observe(t, server) {
  const observer = await Observer.connect(server.url);
  const events = recordEvents(t, observer, "view close");
  const next = async (field) => {
    const index = await until(() => events.findIndex((page) => field in page) + 1);
    return events.splice(0, index).at(-1)[field];
  };
  return { observer, next };
}

async function connectAuthority(t, server) {
  const authority = await Authority.connect(server.url);
  t.after(() => authority.close());
  return authority;
}

test("of 10,000 obstacles, only the one that changes is sent again", async (t) => {
  const server = await serveYard(t);
  const authority = await connectAuthority(t, server);
  const { next } = await observe(t, server);
  const shape = { box: [0.1, 0.1, 0] };
  const set = (index, stops) => {
    const at = [(index % 100) / 5, Math.floor(index / 100) / 5];
    return { op: "setObstacle", name: `${index}`, obstacle: { shape, at, stops } };
  };
  authority.send(Array.from({ length: 10_000 }, (_, index) => set(index)));
  const names = [];
  while (names.length < 10_000) {
    const page = Object.keys(await next("obstacles"));
    assert.ok(page.length <= 256);
    names.push(...page);
  }
  assert.equal(new Set(names).size, 10_000);

  authority.send([set(4), { op: "moveObstacle", name: "5", at: [3, 3] }]);
  assert.deepEqual(await next("obstacles"), { 5: { at: [3, 3, 0], rotation: UNTURNED } });
  authority.send([set(0, "walking"), { op: "removeObstacle", name: "9999" }]);
  assert.deepEqual(await next("obstacles"), {
    0: { shape, at: [0, 0, 0], rotation: UNTURNED, stops: "walking", follows: null },
    9999: null,
  });
});

test("an obstacle is where its entity's root is, and is gone while that is elsewhere", async (t) => {
  const server = await serveYard(t);
  const authority = await connectAuthority(t, server);
  const { next } = await observe(t, server);
  const obstacle = { shape: { sphere: 1 }, at: [1, 0], follows: 2 };
  authority.send([
    { op: "addSpace", space: 1 },
    { op: "spawn", entity: 1, at: [2, 2] },
    { op: "spawn", entity: 2, at: [9, 9], traits: { parent: 1 } },
    { op: "setObstacle", name: "shield", obstacle },
  ]);
  const { shield } = await next("obstacles");
  assert.deepEqual([shield.at, shield.follows], [[3, 2, 0], "1"]);
  authority.send([{ op: "teleport", entity: 1, at: [5, 5] }]);
  assert.deepEqual(await next("obstacles"), { shield: { at: [6, 5, 0], rotation: UNTURNED } });
  authority.send([{ op: "setTraits", entity: 1, traits: { spaces: [1] } }]);
  assert.deepEqual(await next("obstacles"), { shield: null });
});

test("the feed has each memory of the player in focus once, and the meter counts it", async (t) => {
  const server = await serveYard(t, "--linger 0 --look-ahead 0");
  const authority = await connectAuthority(t, server);
  const { observer, next } = await observe(t, server);
  const pages = recordEvents(t, observer, "view");
  authority.send([
    { op: "setRemembered", class: 0, remembered: true },
    { op: "spawn", entity: 1, at: [2, 2] },
    { op: "spawn", entity: 2, at: [2, 4], attributes: { 0: "x".repeat(200) } },
    { op: "turn", entity: 2, rotation: 0 },
    { op: "setPlayer", player: 1, settings: { eyes: [1] } },
  ]);
  const client = await Client.connect(server.url, { player: 1 });
  t.after(() => client.close());
  observer.sendCommand({ focus: { eye: "1" } });
  await until(() => pages.some((it) => it.focus) && pages.some((it) => it.meter?.players === 1));
  pages.length = 0;
  authority.send([{ op: "teleport", entity: 1, at: [2, 9] }]);
  assert.deepEqual(await next("memories"), { 2: { at: [2, 4, 0], rotation: UNTURNED } });
  assert.ok(pages.find((it) => it.memories).meter.bytes[0] > 200);
  observer.sendCommand({ focus: {} });
  assert.deepEqual(await next("memories"), { 2: null });
});

test("a playground changes obstacles, parts and cells, and a later observer is told", async (t) => {
  const server = await serveYard(t);
  const { observer, next } = await observe(t, server);
  const { breakables, grid } = (await next("world")).map;
  assert.deepEqual([breakables[0].name, breakables[0].walls[0].stops], ["fence", "sight"]);
  assert.deepEqual([grid.first, grid.size, atob(grid.filled)], [[2, 2], [3, 2], "\x11"]);
  assert.deepEqual(await next("broken"), []);

  observer.sendCommand({ obstacle: { ...SMOKE, lifetime: 1 } });
  assert.deepEqual((await next("obstacles")).smoke.shape, SMOKE.shape);
  assert.deepEqual(await next("obstacles"), { smoke: null });
  observer.sendCommand({ breakable: { name: "fence", broken: true } });
  assert.deepEqual(await next("broken"), [0]);
  for (const [column, row, filled] of [
    [2, 2, false],
    [3, 2, true],
    [2, 2, true],
  ]) {
    observer.sendCommand({ cell: { cell: [column, row], filled } });
    assert.deepEqual(await next("cells"), [[column, row, filled]]);
  }
  assert.deepEqual(await (await observe(t, server)).next("cells"), [[3, 2, true]]);
});

test("a bad command, or one outside a playground, ends only that connection", async (t) => {
  const reasonFor = async (server, command) => {
    const { observer, next } = await observe(t, server);
    observer.sendCommand(command);
    return (await next("error")).reason;
  };
  const playground = await serveYard(t);
  const badObstacles = [
    { name: "" },
    { shape: { sphere: -1 } },
    { shape: { cone: 1 } },
    { shape: { polygon: [] } },
    { shape: { box: [1e300, 1, 1] } },
    { at: [1e300, 0, 0] },
    { rotation: [0, 0, 0, 0] },
    { stops: "sound" },
    { lifetime: -1 },
  ];
  for (const command of [
    ...badObstacles.map((fields) => ({ obstacle: { ...SMOKE, ...fields } })),
    { removeObstacle: 7 },
    { breakable: { name: "gate", broken: true } },
    { cell: { cell: [2 ** 31 - 1, -(2 ** 31)], filled: true } },
  ]) {
    assert.equal(await reasonFor(playground, command), "badMessage", JSON.stringify(command));
  }
  const plain = await serveYard(t, "");
  for (const command of [
    { obstacle: SMOKE },
    { removeObstacle: "smoke" },
    { breakable: { name: "fence", broken: true } },
    { cell: { cell: [2, 2], filled: false } },
  ]) {
    assert.equal(await reasonFor(plain, command), "forbidden", JSON.stringify(command));
  }
});
