import type { Client, Entity } from "purview-client";
import type { Brush } from "./brush.js";
import { crosses, distance, type Vector } from "./geometry.js";
import { drawLight } from "./light.js";
import { drawEye } from "./overview.js";
import { count, element, say, showKey } from "./page.js";
import { COLOURS, REASONS } from "./palette.js";
import type { Scene } from "./scene.js";

/** The player's pane. Its entities come from the player's own connection, and from nowhere else. */
export class Received {
  /** Those that the client has, and that a fair player could not see. */
  #unseen = new Set<Entity>();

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
    this.#unseen = new Set(others.filter(isUnseen));
    const [all, unseen] = [others.length, this.#unseen.size];
    say("#received .headline", `Of these ${count(all)}, a wallhack would reveal ${count(unseen)}.`);
    element("#received .headline").classList.toggle("bad", unseen > all / 2);
    showKey("#tally", [
      { colour: REASONS.sight.colour, text: `${all - unseen} in sight` },
      { colour: COLOURS.leak, text: `${unseen} received, but out of sight` },
    ]);
  }

  draw(brush: Brush, now: number): void {
    const { scene } = this;
    const [tick, size] = [this.client.tickToDraw(now), scene.dotSize(brush.camera)];
    const eye: Vector | undefined = this.#avatar?.positionAt(tick);
    scene.drawMap(brush, now);
    if (eye) drawLight(brush, eye, scene.world.radius, scene.opaqueNear(eye, scene.world.radius));
    scene.drawDoors(brush);
    for (const entity of this.#others) {
      const colour = this.#unseen.has(entity) ? COLOURS.leak : REASONS.sight.colour;
      const isItem = entity.name !== "";
      brush.dots([entity.positionAt(tick)], isItem ? size / 2 : size, colour, !isItem);
    }
    if (eye) drawEye(brush, eye, size, "You");
  }
}
