// The viewer in headless Chromium, against the real server.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Authority } from "purview-client";
import {
  browse,
  click,
  colourAt,
  file,
  locator,
  PURVIEW,
  reads,
  record,
  serve,
  start,
  token,
  until,
} from "./harness.js";

const [GREEN, RED] = ["#5ee6a0", "#ff5d73"];
const NASTY = "<img src=x onerror=alert(1)>";
const [CHEST, GEM, DOOR] = [
  [8, 2],
  [2, 9],
  [2, 7],
];

// The visitor starts at the top left. The chest is round a corner, and the gem is through a door.
const MAP = `Map(
  boundary: [Rect((0, 0), (10, 10))],
  walls: [(points: [(5, 0), (5, 4)]), (points: [(0, 7), (1, 7)]), (points: [(3, 7), (10, 7)])],
  doors: [(name: "${NASTY}", from: (1, 7), to: (3, 7), open: true)],
  items: [(name: "chest", at: (${CHEST})), (name: "${NASTY}", at: (${GEM}))],
  spawns: [(name: "", at: (2, 2))],
)`;

async function playground(t, flags = "") {
  const world = file(t, "yard.ron", MAP);
  const server = await serve(t, world, `--playground --radius 20 --reach 0 ${flags}`);
  const { page, faults } = await browse(t, server.page);
  await reads(page, "#tally", /^1 in sight\s+0 received/);
  const place = await locator(page);
  const isDrawn = async (at) => [GREEN, RED].includes(await colourAt(place(at, "#received")));
  return { world, server, page, faults, place, isDrawn };
}

test("walk round a corner, and an entity appears", async (t) => {
  const { page, faults, place, isDrawn } = await playground(t);
  assert.equal(await isDrawn(CHEST), false);
  await click(place([4.5, 6]));
  await until(() => isDrawn(CHEST));
  await page.keyboard.down("KeyW");
  await until(async () => !(await isDrawn(CHEST)));
  assert.deepEqual(faults, []);
});

test("shut a door, and it goes; and names stay text", async (t) => {
  const { page, faults, place, isDrawn } = await playground(t);
  assert.equal(await isDrawn(GEM), true);
  await click(place(DOOR));
  await reads(page, "#tally", /^0 in sight\s+0 received/);
  await until(async () => !(await isDrawn(GEM)));
  await click(place(GEM));
  await reads(page, "#verdict", /behind the door/);
  assert.equal(
    await page.innerText("#verdict"),
    `${NASTY} is not held: behind the door "${NASTY}"`,
  );
  assert.equal(await page.locator("img").count(), 0);
  await click(place(DOOR));
  await until(() => isDrawn(GEM));
  assert.deepEqual(faults, []);
});

test("a radius filter sends what a wall hides, and the default policy does not", async (t) => {
  const { page, faults, place, isDrawn } = await playground(t);
  await click(place(CHEST));
  await reads(page, "#verdict", /chest is not held: behind the wall from 5/);
  await page.click("text=Radius filter >> nth=0");
  await reads(page, "#tally", /^1 in sight\s+1 received/);
  await until(async () => (await colourAt(place(CHEST, "#received"))) === RED);
  await page.selectOption("#policies select", "combined");
  await reads(page, "#legend", /1 in sight[\s\S]*1 hidden/);
  await until(async () => !(await isDrawn(CHEST)));
  assert.deepEqual(faults, []);
});

test("it comes back after a restart", async (t) => {
  const { world, server, page } = await playground(t);
  await server.stop();
  await reads(page, "#status", /server has gone/);
  await serve(t, world, `--playground --radius 20 --policy distance --listen ${server.address}`);
  await reads(page, "#tally", /^1 in sight\s+1 received/);
});

test("with a secret it needs an observer's token, and then explains any player", async (t) => {
  const env = { PURVIEW_SECRET: "a secret that is long enough to be taken" };
  const server = await serve(t, file(t, "yard.ron", MAP), "--radius 20 --reach 0", env);
  const authority = await Authority.connect(server.url, { token: token(env, "--role authority") });
  const reports = record(t, authority, "joined");
  authority.send([
    { op: "spawn", entity: 5, at: [8, 5] },
    { op: "setPlayer", player: 1, settings: { eyes: [5] } },
  ]);
  const { page, faults } = await browse(t, server.page);
  const enter = async (flags) => {
    await page.fill("#token", token(env, flags));
    await page.press("#token", "Enter");
  };
  await enter("--player 1");
  await reads(page, "#status", /not for the role observer/);
  await enter("--role observer");
  await reads(page, "#status", /^3 entities/);
  const place = await locator(page);
  await click(place([8, 5]));
  await reads(page, "#overview .headline", /Player 5 is sent 1 of the 2/);
  await until(async () => (await colourAt(place(CHEST))) === GREEN);

  await page.mouse.wheel(0, 300);
  await page.mouse.down();
  await page.mouse.move(500, 300);
  await page.mouse.up();
  const moved = await locator(page);
  assert.notDeepEqual(moved(CHEST).position, place(CHEST).position);
  await until(async () => (await colourAt(moved(CHEST))) === GREEN);
  assert.deepEqual([faults, reports, await page.isVisible("#policies")], [[], [], false]);
});

test("the demo prints a URL, where the figures beat a radius filter", async (t) => {
  const { match } = await start(t, PURVIEW, ["demo"], /open (http:\S+)/);
  const { page, faults } = await browse(t, match[1]);
  await reads(page, "#status", /29 players/);
  await until(async () => {
    const [ours, theirs] = (await page.innerText("#updates")).match(/\d+/g).map(Number);
    return ours > 0 && ours < theirs;
  });
  assert.deepEqual(faults, []);
});
