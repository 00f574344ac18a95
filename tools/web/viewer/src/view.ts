/** What the app needs from the code that draws the panes, whether flat or in 3D. */

import type { Entity, Observer } from "purview-client";
import type { Builder } from "./builder.js";
import type { FeedPage } from "./feed.js";
import type { Keys } from "./keys.js";
import type { Selection } from "./selection.js";
import type { FeedState } from "./state.js";
import type { Tally } from "./tally.js";

/** What the app shares with its view. */
export interface ViewContext {
  observer: Observer;
  state: FeedState;
  selection: Selection;
  builder: Builder;
  /** Aborted when the connection ends. The view must then let go of the page. */
  signal: AbortSignal;
}

export interface View {
  /** Called after the state has taken in a page. */
  update?(page: FeedPage): void;
  /** Brings the whole world into the left pane. */
  fit(): void;
  /** Gives the user an avatar, and starts to draw the right pane from its connection. */
  addPlayer(tally: Tally, keys: Keys): LocalPlayer;
  draw(now: number): void;
}

/** The user's own player, in a playground. */
export interface LocalPlayer {
  /** Moves the avatar, and tells the server. Called once a tick. */
  step(): void;
  /** Asks the server to open or close a door that is beside the avatar. */
  useDoor(): void;
  /** Returns a test of whether an honest player could see an entity, by the walls alone. */
  sightOf(avatar: Entity): (entity: Entity) => boolean;
}
