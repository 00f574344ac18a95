/** Draws memories, as translucent bodies. They are out of sight, so they always show through walls. */

import type { Vector3 } from "three";
import { COLOURS } from "../palette.js";
import { Figures } from "./figures.js";
import type { Body } from "./frame.js";

/** A ghost is this much wider than a body, so that it shows round an entity that is still there. */
const WIDTH = 1.5;

export class Ghosts extends Figures {
  constructor() {
    super(0.4, 0.5);
  }

  showAt(ghosts: { feet: Vector3; body: Body }[]): void {
    const figures = ghosts.map(({ feet, body }) => ({
      feet,
      // An eye below the feet leaves out the band that marks a player.
      body: { ...body, radius: WIDTH * body.radius, eyeHeight: -body.height },
      colour: COLOURS.ghost,
      isPlayer: true,
    }));
    this.show(figures, true);
  }
}
