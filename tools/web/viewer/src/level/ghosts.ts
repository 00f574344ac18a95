/** Draws memories, as translucent bodies. They are out of sight, so they always show through walls. */

import type { Vector3 } from "three";
import { COLOURS } from "../palette.js";
import { type Ghost, headingOf } from "../pose.js";
import { type Figure, Figures } from "./figures.js";
import type { Body, Frame } from "./frame.js";

/** A ghost is this much wider than a body, so that it shows round an entity that is still there. */
const WIDTH = 1.5;

export class Ghosts extends Figures {
  constructor() {
    super(0.4, 0.5);
  }

  showMemories(ghosts: Iterable<Ghost>, frame: Frame, bodyAt: (feet: Vector3) => Body): void {
    const figures = Array.from(ghosts, ({ at, rotation }): Figure => {
      const feet = frame.toScene(at);
      const body = bodyAt(feet);
      return {
        feet,
        heading: frame.directionToScene(headingOf(rotation)),
        // An eye below the feet leaves out the band that marks a player.
        body: { ...body, radius: WIDTH * body.radius, eyeHeight: -body.height },
        colour: COLOURS.ghost,
        isPlayer: true,
      };
    });
    this.show(figures, true);
  }
}
