import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { YARD } from "./fixtures.js";

const TYPES = { js: "text/javascript", wasm: "application/wasm" };

test("the package bakes and ticks in Chromium, with no bundler", async (t) => {
  const server = createServer(async (request, response) => {
    const [name, extension] = request.url.match(/^\/\w+\.(js|wasm)$/) ?? [];
    response.setHeader("content-type", TYPES[extension] ?? "text/html");
    response.end(name ? await readFile(new URL(`../dist${name}`, import.meta.url)) : "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close());
  const programs = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? programs.find(existsSync);
  const browser = await chromium.launch({ executablePath });
  t.after(() => browser.close());

  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const held = await page.evaluate(async (map) => {
    const { Atlas, init, Space } = await import("/index.js");
    await init();
    const space = new Space(Atlas.bakeMap(map), { radius: 30 });
    space.spawn("camera", { x: 10, y: 15 }, "eye");
    space.spawn("item", { x: 15, y: 15 }, "before the wall");
    space.spawn("item", { x: 25, y: 15 }, "behind the wall");
    return space.tick(0.1).map((change) => change.publisher.data);
  }, YARD);
  assert.deepEqual(held, ["before the wall"]);
});
