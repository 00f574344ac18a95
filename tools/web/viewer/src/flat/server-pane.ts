/** The left pane: every entity on the server, coloured by why the selected subscriber holds it. */

import type { Entity } from "purview-client";
import { element } from "../dom.js";
import { distance, type Shape, type Vector } from "../geometry.js";
import { COLOURS } from "../palette.js";
import { drawnPosition, headingAt } from "../pose.js";
import type { ViewContext } from "../view.js";
import type { Painter } from "./painter.js";
import type { Scene } from "./scene.js";
import { drawSight } from "./sight.js";

export class ServerPane {
  constructor(
    private readonly context: ViewContext,
    private readonly scene: Scene,
  ) {}

  /** Returns the entity that is drawn nearest to a point, if any is in range. */
  entityNear(at: Vector, range: number): Entity | undefined {
    const tick = this.context.observer.tickToDraw();
    let nearest: Entity | undefined;
    let nearestGap = range;
    for (const entity of this.context.observer.entities.values()) {
      // The feed explains only roots, since a passenger is held as its vehicle is.
      if (entity.parent) continue;
      const gap = distance(at, entity.positionAt(tick));
      if (gap <= nearestGap) {
        nearest = entity;
        nearestGap = gap;
      }
    }
    return nearest;
  }

  draw(painter: Painter, now: number): void {
    const { scene } = this;
    const { state, selection } = this.context;
    const tick = this.context.observer.tickToDraw(now);
    const { eye } = selection;
    const at = eye?.positionAt(tick);
    scene.drawMap(painter, now);
    if (eye && element<HTMLInputElement>("#show-tiles").checked) this.#drawTiles(painter);
    this.#drawSights(painter, tick);
    scene.obstacles.draw(painter);
    scene.drawDoors(painter);
    scene.drawGhosts(painter, [...state.memories.values()]);
    this.#drawEntities(painter, tick);
    const from = selection.explainingEye?.positionAt(tick);
    if (from) this.#drawExplanation(painter, from, tick);
    if (eye && at) scene.drawEye(painter, at, selection.nameOf(eye));
  }

  /** Lights what each eye of the view in focus can see. */
  #drawSights(painter: Painter, tick: number): void {
    for (const [id, radius] of this.context.state.focusEyes) {
      const at = this.context.observer.entities.get(id)?.positionAt(tick);
      if (at) drawSight(painter, at, radius, this.scene.edgesNear("stopsSight", id, at, radius));
    }
  }

  /** Tints the tiles that are in sight and in reach of the subscriber's tile. */
  #drawTiles(painter: Painter): void {
    const { map } = this.scene;
    const { feed } = this.context.state;
    const shapesOf = (tiles: number[] = []): Shape[] => tiles.map((tile) => map?.tiles[tile] ?? []);
    const seen = shapesOf(feed.tiles?.seen);
    painter.fill(seen, COLOURS.seenTile);
    painter.stroke(seen, COLOURS.seenEdge, 0.5);
    painter.fill(shapesOf(feed.tiles?.reached), COLOURS.reachedTile);
  }

  /** Draws the entities one colour at a time, since changing a canvas's colour is slow. */
  #drawEntities(painter: Painter, tick: number): void {
    const radius = this.scene.dotRadius(painter.camera);
    const byColour = new Map<string, { eyes: Vector[]; others: Vector[] }>();
    for (const entity of this.context.observer.entities.values()) {
      const isEye = this.context.state.eyes.has(entity.id);
      const colour = this.context.selection.colourOf(entity);
      const group = byColour.get(colour) ?? { eyes: [], others: [] };
      byColour.set(colour, group);
      const at = drawnPosition(entity, tick);
      (isEye ? group.eyes : group.others).push(at);
      const heading = headingAt(entity, tick);
      if (heading) painter.heading(at, heading, 2.5 * radius, colour);
    }
    for (const [colour, { eyes, others }] of byColour) {
      painter.dots(others, Math.max(radius / 2, 0.8), colour, "square");
      painter.dots(eyes, radius, colour, "round");
    }
  }

  /** Draws the line of sight to the explained entity, and the obstacle that blocks it. */
  #drawExplanation(painter: Painter, eye: Vector, tick: number): void {
    const { verdict } = this.context.state.feed;
    const at = this.context.selection.explained?.positionAt(tick);
    if (!at) return;
    painter.stroke([[eye, at]], COLOURS.eye, 1, [3, 4]);
    painter.ring(at, this.scene.dotRadius(painter.camera) + 4, COLOURS.eye, 1.5);
    const obstacle = verdict?.wall ?? this.scene.doorNamed(verdict?.door)?.ends;
    if (obstacle) painter.stroke([obstacle], COLOURS.leak, 4);
    else if (verdict) painter.stroke(this.scene.obstacles.outlineFor(verdict), COLOURS.leak, 4);
  }
}
