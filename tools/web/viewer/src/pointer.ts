import type { Camera } from "./camera.js";
import { distance, type Vector } from "./geometry.js";

/** A press that travels no more pixels than this is a click. */
const CLICK_PIXELS = 4;

export interface Gestures {
  click(at: Vector): void;
  hover(at: Vector | undefined): void;
}

/** Dragging pans, and the wheel or a pinch zooms. The rest is passed on, at world positions. */
export function listenToPointer(canvas: HTMLCanvasElement, camera: Camera, on: Gestures): void {
  const pressed = new Map<number, Vector>();
  let travel = 0;
  const place = (event: MouseEvent): Vector => [event.offsetX, event.offsetY];

  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    travel = pressed.size > 0 ? Infinity : 0;
    pressed.set(event.pointerId, place(event));
  };
  canvas.onpointermove = (event) => {
    const [from, to] = [pressed.get(event.pointerId), place(event)];
    if (!from) return on.hover(camera.toWorld(to));
    const other = [...pressed.values()].find((it) => it !== from);
    pressed.set(event.pointerId, to);
    travel += distance(from, to);
    if (other) camera.zoom(distance(to, other) / distance(from, other) || 1, other);
    else if (travel > CLICK_PIXELS) camera.pan(to[0] - from[0], to[1] - from[1]);
  };
  canvas.onpointerup = (event) => {
    const isClick = pressed.delete(event.pointerId) && travel <= CLICK_PIXELS;
    if (isClick) on.click(camera.toWorld(place(event)));
  };
  canvas.onpointercancel = (event) => pressed.delete(event.pointerId);
  canvas.onpointerleave = () => on.hover(undefined);
  canvas.onwheel = (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : 30);
    camera.zoom(Math.exp(-pixels / 500), place(event));
  };
}
