// Follows docs/tutorial.md as a reader would, and then plays its game in two tabs of Chromium.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { basename, delimiter, join, resolve } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { readNotice } from "../client/dist/notices.js";
import { Replica } from "../client/dist/replica.js";
import { launchBrowser, openTab, waitForText } from "./browser.js";
import { PURVIEW, ROOT, tempFolder, until } from "./harness.js";

const TUTORIAL = readFileSync(join(ROOT, "docs/tutorial.md"), "utf8");
const FINISHED_FOLDER = join(ROOT, "docs/tutorial");

/** The tutorial's code blocks. One that is part of a file names the file after its language. */
const BLOCKS = [...TUTORIAL.matchAll(/^```(\w*) ?(.*)\n([\s\S]*?)^```$/gm)].map(
  ([, language, file, code]) => ({ language, file, code }),
);

/** The one command that is not run. The binary under test stands in for what it installs. */
const INSTALL_COMMAND = "cargo install --path .\n";

/** The commands that keep running, each with what it prints once it is ready. */
const SERVICES = [
  { command: /^purview serve/, ready: /listening on/ },
  { command: /^node authority/, ready: /The game has started/ },
  { command: /^npx esbuild/, ready: /Local:/ },
];

/** Several ticks, and longer than the linger: time enough for anything that was due to arrive. */
const SETTLE_MS = 1000;

test("the tutorial's code blocks make up exactly its finished files", () => {
  const pieces = {};
  for (const { language, file, code } of BLOCKS) {
    assert.ok(file || language === "sh", `neither a command nor part of a file:\n${code}`);
    if (file) pieces[file] = [...(pieces[file] ?? []), code];
  }
  assert.deepEqual(Object.keys(pieces).sort(), readdirSync(FINISHED_FOLDER).sort());
  for (const [file, codes] of Object.entries(pieces)) {
    assert.equal(codes.join("\n"), readFileSync(join(FINISHED_FOLDER, file), "utf8"), file);
  }
});

test("in the tutorial's game, each tab is sent the other player only when it should be", async (t) => {
  const url = await followTutorial(t);
  const browser = await launchBrowser(t);
  const west = await joinGame(browser, url);
  const east = await joinGame(browser, url);

  await t.test("the closed door hides the players, and stops them", async () => {
    await assertBothHave([west, east], "closed-door you");
    for (const { received } of [west, east]) {
      assert.deepEqual(received.toSorted(), ["closed-door", "you"]);
    }
    await walk(west, "d", 4);
    await west.page.keyboard.press("d");
    await until(() => west.received.includes("moveRefused"));
    await walk(west, "a", 4);
    await assertBothHave([west, east], "closed-door you");
  });

  await t.test("opening the door shows them, and closing it hides them", async () => {
    await west.page.keyboard.press("e");
    await assertBothHave([west, east], "open-door player you");
    await east.page.keyboard.press("e");
    await assertBothHave([west, east], "closed-door you");
    await east.page.keyboard.press("e");
    await assertBothHave([west, east], "open-door player you");
  });

  await t.test("they vanish and appear round the wall", async () => {
    await walk(west, "w", 10);
    await assertBothHave([west, east], "open-door you");
    await walk(west, "s", 10);
    await assertBothHave([west, east], "open-door player you");
    await walk(west, "w", 10);
    await assertBothHave([west, east], "open-door you");
  });

  await t.test("only the player who finds the coin is sent it", async () => {
    assert.ok(![...west.received, ...east.received].includes("coin"));
    // The way to the coin crosses the view through the doorway.
    await east.page.keyboard.press("e");
    await assertBothHave([west, east], "closed-door you");
    east.received.length = 0;
    await walk(west, "a", 13);
    await assertHas(west, "closed-door coin you");
    await walk(west, "s", 10);
    await waitForText(west.page, "#score", /^Coins: 1$/);
    await assertBothHave([west, east], "closed-door you");
    assert.deepEqual(east.received, []);
    assert.equal(await east.page.innerText("#score"), "Coins: 0");
  });

  await t.test("a player who closes its tab leaves the game", async () => {
    await east.page.keyboard.press("e");
    const third = await joinGame(browser, url);
    await assertHas(east, "open-door player you");
    await third.page.close();
    await assertHas(east, "open-door you");
  });

  assert.deepEqual([...west.errors, ...east.errors], []);
});

/**
 * Writes each file and runs each command in the tutorial's order, from a clean copy of the
 * checkout, and returns the game's URL. Only the two ports differ, so as not to meet a running
 * server.
 */
