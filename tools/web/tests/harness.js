// Starts the real server and a real browser. Whatever a test starts ends with it.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";

export const ROOT = join(import.meta.dirname, "../../..");
export const PURVIEW = process.env.PURVIEW_BIN ?? join(ROOT, "target/debug/purview");
const PATIENCE_MS = 60_000;

export function folder(t) {
  const path = mkdtempSync(join(tmpdir(), "purview-"));
  t.after(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

export function file(t, name, text) {
  const path = join(folder(t), name);
  writeFileSync(path, text);
  return path;
}

/** Runs a program until it writes a line that matches to its log, and gives the match. */
export async function start(t, program, args, pattern, env = {}) {
  const child = spawn(program, args, { env: { ...process.env, ...env }, stdio: "pipe" });
  const exited = once(child, "exit");
  const stop = (signal = "SIGKILL") => child.kill(signal) && exited;
  t.after(() => stop());
  const log = [];
  createInterface(child.stderr).on("line", (line) => log.push(line));
  const match = await until(
    () => log.join("\n").match(pattern),
    () => log.join("\n"),
  );
  return { match, stop };
}

export async function serve(t, world, flags = "", env = {}) {
  const listen = flags.includes("--listen") ? "" : "--listen 127.0.0.1:0";
  const args = ["serve", world, ...`${flags} ${listen}`.split(" ").filter(Boolean)];
  const { match, stop } = await start(t, PURVIEW, args, /listening on ws:\/\/(\S+)/, env);
  return { address: match[1], url: `ws://${match[1]}`, page: `http://${match[1]}/`, stop };
}

export function token(env, flags) {
  return execFileSync(PURVIEW, ["token", ...flags.split(" ")], { env, encoding: "utf8" }).trim();
}

export async function until(probe, explain = () => probe.toString()) {
  for (const started = Date.now(); Date.now() - started < PATIENCE_MS; await sleep(10)) {
    const found = await probe();
    if (found) return found;
  }
  throw new Error(`it never came about: ${await explain()}`);
}

/** Keeps every event of these types, in order. */
export function record(t, connection, types) {
  t.after(() => connection.close());
  const events = [];
  for (const type of types.split(" ")) connection.on(type, (it) => events.push({ ...it, type }));
  return events;
}

export function onPath(...names) {
  const folders = [...process.env.PATH.split(delimiter), "/usr/sbin"];
  return folders.flatMap((path) => names.map((name) => join(path, name))).find(existsSync);
}

/** Opens a page. `faults` gets its errors, and any request that it makes to another origin. */
export async function browse(t, url, viewport = { width: 1280, height: 800 }) {
  const executablePath =
    process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");
  if (!executablePath) throw new Error("install Chromium, or set CHROMIUM to its path");
  const browser = await chromium.launch({ executablePath });
  t.after(() => browser.close());
  const [page, faults] = [await browser.newPage({ viewport }), []];
  page.setDefaultTimeout(PATIENCE_MS);
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
  await page.goto(url);
  return { page, faults };
}

export function reads(page, selector, pattern) {
  const text = () => page.innerText(selector);
  return until(async () => (await text()).match(pattern), text);
}

/** Finds where world positions are in a pane, from the coordinates that the page shows. */
export async function locator(page) {
  await reads(page, "#status", /entities/);
  const box = await page.locator("#overview canvas").boundingBox();
  const under = async (offset) => {
    await page.mouse.move(Math.round(box.x) + offset, Math.round(box.y) + offset);
    return (await page.innerText("#cursor")).split(", ").map(Number);
  };
  const [near, far] = [await under(10), await under(310)];
  const pixel = (at, axis) => 10 + (300 * (at[axis] - near[axis])) / (far[axis] - near[axis]);
  return (at, pane = "#overview") => ({
    canvas: page.locator(`${pane} canvas`),
    position: { x: pixel(at, 0), y: pixel(at, 1) },
  });
}

export function click({ canvas, position }) {
  return canvas.click({ position });
}

export function colourAt({ canvas, position }) {
  return canvas.evaluate((canvas, { x, y }) => {
    const [red, green, blue] = canvas.getContext("2d").getImageData(x, y, 1, 1).data;
    return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
  }, position);
}
