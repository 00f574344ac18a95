/** Which subscriber and which entity the left pane explains, and the text that explains them. */

import type { Entity, Observer } from "purview-client";
import { element, formatCount, setText, showLegend } from "./dom.js";
import type { Reason } from "./feed.js";
import { COLOURS, REASON_STYLES } from "./palette.js";
import type { FeedState } from "./state.js";

/** The ids that the server gives out run from here up to twice this. */
const FIRST_SERVER_ID = 2n ** 40n;
/** The legend lists these for the `combined` policy even when they count nothing. */
const COMBINED_REASONS: readonly Reason[] = ["sight", "lookAhead", "reach", "linger", "hidden"];

export class Selection {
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
    const { verdict, policy } = this.state.feed;
    const { eye, explained } = this;
    setText("#overview .headline", this.#headline(eye));

    const isListed = (reason: Reason): boolean =>
      this.#countOf(reason) > 0 || (policy === "combined" && COMBINED_REASONS.includes(reason));
    const reasons = eye ? (Object.keys(REASON_STYLES) as Reason[]).filter(isListed) : [];
    const rows = reasons.map((reason) => {
      const { colour, label } = REASON_STYLES[reason];
      return { colour, text: `${this.#countOf(reason)} ${label}` };
    });
    showLegend("#legend", rows);

    element("#verdict").hidden = !explained;
    if (explained) setText("#verdict", `${this.nameOf(explained)} is ${verdict?.text}`);
  }

  /** The colour that says why the subscriber in focus holds an entity, or that it does not. */
  colourOf({ id, parent }: Entity): string {
    if (parent) return this.colourOf(parent);
    const reason = this.state.reasons.get(id);
    if (reason) return REASON_STYLES[reason].colour;
    if (this.state.feed.focus) return COLOURS.outOfRange;
    return this.state.eyes.has(id) ? COLOURS.player : REASON_STYLES.hidden.colour;
  }

  nameOf({ id, name }: Entity): string {
    if (id === this.ownAvatar()) return "You";
    if (name) return name;
    const kind = this.state.eyes.has(id) ? "Player" : "Entity";
    // An id from the server is easier to read as an offset from the first.
    const isFromServer = id >= FIRST_SERVER_ID && id < 2n * FIRST_SERVER_ID;
    return isFromServer ? `${kind} #${id - FIRST_SERVER_ID}` : `${kind} ${id}`;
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

  #countOf(reason: Reason): number {
    return this.state.feed.focus?.reasons[reason]?.length ?? 0;
  }

  #headline(eye: Entity | undefined): string {
    if (!eye) return "Click a player, drawn in light blue, to see what it is sent.";
    const name = this.nameOf(eye);
    const verb = name === "You" ? "are" : "is";
    const nearby = this.state.reasons.size;
    const sent = nearby - this.#countOf("hidden");
    return `${name} ${verb} sent ${formatCount(sent)} of the ${formatCount(nearby)} entities nearby.`;
  }
}
