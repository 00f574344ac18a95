/** The right pane of a playground: the level through the avatar's eye, with what it has received. */

import type { Entity } from "purview-client";
import { Vector3 } from "three";
import { element, setText } from "../dom.js";
import { LEVEL_COLOURS } from "../palette.js";
import { drawnPosition, headingAt } from "../pose.js";
import type { Tally } from "../tally.js";
import type { ViewContext } from "../view.js";
import type { Avatar } from "./avatar.js";
import { Figures } from "./figures.js";
import { Ghosts } from "./ghosts.js";
import { isClear, type LevelGeometry } from "./level-geometry.js";
import { LevelModel } from "./level-model.js";
import type { PlaygroundActions } from "./server-pane.js";
import { pixelOf, Stage } from "./stage.js";

const FIELD_OF_VIEW = 75;
const RADIANS_PER_PIXEL = 0.005;

export class ClientPane {
  readonly #stage: Stage;
  readonly #model: LevelModel;
  readonly #figures = new Figures(0.8);
  readonly #ghosts = new Ghosts();

  constructor(
    private readonly context: ViewContext,
    private readonly level: LevelGeometry,
    private readonly tally: Tally,
    private readonly avatar: Avatar,
    actions: PlaygroundActions,
  ) {
    this.#stage = new Stage("#received", FIELD_OF_VIEW, LEVEL_COLOURS.sky, context.signal);
    this.#model = new LevelModel(level);
    this.#model.uniforms.haze.value = 1 / level.size;
    const { scene, camera } = this.#stage;
    scene.add(this.#model, this.#figures, this.#ghosts);
    camera.near = 0.1;
    camera.far = 2 * level.size;
    camera.updateProjectionMatrix();
    this.#stage.onClick((pixel) => {
      const ray = this.#stage.rayThrough(pixel);
      if (actions.useTool(ray)) return;
      const door = level.doorAlong(ray);
      if (door !== undefined) actions.toggleDoor(door);
    });
    this.#lookByDragging();
  }

  draw(now: number): void {
    const { tally, level, avatar } = this;
    const tick = tally.client.tickToDraw(now);
    const figures = tally.drawnAt(tick).map((entity) => ({
      feet: level.frame.toScene(drawnPosition(entity, tick)),
      heading: level.frame.directionToScene(headingAt(entity, tick)),
      body: level.bodyOf(entity),
      colour: tally.colourOf(entity),
      isPlayer: entity.name === "",
      isHeard: entity.perceptionAt(tick) === "heard",
    }));
    this.#figures.show(figures, element<HTMLInputElement>("#wallhack").checked);
    this.#ghosts.showMemories(tally.client.memories.values(), level.frame, () => level.defaultBody);
    this.#model.uniforms.floorHeight.value = avatar.eye.y - level.defaultBody.eyeHeight;
    this.#model.update();
    this.#stage.resize();
    this.#stage.camera.position.copy(avatar.eye);
    this.#stage.camera.rotation.copy(avatar.facing);
    this.#stage.render();
    setText("#feet", level.frame.format(avatar.feet));
  }

  /** Returns a test of whether any of a few rays from an avatar's eye gets to an entity's body. */
  sightOf(avatar: Entity): (entity: Entity) => boolean {
    const { level } = this;
    const walls = level.obstacles("stopsSight", avatar.id);
    const radius = this.context.state.world.radius * level.frame.scale;
    const from = level.frame.toScene(avatar.at);
    const eye = from.clone().setY(from.y + level.bodyOf(avatar).eyeHeight);
    return (entity) => {
      const feet = level.frame.toScene(entity.at);
      const body = level.bodyOf(entity);
      const aside = new Vector3(eye.z - feet.z, 0, feet.x - eye.x).setLength(body.radius);
      const targets = [0.5, 1, 0.05].flatMap((up) =>
        [0, -1, 1].map((side) =>
          feet
            .clone()
            .addScaledVector(aside, side)
            .setY(feet.y + up * body.height),
        ),
      );
      return feet.distanceTo(from) <= radius && targets.some((it) => isClear(walls, eye, it));
    };
  }

  #lookByDragging(): void {
    const { canvas } = this.#stage;
    canvas.onpointerdown = (press) => {
      let last = pixelOf(press);
      canvas.setPointerCapture(press.pointerId);
      canvas.onpointermove = (event) => {
        const { x, y } = last.sub(pixelOf(event)).multiplyScalar(RADIANS_PER_PIXEL);
        this.avatar.turn(x, y);
        last = pixelOf(event);
      };
    };
    canvas.onlostpointercapture = () => {
      canvas.onpointermove = null;
    };
  }
}
