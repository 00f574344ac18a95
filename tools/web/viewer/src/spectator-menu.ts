/** The menu that puts a spectator in focus, since one has nothing in the world to click. */

import { element } from "./dom.js";
import type { Followed } from "./feed.js";
import { formatFollowed, formatId } from "./names.js";

export class SpectatorMenu {
  readonly #select = element<HTMLSelectElement>("#spectators");

  constructor(onChange: () => void) {
    this.#select.onchange = () => {
      // Otherwise the keys that walk would go on choosing from the menu.
      this.#select.blur();
      onChange();
    };
    this.list({});
  }

  /** The id of the chosen spectator. */
  get chosen(): string | undefined {
    return this.#select.value || undefined;
  }

  clear(): void {
    this.#select.value = "";
  }

  /** Lists these spectators, and keeps the choice if it is still one of them. */
  list(spectators: Record<string, Followed>): void {
    const { chosen } = this;
    const options = Object.entries(spectators).map(([id, followed]) => {
      const text = `Spectator ${formatId(id)}, of ${formatFollowed(followed)}`;
      return new Option(text, id, false, id === chosen);
    });
    this.#select.replaceChildren(new Option("No spectator", ""), ...options);
    this.#select.hidden = options.length === 0;
  }
}
