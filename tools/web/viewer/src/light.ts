import { Brush } from "./brush.js";
import { along, distance, type Segment, side, type Vector } from "./geometry.js";
import { COLOURS } from "./palette.js";

const scratch = document.createElement("canvas");

/** Lights what an eye can see: a disc, less the shadow of each barrier. */
export function drawLight(brush: Brush, eye: Vector, radius: number, barriers: Segment[]): void {
  const pixels = radius * brush.camera.scale;
  // Only the part of the pane that the disc covers is worked on.
  const camera = brush.camera.clone();
  if (2 * pixels < Math.min(camera.width, camera.height)) {
    camera.resize(Math.ceil(2 * pixels), Math.ceil(2 * pixels));
    camera.centre = eye;
  }
  const lamp = new Brush(scratch, camera);
  lamp.context.globalCompositeOperation = "source-over";
  lamp.disc(eye, pixels, COLOURS.light);
  lamp.context.globalCompositeOperation = "destination-out";
  lamp.fill(
    barriers.map((barrier) => shadow(eye, radius, barrier)),
    "#000",
  );
  brush.picture(scratch, camera);
  brush.ring(eye, pixels, COLOURS.horizon, 1, [4, 6]);
}

/** All wind the same way, so that one fill unites them. */
function shadow(eye: Vector, radius: number, barrier: Segment): Vector[] {
  const [a, b] = side(barrier, eye) > 0 ? barrier : [barrier[1], barrier[0]];
  const beyond = (point: Vector): Vector =>
    along(eye, point, (2 * radius + distance(a, b) + distance(eye, a)) / distance(eye, point));
  const [farA, farB] = [beyond(a), beyond(b)];
  return [a, b, farB, beyond(along(farA, farB, 0.5)), farA];
}
