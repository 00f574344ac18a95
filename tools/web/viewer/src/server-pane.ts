/** The left pane: every entity on the server, coloured by why the selected subscriber holds it. */

import type { Entity, Observer } from "purview-client";
import { element, formatCount, setText, showLegend } from "./dom.js";
import type { Reason } from "./feed.js";
import { distance, type Shape, type Vector } from "./geometry.js";
import type { Painter } from "./painter.js";
import { COLOURS, REASON_STYLES } from "./palette.js";
import type { Scene } from "./scene.js";
import { drawSight } from "./sight.js";

/** The ids that the server gives out run from here up to twice this. */
const FIRST_SERVER_ID = 2n ** 40n;
/** The legend lists these for the `combined` policy even when they count nothing. */
const COMBINED_REASONS: readonly Reason[] = ["sight", "lookAhead", "reach", "linger", "hidden"];

export class ServerPane {
  /** The subscriber that was clicked. With none, the pane explains the user's own avatar. */
  #selectedEye: bigint | undefined;
  /** The publisher that was clicked, which stays explained when the pointer leaves it. */
  #pinned: bigint | undefined;
  #hovered: bigint | undefined;
  /** The last focus that the server was sent, as JSON, so that it is not sent twice. */
  #sentFocus = "";

  constructor(
    private readonly observer: Observer,
    private readonly scene: Scene,
    private readonly ownAvatar: () => bigint | undefined,
  ) {}

  /** Returns the entity that is drawn nearest to a point, if any is in range. */
  entityNear(at: Vector, range: number): Entity | undefined {
    const tick = this.observer.tickToDraw();
    let nearest: Entity | undefined;
    let nearestGap = range;
    for (const entity of this.observer.entities.values()) {
      const gap = distance(at, entity.positionAt(tick));
      if (gap <= nearestGap) {
        nearest = entity;
        nearestGap = gap;
      }
    }
    return nearest;
  }

  /**
   * Handles a click. A click on nothing clears the pinned entity first, and then the subscriber.
   */
  select(entity: Entity | undefined): void {
    if (entity && this.scene.eyes.has(entity.id)) {
      this.#selectedEye = entity.id;
      this.#pinned = undefined;
    } else if (entity || this.#pinned !== undefined) {
      this.#pinned = entity?.id;
    } else {
      this.#selectedEye = undefined;
    }
    this.#sendFocus();
  }

  hover(entity: Entity | undefined): void {
    this.#hovered = entity?.id;
    this.#sendFocus();
  }

  /** Updates the headline, the legend and the explanation of one entity. */
  updateText(): void {
    this.#sendFocus();
    const { focus, verdict, policy } = this.scene.feed;
    const eye = this.#entity(focus?.eye);
    setText("#overview .headline", this.#headline(eye));

    const isListed = (reason: Reason): boolean =>
      this.#countOf(reason) > 0 || (policy === "combined" && COMBINED_REASONS.includes(reason));
    const reasons = eye ? (Object.keys(REASON_STYLES) as Reason[]).filter(isListed) : [];
    const rows = reasons.map((reason) => {
      const { colour, label } = REASON_STYLES[reason];
      return { colour, text: `${this.#countOf(reason)} ${label}` };
    });
    showLegend("#legend", rows);

    const explained = this.#entity(verdict?.entity);
    element("#verdict").hidden = !explained;
    if (explained) setText("#verdict", `${this.#nameOf(explained)} is ${verdict?.text}`);
  }

  draw(painter: Painter, now: number): void {
    const { scene } = this;
    const { focus } = scene.feed;
    const tick = this.observer.tickToDraw(now);
    const eye = this.#entity(focus?.eye);
    const at = eye?.positionAt(tick);
    scene.drawMap(painter, now);
    if (focus && at) {
      if (element<HTMLInputElement>("#show-tiles").checked) this.#drawTiles(painter);
      drawSight(painter, at, focus.radius, scene.occludersNear(at, focus.radius));
    }
    scene.drawDoors(painter);
    this.#drawEntities(painter, tick, eye !== undefined);
    if (eye && at) {
      this.#drawExplanation(painter, at, tick);
      scene.drawEye(painter, at, this.#nameOf(eye));
    }
  }

  #entity(id: string | bigint | undefined): Entity | undefined {
    return id === undefined ? undefined : this.observer.entities.get(BigInt(id));
  }

  /** Tells the server which subscriber and which publisher to explain. */
  #sendFocus(): void {
    const eye = this.#entity(this.#selectedEye)?.id ?? this.ownAvatar();
    const entity = [this.#hovered, this.#pinned].find((id) => id !== undefined && id !== eye);
    const focus = { eye: eye?.toString(), entity: entity?.toString() };
    const json = JSON.stringify(focus);
    if (json !== this.#sentFocus && this.observer.sendCommand({ focus })) this.#sentFocus = json;
  }

  #nameOf({ id, name }: Entity): string {
    if (id === this.ownAvatar()) return "You";
    if (name) return name;
    const kind = this.scene.eyes.has(id) ? "Player" : "Entity";
    // An id from the server is easier to read as an offset from the first.
    const isFromServer = id >= FIRST_SERVER_ID && id < 2n * FIRST_SERVER_ID;
    return isFromServer ? `${kind} #${id - FIRST_SERVER_ID}` : `${kind} ${id}`;
  }

  #countOf(reason: Reason): number {
    return this.scene.feed.focus?.reasons[reason]?.length ?? 0;
  }

