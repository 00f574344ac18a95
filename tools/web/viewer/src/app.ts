/** Wires the two panes, the controls and the keyboard to a connection. */

import type { Client, Observer } from "purview-client";
import { Avatar } from "./avatar.js";
import { Camera } from "./camera.js";
import { ClientPane } from "./client-pane.js";
import { element, formatCount, setText } from "./dom.js";
import type { FeedPage, World } from "./feed.js";
import { boundsOf, boxAround, type Vector } from "./geometry.js";
import { Painter } from "./painter.js";
import { listenToPointer } from "./pointer.js";
import { Scene } from "./scene.js";
import { ServerPane } from "./server-pane.js";
import { Stats } from "./stats.js";

/** How near the pointer must be to an entity or a door to hit it, in pixels. */
const HIT_PIXELS = 8;
/** How near the avatar must be to a door for the E key to work, as a share of the radius. */
const DOOR_KEY_RANGE = 1 / 6;
/** The policies that work in a world with no map. */
const MAPLESS_POLICIES = ["combined", "distance"];

/** The user's own player, in a playground. */
interface LocalPlayer {
  client: Client;
  avatar: Avatar;
  pane: ClientPane;
}

/** The viewer, for one connection to one world. Reconnecting makes a new one. */
export class App {
  readonly #camera = new Camera();
  readonly #scene: Scene;
  readonly #serverPane: ServerPane;
  readonly #stats = new Stats();
  /** Aborting this removes the app's timer and key listeners, and ends its drawing. */
  readonly #lifetime = new AbortController();
  #player: LocalPlayer | undefined;
  #isCameraFitted = false;

  constructor(
    private readonly observer: Observer,
    world: World,
  ) {
    this.#scene = new Scene(world, this.#camera);
    const ownAvatar = (): bigint | undefined => this.#player?.client.welcome.avatar;
    this.#serverPane = new ServerPane(observer, this.#scene, ownAvatar);
    for (const selector of ["#received", "#walking", "#policies"]) {
      element(selector).hidden = !world.playground;
    }
    this.#listenToControls();
    this.#listenToPanes();
    this.#draw(performance.now());
  }

  stop(): void {
    this.#lifetime.abort();
    this.#player?.client.close();
  }

  /** Gives the user an avatar, which walks on a player's connection of its own. */
  addPlayer(client: Client): void {
    const { signal } = this.#lifetime;
    if (signal.aborted) {
      client.close();
      return;
    }
    const avatar = new Avatar(client, this.#scene);
    this.#player = { client, avatar, pane: new ClientPane(client, this.#scene) };
    const timer = setInterval(() => avatar.step(), 1000 / client.welcome.tickRate);
    signal.addEventListener("abort", () => clearInterval(timer));
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.code === "KeyE" && !event.repeat) {
        this.#toggleDoorNear(avatar.at, DOOR_KEY_RANGE * this.#scene.world.radius);
      }
      if (avatar.press(event.code)) event.preventDefault();
    };
    addEventListener("keydown", onKeyDown, { signal });
    addEventListener("keyup", (event) => avatar.release(event.code), { signal });
    addEventListener("blur", () => avatar.releaseAll(), { signal });
  }

  /** Applies the page of the feed that follows a tick. */
  update(page: FeedPage): void {
    const { observer } = this;
    this.#scene.update(page);
    if (page.route && this.#player) this.#player.avatar.route = page.route;
    if (page.policy) showPolicy(page.policy);
    if (!this.#isCameraFitted) this.#fitCamera();
    const { policy, players = 0 } = this.#scene.feed;
    const entities = formatCount(observer.entities.size);
    setText(
      "#status",
      `${entities} entities · ${formatCount(players)} players · policy: ${policy}`,
    );
    this.#stats.addSample(this.#scene.feed, performance.now());
    this.#stats.updateText(observer.welcome.tickRate);
    this.#serverPane.updateText();
    this.#player?.pane.updateText();
  }

  /** Fits the camera to the map or, in a world with no map, to the entities once there are any. */
  #fitCamera(): void {
    const { map, radius } = this.#scene.world;
    const positions: Vector[] = [...this.observer.entities.values()].map((entity) => entity.at);
    this.#isCameraFitted = map !== null || positions.length > 0;
    if (positions.length === 0) positions.push([0, 0]);
    this.#camera.fit(map?.bounds ?? boundsOf(positions.flatMap((at) => boxAround(at, radius))));
  }

  /** Asks the server to open or close the nearest door in range, and returns whether it asked. */
  #toggleDoorNear(at: Vector, range: number): boolean {
    const door = this.#scene.doorNear(at, range);
    if (!door) return false;
    return this.observer.sendCommand({ door: { name: door.name, open: !door.isOpen } });
  }

  #listenToControls(): void {
    const { map, policies } = this.#scene.world;
    const select = element<HTMLSelectElement>("#policies select");
    const usable = policies.filter((name) => map || MAPLESS_POLICIES.includes(name));
    select.replaceChildren(...usable.map((name) => new Option(name)));
    select.onchange = () => this.observer.sendCommand({ policy: select.value });
    for (const button of element("#policies").querySelectorAll("button")) {
      button.onclick = () => this.observer.sendCommand({ policy: button.value });
    }
    element("#fit").onclick = () => this.#fitCamera();
  }

  #listenToPanes(): void {
    const camera = this.#camera;
    const pane = this.#serverPane;
    const hitRange = (): number => HIT_PIXELS / camera.scale;
    const toggleDoorOrWalk = (at: Vector): void => {
      if (!this.#player || this.#toggleDoorNear(at, hitRange())) return;
      this.observer.sendCommand({ route: [this.#player.avatar.at, at] });
    };
    const canvas = element<HTMLCanvasElement>("#overview canvas");
    listenToPointer(canvas, camera, {
      click: (at) => {
        const isDoor = this.#player && this.#scene.doorNear(at, hitRange());
        const entity = isDoor ? undefined : pane.entityNear(at, hitRange());
        if (!isDoor) pane.select(entity);
        if (!entity) toggleDoorOrWalk(at);
      },
      hover: (at) => {
        const entity = at && pane.entityNear(at, hitRange());
        const isClickable = entity || (at && this.#scene.doorNear(at, hitRange()));
        pane.hover(entity);
        canvas.style.cursor = isClickable ? "pointer" : "";
        setText("#cursor", at ? `${at[0].toFixed(2)}, ${at[1].toFixed(2)}` : "");
      },
    });
    listenToPointer(element("#received canvas"), camera, { click: toggleDoorOrWalk });
  }

  #draw(now: number): void {
    if (this.#lifetime.signal.aborted) return;
    requestAnimationFrame((time) => this.#draw(time));
    const canvas = element<HTMLCanvasElement>("#overview canvas");
    this.#camera.resize(canvas.clientWidth, canvas.clientHeight);
    if (!this.#isCameraFitted) this.#fitCamera();
    this.#serverPane.draw(new Painter(canvas, this.#camera), now);
    this.#player?.pane.draw(new Painter(element("#received canvas"), this.#camera), now);
  }
}

function showPolicy(policy: string): void {
  element<HTMLSelectElement>("#policies select").value = policy;
  for (const button of element("#policies").querySelectorAll("button")) {
    button.ariaPressed = String(button.value === policy);
  }
}
