import type { Client, Entity } from "purview-client";
import type { Brush } from "./brush.js";
import { crosses, distance, type Vector } from "./geometry.js";
import { drawLight } from "./light.js";
import { drawEye } from "./overview.js";
import { count, element, say, showKey } from "./page.js";
import { COLOURS, REASONS, type Reason } from "./palette.js";
import type { Scene } from "./scene.js";

/** The reasons for which the promise sends what is out of sight. */
const MARGINS: readonly Reason[] = ["lookAhead", "reach", "linger"];

/** The player's pane. Its entities come from the player's own connection, and from nowhere else. */
export class Received {
  /** The colours of those that the client has, and that a fair player could not see. */
  #unseen = new Map<Entity, string>();

  constructor(
    private readonly client: Client,
    private readonly scene: Scene,
  ) {}

  get #avatar(): Entity | undefined {
    return this.client.entities.get(this.client.welcome.avatar);
  }

  get #others(): Entity[] {
    return [...this.client.entities.values()].filter((it) => it !== this.#avatar && !it.parent);
  }

  /** Brings the words round the pane up to date. */
  describe(): void {
    const [eye, others, { radius }] = [this.#avatar?.at, this.#others, this.scene.world];
    if (!eye) return;
    const barriers = this.scene.opaqueNear(eye, radius);
    const isUnseen = ({ at }: Entity): boolean =>
      distance(eye, at) > radius || barriers.some((barrier) => crosses([eye, at], barrier));
    const unseen = others.filter(isUnseen);
    this.#unseen = new Map(unseen.map((entity) => [entity, this.#colourOfUnseen(entity)]));
    const size = (colour: string): number =>
      [...this.#unseen.values()].filter((it) => it === colour).length;
    const [all, leaks] = [others.length, size(COLOURS.leak)];
    const margins = MARGINS.map((reason) => REASONS[reason]).filter((it) => size(it.colour) > 0);
    const verdict =
      unseen.length > leaks
        ? `${count(unseen.length)} are out of sight, but near it or within earshot`
        : `a wallhack would reveal ${count(leaks)}`;
    say("#received .headline", `Of these ${count(all)}, ${verdict}.`);
    element("#received .headline").classList.toggle("bad", leaks > all / 2);
    showKey("#tally", [
      { colour: REASONS.sight.colour, text: `${all - unseen.length} in sight` },
      { colour: COLOURS.leak, text: `${leaks} received, but hidden` },
      ...margins.map(({ colour, label }) => ({ colour, text: `${size(colour)} ${label}` })),
    ]);
  }

  /** The feed gives the reason while it is explaining this player. */
  #colourOfUnseen(entity: Entity): string {
    const isExplained = this.scene.page.focus?.eye === this.#avatar?.id.toString();
    const reason = isExplained ? this.scene.reasons.get(entity.id) : undefined;
    if (reason === "sight") return REASONS.lookAhead.colour;
    return reason && MARGINS.includes(reason) ? REASONS[reason].colour : COLOURS.leak;
  }

  draw(brush: Brush, now: number): void {
    const { scene } = this;
    const [tick, size] = [this.client.tickToDraw(now), scene.dotSize(brush.camera)];
    const eye: Vector | undefined = this.#avatar?.positionAt(tick);
    scene.drawMap(brush, now);
    if (eye) drawLight(brush, eye, scene.world.radius, scene.opaqueNear(eye, scene.world.radius));
    scene.drawDoors(brush);
    for (const entity of this.#others) {
      const colour = this.#unseen.get(entity) ?? REASONS.sight.colour;
      const isItem = entity.name !== "";
      brush.dots([entity.positionAt(tick)], isItem ? size / 2 : size, colour, !isItem);
    }
    if (eye) drawEye(brush, eye, size, "You");
  }
}
