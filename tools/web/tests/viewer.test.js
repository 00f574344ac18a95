// Tests the viewer in headless Chromium, against the real server.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Authority } from "purview-client";
import { launchBrowser, openTab, waitForText } from "./browser.js";
import { calibrate, click, colourAt } from "./flat-canvas.js";
import {
  makeToken,
  PURVIEW,
  recordEvents,
  serve,
  startProgram,
  tempFile,
  until,
} from "./harness.js";

const GREEN = "#5ee6a0";
const RED = "#ff5d73";
/** A name that would run a script if the viewer ever wrote it as HTML. */
const HTML_NAME = "<img src=x onerror=alert(1)>";
const CHEST = [8, 2];
const GEM = [2, 9];
const DOOR = [2, 7];

// The avatar starts at the top left. The chest is round a corner, and the gem is through a door.
const MAP = `Map(
  boundary: [Rect((0, 0), (10, 10))],
  walls: [(points: [(5, 0), (5, 4)]), (points: [(0, 7), (1, 7)]), (points: [(3, 7), (10, 7)])],
  doors: [(name: "${HTML_NAME}", from: (1, 7), to: (3, 7), open: true)],
  items: [(name: "chest", at: (${CHEST})), (name: "${HTML_NAME}", at: (${GEM}))],
  spawns: [(name: "", at: (2, 2))],
)`;

async function openPlayground(t, flags = "") {
  const world = tempFile(t, "yard.ron", MAP);
  const server = await serve(t, world, `--playground --radius 20 --reach 0 ${flags}`);
  const { page, errors } = await openTab(await launchBrowser(t), server.page);
  await waitForText(page, "#tally", /^1 in sight\s+0 received/);
  const locate = await calibrate(page);
  const isDrawn = async (at) => [GREEN, RED].includes(await colourAt(locate(at, "#received")));
  return { world, server, page, errors, locate, isDrawn };
}

test("an entity appears when the avatar walks round a corner", async (t) => {
  const { page, errors, locate, isDrawn } = await openPlayground(t);
  assert.equal(await isDrawn(CHEST), false);
  await click(locate([4.5, 6]));
  await until(() => isDrawn(CHEST));
  await page.keyboard.down("KeyW");
  await until(async () => !(await isDrawn(CHEST)));
  assert.deepEqual(errors, []);
});

test("closing a door hides what is behind it, and names are shown as text", async (t) => {
  const { page, errors, locate, isDrawn } = await openPlayground(t);
  assert.equal(await isDrawn(GEM), true);
  await click(locate(DOOR));
  await waitForText(page, "#tally", /^0 in sight\s+0 received/);
  await until(async () => !(await isDrawn(GEM)));
  await click(locate(GEM));
  await waitForText(page, "#verdict", /behind the door/);
  assert.equal(
    await page.innerText("#verdict"),
    `${HTML_NAME} is not held: behind the door "${HTML_NAME}"`,
  );
  assert.equal(await page.locator("img").count(), 0);
  await click(locate(DOOR));
  await until(() => isDrawn(GEM));
  assert.deepEqual(errors, []);
});

test("a radius filter sends what a wall hides, and the default policy does not", async (t) => {
  const { page, errors, locate, isDrawn } = await openPlayground(t);
  await click(locate(CHEST));
  await waitForText(page, "#verdict", /chest is not held: behind the wall from 5/);
  await page.click("text=Radius filter >> nth=0");
  await waitForText(page, "#tally", /^1 in sight\s+1 received/);
  await until(async () => (await colourAt(locate(CHEST, "#received"))) === RED);
  await page.selectOption("#policies select", "combined");
  await waitForText(page, "#legend", /1 in sight[\s\S]*1 hidden/);
  await until(async () => !(await isDrawn(CHEST)));
  assert.deepEqual(errors, []);
});

test("a flat map does not load the code that draws levels", async (t) => {
  const { page } = await openPlayground(t);
  const urls = await page.evaluate(() =>
    performance.getEntriesByType("resource").map((it) => it.name),
  );
  assert.deepEqual(urls.map((url) => new URL(url).pathname).sort(), ["/viewer.css", "/viewer.js"]);
});

test("the viewer reconnects after a restart", async (t) => {
  const { world, server, page } = await openPlayground(t);
  await server.stop();
  await waitForText(page, "#status", /server has gone/);
  await serve(t, world, `--playground --radius 20 --policy distance --listen ${server.address}`);
  await waitForText(page, "#tally", /^1 in sight\s+1 received/);
});

test("with a secret the viewer needs an observer's token, and then explains any player", async (t) => {
  const env = { PURVIEW_SECRET: "a secret that is long enough to be taken" };
  const server = await serve(t, tempFile(t, "yard.ron", MAP), "--radius 20 --reach 0", env);
  const authority = await Authority.connect(server.url, {
    token: makeToken(env, "--role authority"),
  });
  const reports = recordEvents(t, authority, "joined");
  authority.send([
    { op: "spawn", entity: 5, at: [8, 5] },
    { op: "setPlayer", player: 1, settings: { eyes: [5] } },
  ]);
  const { page, errors } = await openTab(await launchBrowser(t), server.page);
  const logIn = async (flags) => {
    await page.fill("#token", makeToken(env, flags));
    await page.press("#token", "Enter");
  };
  await logIn("--player 1");
  await waitForText(page, "#status", /not for the role observer/);
  await logIn("--role observer");
  await waitForText(page, "#status", /^3 entities/);
  const locate = await calibrate(page);
  await click(locate([8, 5]));
  await waitForText(page, "#overview .headline", /Player 5 is sent 1 of the 2/);
  await until(async () => (await colourAt(locate(CHEST))) === GREEN);

  await page.mouse.wheel(0, 300);
  await page.mouse.down();
  await page.mouse.move(500, 300);
  await page.mouse.up();
  const moved = await calibrate(page);
  assert.notDeepEqual(moved(CHEST).position, locate(CHEST).position);
  await until(async () => (await colourAt(moved(CHEST))) === GREEN);
  assert.deepEqual([errors, reports, await page.isVisible("#policies")], [[], [], false]);
});

test("the demo prints a URL, where the figures beat a radius filter", async (t) => {
  const { match } = await startProgram(t, PURVIEW, ["demo"], /open (http:\S+)/);
  const { page, errors } = await openTab(await launchBrowser(t), match[1]);
  await waitForText(page, "#status", /29 players/);
  await until(async () => {
    const [sent, byRadius] = (await page.innerText("#updates")).match(/\d+/g).map(Number);
    return sent > 0 && sent < byRadius;
  });
  assert.deepEqual(errors, []);
});
