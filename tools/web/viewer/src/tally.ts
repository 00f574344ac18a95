/** What the user's own connection has received, and how much of that is out of sight. */

import type { Client, Entity } from "purview-client";
import { element, formatCount, setText, showLegend } from "./dom.js";
import type { Followed, Reason } from "./feed.js";
import { formatFollowed } from "./names.js";
import { COLOURS, REASON_STYLES } from "./palette.js";
import type { FeedState } from "./state.js";

/** The reasons for which the promise sends an entity that is out of sight. */
const OUT_OF_SIGHT_REASONS: readonly Reason[] = ["lookAhead", "reach", "linger", "unproved"];

/** Takes its entities from the player's connection alone, so it shows what a wallhack would get. */
export class Tally {
  /** The colour of each entity that the client holds, but that an honest player could not see. */
  #unseenColours = new Map<Entity, string>();

  constructor(
    readonly client: Client,
    private readonly state: FeedState,
  ) {}

  /** The entity that the player sees through, unless it spectates. */
  get avatar(): Entity | undefined {
    if (this.#followed) return undefined;
    return this.client.entities.get(this.client.welcome.avatar);
  }

  /** The entities to draw at a tick. A quiet one is left out, since it may no longer be there. */
  drawnAt(tick: number): Entity[] {
    const passengers = [...this.client.entities.values()].filter((it) => it.isRelative);
    return [...this.#others, ...passengers].filter(
      (entity) => entity.perceptionAt(tick) !== "quiet",
    );
  }

  /** What the player follows, if the authority has made it a spectator. */
  get #followed(): Followed | undefined {
    return this.state.feed.spectators?.[this.client.welcome.player.toString()];
  }

  /** All that the client holds but the avatar and children. */
  get #others(): Entity[] {
    const avatar = this.avatar;
    return [...this.client.entities.values()].filter((it) => it !== avatar && !it.parent);
  }

  /** Works out which entities are out of sight, and updates the headline and the legend. */
  updateText(sightOf: (avatar: Entity) => (entity: Entity) => boolean): void {
    const { avatar } = this;
    if (this.#followed) this.#updateSpectatorText(this.#followed);
    if (!avatar) return;
    const held = this.#others;
    const others = held.filter((entity) => entity.perception !== "quiet");
    const isInSight = sightOf(avatar);
    const unseen = others.filter((entity) => entity.perception === "heard" || !isInSight(entity));
    this.#unseenColours = new Map(unseen.map((entity) => [entity, this.#colourOfUnseen(entity)]));

    const leaks = this.#countOf(COLOURS.leak);
    const summary =
      unseen.length > leaks
        ? `${formatCount(unseen.length)} are out of sight, but near it or within earshot`
        : `a wallhack would reveal ${formatCount(leaks)}`;
    setText("#received .headline", `Of these ${formatCount(others.length)}, ${summary}.`);
    element("#received .headline").classList.toggle("bad", leaks > others.length / 2);

    const rows: { colour: string; text: string }[] = [
      { colour: REASON_STYLES.sight.colour, text: `${others.length - unseen.length} in sight` },
      { colour: COLOURS.leak, text: `${leaks} received, but hidden` },
    ];
    for (const reason of OUT_OF_SIGHT_REASONS) {
      const { colour, label } = REASON_STYLES[reason];
      const count = this.#countOf(colour);
      if (count > 0) rows.push({ colour, text: `${count} ${label}` });
    }
    const quiet = held.length - others.length;
    if (quiet > 0) rows.push({ colour: COLOURS.outOfRange, text: `${quiet} quiet, not drawn` });
    this.#showLegend(rows);
  }

  /** A spectator sees through others' eyes, so its own line of sight says nothing of leaks. */
  #updateSpectatorText(followed: Followed): void {
    this.#unseenColours.clear();
    const count = formatCount(this.#others.filter((it) => it.perception !== "quiet").length);
    setText("#received .headline", `You spectate ${formatFollowed(followed)}.`);
    element("#received .headline").classList.remove("bad");
    this.#showLegend([{ colour: REASON_STYLES.sight.colour, text: `${count} received` }]);
  }

  #showLegend(rows: { colour: string; text: string }[]): void {
    const { size } = this.client.memories;
    if (size > 0) rows.push({ colour: COLOURS.ghost, text: `${size} remembered` });
    showLegend("#tally", rows);
  }

  colourOf(entity: Entity): string {
    if (entity.parent) return this.colourOf(entity.parent);
    return this.#unseenColours.get(entity) ?? REASON_STYLES.sight.colour;
  }

  #countOf(colour: string): number {
    return [...this.#unseenColours.values()].filter((other) => other === colour).length;
  }

  /**
   * Colours an unseen entity by why it is held. The feed says why only while this player is its
   * focus.
   */
  #colourOfUnseen(entity: Entity): string {
    if (entity.perception === "heard") return REASON_STYLES.reach.colour;
    const { focus } = this.state.feed;
    const isFocus = !focus?.spectator && focus?.eye === this.avatar?.id.toString();
    const reason = isFocus ? this.state.reasons.get(entity.id) : undefined;
    // The entity was in sight at some instant of the step, so it is at the edge of sight now.
    if (reason === "sight") return REASON_STYLES.lookAhead.colour;
    if (reason && OUT_OF_SIGHT_REASONS.includes(reason)) return REASON_STYLES[reason].colour;
    return COLOURS.leak;
  }
}
