// Starts the real server and other programs for a test, and stops them when the test ends.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

export const ROOT = join(import.meta.dirname, "../../..");
export const PURVIEW = process.env.PURVIEW_BIN ?? join(ROOT, "target/debug/purview");
export const TIMEOUT_MS = 60_000;

export function tempFolder(t) {
  const path = mkdtempSync(join(tmpdir(), "purview-"));
  t.after(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

export function tempFile(t, name, text) {
  const path = join(tempFolder(t), name);
  writeFileSync(path, text);
  return path;
}

/** Starts a program, waits until its standard error matches a pattern, and returns the match. */
export async function startProgram(t, program, args, pattern, env = {}) {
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

/** Starts `purview serve`, on a free port unless the flags name one. */
export async function serve(t, world, flags = "", env = {}) {
  const listen = flags.includes("--listen") ? "" : "--listen 127.0.0.1:0";
  const args = ["serve", world, ...`${flags} ${listen}`.split(" ").filter(Boolean)];
  const { match, stop } = await startProgram(t, PURVIEW, args, /listening on ws:\/\/(\S+)/, env);
  return { address: match[1], url: `ws://${match[1]}`, page: `http://${match[1]}/`, stop };
}

export function makeToken(env, flags) {
  return execFileSync(PURVIEW, ["token", ...flags.split(" ")], { env, encoding: "utf8" }).trim();
}

/** Polls until `probe` returns something truthy, and returns that. `explain` words a timeout. */
export async function until(probe, explain = () => probe.toString()) {
  for (const started = Date.now(); Date.now() - started < TIMEOUT_MS; await sleep(10)) {
    const found = await probe();
    if (found) return found;
  }
  throw new Error(`timed out waiting: ${await explain()}`);
}

/** Returns a list that collects every event of these types. The connection closes with the test. */
export function recordEvents(t, connection, types) {
  t.after(() => connection.close());
  const events = [];
  for (const type of types.split(" ")) connection.on(type, (it) => events.push({ ...it, type }));
  return events;
}

/** Returns the path of one of these programs, if any is installed. */
export function findProgram(...names) {
  const folders = [...process.env.PATH.split(delimiter), "/usr/sbin"];
  return folders.flatMap((path) => names.map((name) => join(path, name))).find(existsSync);
}

const NATS = findProgram("nats-server");

/** The reason to skip a test that needs NATS, or false. */
export const skipNats = !NATS && "nats-server is not installed";

/** Starts a NATS server, and returns its address. */
export async function startNats(t) {
  const flags = ["-js", "-sd", tempFolder(t), "-a", "127.0.0.1", "-p", "-1"];
  return (await startProgram(t, NATS, flags, /client connections on (\S+)/)).match[1];
}

/** Reads one of a server's metrics. */
export async function metric({ page }, name) {
  const text = await (await fetch(`${page}metrics`)).text();
  return Number(text.match(new RegExp(`^${name} (\\S+)`, "m"))[1]);
}
