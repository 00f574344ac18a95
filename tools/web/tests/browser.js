// Drives a real, headless Chromium for a test.

import { chromium } from "playwright-core";
import { findProgram, TIMEOUT_MS, until } from "./harness.js";

/** Starts a browser with one window, which closes when the test ends. */
export async function launchBrowser(t, args = []) {
  const executablePath =
    process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome");
  if (!executablePath) throw new Error("install Chromium, or set CHROMIUM to its path");
  const browser = await chromium.launch({ executablePath, args });
  t.after(() => browser.close());
  return browser.newContext({ viewport: { width: 1280, height: 800 } });
}

/** Opens a page. `errors` collects its errors, and any request that it makes to another origin. */
export async function openTab(browser, url) {
  const page = await browser.newPage();
  const errors = [];
  page.setDefaultTimeout(TIMEOUT_MS);
  page.on("pageerror", (error) => errors.push(error.stack));
  page.on("console", (message) => {
    if (message.type() === "error") errors.push(message.text());
  });
  page.on("request", (request) => {
    if (!request.url().startsWith(url)) errors.push(request.url());
  });
  await page.goto(url);
  return { page, errors };
}

export function waitForText(page, selector, pattern) {
  const text = () => page.innerText(selector);
  return until(async () => (await text()).match(pattern), text);
}