  #headline(eye: Entity | undefined): string {
    if (!eye) return "Click a player, drawn as a bright dot, to see what it is sent.";
    const name = this.#nameOf(eye);
    const verb = name === "You" ? "are" : "is";
    const nearby = this.scene.reasons.size;
    const sent = nearby - this.#countOf("hidden");
    return `${name} ${verb} sent ${formatCount(sent)} of the ${formatCount(nearby)} entities nearby.`;
  }

  /** Tints the tiles that are in sight and in reach of the subscriber's tile. */
  #drawTiles(painter: Painter): void {
    const { map, feed } = this.scene;
    const shapesOf = (tiles: number[] = []): Shape[] => tiles.map((tile) => map?.tiles[tile] ?? []);
    const seen = shapesOf(feed.tiles?.seen);
    painter.fill(seen, COLOURS.seenTile);
    painter.stroke(seen, COLOURS.seenEdge, 0.5);
    painter.fill(shapesOf(feed.tiles?.reached), COLOURS.reachedTile);
  }

  /** Draws the entities one colour at a time, since changing a canvas's colour is slow. */
  #drawEntities(painter: Painter, tick: number, hasFocus: boolean): void {
    const byColour = new Map<string, { eyes: Vector[]; others: Vector[] }>();
    for (const entity of this.observer.entities.values()) {
      const isEye = this.scene.eyes.has(entity.id);
      const colour = entityColour(this.scene.reasons.get(entity.id), isEye, hasFocus);
      const group = byColour.get(colour) ?? { eyes: [], others: [] };
      byColour.set(colour, group);
      (isEye ? group.eyes : group.others).push(entity.positionAt(tick));
    }
    const radius = this.scene.dotRadius(painter.camera);
    for (const [colour, { eyes, others }] of byColour) {
      painter.dots(others, Math.max(radius / 2, 0.8), colour, "square");
      painter.dots(eyes, radius, colour, "round");
    }
  }

  /** Draws the line of sight to the explained entity, and the obstacle that blocks it. */
  #drawExplanation(painter: Painter, eye: Vector, tick: number): void {
    const { verdict } = this.scene.feed;
    const at = this.#entity(verdict?.entity)?.positionAt(tick);
    if (!at) return;
    painter.stroke([[eye, at]], COLOURS.eye, 1, [3, 4]);
    painter.ring(at, this.scene.dotRadius(painter.camera) + 4, COLOURS.eye, 1.5);
    if (verdict?.obstacle) painter.stroke([verdict.obstacle], COLOURS.leak, 4);
  }
}

function entityColour(reason: Reason | undefined, isEye: boolean, hasFocus: boolean): string {
  if (reason) return REASON_STYLES[reason].colour;
  if (hasFocus) return COLOURS.outOfRange;
  return isEye ? COLOURS.player : REASON_STYLES.hidden.colour;
}