async function followTutorial(t) {
  // Hooks run in the order in which they are added, and the services must end before their folder.
  const services = [];
  t.after(() => Promise.all(services.map((stop) => stop())));
  const home = tempFolder(t);
  let cwd = copyCheckout(home);
  const [serverPort, pagePort] = await freePorts(2);
  const withPorts = (text) =>
    text.replace(/:(7700|8000)\b/g, (_, port) => `:${port === "7700" ? serverPort : pagePort}`);
  const env = { ...readerEnvironment(home), PURVIEW_LISTEN: `127.0.0.1:${serverPort}` };

  for (const block of BLOCKS) {
    const code = withPorts(block.code);
    const service = SERVICES.find(({ command }) => command.test(code));
    if (block.file) {
      appendFileSync(join(cwd, block.file), code);
    } else if (service) {
      const { output, stop } = startService(code, { cwd, env });
      services.push(stop);
      await until(() => service.ready.test(output()), output);
    } else {
      // The last line of output says where the block's `cd` has left the reader.
      const script = `${code.replace(INSTALL_COMMAND, "")}pwd`;
      const output = execFileSync("sh", ["-ec", script], { cwd, env, stdio: "pipe" });
      cwd = output.toString().trim().split("\n").at(-1);
    }
  }
  return withPorts(TUTORIAL.match(/Open <(http:.*?)>/)[1]);
}

/** Copies the files that the tutorial uses, without anything that was built or installed. */
function copyCheckout(home) {
  const checkout = join(home, "purview");
  const filter = (path) => !["node_modules", "dist"].includes(basename(path));
  for (const path of ["tools/web", "LICENSE-MIT", "LICENSE-APACHE"]) {
    cpSync(join(ROOT, path), join(checkout, path), { recursive: true, filter });
  }
  return checkout;
}

/** A shell's environment with `purview` on the path, and without what `npm test` has added. */
function readerEnvironment(home) {
  const bin = join(home, "bin");
  mkdirSync(bin);
  symlinkSync(resolve(PURVIEW), join(bin, "purview"));
  const paths = process.env.PATH.split(delimiter).filter((path) => !path.includes("node_modules"));
  const addedByTests = /^(npm_(package|lifecycle)_|npm_config_(local_)?prefix|NODE_TEST)/;
  const inherited = Object.entries(process.env).filter(([name]) => !addedByTests.test(name));
  return {
    ...Object.fromEntries(inherited),
    PATH: [bin, ...paths].join(delimiter),
    // The `npm ci` that came before the tests has filled npm's cache with all that is needed.
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
  };
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** Runs a command in a process group of its own, so that `stop` ends its children too. */
function startService(command, options) {
  const child = spawn("sh", ["-c", `exec 2>&1; ${command}`], { ...options, detached: true });
  const exited = once(child, "exit");
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  const stop = () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
    return exited;
  };
  return { output: () => output, stop };
}

/**
 * Opens a tab, and decodes its WebSocket's frames as a wallhack would. `replica` has what the tab
 * holds, and `received` lists the sprite of each entity that entered, and each refused move.
 */
async function joinGame(browser, url) {
  const replica = new Replica(1);
  const received = [];
  const onFrame = ({ payload }) => {
    const notice = readNotice(new Uint8Array(payload));
    if (notice?.type === "welcome") replica.unit = notice.welcome.unit;
    if (notice?.type !== "frame") return;
    for (const change of replica.apply(notice.reader)) {
      if (change.type === "enter") received.push(spriteOf(change.entity));
      if (change.type === "moveRefused") received.push(change.type);
    }
  };
  browser.once("page", (page) => {
    page.on("websocket", (socket) => socket.on("framereceived", onFrame));
  });
  const tab = await openTab(browser, url);
  await until(() => received.includes("you"));
  return { ...tab, replica, received };
}

function spriteOf(entity) {
  return entity.isOwned ? "you" : new TextDecoder().decode(entity.attributes.get(0));
}

/** Presses a key for each step, and waits for the server to move the avatar. */
async function walk({ page, replica }, key, steps) {
  const avatar = [...replica.entities.values()].find((entity) => entity.isOwned);
  for (let step = 0; step < steps; step++) {
    const from = avatar.at;
    await page.keyboard.press(key);
    await until(() => avatar.at !== from);
  }
}

/** Checks that a tab comes to hold and draw just these sprites, and that no other then enters. */
async function assertHas({ page, replica, received }, sprites) {
  const state = async () => {
    const held = [...replica.entities.values()].map(spriteOf);
    const drawn = await page.$$eval("use", (uses) => uses.map((use) => use.href.baseVal.slice(1)));
    return `holds ${held.sort().join(" ")}, draws ${drawn.sort().join(" ")}`;
  };
  const expected = `holds ${sprites}, draws ${sprites}`;
  await until(async () => (await state()) === expected, state);
  const countBefore = received.length;
  await sleep(SETTLE_MS);
  assert.deepEqual([await state(), received.slice(countBefore)], [expected, []]);
}

function assertBothHave(tabs, sprites) {
  return Promise.all(tabs.map((tab) => assertHas(tab, sprites)));
}
