/** Turns mouse and touch events into panning, zooming, clicks and hovering. */

import { distance, type Vector } from "../geometry.js";
import type { Camera } from "./camera.js";

/** A press that travels no more pixels than this is a click. */
const CLICK_PIXELS = 4;

/** The gestures that the camera does not take. Their positions are in the world. */
export interface Gestures {
  click(at: Vector): void;
  /** Called with no position when the pointer leaves the canvas. */
  hover?(at: Vector | undefined): void;
}

/** Dragging pans, and the wheel or a pinch zooms. Clicks and hovering go to `on`. */
export function listenToPointer(canvas: HTMLCanvasElement, camera: Camera, on: Gestures): void {
  // The last screen position of each pointer that is down, by its id.
  const pressed = new Map<number, Vector>();
  let travel = 0;
  const positionOf = (event: MouseEvent): Vector => [event.offsetX, event.offsetY];

  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    // A second finger starts a pinch, which must not end in a click.
    travel = pressed.size > 0 ? Infinity : 0;
    pressed.set(event.pointerId, positionOf(event));
  };
  canvas.onpointermove = (event) => {
    const from = pressed.get(event.pointerId);
    const to = positionOf(event);
    if (!from) return on.hover?.(camera.toWorld(to));
    const other = [...pressed.values()].find((it) => it !== from);
    pressed.set(event.pointerId, to);
    travel += distance(from, to);
    if (other) camera.zoom(distance(to, other) / distance(from, other) || 1, other);
    else if (travel > CLICK_PIXELS) camera.pan(to[0] - from[0], to[1] - from[1]);
  };
  canvas.onpointerup = (event) => {
    const isClick = pressed.delete(event.pointerId) && travel <= CLICK_PIXELS;
    if (isClick) on.click(camera.toWorld(positionOf(event)));
  };
  canvas.onpointercancel = (event) => pressed.delete(event.pointerId);
  canvas.onpointerleave = () => on.hover?.(undefined);
  canvas.onwheel = (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : 30);
    camera.zoom(Math.exp(-pixels / 500), positionOf(event));
  };
}
