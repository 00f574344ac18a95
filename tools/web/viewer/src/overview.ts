import type { Entity, Observer } from "purview-client";
import type { Brush } from "./brush.js";
import { distance, type Vector } from "./geometry.js";
import { drawLight } from "./light.js";
import { count, element, say, showKey } from "./page.js";
import { COLOURS, REASONS, type Reason } from "./palette.js";
import type { Scene } from "./scene.js";

/** The all-seeing pane: every entity, coloured by why the picked subscriber holds it. */
export class Overview {
  /** The subscriber that was clicked. With none, it is the visitor's own avatar. */
  #picked: bigint | undefined;
  /** The entity that was clicked, and the one under the pointer. */
  #pinned: bigint | undefined;
  #hovered: bigint | undefined;
  #asked = "";

  constructor(
    private readonly observer: Observer,
    private readonly scene: Scene,
    private readonly ownAvatar: () => bigint | undefined,
  ) {}

  #entity(id: string | bigint | undefined): Entity | undefined {
    return id === undefined ? undefined : this.observer.entities.get(BigInt(id));
  }

  entityNear(at: Vector, range: number): Entity | undefined {
    let [nearest, least]: [Entity | undefined, number] = [undefined, range];
    const tick = this.observer.tickToDraw();
    for (const entity of this.observer.entities.values()) {
      const gap = distance(at, entity.positionAt(tick));
      if (gap <= least) [nearest, least] = [entity, gap];
    }
    return nearest;
  }

  pick(entity: Entity | undefined): void {
    const isEye = entity !== undefined && this.scene.eyes.has(entity.id);
    if (isEye || (!entity && this.#pinned === undefined)) this.#picked = entity?.id;
    this.#pinned = isEye ? undefined : entity?.id;
    this.#ask();
  }

  hover(entity: Entity | undefined): void {
    this.#hovered = entity?.id;
    this.#ask();
  }

  #ask(): void {
    const eye = this.#entity(this.#picked)?.id ?? this.ownAvatar();
    const entity = [this.#hovered, this.#pinned].find((id) => id !== undefined && id !== eye);
    const focus = { eye: eye?.toString(), entity: entity?.toString() };
    const key = JSON.stringify(focus);
    if (key !== this.#asked && this.observer.ask({ focus })) this.#asked = key;
  }

  #name(entity: Entity): string {
    if (entity.id === this.ownAvatar()) return "You";
    const kind = this.scene.eyes.has(entity.id) ? "Player" : "Entity";
    // The server's own ids start at 2⁴⁰, and are easier to read without it.
    return (
      entity.name || `${kind} ${entity.id >> 40n === 1n ? `#${entity.id - 2n ** 40n}` : entity.id}`
    );
  }

  /** Brings the words round the pane up to date. */
  describe(): void {
    this.#ask();
    const { focus, verdict } = this.scene.page;
    const [eye, subject] = [this.#entity(focus?.eye), this.#entity(verdict?.entity)];
    const size = (reason: Reason): number => focus?.reasons[reason]?.length ?? 0;
    const [near, name] = [this.scene.reasons.size, eye && this.#name(eye)];
    say(
      "#overview .headline",
      name
        ? `${name} ${name === "You" ? "are" : "is"} sent ${count(near - size("hidden"))} of the ${count(near)} entities nearby.`
        : "Click a player, drawn as a bright dot, to see what it is sent.",
    );
    const usual: Reason[] = ["sight", "lookAhead", "reach", "linger", "hidden"];
    const isListed = (reason: Reason): boolean =>
      size(reason) > 0 || (this.scene.page.policy === "combined" && usual.includes(reason));
    const reasons = (Object.keys(REASONS) as Reason[]).filter((it) => eye && isListed(it));
    showKey(
      "#legend",
      reasons.map((it) => ({
        colour: REASONS[it].colour,
        text: `${size(it)} ${REASONS[it].label}`,
      })),
    );
    element("#verdict").hidden = !subject;
    if (subject) say("#verdict", `${this.#name(subject)} is ${verdict?.text}`);
  }

  draw(brush: Brush, now: number): void {
    const { scene } = this;
    const [tick, { focus }] = [this.observer.tickToDraw(now), scene.page];
    const eye = this.#entity(focus?.eye);
    const at = eye?.positionAt(tick);
    scene.drawMap(brush, now);
    if (focus && at) {
      if (element<HTMLInputElement>("#show-tiles").checked) this.#drawTiles(brush);
      drawLight(brush, at, focus.radius, scene.opaqueNear(at, focus.radius));
    }
    scene.drawDoors(brush);
    this.#drawEntities(brush, tick, eye !== undefined);
    if (eye && at) {
      this.#drawVerdict(brush, at, tick);
      drawEye(brush, at, scene.dotSize(brush.camera), this.#name(eye));
    }
  }

  #drawTiles(brush: Brush): void {
    const { chart, page } = this.scene;
    const shapes = (tiles: number[] = []): (readonly Vector[])[] =>
      tiles.map((tile) => chart?.tiles[tile] ?? []);
    const seen = shapes(page.tiles?.seen);
    brush.fill(seen, COLOURS.seenTile);
    brush.stroke(seen, COLOURS.seenEdge, 0.5);
    brush.fill(shapes(page.tiles?.reached), COLOURS.reachedTile);
  }

  #drawEntities(brush: Brush, tick: number, hasFocus: boolean): void {
    const { eyes, reasons } = this.scene;
    const groups = new Map<string, [things: Vector[], players: Vector[]]>();
    for (const entity of this.observer.entities.values()) {
      const [reason, isEye] = [reasons.get(entity.id), eyes.has(entity.id)];
      const otherwise =
        isEye && !hasFocus ? COLOURS.plain : hasFocus ? COLOURS.far : REASONS.hidden.colour;
      const colour = reason ? REASONS[reason].colour : otherwise;
      const group = groups.get(colour) ?? [[], []];
      groups.set(colour, group);
      group[isEye ? 1 : 0].push(entity.positionAt(tick));
    }
    const size = this.scene.dotSize(brush.camera);
    for (const [colour, [things, players]] of groups) {
      brush.dots(things, Math.max(size / 2, 0.8), colour, false);
      brush.dots(players, size, colour, true);
    }
  }

  #drawVerdict(brush: Brush, eye: Vector, tick: number): void {
    const { verdict } = this.scene.page;
    const at = this.#entity(verdict?.entity)?.positionAt(tick);
    if (!at) return;
    brush.stroke([[eye, at]], COLOURS.eye, 1, [3, 4]);
    brush.ring(at, this.scene.dotSize(brush.camera) + 4, COLOURS.eye, 1.5);
    if (verdict?.obstacle) brush.stroke([verdict.obstacle], COLOURS.leak, 4);
  }
}

export function drawEye(brush: Brush, at: Vector, size: number, name: string): void {
  brush.disc(at, size + 3, COLOURS.solid);
  brush.disc(at, size + 1, COLOURS.eye);
  brush.label(name, at, size + 8, COLOURS.eye, COLOURS.solid);
}
