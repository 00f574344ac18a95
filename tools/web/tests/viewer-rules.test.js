// Tests stealth, memories and spectators in the viewer, in headless Chromium.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Authority } from "purview-client";
import { boxLevel, GODOT } from "./box-level.js";
import { launchBrowser, openTab, waitForText } from "./browser.js";
import { calibrate, click, colourAt } from "./flat-canvas.js";
import { recordEvents, serve, tempFile, until } from "./harness.js";
import { findColour, SOFTWARE_WEBGL } from "./level-canvas.js";

const MAP = `Map(
  boundary: [Rect((0, 0), (20, 10))],
  walls: [(points: [(10, 0), (10, 10)])],
  spawns: [(at: (2, 2))],
)`;
const FLAGS = "--playground --reach 0 --look-ahead 0 --linger 0";
const LIME = [0xc8, 0xf0, 0x7a];
const REMEMBERED = [
  { op: "defineClass", class: 1 },
  { op: "setRemembered", class: 1, remembered: true },
];

const spawn = (entity, at, traits) => ({ op: "spawn", entity, at, traits });
const setVisibility = (entity, visibility) => ({ op: "setVisibility", entity, visibility });
const setPlayer = (player, settings) => ({ op: "setPlayer", player, settings });

/** Opens a playground. `you` is the id of the viewer's own player. */
async function openViewer(t, server, ops, browserFlags) {
  const authority = await Authority.connect(server.url);
  const joins = recordEvents(t, authority, "joined");
  authority.send(ops);
  const { page, errors } = await openTab(await launchBrowser(t, browserFlags), server.page);
  const you = (await until(() => joins[0])).player;
  /** Waits until both panes do, or do not, show a ghost. */
  const showsGhosts = async (expected) => {
    for (const pane of ["#overview", "#received"]) {
      await until(async () => Boolean(await findColour(page, pane, LIME)) === expected);
    }
  };
  return { authority, page, errors, you, showsGhosts };
}

async function openMap(t, ops) {
  const server = await serve(t, tempFile(t, "yard.ron", MAP), `--radius 12 ${FLAGS}`);
  const viewer = await openViewer(t, server, ops);
  return { ...viewer, find: await calibrate(viewer.page) };
}

test("stealth is a reason of its own, and a detector is named in the explanation", async (t) => {
  const { authority, page, errors, find } = await openMap(t, [
    spawn(1, [12, 2]),
    setPlayer(1, { eyes: [1], team: 1, teamVision: true }),
    spawn(9, [16, 2]),
    setVisibility(9, { stealth: 1 }),
  ]);
  await waitForText(page, "#status", /3 entities/);
  await click(find([12, 2]));
  await click(find([16, 2]));
  await waitForText(page, "#verdict", /^Entity 9 is not held: stealthy, and not detected$/);
  await waitForText(page, "#legend", /1 stealthy, not sent/);
  await waitForText(page, "#overview .headline", /^Player 1 is sent 0 of the 2 /);
  await until(async () => (await colourAt(find([16, 2]))) === "#b85cc0");

  authority.send([
    spawn(5, [16, 8], { team: 1, watches: true }),
    setVisibility(5, { detection: 1 }),
  ]);
  await waitForText(page, "#verdict", /held: stealthy, but another eye detects it/);
  authority.send([setVisibility(1, { detection: 1 })]);
  await waitForText(page, "#verdict", /held: in sight, and its stealth is detected/);
  authority.send([{ op: "setTraits", entity: 9, traits: { team: 1 } }]);
  await waitForText(page, "#verdict", /held: in sight$/);
  assert.deepEqual(errors, []);
});

test("a spectator is explained through the eyes of its sources", async (t) => {
  const { authority, page, errors, you, find } = await openMap(t, [
    spawn(1, [6, 8]),
    spawn(2, [12, 2]),
    spawn(9, [16, 2]),
    setPlayer(1, { eyes: [1], team: 1 }),
    setPlayer(2, { eyes: [2], team: 1 }),
  ]);
  assert.ok(await page.isHidden("#spectators"));
  const spectate = (player, spectated) => authority.send([{ op: "spectate", player, spectated }]);
  spectate(3, { team: 1 });
  await page.selectOption("#spectators", { label: "Spectator 3, of team 1" });
  await waitForText(page, "#overview .headline", /^Spectator 3, of team 1, is sent 2 of the 2 /);
  await click(find([16, 2]));
  await waitForText(page, "#verdict", /^Entity 9 is held: in sight/);
  spectate(3, { player: 1 });
  await waitForText(page, "#verdict", /^Entity 9 is not held: .*wall/);
  spectate(3, { player: 77 });
  await waitForText(page, "#verdict", /not held: there is no eye/);
  spectate(3, undefined);
  await waitForText(page, "#overview .headline", /^You are sent 1 /);
  assert.ok(await page.isHidden("#spectators"));

  spectate(you, { player: 2 });
  await waitForText(page, "#overview .headline", /^Spectator #\d+, of player 2, is sent 1 /);
  await waitForText(page, "#received .headline", /^You spectate player 2/);
  await waitForText(page, "#tally", /^2 received$/);
  assert.deepEqual(errors, []);
});

/** Hides entity 9 behind smoke, despawns it unseen, and clears the smoke. */
async function checkGhost({ authority, page, errors, showsGhosts }, smoke, whileHidden) {
  await waitForText(page, "#tally", /^1 in sight/);
  await showsGhosts(false);
  authority.send([{ op: "setObstacle", name: "smoke", obstacle: { ...smoke, stops: "sight" } }]);
  for (const legend of ["#legend", "#tally"]) await waitForText(page, legend, /1 remembered/);
  await whileHidden?.();
  authority.send([{ op: "despawn", entity: 9 }]);
  await waitForText(page, "#status", /^1 entities/);
  await showsGhosts(true);
  authority.send([{ op: "removeObstacle", name: "smoke" }]);
  await showsGhosts(false);
  assert.deepEqual(errors, []);
}

test("a memory is a ghost on a map, until its place is seen empty", async (t) => {
  const viewer = await openMap(t, [...REMEMBERED, spawn(9, [8, 2], { class: 1 })]);
  await checkGhost(viewer, { shape: { sphere: 1 }, at: [5, 2] }, async () => {
    const place = viewer.find([8, 2]);
    await click(place);
    await waitForText(viewer.page, "#verdict", /behind the obstacle "smoke"; it is remembered/);
    const { x, y } = await until(() => findColour(viewer.page, "#received", LIME));
    assert.ok(Math.hypot(x - place.position.x, y - place.position.y) < 3);
  });
});

test("a memory is a ghost on a level, until its place is seen empty", async (t) => {
  const { flags, toOwn } = GODOT;
  const nodes = [
    ["floor", toOwn([-4, -2, -1]), toOwn([8, 14, 0])],
    ["spawn", toOwn([2, 2, 0])],
  ];
  const server = await serve(t, tempFile(t, "floor.gltf", boxLevel(nodes)), `${flags} ${FLAGS}`);
  const ops = [...REMEMBERED, spawn(9, toOwn([2, 12, 0]), { class: 1 })];
  const viewer = await openViewer(t, server, ops, SOFTWARE_WEBGL);
  await viewer.page.setViewportSize({ width: 900, height: 600 });
  await checkGhost(viewer, { shape: { box: [5, 6, 0.5] }, at: toOwn([2, 6, 1]) });
});
