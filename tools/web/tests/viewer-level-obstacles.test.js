// Tests obstacles and perception in the viewer of a level, in headless Chromium.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Authority, Observer } from "purview-client";
import { boxLevel, GODOT, SOURCE } from "./box-level.js";
import { launchBrowser, openTab, waitForText } from "./browser.js";
import { recordEvents, serve, tempFile, until } from "./harness.js";
import { findColour, SOFTWARE_WEBGL } from "./level-canvas.js";

const GREEN = [0x5e, 0xe6, 0xa0];
const RED = [0xff, 0x5d, 0x73];
const VIOLET = [0xc7, 0x92, 0xff];

// Positions are [east, north, height], in metres. The avatar looks north along a corridor.
const NODES = [
  ["floor", [-1, -5, -1], [5, 25, 0]],
  ["west wall", [-1, 0, 0], [0, 24, 3]],
  ["east wall", [4, 0, 0], [5, 24, 3]],
  ["south wall", [-1, -5, 0], [5, -4, 3]],
  ["breakable <b>", [0, 14, 0], [4, 14.25, 3]],
  ["spawn", [2, 2, 0]],
];
const IN_CORRIDOR = [2, 12, 0];
const BEHIND_PART = [2, 18, 0];

/** Opens the viewer on the level, with entity 7 in sight and explained. */
async function openPlayground(t, { flags, toOwn }, more = "--reach 0 --linger 0") {
  const nodes = NODES.map(([name, ...points]) => [name, ...points.map(toOwn)]);
  const world = tempFile(t, "corridor.gltf", boxLevel(nodes));
  const server = await serve(t, world, `--playground --look-ahead 0 ${flags} ${more}`);
  const authority = await Authority.connect(server.url);
  t.after(() => authority.close());
  authority.send([{ op: "spawn", entity: 7, at: toOwn(IN_CORRIDOR) }]);
  const { page, errors } = await openTab(await launchBrowser(t, SOFTWARE_WEBGL), server.page);
  await page.setViewportSize({ width: 900, height: 600 });
  await waitForText(page, "#tally", /^1 in sight\s+0 received/);
  const position = await until(() => findColour(page, "#overview", GREEN));
  await page.locator("#overview canvas").click({ position });
  await waitForText(page, "#verdict", /^Entity 7 is held: in sight/);
  /** Uses a tool on what the avatar sees this many metres ahead on the floor. */
  const use = async (tool, ahead) => {
    await page.click(`#tools >> text=${tool}`);
    const canvas = page.locator("#received canvas");
    const { width, height } = await canvas.boundingBox();
    const below = 1.6 / ahead / Math.tan((37.5 * Math.PI) / 180);
    await canvas.click({ position: { x: width / 2, y: (height / 2) * (1 + below) } });
  };
  const shows = (pane, colour, expected) =>
    until(async () => Boolean(await findColour(page, pane, colour)) === expected);
  return { server, authority, page, errors, use, shows };
}

for (const [name, layout] of Object.entries({ GODOT, SOURCE })) {
  test(`smoke and a wall hide an entity, and the wall stops the avatar (${name})`, async (t) => {
    const { server, page, errors, use, shows } = await openPlayground(t, layout);
    const observer = await Observer.connect(server.url);
    const pages = recordEvents(t, observer, "view");
    await use("Smoke", 5);
    await waitForText(page, "#verdict", /behind the obstacle "smoke 1"/);
    await shows("#overview", RED, true);
    await use("Break", 20);
    await waitForText(page, "#verdict", /held: in sight/);
    await shows("#overview", RED, false);

    await use("Wall", 5);
    await waitForText(page, "#verdict", /behind the obstacle "wall 2"/);
    const wall = await until(() => pages.findLast((it) => it.obstacles).obstacles["wall 2"]);
    const avatar = [...observer.entities.values()].find((it) => it.id !== 7n);
    const gap = () => layout.fromOwn(wall.at)[1] - layout.fromOwn(avatar.at)[1];
    await page.keyboard.down("KeyW");
    await until(() => gap() < 0.55, gap);
    const seen = pages.length;
    await until(() => pages.length > seen + 10);
    assert.ok(gap() > 0.35, `${gap()}`);
    await use("Break", 20);
    await until(() => gap() < -1, gap);
    assert.deepEqual(errors, []);
  });
}

test("a breakable part hides an entity while it is whole, and its name is text", async (t) => {
  const { authority, page, errors, use, shows } = await openPlayground(t, GODOT);
  authority.send([{ op: "teleport", entity: 7, at: GODOT.toOwn(BEHIND_PART) }]);
  for (const isWhole of [true, false, true]) {
    await waitForText(page, "#verdict", isWhole ? /breakable part "breakable <b>"/ : /in sight/);
    await shows("#overview", RED, isWhole);
    await use("Break", 50);
  }
  assert.deepEqual(errors, []);
});

test("an obstacle of any shape is drawn, even one with no volume", async (t) => {
  const { authority, page, errors, shows } = await openPlayground(t, GODOT);
  const hull = (name, ...points) => {
    const obstacle = { shape: { convex: points.map(GODOT.toOwn) } };
    return { op: "setObstacle", name, obstacle };
  };
  authority.send([
    hull("line", [0, 4, 0], [1, 4, 0], [2, 4, 0], [3, 4, 0]),
    hull("sheet", [0, 20, 0], [1, 20, 0], [1, 20, 1], [0, 20, 1]),
    hull("point", [0, 4, 0], [0, 4, 0], [0, 4, 0], [0, 4, 0]),
    hull("stick", [0, 4, 0], [0, 4, 1]),
    hull("tent", [-2, 8, -1], [6, 8, -1], [2, 9, -1], [2, 8, 6]),
  ]);
  await waitForText(page, "#verdict", /behind the obstacle "tent"/);
  await shows("#overview", RED, true);
  assert.deepEqual(errors, []);
});

test("a heard entity is marked, and a quiet one is not drawn", async (t) => {
  const flags = "--reach 10.5 --linger 60 --quiet-linger";
  const { authority, page, use, shows } = await openPlayground(t, GODOT, flags);
  authority.send([{ op: "setHearing", class: 0, hearing: {} }]);
  await use("Wall", 5);
  await waitForText(page, "#tally", /1 within earshot/);
  await shows("#received", VIOLET, true);
  // Backing away takes the entity out of reach. A teleport would end the linger too.
  await page.keyboard.down("KeyS");
  await waitForText(page, "#tally", /1 quiet/);
  for (const colour of [VIOLET, GREEN, RED]) await shows("#received", colour, false);
});
