/** The two panes for a flat map, or for a world with no map. They share one camera. */

import { newCanvas, setText } from "../dom.js";
import type { FeedPage } from "../feed.js";
import { boundsOf, boxAround, crosses, distance, type Vector } from "../geometry.js";
import type { Keys } from "../keys.js";
import type { Tally } from "../tally.js";
import type { LocalPlayer, View, ViewContext } from "../view.js";
import { Avatar } from "./avatar.js";
import { Camera } from "./camera.js";
import { drawClientPane } from "./client-pane.js";
import { Painter } from "./painter.js";
import { listenToPointer } from "./pointer.js";
import { Scene } from "./scene.js";
import { ServerPane } from "./server-pane.js";

/** How near the pointer must be to an entity or a door to hit it, in pixels. */
const HIT_PIXELS = 8;
/** How near the avatar must be to a door for the E key to work, as a share of the radius. */
const DOOR_KEY_RANGE = 1 / 6;
/** The sizes of what the tools place, as shares of the radius, or of the map if that is smaller. */
const TOOL_SIZES = { smokeRadius: 1 / 8, wallLength: 1 / 3, wallThickness: 1 / 50 };

export class FlatView implements View {
  readonly #camera = new Camera();
  readonly #canvases = { server: newCanvas("#overview"), client: newCanvas("#received") };
  readonly #scene: Scene;
  readonly #serverPane: ServerPane;
  #player: { avatar: Avatar; tally: Tally } | undefined;
  #isCameraFitted = false;

  constructor(private readonly context: ViewContext) {
    this.#scene = new Scene(context.state, this.#camera);
    this.#serverPane = new ServerPane(context, this.#scene);
    this.#listenToPanes();
  }

  update(page: FeedPage): void {
    this.#scene.update(page);
    if (page.route && this.#player) this.#player.avatar.route = page.route;
    if (!this.#isCameraFitted) this.fit();
  }

  /** Fits the camera to the map or, in a world with no map, to the entities once there are any. */
  fit(): void {
    const { map, radius } = this.#scene.world;
    const positions: Vector[] = [...this.context.observer.entities.values()].map(
      (it) => it.worldPosition,
    );
    this.#isCameraFitted = map !== null || positions.length > 0;
    if (positions.length === 0) positions.push([0, 0]);
    this.#camera.fit(map?.bounds ?? boundsOf(positions.flatMap((at) => boxAround(at, radius))));
  }

  addPlayer(tally: Tally, keys: Keys): LocalPlayer {
    const scene = this.#scene;
    const { radius } = scene.world;
    const avatar = new Avatar(tally.client, scene, keys);
    this.#player = { avatar, tally };
    return {
      step: () => avatar.step(),
      useDoor: () => this.#toggleDoorNear(avatar.at, DOOR_KEY_RANGE * radius),
      sightOf: ({ id, at: eye }) => {
        const occluders = scene.edgesNear("stopsSight", id, eye, radius);
        return ({ at }) =>
          distance(eye, at) <= radius && !occluders.some((it) => crosses([eye, at], it));
      },
    };
  }

  draw(now: number): void {
    const { server, client } = this.#canvases;
    this.#camera.resize(server.clientWidth, server.clientHeight);
    if (!this.#isCameraFitted) this.fit();
    this.#serverPane.draw(new Painter(server, this.#camera), now);
    if (this.#player) {
      drawClientPane(new Painter(client, this.#camera), this.#scene, this.#player.tally, now);
    }
  }

  /** Asks the server to open or close the nearest door in range, and returns whether it asked. */
  #toggleDoorNear(at: Vector, range: number): boolean {
    const door = this.#scene.doorNear(at, range);
    if (!door) return false;
    return this.context.observer.sendCommand({ door: { name: door.name, open: !door.isOpen } });
  }

  /** Uses the chosen tool at a point, and returns false if that is the one for walking. */
  #useTool(at: Vector, range: number): boolean {
    const { builder } = this.context;
    if (!this.#player || builder.tool === "walk") return false;
    const { map, radius } = this.#scene.world;
    const scale = Math.min(radius, map ? distance(...map.bounds) : Infinity);
    const [x, y] = at;
    if (builder.tool === "smoke") {
      builder.placeSmoke([x, y, 0], TOOL_SIZES.smokeRadius * scale);
    } else if (builder.tool === "wall") {
      // The wall faces the avatar, so that it hides as much as it can.
      const from = this.#player.avatar.at;
      const halfAngle = Math.atan2(y - from[1], x - from[0]) / 2;
      const length = TOOL_SIZES.wallLength * scale;
      const size = [TOOL_SIZES.wallThickness * scale, length, length] as const;
      builder.placeWall([x, y, 0], size, [0, 0, Math.sin(halfAngle), Math.cos(halfAngle)]);
    } else {
      this.#scene.obstacles.breakAt(builder, at, range);
    }
    return true;
  }

  #listenToPanes(): void {
    const { observer, selection } = this.context;
    const camera = this.#camera;
    const pane = this.#serverPane;
    const hitRange = (): number => HIT_PIXELS / camera.scale;
    const toggleDoorOrWalk = (at: Vector): void => {
      if (!this.#player || this.#toggleDoorNear(at, hitRange())) return;
      observer.sendCommand({ route: [this.#player.avatar.at, at] });
    };
    const canvas = this.#canvases.server;
    listenToPointer(canvas, camera, {
      click: (at) => {
        if (this.#useTool(at, hitRange())) return;
        const isDoor = this.#player && this.#scene.doorNear(at, hitRange());
        const entity = isDoor ? undefined : pane.entityNear(at, hitRange());
        if (!isDoor) selection.select(entity);
        if (!entity) toggleDoorOrWalk(at);
      },
      hover: (at) => {
        const entity = at && pane.entityNear(at, hitRange());
        const isClickable = entity || (at && this.#scene.doorNear(at, hitRange()));
        selection.hover(entity);
        canvas.style.cursor = isClickable ? "pointer" : "";
        setText("#cursor", at ? `${at[0].toFixed(2)}, ${at[1].toFixed(2)}` : "");
      },
    });
    listenToPointer(this.#canvases.client, camera, {
      click: (at) => {
        if (!this.#useTool(at, hitRange())) toggleDoorOrWalk(at);
      },
    });
  }
}
