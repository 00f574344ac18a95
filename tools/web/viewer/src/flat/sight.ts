/** Highlights the area that an eye can see. */

import { distance, lerp, orientation, type Segment, type Vector } from "../geometry.js";
import { COLOURS } from "../palette.js";
import { Painter } from "./painter.js";

/** The shadows are cut out on this canvas, so that they do not erase the map. */
const scratch = document.createElement("canvas");

/** Draws a disc round the eye, less the shadow of each occluder. */
export function drawSight(
  painter: Painter,
  eye: Vector,
  radius: number,
  occluders: Segment[],
): void {
  const pixels = radius * painter.camera.scale;
  // A scratch canvas that is no larger than the disc is quicker to fill.
  const camera = painter.camera.clone();
  if (2 * pixels < Math.min(camera.width, camera.height)) {
    camera.resize(Math.ceil(2 * pixels), Math.ceil(2 * pixels));
    camera.centre = eye;
  }
  const mask = new Painter(scratch, camera);
  mask.context.globalCompositeOperation = "source-over";
  mask.disc(eye, pixels, COLOURS.sightArea);
  mask.context.globalCompositeOperation = "destination-out";
  mask.fill(
    occluders.map((occluder) => shadow(eye, radius, occluder)),
    "#000",
  );
  painter.image(scratch, camera);
  painter.ring(eye, pixels, COLOURS.radius, 1, [4, 6]);
}

/**
 * Returns the polygon that an occluder hides. All wind the same way, so one fill draws their union.
 */
function shadow(eye: Vector, radius: number, occluder: Segment): Vector[] {
  const [a, b] = orientation(occluder, eye) > 0 ? occluder : [occluder[1], occluder[0]];
  const beyond = (point: Vector): Vector =>
    lerp(eye, point, (2 * radius + distance(a, b) + distance(eye, a)) / distance(eye, point));
  const farA = beyond(a);
  const farB = beyond(b);
  return [a, b, farB, beyond(lerp(farA, farB, 0.5)), farA];
}
