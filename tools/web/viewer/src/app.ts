import type { Client, Observer } from "purview-client";
import { Avatar } from "./avatar.js";
import { Brush } from "./brush.js";
import { Camera } from "./camera.js";
import type { Page, World } from "./feed.js";
import { Figures } from "./figures.js";
import { around, boundsOf, type Vector } from "./geometry.js";
import { Overview } from "./overview.js";
import { count, element, say } from "./page.js";
import { listenToPointer } from "./pointer.js";
import { Received } from "./received.js";
import { Scene } from "./scene.js";

/** How near the pointer must be to an entity or a door, in pixels. */
const TARGET_PIXELS = 8;

/** The page, for one connection to one world. */
export class App {
  readonly #camera = new Camera();
  readonly #scene: Scene;
  readonly #overview: Overview;
  readonly #figures = new Figures();
  readonly #ended = new AbortController();
  #visitor: { client: Client; avatar: Avatar; pane: Received } | undefined;
  #isFitted = false;

  constructor(
    private readonly observer: Observer,
    world: World,
  ) {
    this.#scene = new Scene(world, this.#camera);
    this.#overview = new Overview(
      observer,
      this.#scene,
      () => this.#visitor?.client.welcome.avatar,
    );
    for (const part of ["#received", "#walking", "#policies"])
      element(part).hidden = !world.playground;
    this.#listenToControls();
    this.#listenToPanes();
    this.#draw(performance.now());
  }

  end(): void {
    this.#ended.abort();
    this.#visitor?.client.close();
  }

  /** Gives the visitor an avatar, on a player's connection of its own. */
  join(client: Client): void {
    if (this.#ended.signal.aborted) {
      client.close();
      return;
    }
    const [avatar, { signal }] = [new Avatar(client, this.#scene), this.#ended];
    this.#visitor = { client, avatar, pane: new Received(client, this.#scene) };
    const timer = setInterval(() => avatar.step(), 1000 / client.welcome.tickRate);
    signal.addEventListener("abort", () => clearInterval(timer));
    const press = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.code === "KeyE" && !event.repeat)
        this.#swing(avatar.at, this.#scene.world.radius / 6);
      if (avatar.press(event.code)) event.preventDefault();
    };
    addEventListener("keydown", press, { signal });
    addEventListener("keyup", (event) => avatar.release(event.code), { signal });
    addEventListener("blur", () => avatar.release(), { signal });
  }

  read(page: Page): void {
    const { observer } = this;
    this.#scene.read(page);
    if (page.route && this.#visitor) this.#visitor.avatar.route = page.route;
    if (page.policy) {
      element<HTMLSelectElement>("#policies select").value = page.policy;
      for (const button of element("#policies").querySelectorAll("button")) {
        button.ariaPressed = String(button.value === page.policy);
      }
    }
    if (!this.#isFitted) this.#fit();
    const { policy, players = 0 } = this.#scene.page;
    const census = `${count(observer.entities.size)} entities · ${count(players)} players`;
    say("#status", `${census} · policy: ${policy}`);
    this.#figures.add(this.#scene.page, performance.now());
    this.#figures.describe(observer.welcome.tickRate);
    this.#overview.describe();
    this.#visitor?.pane.describe();
  }

  /** A world with no map is as large as what is in it. */
  #fit(): void {
    const { map, radius } = this.#scene.world;
    const places: Vector[] = [...this.observer.entities.values()].map((entity) => entity.at);
    const boxes = (places.length > 0 ? places : [[0, 0] as const]).flatMap((at) =>
      around(at, radius),
    );
    this.#camera.fit(map?.bounds ?? boundsOf(boxes));
    this.#isFitted = map !== null || places.length > 0;
  }

  #swing(at: Vector, range: number): boolean {
    const door = this.#scene.doorNear(at, range);
    return !!door && this.observer.ask({ door: { name: door.name, open: !door.isOpen } });
  }

  #listenToControls(): void {
    const { map, policies } = this.#scene.world;
    const select = element<HTMLSelectElement>("#policies select");
    const usable = policies.filter((name) => map || ["combined", "distance"].includes(name));
    select.replaceChildren(...usable.map((name) => new Option(name)));
    select.onchange = () => this.observer.ask({ policy: select.value });
    for (const button of element("#policies").querySelectorAll("button")) {
      button.onclick = () => this.observer.ask({ policy: button.value });
    }
    element("#fit").onclick = () => this.#fit();
  }

  #listenToPanes(): void {
    const [camera, overview] = [this.#camera, this.#overview];
    const range = (): number => TARGET_PIXELS / camera.scale;
    const walkOrSwing = (at: Vector): void => {
      const from = this.#visitor?.avatar.at;
      if (from && !this.#swing(at, range())) this.observer.ask({ route: [from, at] });
    };
    const canvas = element<HTMLCanvasElement>("#overview canvas");
    listenToPointer(canvas, camera, {
      click: (at) => {
        const isDoor = this.#visitor && this.#scene.doorNear(at, range());
        const entity = isDoor ? undefined : overview.entityNear(at, range());
        if (!isDoor) overview.pick(entity);
        if (!entity) walkOrSwing(at);
      },
      hover: (at) => {
        const entity = at && overview.entityNear(at, range());
        overview.hover(entity);
        canvas.style.cursor = entity || (at && this.#scene.doorNear(at, range())) ? "pointer" : "";
        say("#cursor", at ? `${at[0].toFixed(2)}, ${at[1].toFixed(2)}` : "");
      },
    });
    listenToPointer(element("#received canvas"), camera, { click: walkOrSwing, hover: () => {} });
  }

  #draw(now: number): void {
    if (this.#ended.signal.aborted) return;
    requestAnimationFrame((time) => this.#draw(time));
    const canvas = element<HTMLCanvasElement>("#overview canvas");
    this.#camera.resize(canvas.clientWidth, canvas.clientHeight);
    if (!this.#isFitted) this.#fit();
    this.#overview.draw(new Brush(canvas, this.#camera), now);
    this.#visitor?.pane.draw(new Brush(element("#received canvas"), this.#camera), now);
  }
}
