/**
 * Draws the ground and the walls from cached images, since a large map takes many frames to draw.
 */

import { COLOURS } from "../palette.js";
import type { Camera } from "./camera.js";
import type { MapGeometry } from "./map-geometry.js";
import { Painter } from "./painter.js";

/** A map that takes longer than this to render is not rendered again while the camera moves. */
const FAST_RENDER_MS = 6;
/** How long the camera must be still before a slow map is rendered again. */
const CAMERA_IDLE_MS = 150;
/** The width and height of the image of the whole map. */
const WHOLE_MAP_PIXELS = 1400;
/** With more chunks of walls in view than this, the walls are drawn thinner. */
const THIN_WALL_CHUNKS = 60;

/** An image of the map, and the camera that it was rendered through. */
interface CachedImage {
  canvas: HTMLCanvasElement;
  camera: Camera;
}

export class MapLayer {
  /** A coarse image of the whole map, which shows wherever the detailed image does not reach. */
  readonly #whole: CachedImage;
  /** An image of a recent view, at the screen's resolution. */
  #detailed: CachedImage | undefined;
  #lastRenderMs = 0;
  #lastCamera: Camera;
  #cameraMovedAt = 0;

  constructor(
    private readonly map: MapGeometry,
    camera: Camera,
  ) {
    this.#lastCamera = camera.clone();
    const wholeView = camera.clone();
    wholeView.resize(WHOLE_MAP_PIXELS, WHOLE_MAP_PIXELS);
    wholeView.fit(map.data.bounds);
    this.#whole = this.#render(document.createElement("canvas"), wholeView, 1);
  }

  draw(painter: Painter, now: number): void {
    const { camera } = painter;
    if (!camera.equals(this.#lastCamera)) {
      this.#lastCamera = camera.clone();
      this.#cameraMovedAt = now;
    }
    const isUpToDate = (): boolean => this.#detailed?.camera.equals(camera) === true;
    const isCameraIdle = now - this.#cameraMovedAt > CAMERA_IDLE_MS;
    if (!isUpToDate() && (this.#lastRenderMs < FAST_RENDER_MS || isCameraIdle)) {
      const canvas = this.#detailed?.canvas ?? document.createElement("canvas");
      this.#detailed = this.#render(canvas, this.#lastCamera, devicePixelRatio);
    }
    const detailed = this.#detailed;
    if (!isUpToDate()) painter.image(this.#whole.canvas, this.#whole.camera);
    if (detailed && (isUpToDate() || detailed.camera.scale > this.#whole.camera.scale)) {
      painter.image(detailed.canvas, detailed.camera);
    }
  }

  #render(canvas: HTMLCanvasElement, camera: Camera, pixelRatio: number): CachedImage {
    const started = performance.now();
    const painter = new Painter(canvas, camera, pixelRatio);
    const { view } = camera;
    painter.context.fillStyle = COLOURS.solid;
    painter.context.fillRect(0, 0, camera.width, camera.height);
    for (const [ground, colour] of COLOURS.grounds.entries()) {
      for (const chunk of this.map.tilesByGround[ground]?.chunksIn(view) ?? []) {
        painter.fill(chunk, colour);
        // The outline covers the hairline gaps that antialiasing leaves between chunks.
        painter.stroke(chunk, colour, 0.7);
      }
    }
    const wallKinds = [
      [this.map.walls, COLOURS.wall],
      [this.map.windows, COLOURS.window],
      [this.map.curtains, COLOURS.curtain],
    ] as const;
    for (const [walls, colour] of wallKinds) {
      const chunks = walls.chunksIn(view);
      const width = chunks.length > THIN_WALL_CHUNKS ? 0.5 : 1;
      for (const chunk of chunks) painter.stroke(chunk, colour, width);
    }
    this.#lastRenderMs = performance.now() - started;
    return { canvas, camera };
  }
}
