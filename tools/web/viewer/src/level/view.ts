/** The two panes for a level. */

import type { Keys } from "../keys.js";
import type { Tally } from "../tally.js";
import type { LocalPlayer, View, ViewContext } from "../view.js";
import { Avatar } from "./avatar.js";
import { ClientPane } from "./client-pane.js";
import type { LevelGeometry } from "./level-geometry.js";
import { type PlaygroundActions, ServerPane } from "./server-pane.js";
import { useTool } from "./tools.js";

/** How near the avatar's eye must be to a door for the E key to work, in the scene's units. */
const DOOR_KEY_RANGE = 3;

export class LevelView implements View {
  readonly #serverPane: ServerPane;
  #player: { avatar: Avatar; pane: ClientPane } | undefined;
  #drawnAt = 0;

  constructor(
    private readonly context: ViewContext,
    private readonly level: LevelGeometry,
  ) {
    this.#serverPane = new ServerPane(context, level);
  }

  fit(): void {
    this.#serverPane.fit();
  }

  addPlayer(tally: Tally, keys: Keys): LocalPlayer {
    const { context, level } = this;
    const players = [...context.observer.entities.values()]
      .filter((entity) => context.state.eyes.has(entity.id))
      .map((entity) => level.frame.toScene(entity.at));
    const avatar = new Avatar(tally.client, level, keys, players);
    const toggleDoor = (door: number): void => this.#toggleDoor(door);
    const actions: PlaygroundActions = {
      toggleDoor,
      goTo: (at) => avatar.goTo(at),
      useTool: (ray) => {
        if (context.builder.tool === "walk") return false;
        useTool(context.builder, level, ray, avatar.feet);
        return true;
      },
    };
    const pane = new ClientPane(context, level, tally, avatar, actions);
    this.#player = { avatar, pane };
    this.#serverPane.actions = actions;
    return {
      step: () => avatar.step(),
      useDoor: () => {
        const door = level.doorNear(avatar.eye, DOOR_KEY_RANGE);
        if (door !== undefined) toggleDoor(door);
      },
      sightOf: (entity) => pane.sightOf(entity),
    };
  }

  draw(now: number): void {
    this.#player?.avatar.advance();
    this.#serverPane.draw(now, Math.max(now - this.#drawnAt, 0) / 1000);
    this.#player?.pane.draw(now);
    this.#drawnAt = now;
  }

  #toggleDoor(door: number): void {
    const { observer, state } = this.context;
    const name = this.level.data.doors[door];
    observer.sendCommand({ door: { name, open: !state.isDoorOpen(door) } });
  }
}
