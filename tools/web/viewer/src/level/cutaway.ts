/** The height above which the left pane draws no walls, and the controls that set it. */

import { type Box3, MathUtils } from "three";
import { element } from "../dom.js";
import { PERSON_HEIGHT } from "./frame.js";

/** The cut is this far above a player's feet: over its head, and under most ceilings. */
const HEADROOM = 1.2 * PERSON_HEIGHT;
/** How quickly the cut follows a player to another floor, for each second. */
const FOLLOW_RATE = 8;

export class Cutaway {
  height: number;
  readonly #slider = element<HTMLInputElement>("#cut");
  readonly #follows = element<HTMLInputElement>("#auto-cut");
  readonly #lowest: number;
  readonly #highest: number;

  constructor(bounds: Box3) {
    this.#lowest = bounds.min.y;
    this.#highest = bounds.max.y + HEADROOM;
    this.height = this.#highest;
    this.#slider.oninput = () => {
      this.#follows.checked = false;
    };
  }

  /** Moves the cut to above some feet, or to where the user has set it. */
  update(feetHeight: number | undefined, seconds: number): void {
    if (!this.#follows.checked) {
      this.height = MathUtils.lerp(this.#lowest, this.#highest, this.#slider.valueAsNumber);
      return;
    }
    const goal = feetHeight === undefined ? this.#highest : feetHeight + HEADROOM;
    this.height = MathUtils.damp(this.height, goal, FOLLOW_RATE, seconds);
    this.#slider.valueAsNumber = MathUtils.inverseLerp(this.#lowest, this.#highest, this.height);
  }
}
