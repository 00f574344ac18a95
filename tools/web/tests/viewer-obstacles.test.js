// Tests obstacles and perception in the viewer of a flat map, in headless Chromium.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Authority, Observer } from "purview-client";
import { launchBrowser, openTab, waitForText } from "./browser.js";
import { calibrate, click, colourAt } from "./flat-canvas.js";
import { recordEvents, serve, tempFile, until } from "./harness.js";

const GREEN = "#5ee6a0";
const RED = "#ff5d73";
const VIOLET = "#c792ff";
const GROUND = "#182130";
const CELL = "#5c4433";
/** A name that would run a script if the viewer ever wrote it as HTML. */
const HTML_NAME = "<img src=x onerror=alert(1)>";
const CHEST = [17, 3];
const GEM = [3, 17];
const BETWEEN = [9, 3];
/** A point that is in the shadow of anything at `BETWEEN`. */
const BEYOND = [13, 3.4];

// The avatar starts at the top left. The chest is in sight, and the gem is behind a breakable part.
const MAP = `Map(
  version: 2,
  boundary: [Rect((0, 0), (20, 20))],
  breakables: [(name: "${HTML_NAME}", obstacles: [(shape: Rect((0, 10), (6, 12)))])],
  cells: (steps: ((2, 0), (0, 2)), first: (4, 1), rows: ["..", "..", ".#"]),
  items: [(name: "chest", at: (${CHEST})), (name: "gem", at: (${GEM}))],
  spawns: [(name: "", at: (3, 3))],
)`;

async function openPlayground(t, flags = "--reach 0 --linger 0") {
  const world = tempFile(t, "yard.ron", MAP);
  const server = await serve(t, world, `--playground --radius 20 --look-ahead 0 ${flags}`);
  const authority = await Authority.connect(server.url);
  t.after(() => authority.close());
  const { page, errors } = await openTab(await launchBrowser(t), server.page);
  await waitForText(page, "#tally", /^1 in sight\s+0 received/);
  const locate = await calibrate(page);
  const use = async (tool, at) => {
    await page.click(`#tools >> text=${tool}`);
    await click(locate(at));
  };
  const colour = (at, pane = "#received") => colourAt(locate(at, pane));
  const shows = (at, expected, pane) =>
    until(
      async () => (await colour(at, pane)) === expected,
      () => colour(at, pane),
    );
  return { server, authority, page, errors, use, colour, shows };
}

test("smoke, a wall and a cell each hide an entity and cast a shadow until removed", async (t) => {
  const { page, errors, use, colour, shows } = await openPlayground(t);
  await shows([11, 7], CELL);
  const lit = await colour(BEYOND);
  assert.notEqual(lit, GROUND);
  await use("Walk", CHEST);
  for (const [tool, verdict] of [
    ["Smoke", /behind the obstacle "smoke 1"/],
    ["Wall", /behind the obstacle "wall 2"/],
    ["Break", /behind the cell 4,1/],
  ]) {
    await use(tool, BETWEEN);
    await waitForText(page, "#verdict", verdict);
    await waitForText(page, "#tally", /^0 in sight\s+0 received/);
    await shows(BEYOND, GROUND);
    if (tool === "Break") await shows([9, 4], RED, "#overview");
    await use("Break", BETWEEN);
    await shows(CHEST, GREEN);
    await shows(BEYOND, lit);
  }
  assert.deepEqual(errors, []);
});

test("the part or the obstacle that hides an entity is shown, and its name is text", async (t) => {
  const { authority, page, errors, use, shows } = await openPlayground(t);
  await use("Walk", GEM);
  await waitForText(page, "#verdict", /behind the breakable part "<img src/);
  await shows([1, 10], RED, "#overview");
  await use("Break", [1, 11]);
  await shows(GEM, GREEN);

  const obstacle = { shape: { box: [2, 4] }, at: [14, 14], rotation: Math.PI / 2 };
  authority.send([{ op: "setObstacle", name: "__proto__", obstacle }]);
  await shows([17, 17], GROUND);
  authority.send([{ op: "moveObstacle", name: "__proto__", at: [3, 14] }]);
  await waitForText(page, "#verdict", /behind the obstacle "__proto__"/);
  await shows([5, 14], RED, "#overview");
  await use("Break", [1, 11]);
  await waitForText(page, "#verdict", /behind the breakable part/);
  assert.deepEqual([await page.locator("img").count(), errors], [0, []]);
});

test("the avatar is stopped by a wall, a cell and a part, but not by smoke", async (t) => {
  const { server, page, errors, use } = await openPlayground(t, "--max-speed 10");
  const observer = await Observer.connect(server.url);
  const pages = recordEvents(t, observer, "view");
  const avatar = await until(() => [...observer.entities.values()].find((it) => !it.name));
  const restsAt = async (x, y) => {
    const isThere = () => Math.hypot(avatar.at[0] - x, avatar.at[1] - y) < 0.15;
    await until(isThere, () => avatar.at);
    const seen = pages.length;
    await until(() => pages.length > seen + 5);
    assert.ok(isThere(), `${avatar.at}`);
  };
  await use("Break", [11, 3]);
  await use("Wall", [6, 3]);
  await until(() => pages.some((it) => it.obstacles));
  await page.keyboard.down("KeyD");
  await restsAt(5.6, 3);
  await use("Break", [6, 3]);
  await restsAt(9.8, 3);
  await page.keyboard.up("KeyD");
  await use("Walk", [3, 3]);
  await restsAt(3, 3);
  await use("Smoke", [3, 7]);
  await page.keyboard.down("KeyS");
  await restsAt(3, 9.8);
  assert.deepEqual(errors, []);
});

test("a quiet entity is not drawn", async (t) => {
  const { page, use, shows } = await openPlayground(t, "--reach 0 --linger 60 --quiet-linger");
  await shows(CHEST, GREEN);
  await use("Wall", BETWEEN);
  await waitForText(page, "#tally", /^0 in sight\s+0 received, but hidden\s+1 quiet/);
  await shows(CHEST, GROUND);
});

test("an entity that is only heard is drawn as a ring", async (t) => {
  const { authority, page, colour, shows } = await openPlayground(t, "--reach 6 --linger 0");
  authority.send([
    {
      op: "setObstacle",
      name: "bush",
      obstacle: { shape: { sphere: 1 }, at: [3, 5], stops: "sight" },
    },
  ]);
  authority.send([{ op: "spawn", entity: 7, at: [3, 8] }]);
  await shows([3, 8], VIOLET);
  authority.send([{ op: "setHearing", class: 0, hearing: {} }]);
  await shows([3, 8], GROUND);
  await waitForText(page, "#tally", /1 within earshot/);
  const toTheRight = Array.from({ length: 20 }, (_, step) => colour([3 + step / 40, 8]));
  assert.ok((await Promise.all(toTheRight)).includes(VIOLET));
});
