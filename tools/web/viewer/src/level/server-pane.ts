/** The left pane: the level from outside, with every entity coloured by why it is held. */

import type { Entity } from "purview-client";
import { Plane, type Ray, type Vector2, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { element, setText } from "../dom.js";
import { COLOURS } from "../palette.js";
import { drawnPosition, headingAt } from "../pose.js";
import type { ViewContext } from "../view.js";
import { Cutaway } from "./cutaway.js";
import { Explanation } from "./explanation.js";
import { type Figure, Figures } from "./figures.js";
import { type Body, PERSON_HEIGHT } from "./frame.js";
import { Ghosts } from "./ghosts.js";
import type { LevelGeometry } from "./level-geometry.js";
import { LevelModel } from "./level-model.js";
import { SightMap } from "./sight-map.js";
import { pixelOf, Stage } from "./stage.js";

const FIELD_OF_VIEW = 35;
/** The direction from the level to the camera, after a fit. */
const FIT_DIRECTION = new Vector3(0.3, 1.25, 0.85).normalize();
/** How near the pointer must be to an entity to hit it, in pixels. */
const HIT_PIXELS = 8;
/** From far away, entities are enlarged so that a person is this many pixels tall. */
const MIN_PERSON_PIXELS = 16;

/** What the pointer may do in a playground. */
export interface PlaygroundActions {
  toggleDoor(door: number): void;
  goTo(at: Vector3): void;
  /** Uses the chosen tool on what a ray meets, and returns false if that is the one for walking. */
  useTool(ray: Ray): boolean;
}

export class ServerPane {
  actions: PlaygroundActions | undefined;
  readonly #stage: Stage;
  readonly #controls: OrbitControls;
  readonly #model: LevelModel;
  readonly #cutaway: Cutaway;
  readonly #sightMap: SightMap;
  readonly #figures = new Figures(0.55);
  readonly #ghosts = new Ghosts();
  readonly #explanation: Explanation;
  /** Each entity as it was last drawn. */
  #drawn = new Map<Entity, Figure>();
  /** Whether the whole level stays in view when the pane is resized, as it does until a drag. */
  #isFitted = true;

  constructor(
    private readonly context: ViewContext,
    private readonly level: LevelGeometry,
  ) {
    this.#stage = new Stage("#overview", FIELD_OF_VIEW, COLOURS.solid, context.signal);
    this.#model = new LevelModel(level);
    this.#explanation = new Explanation(level.frame);
    this.#cutaway = new Cutaway(level.bounds);
    this.#sightMap = new SightMap(level, this.#model.uniforms);
    this.#stage.scene.add(this.#model, this.#figures, this.#ghosts, this.#explanation);
    this.#controls = new OrbitControls(this.#stage.camera, this.#stage.canvas);
    this.#controls.zoomToCursor = true;
    this.#controls.screenSpacePanning = false;
    this.#controls.maxDistance = 10 * level.size;
    this.#controls.addEventListener("start", () => {
      this.#isFitted = false;
    });
    context.signal.addEventListener("abort", () => this.#controls.dispose());
    this.#listenToPointer();
    this.fit();
  }

  fit(): void {
    this.#controls.target.copy(this.#stage.fit(this.level.bounds, FIT_DIRECTION));
    this.#controls.update();
    this.#isFitted = true;
  }

  draw(now: number, seconds: number): void {
    const { observer, state, selection } = this.context;
    if (this.#stage.resize() && this.#isFitted) this.fit();
    this.#setDepthRange();
    const tick = observer.tickToDraw(now);
    const entities = [...observer.entities.values()];
    this.#drawn = new Map(entities.map((entity) => [entity, this.#figureOf(entity, tick)]));
    this.#figures.show([...this.#drawn.values()], true);
    this.#showGhosts();

    const { eye } = selection;
    const feet = eye && this.#drawn.get(eye)?.feet;
    const floorHeight = feet?.y ?? this.#commonFloorHeight();
    this.#cutaway.update(floorHeight, seconds);
    this.#model.uniforms.cut.value = this.#cutaway.height;
    this.#model.uniforms.floorHeight.value = floorHeight ?? 0;
    this.#model.update(state.feed.verdict?.door ?? state.feed.verdict?.breakable);
    this.#showSight(this.#viewpointOf(eye));
    this.#showExplanation(this.#viewpointOf(selection.explainingEye));
    this.#stage.render();
    this.#showName(eye);
  }

  /** Keeps the camera's near and far planes close round the level, for an accurate depth buffer. */
  #setDepthRange(): void {
    const { camera } = this.#stage;
    camera.far = camera.position.length() + 2 * this.level.size;
    camera.near = Math.max(
      this.level.bounds.distanceToPoint(camera.position) / 4,
      camera.far / 5e4,
    );
    camera.updateProjectionMatrix();
  }

  #figureOf(entity: Entity, tick: number): Figure {
    const { state, selection } = this.context;
    const feet = this.level.frame.toScene(drawnPosition(entity, tick));
    return {
      feet,
      heading: this.level.frame.directionToScene(headingAt(entity, tick)),
      body: this.#enlarged(this.level.bodyOf(entity), feet),
      colour: selection.colourOf(entity),
      isPlayer: state.eyes.has(entity.id),
    };
  }

  #enlarged({ radius, height, eyeHeight, eyeRadius }: Body, feet: Vector3): Body {
    const zoom = Math.max((MIN_PERSON_PIXELS * this.#stage.pixelSizeAt(feet)) / PERSON_HEIGHT, 1);
    return { radius: zoom * radius, height: zoom * height, eyeHeight: zoom * eyeHeight, eyeRadius };
  }

  #showGhosts(): void {
    const { frame, defaultBody } = this.level;
    const bodyAt = (feet: Vector3): Body => this.#enlarged(defaultBody, feet);
    this.#ghosts.showMemories(this.context.state.memories.values(), frame, bodyAt);
  }

  /** The point that an entity sees from. */
  #viewpointOf(eye: Entity | undefined): Vector3 | undefined {
    const feet = eye && this.#drawn.get(eye)?.feet;
    return eye && feet?.clone().setY(feet.y + this.level.bodyOf(eye).eyeHeight);
  }

  /** The height that nine entities in ten are at or below, to show while no player is chosen. */
  #commonFloorHeight(): number | undefined {
    const heights = [...this.#drawn.values()].map(({ feet }) => feet.y).sort((a, b) => a - b);
    return heights[Math.floor(0.9 * heights.length)];
  }

  #showSight(viewpoint: Vector3 | undefined): void {
    const { focus } = this.context.state.feed;
    if (
      viewpoint &&
      focus?.eye &&
      focus.radius &&
      element<HTMLInputElement>("#show-sight").checked
    ) {
      const radius = focus.radius * this.level.frame.scale;
      this.#sightMap.show(this.#stage.renderer, BigInt(focus.eye), viewpoint, radius);
    } else {
      this.#sightMap.hide();
    }
  }

  #showExplanation(viewpoint: Vector3 | undefined): void {
    const { explained } = this.context.selection;
    const feet = explained && this.#drawn.get(explained)?.feet;
    this.#explanation.visible = Boolean(viewpoint && feet);
    if (!viewpoint || !feet) return;
    const middle = feet.clone().setY(feet.y + this.level.bodyOf(explained).height / 2);
    const { feed, obstacles } = this.context.state;
    const name = feed.verdict?.obstacle;
    this.#explanation.highlight(name === undefined ? undefined : obstacles.get(name));
    const triangle = feed.verdict?.triangle?.map((corner) => this.level.frame.toScene(corner));
    this.#explanation.show(viewpoint, middle, triangle);
  }

  /** Puts the name of the subscriber in focus above its head. */
  #showName(eye: Entity | undefined): void {
    const figure = eye && this.#drawn.get(eye);
    const pixel = figure && this.#stage.toPixel(topOf(figure));
    const label = element("#eye-name");
    label.hidden = !pixel;
    if (!pixel) return;
    setText("#eye-name", this.context.selection.nameOf(eye));
    label.style.left = `${pixel.x}px`;
    label.style.top = `${pixel.y}px`;
  }

  /** Returns the entity that is drawn nearest to a pixel, if any is near enough to be meant. */
  #entityAt(pixel: Vector2): Entity | undefined {
    const ray = this.#stage.rayThrough(pixel);
    let nearest: Entity | undefined;
    let nearestGap = Infinity;
    for (const [entity, figure] of this.#drawn) {
      const pixelSize = this.#stage.pixelSizeAt(figure.feet);
      const gap =
        Math.sqrt(Math.abs(ray.distanceSqToSegment(figure.feet, topOf(figure)))) / pixelSize;
      if (gap < nearestGap && gap <= Math.max(HIT_PIXELS, figure.body.radius / pixelSize)) {
        nearest = entity;
        nearestGap = gap;
      }
    }
    return nearest;
  }

  /** The ray through a pixel, from where it passes under the cut, so that it meets only what is drawn. */
  #rayUnderCut(pixel: Vector2): Ray {
    const ray = this.#stage.rayThrough(pixel);
    const cut = new Plane(new Vector3(0, 1, 0), -this.#cutaway.height);
    if (ray.origin.y > this.#cutaway.height) ray.recast(ray.distanceToPlane(cut) ?? 0);
    return ray;
  }

  #pointAt(pixel: Vector2): Vector3 | undefined {
    return this.level.pointAlong(this.#rayUnderCut(pixel));
  }

  #doorAt(pixel: Vector2): number | undefined {
    return this.actions && this.level.doorAlong(this.#rayUnderCut(pixel));
  }

  #listenToPointer(): void {
    const { selection, builder } = this.context;
    const { canvas } = this.#stage;
    this.#stage.onClick((pixel) => {
      if (this.actions?.useTool(this.#rayUnderCut(pixel))) return;
      const entity = this.#entityAt(pixel);
      const door = entity ? undefined : this.#doorAt(pixel);
      if (door === undefined) selection.select(entity);
      else this.actions?.toggleDoor(door);
    });
    canvas.ondblclick = (event) => {
      if (builder.tool !== "walk") return;
      const pixel = pixelOf(event);
      const at = this.#pointAt(pixel);
      if (at && !this.#entityAt(pixel) && this.#doorAt(pixel) === undefined) this.actions?.goTo(at);
    };
    canvas.onpointermove = (event) => {
      if (event.buttons !== 0) return;
      const pixel = pixelOf(event);
      const entity = this.#entityAt(pixel);
      const at = this.#pointAt(pixel);
      selection.hover(entity);
      canvas.style.cursor = entity || this.#doorAt(pixel) !== undefined ? "pointer" : "";
      setText("#cursor", at ? this.level.frame.format(at) : "");
    };
    canvas.onpointerleave = () => {
      selection.hover(undefined);
      setText("#cursor", "");
    };
  }
}

function topOf({ feet, body }: Figure): Vector3 {
  return feet.clone().setY(feet.y + body.height);
}
