/** Connects to the server that served the page, asking for a token if it needs one. */

import "./style.css";
import { Client, GoodbyeError, Observer } from "purview-client";
import { App } from "./app.js";
import type { Page } from "./feed.js";
import { element, say } from "./page.js";

const url = new URL(".", location.href).href.replace(/^http/, "ws");

function fail(error: unknown): void {
  const needsToken = error instanceof GoodbyeError && error.reason === "unauthorised";
  element("#login").hidden = !needsToken;
  say("#status", error instanceof GoodbyeError ? error.detail : String(error));
}

async function watch(token?: string): Promise<void> {
  const observer = await Observer.connect(url, { token });
  element("#login").hidden = true;
  let app: App | undefined;
  observer.on("view", (news) => {
    const page = news as Page;
    if (!page.world) return app?.read(page);
    const fresh = new App(observer, page.world);
    app = fresh;
    if (page.world.playground) Client.connect(url).then((client) => fresh.join(client), fail);
  });
  observer.on("disconnect", () => {
    app?.end();
    say("#status", "The server has gone. Trying again…");
  });
  observer.on("close", ({ error }) => {
    app?.end();
    fail(error);
  });
}

element("#login").onsubmit = (event) => {
  event.preventDefault();
  watch(element<HTMLInputElement>("#token").value.trim()).catch(fail);
};
watch().catch(fail);
