/** Connects to the server that served the page, asking for a token if it needs one. */

import "./style.css";
import { GoodbyeError, Observer } from "purview-client";
import { App } from "./app.js";
import { element, setText } from "./dom.js";
import type { FeedPage, World } from "./feed.js";

const url = new URL(".", location.href).href.replace(/^http/, "ws");

function showError(error: unknown): void {
  const needsToken = error instanceof GoodbyeError && error.reason === "unauthorised";
  element("#login").hidden = !needsToken;
  setText("#status", error instanceof GoodbyeError ? error.detail : String(error));
}

function startApp(observer: Observer, world: World): App {
  const app = new App(observer, world);
  app.start(url).catch(showError);
  return app;
}

async function connect(token?: string): Promise<void> {
  const observer = await Observer.connect(url, { token });
  element("#login").hidden = true;
  let app: App | undefined;
  observer.on("view", (json) => {
    const page = json as FeedPage;
    if (page.world) app = startApp(observer, page.world);
    else if (!page.mesh) app?.update(page);
  });
  observer.on("disconnect", () => {
    app?.stop();
    setText("#status", "The server has gone. Trying again…");
  });
  observer.on("close", ({ error }) => {
    app?.stop();
    showError(error);
  });
}

element("#login").onsubmit = (event) => {
  event.preventDefault();
  connect(element<HTMLInputElement>("#token").value.trim()).catch(showError);
};
connect().catch(showError);
