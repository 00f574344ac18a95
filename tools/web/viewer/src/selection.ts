/** Which subscriber and which entity the left pane explains, and the text that explains them. */

import type { Entity, Observer } from "purview-client";
import { element, formatCount, setText, showLegend } from "./dom.js";
import type { Reason } from "./feed.js";
import { formatFollowed, formatId } from "./names.js";
import { COLOURS, REASON_STYLES } from "./palette.js";
import { SpectatorMenu } from "./spectator-menu.js";
import type { FeedState } from "./state.js";

/** The legend lists these for the `combined` policy even when they count nothing. */
const COMBINED_REASONS: readonly Reason[] = ["sight", "lookAhead", "reach", "linger", "hidden"];

export class Selection {
  /** A spectator that is chosen here takes the place of any subscriber. */
  readonly spectators = new SpectatorMenu(() => this.#sendFocus());
  /** The subscriber that was clicked. With none, the pane explains the user's own avatar. */
  #selectedEye: bigint | undefined;
  /** The publisher that was clicked, which stays explained when the pointer leaves it. */
  #pinned: bigint | undefined;
  #hovered: bigint | undefined;
  /** The last focus that the server was sent, as JSON, so that it is not sent twice. */
  #sentFocus = "";

  constructor(
    private readonly observer: Observer,
    private readonly state: FeedState,
    private readonly ownAvatar: () => bigint | undefined,
  ) {}

  /** The subscriber whose view the feed explains. */
  get eye(): Entity | undefined {
    return this.#entity(this.state.feed.focus?.eye);
  }

  /** The eye that the feed's verdict is from. A spectator has several. */
  get explainingEye(): Entity | undefined {
    return this.#entity(this.state.feed.verdict?.eye);
  }

  /** The publisher that the feed's verdict is about. */
  get explained(): Entity | undefined {
    return this.#entity(this.state.feed.verdict?.entity);
  }

  /**
   * Handles a click. A click on nothing clears the pinned entity first, and then the subscriber.
   */
  select(entity: Entity | undefined): void {
    if (entity && this.state.eyes.has(entity.id)) {
      this.#selectedEye = entity.id;
      this.spectators.clear();
      this.#pinned = undefined;
    } else if (entity || this.#pinned !== undefined) {
      this.#pinned = entity?.id;
    } else {
      this.#selectedEye = undefined;
      this.spectators.clear();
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
    const { focus, verdict, policy } = this.state.feed;
    const { eye, explained } = this;
    setText("#overview .headline", this.#headline(eye));

    const isListed = (reason: Reason): boolean =>
      this.#countOf(reason) > 0 || (policy === "combined" && COMBINED_REASONS.includes(reason));
    const reasons = focus ? (Object.keys(REASON_STYLES) as Reason[]).filter(isListed) : [];
    const rows = reasons.map((reason) => {
      const { colour, label } = REASON_STYLES[reason];
      return { colour, text: `${this.#countOf(reason)} ${label}` };
    });
    const { size } = this.state.memories;
    if (size > 0) rows.push({ colour: COLOURS.ghost, text: `${size} remembered` });
    showLegend("#legend", rows);

    element("#verdict").hidden = !explained;
    if (explained) setText("#verdict", `${this.nameOf(explained)} is ${verdict?.text}`);
  }

  /** The colour that says why the subscriber in focus holds an entity, or that it does not. */
  colourOf({ id, parent }: Entity): string {
    if (parent) return this.colourOf(parent);
    if (this.state.focusEyes.has(id)) return COLOURS.eye;
    const reason = this.state.reasons.get(id);
    if (reason) return REASON_STYLES[reason].colour;
    if (this.state.feed.focus) return COLOURS.outOfRange;
    return this.state.eyes.has(id) ? COLOURS.player : REASON_STYLES.hidden.colour;
  }

  nameOf({ id, name }: Entity): string {
    if (id === this.ownAvatar()) return "You";
    if (name) return name;
    const kind = this.state.eyes.has(id) ? "Player" : "Entity";
    return `${kind} ${formatId(id)}`;
  }

  #entity(id: string | bigint | null | undefined): Entity | undefined {
    return id === undefined || id === null ? undefined : this.observer.entities.get(BigInt(id));
  }

  /** Tells the server which subscriber and which publisher to explain. */
  #sendFocus(): void {
    const eye = this.#entity(this.#selectedEye)?.id ?? this.ownAvatar();
    const spectator = this.spectators.chosen;
    const isOther = (id: bigint | undefined): boolean =>
      id !== undefined && !this.state.focusEyes.has(id) && (spectator !== undefined || id !== eye);
    const entity = [this.#hovered, this.#pinned].find(isOther);
    const focus = { eye: eye?.toString(), spectator, entity: entity?.toString() };
    const json = JSON.stringify(focus);
    if (json !== this.#sentFocus && this.observer.sendCommand({ focus })) this.#sentFocus = json;
  }

  #countOf(reason: Reason): number {
    return this.state.feed.focus?.reasons[reason]?.length ?? 0;
  }

  #spectatorName(): string | undefined {
    const { focus, spectators } = this.state.feed;
    const id = focus?.spectator;
    const followed = id && spectators?.[id];
    if (!followed) return undefined;
    return `Spectator ${formatId(id)}, of ${formatFollowed(followed)},`;
  }

  #headline(eye: Entity | undefined): string {
    const name = this.#spectatorName() ?? (eye && this.nameOf(eye));
    if (!name) return "Click a player, drawn in light blue, to see what it is sent.";
    const verb = name === "You" ? "are" : "is";
    const nearby = this.state.reasons.size;
    const sent = nearby - this.#countOf("hidden") - this.#countOf("stealth");
    return `${name} ${verb} sent ${formatCount(sent)} of the ${formatCount(nearby)} entities nearby.`;
  }
}
