// Tests the viewer on a level, in headless Chromium with WebGL in software, against the real server.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Authority, Observer } from "purview-client";
import { boxLevel, GODOT, SOURCE } from "./box-level.js";
import { launchBrowser, openTab, waitForText } from "./browser.js";
import { PURVIEW, recordEvents, serve, startProgram, tempFile, until } from "./harness.js";
import { findColour, SOFTWARE_WEBGL } from "./level-canvas.js";

const GREEN = [0x5e, 0xe6, 0xa0];
const RED = [0xff, 0x5d, 0x73];
/** A name that would run a script if the viewer ever wrote it as HTML. */
const HTML_NAME = "<img src=x onerror=alert(1)>";

// Positions are [east, north, height], in metres. The avatar starts in a corridor that runs north,
// through a door and up some stairs to a landing. That has a low beam, and ends in a drop.
const STAIRS = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => ["step", [0, 11 + n / 2, 0], [4, 20, n / 4]]);
const NODES = [
  ["floor", [-1, -1, -1], [12, 25, 0]],
  ["west wall", [-1, 0, 0], [0, 24, 5]],
  [HTML_NAME, [4, 0, 0], [5, 24, 5]],
  ["south wall", [-1, -1, 0], [5, 0, 5]],
  ["north wall", [-1, 24, 0], [5, 25, 5]],
  [`door ${HTML_NAME}`, [0, 8, 0], [4, 8.25, 5]],
  ...STAIRS,
  ["beam", [0, 17, 3.375], [4, 18, 5]],
  ["spawn", [2, 2, 0]],
];
const IN_CORRIDOR = [2, 6, 0];
const BEHIND_DOOR = [2, 10, 0];
const BEHIND_WALL = [8, 14, 0];

function serveLevel(t, { flags, toOwn }) {
  const nodes = NODES.map(([name, ...points]) => [name, ...points.map(toOwn)]);
  const world = tempFile(t, "corridor.gltf", boxLevel(nodes));
  return serve(t, world, `--playground --reach 0 --look-ahead 0 ${flags}`);
}

/** Opens the viewer on the level, with one more entity that `place` moves. */
async function openPlayground(t, layout) {
  const server = await serveLevel(t, layout);
  const authority = await Authority.connect(server.url);
  t.after(() => authority.close());
  authority.send([{ op: "spawn", entity: 7, at: layout.toOwn(IN_CORRIDOR) }]);
  const place = (at) => authority.send([{ op: "teleport", entity: 7, at: layout.toOwn(at) }]);
  const { page, errors } = await openTab(await launchBrowser(t, SOFTWARE_WEBGL), server.page);
  await page.setViewportSize({ width: 900, height: 600 });
  await waitForText(page, "#tally", /^1 in sight\s+0 received/);
  return { server, page, errors, place };
}

for (const [name, layout] of Object.entries({ GODOT, SOURCE })) {
  test(`the avatar is stopped by a door and a beam, climbs, crouches and falls (${name})`, async (t) => {
    const { server, page, errors } = await openPlayground(t, layout);
    const observer = await Observer.connect(server.url);
    const pages = recordEvents(t, observer, "view");
    const avatar = await until(() => [...observer.entities.values()].find((it) => it.id !== 7n));
    /** Waits until the server has the avatar here, and then checks that it goes no further. */
    const restsAt = async (north, height) => {
      const at = () => layout.fromOwn(avatar.at);
      const isThere = () => Math.hypot(at()[0] - 2, at()[1] - north, at()[2] - height) < 0.1;
      await until(isThere, at);
      const seen = pages.length;
      await until(() => pages.length > seen + 5);
      assert.ok(isThere(), `${at()}`);
    };
    await page.keyboard.down("KeyW");
    await restsAt(7.7, 0);
    await page.keyboard.press("KeyE");
    await restsAt(16.7, 2);
    await page.keyboard.down("KeyC");
    await restsAt(23.7, 0);
    const [, height] = pages.findLast((it) => it.bodies).bodies[avatar.id];
    assert.ok(height < 0.7 * pages[0].world.level.body[1]);
    assert.deepEqual(errors, []);
  });
}

test("the triangle or the door that hides an entity is shown, and its name is text", async (t) => {
  const { page, errors, place } = await openPlayground(t, SOURCE);
  const position = await until(() => findColour(page, "#overview", GREEN));
  await page.locator("#overview canvas").click({ position });
  await waitForText(page, "#verdict", /^Entity 7 is held: in sight/);
  assert.equal(await findColour(page, "#overview", RED), false);

  place(BEHIND_WALL);
  await waitForText(page, "#verdict", /behind a triangle/);
  const verdict = await page.innerText("#verdict");
  assert.equal(verdict, `Entity 7 is not held: behind a triangle of "${HTML_NAME}"`);
  await until(() => findColour(page, "#overview", RED));

  place(BEHIND_DOOR);
  await waitForText(page, "#verdict", /behind the door "door <img/);
  await until(() => findColour(page, "#overview", RED));
  await page.locator("#received canvas").click();
  await waitForText(page, "#verdict", /held: in sight/);
  await until(async () => !(await findColour(page, "#overview", RED)));
  assert.equal(await page.locator("img").count(), 0);
  assert.deepEqual(errors, []);
});

test("a wallhack shows what a radius filter sends, and nothing under the default policy", async (t) => {
  const { page, errors, place } = await openPlayground(t, GODOT);
  const isDrawn = async (colour) => Boolean(await findColour(page, "#received", colour));
  await until(() => isDrawn(GREEN));
  place(BEHIND_WALL);
  await waitForText(page, "#tally", /^0 in sight\s+0 received, but hidden$/);
  assert.deepEqual([await isDrawn(GREEN), await isDrawn(RED)], [false, false]);
  await page.click("text=Radius filter >> nth=0");
  await waitForText(page, "#tally", /^0 in sight\s+1 received/);
  await until(() => isDrawn(RED));
  await page.uncheck("#wallhack");
  await until(async () => !(await isDrawn(RED)));
  assert.deepEqual(errors, []);
});

test("the viewer goes from a level to a flat map when the server restarts with one", async (t) => {
  const { server, page } = await openPlayground(t, GODOT);
  await server.stop();
  const yard = tempFile(t, "yard.ron", "Map(boundary: [Rect((0, 0), (10, 10))])");
  await serve(t, yard, `--playground --radius 20 --listen ${server.address}`);
  await waitForText(page, "#tally", /^0 in sight/);
  assert.equal(await page.isVisible("#wallhack"), false);
  assert.equal(await page.isVisible("#show-tiles"), true);
});

test("without WebGL the page says so, and still has its figures", async (t) => {
  const server = await serveLevel(t, GODOT);
  const { page, errors } = await openTab(
    await launchBrowser(t, ["--disable-3d-apis"]),
    server.page,
  );
  await waitForText(page, "#notice", /WebGL/);
  await waitForText(page, "#status", /^0 entities/);
  assert.deepEqual(errors, []);
});

test("the demo has a level, where the figures beat a radius filter", async (t) => {
  const { match } = await startProgram(t, PURVIEW, ["demo", "--level"], /open (http:\S+)/);
  const { page, errors } = await openTab(await launchBrowser(t, SOFTWARE_WEBGL), match[1]);
  await waitForText(page, "#status", /17 players/);
  await until(async () => {
    const [sent, byRadius] = (await page.innerText("#updates")).match(/\d+/g).map(Number);
    return sent > 0 && sent < byRadius;
  });
  assert.deepEqual(errors, []);
});
