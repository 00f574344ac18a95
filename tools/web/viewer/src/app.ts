/** Wires a view, the controls and the keyboard to a connection. */

import { Client, type Observer } from "purview-client";
import { Builder } from "./builder.js";
import { element, formatCount, setText, showControlsFor } from "./dom.js";
import type { FeedPage, World } from "./feed.js";
import { FlatView } from "./flat/view.js";
import { Keys } from "./keys.js";
import { Selection } from "./selection.js";
import { FeedState } from "./state.js";
import { Stats } from "./stats.js";
import { Tally } from "./tally.js";
import type { LocalPlayer, View } from "./view.js";

/** The viewer, for one connection to one world. Reconnecting makes a new one. */
export class App {
  readonly #state: FeedState;
  readonly #selection: Selection;
  readonly #stats = new Stats();
  /** Aborting this removes the app's timer and listeners, and ends its drawing. */
  readonly #lifetime = new AbortController();
  #view: View | undefined;
  #own: { player: LocalPlayer; tally: Tally } | undefined;

  constructor(
    private readonly observer: Observer,
    world: World,
  ) {
    this.#state = new FeedState(world);
    const ownAvatar = (): bigint | undefined => this.#own?.tally.client.welcome.avatar;
    this.#selection = new Selection(observer, this.#state, ownAvatar);
    showControlsFor(world.level ? "level" : "map");
    for (const selector of ["#received", "#walking", "#policies", "#tools"]) {
      element(selector).hidden = !world.playground;
    }
    this.#listenToControls();
  }

  /** Starts to draw and, in a playground, joins as a player at this address. */
  async start(url: string): Promise<void> {
    const { signal } = this.#lifetime;
    const { world } = this.#state;
    const { observer } = this;
    const builder = new Builder(observer, this.#state);
    const context = { observer, state: this.#state, selection: this.#selection, builder, signal };
    // The 3D code is a large bundle of its own, so only a level loads it.
    const view = world.level
      ? await (await import("./level.js")).openLevel(context, world.level)
      : new FlatView(context);
    if (!view || signal.aborted) return;
    this.#view = view;
    this.#draw(view, performance.now());
    if (world.playground) this.#addPlayer(view, await Client.connect(url));
  }

  stop(): void {
    this.#lifetime.abort();
    this.#own?.tally.client.close();
  }

  /** Applies the page of the feed that follows a tick. */
  update(page: FeedPage): void {
    const { observer } = this;
    const { feed } = this.#state;
    this.#state.update(page);
    this.#view?.update?.(page);
    if (page.spectators) this.#selection.spectators.list(page.spectators);
    if (page.policy) showPolicy(page.policy);
    const entities = formatCount(observer.entities.size);
    const players = formatCount(feed.players ?? 0);
    setText("#status", `${entities} entities · ${players} players · policy: ${feed.policy}`);
    this.#stats.addSample(feed, performance.now());
    this.#stats.updateText(observer.welcome.tickRate);
    this.#selection.updateText();
    this.#own?.tally.updateText(this.#own.player.sightOf);
  }

  /** Gives the user an avatar, which walks on a player's connection of its own. */
  #addPlayer(view: View, client: Client): void {
    const { signal } = this.#lifetime;
    if (signal.aborted) {
      client.close();
      return;
    }
    const tally = new Tally(client, this.#state);
    const player: LocalPlayer = view.addPlayer(tally, new Keys(signal, () => player.useDoor()));
    this.#own = { player, tally };
    const timer = setInterval(() => player.step(), 1000 / client.welcome.tickRate);
    signal.addEventListener("abort", () => clearInterval(timer));
  }

  #listenToControls(): void {
    const { policies } = this.#state.world;
    const select = element<HTMLSelectElement>("#policies select");
    select.replaceChildren(...policies.map((name) => new Option(name)));
    select.onchange = () => this.observer.sendCommand({ policy: select.value });
    for (const button of element("#policies").querySelectorAll("button")) {
      button.onclick = () => this.observer.sendCommand({ policy: button.value });
    }
    element("#fit").onclick = () => this.#view?.fit();
  }

  #draw(view: View, now: number): void {
    if (this.#lifetime.signal.aborted) return;
    requestAnimationFrame((time) => this.#draw(view, time));
    view.draw(now);
  }
}

function showPolicy(policy: string): void {
  element<HTMLSelectElement>("#policies select").value = policy;
  for (const button of element("#policies").querySelectorAll("button")) {
    button.ariaPressed = String(button.value === policy);
  }
}
