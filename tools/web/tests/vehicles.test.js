// Tests rotations and relative children through the client package and the viewer, against the real server.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Authority, Client, Observer } from "purview-client";
import { boxLevel, GODOT, SOURCE } from "./box-level.js";
import { launchBrowser, openTab, waitForText } from "./browser.js";
import { calibrate, colourAt } from "./flat-canvas.js";
import { recordEvents, serve, tempFile, until } from "./harness.js";
import { findColour, SOFTWARE_WEBGL } from "./level-canvas.js";

const QUARTER = Math.PI / 2;
const SIGHT_ONLY = "--reach 0 --look-ahead 0 --linger 0";
const rounded = (point) => point.map((value) => Math.round(100 * value) / 100 + 0).join();

function board(entity, parent, at) {
  return [
    { op: "spawn", entity, at, traits: { parent } },
    { op: "setRelative", entity, relative: true },
  ];
}

test("a gunner is drawn through its turret and its tank where y is up, and then gets out", async (t) => {
  const server = await serve(t, "--no-map", `--radius 16 --tick-rate 50 ${SIGHT_ONLY}`);
  const authority = await Authority.connect(server.url);
  const reports = recordEvents(t, authority, "refused turned");
  authority.send([
    { op: "spawn", entity: 1, at: [10, 0, 0], traits: { owner: 1 } },
    { op: "turn", entity: 1, rotation: { aboutY: 0 } },
    ...board(2, 1, [0, 2, 4]),
    { op: "turn", entity: 2, rotation: { aboutY: QUARTER } },
    ...board(3, 2, [0, 0, 1]),
    { op: "setPlayer", player: 1, settings: { eyes: [1] } },
  ]);
  const client = await Client.connect(server.url, { player: 1 });
  const gunner = await until(() => client.entities.get(3n));
  assert.equal(rounded(gunner.worldPosition), "11,2,4");

  const events = recordEvents(t, client, "update turn relative frame");
  client.turn({ aboutY: QUARTER });
  const { tick } = await until(() => events.find((it) => it.type === "frame"));
  assert.deepEqual(
    events.map((it) => it.entity?.id),
    [1n, undefined],
  );
  assert.deepEqual(
    [0.5, 0].map((ago) => rounded(gunner.positionAt(tick - ago))),
    ["13.54,2,2.12", "14,2,-1"],
  );
  assert.deepEqual(gunner.rotationAt(tick - 0.5), { aboutY: 1.5 * QUARTER });

  // A child that stops being relative jumps, and its position is then as given.
  events.length = 0;
  authority.send([{ op: "setRelative", entity: 3, relative: false }]);
  const { tick: later } = await until(() => events.find((it) => it.type === "frame"));
  assert.deepEqual(
    events.map((it) => it.type),
    ["update", "relative", "frame"],
  );
  assert.deepEqual(
    [0.01, 0].map((ago) => rounded(gunner.positionAt(later + 0.005 - ago))),
    ["14,2,-1", "0,0,1"],
  );
  assert.equal(rounded(gunner.worldPosition), "14,2,0");

  authority.send([{ op: "turn", entity: 1, rotation: [0, 0, 0, 0] }]);
  await until(() => reports.length === 2);
  assert.deepEqual(reports[0], { type: "turned", avatar: 1n, rotation: { aboutY: QUARTER } });
  assert.match(reports[1].reason, /quaternion of length 1/);
});

test("the viewer of a map draws a heading and a passenger in both panes", async (t) => {
  const map = `Map(boundary: [Rect((0, 0), (20, 20))], spawns: [(name: "", at: (3, 3))])`;
  const world = tempFile(t, "yard.ron", map);
  const server = await serve(t, world, `--playground --radius 20 ${SIGHT_ONLY}`);
  const authority = await Authority.connect(server.url);
  t.after(() => authority.close());
  authority.send([{ op: "spawn", entity: 7, at: [10, 10] }, ...board(8, 7, [4, 0])]);
  const { page, errors } = await openTab(await launchBrowser(t), server.page);
  await waitForText(page, "#tally", /^1 in sight/);
  const locate = await calibrate(page);
  for (const [rotation, side, passenger] of [
    [0, 1, [14, 10]],
    [Math.PI, -1, [6, 10]],
  ]) {
    authority.send([{ op: "turn", entity: 7, rotation }]);
    for (const pane of ["#overview", "#received"]) {
      const isDrawn = async (at, pixels) => {
        const {
          canvas,
          position: { x, y },
        } = locate(at, pane);
        return (await colourAt({ canvas, position: { x: x + pixels, y } })) === "#5ee6a0";
      };
      await until(() => isDrawn(passenger, 0));
      await until(
        async () => (await isDrawn([10, 10], 8 * side)) && !(await isDrawn([10, 10], -8 * side)),
      );
    }
  }
  assert.deepEqual(errors, []);
});

for (const [name, { flags, toOwn }] of Object.entries({ GODOT, SOURCE })) {
  test(`the viewer of a level points an entity the way that it faces (${name})`, async (t) => {
    const nodes = [
      ["floor", toOwn([-5, -5, -1]), toOwn([9, 25, 0])],
      ["spawn", toOwn([2, 2, 0])],
    ];
    const world = tempFile(t, "floor.gltf", boxLevel(nodes));
    const server = await serve(t, world, `--playground ${flags} ${SIGHT_ONLY}`);
    const authority = await Authority.connect(server.url);
    const observer = await Observer.connect(server.url);
    for (const connection of [authority, observer]) t.after(() => connection.close());
    authority.send([{ op: "spawn", entity: 7, at: toOwn([2, 7, 0]) }]);
    const { page, errors } = await openTab(await launchBrowser(t, SOFTWARE_WEBGL), server.page);
    await page.setViewportSize({ width: 900, height: 600 });
    const find = () => findColour(page, "#received", [0x5e, 0xe6, 0xa0]);
    const middle = await until(find);

    // The avatar looks north, so a pointer to the east, along x, is on the right.
    const heading = (angle) => (name === "GODOT" ? { aboutY: angle } : angle);
    for (const [angle, side] of [
      [0, 1],
      [Math.PI, -1],
    ]) {
      authority.send([{ op: "turn", entity: 7, rotation: heading(angle) }]);
      await until(async () => ((await find()).x - middle.x) * side > 1);
    }
    const avatar = [...observer.entities.values()].find((it) => it.id !== 7n);
    assert.deepEqual(await until(() => avatar.rotation), heading(QUARTER));
    assert.deepEqual(errors, []);
  });
}
