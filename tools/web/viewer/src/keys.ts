/** The keys that steer the user's avatar. */

export class Keys {
  readonly #down = new Set<string>();
  /** The keys pressed since the last read, so that a tap between two reads is not lost. */
  readonly #tapped = new Set<string>();
  /** The codes of the keys that steer. The browser keeps its own use of all others. */
  #codes: readonly string[] = [];

  constructor(signal: AbortSignal, onUse: () => void) {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.code === "KeyE" && !event.repeat) onUse();
      if (!this.#codes.includes(event.code)) return;
      this.#down.add(event.code);
      this.#tapped.add(event.code);
      event.preventDefault();
    };
    addEventListener("keydown", onKeyDown, { signal });
    addEventListener("keyup", (event) => this.#down.delete(event.code), { signal });
    addEventListener("blur", () => this.#down.clear(), { signal });
  }

  listenTo(codes: readonly string[]): void {
    this.#codes = codes;
  }

  /** Returns the keys that are down, or have been since the last read. */
  read(): Set<string> {
    const codes = new Set([...this.#tapped, ...this.#down]);
    this.#tapped.clear();
    return codes;
  }
}
