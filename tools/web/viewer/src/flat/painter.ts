/** Drawing on a canvas through a camera. */

import type { Shape, Vector } from "../geometry.js";
import type { Camera } from "./camera.js";

/**
 * Draws at world positions, with sizes in pixels. It projects each point itself, in doubles,
 * because a canvas's own transform loses precision far from the origin.
 */
export class Painter {
  readonly context: CanvasRenderingContext2D;

  /** Sizes the canvas to the camera, and clears it. */
  constructor(
    canvas: HTMLCanvasElement,
    readonly camera: Camera,
    pixelRatio: number = devicePixelRatio,
  ) {
    const width = Math.round(camera.width * pixelRatio);
    const height = Math.round(camera.height * pixelRatio);
    if (canvas.width !== width || canvas.height !== height) {
      canvas.width = width;
      canvas.height = height;
    }
    this.context = canvas.getContext("2d") as CanvasRenderingContext2D;
    this.context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    this.context.clearRect(0, 0, camera.width, camera.height);
    this.context.lineCap = "round";
  }

  #shapePath(shapes: readonly Shape[]): void {
    const { context, camera } = this;
    context.beginPath();
    for (const shape of shapes) {
      const first = shape[0];
      if (!first) continue;
      for (const [index, [x, y]] of shape.entries()) {
        if (index === 0) context.moveTo(camera.screenX(x), camera.screenY(y));
        else context.lineTo(camera.screenX(x), camera.screenY(y));
      }
      // A line back to the start is far quicker than closePath, which measures the whole path.
      if (shape.length > 2) context.lineTo(camera.screenX(first[0]), camera.screenY(first[1]));
    }
  }

  #strokePath(colour: string, width: number, dashes: number[]): void {
    this.context.strokeStyle = colour;
    this.context.lineWidth = width;
    this.context.setLineDash(dashes);
    this.context.stroke();
  }

  fill(shapes: readonly Shape[], colour: string, rule: CanvasFillRule = "nonzero"): void {
    this.#shapePath(shapes);
    this.context.fillStyle = colour;
    this.context.fill(rule);
  }

  stroke(shapes: readonly Shape[], colour: string, width: number, dashes: number[] = []): void {
    this.#shapePath(shapes);
    this.#strokePath(colour, width, dashes);
  }

  #circlePath([x, y]: Vector, radius: number): void {
    this.context.beginPath();
    this.context.arc(this.camera.screenX(x), this.camera.screenY(y), radius, 0, 2 * Math.PI);
  }

  ring(at: Vector, radius: number, colour: string, width: number, dashes: number[] = []): void {
    this.#circlePath(at, radius);
    this.#strokePath(colour, width, dashes);
  }

  disc(at: Vector, radius: number, colour: string): void {
    this.#circlePath(at, radius);
    this.context.fillStyle = colour;
    this.context.fill();
  }

  /**
   * Draws a dot at each position that is in view. Tiny dots are always square, which is quicker.
   */
  dots(
    positions: readonly Vector[],
    radius: number,
    colour: string,
    style: "round" | "square",
  ): void {
    const { context, camera } = this;
    context.fillStyle = colour;
    for (const at of positions) {
      const x = camera.screenX(at[0]);
      const y = camera.screenY(at[1]);
      const isOffScreen =
        x < -radius || y < -radius || x > camera.width + radius || y > camera.height + radius;
      if (isOffScreen) continue;
      if (style === "round" && radius > 2) {
        this.#circlePath(at, radius);
        context.fill();
      } else {
        context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      }
    }
  }

  /** Draws a line from a position along a heading. Tiny ones are left out, which is quicker. */
  heading(at: Vector, [x, y]: Vector, length: number, colour: string): void {
    if (length < 3) return;
    const reach = length / this.camera.scale;
    this.stroke([[at, [at[0] + x * reach, at[1] + y * reach]]], colour, 2);
  }

  /** Writes outlined text, centred `offset` pixels above a position. */
  label(text: string, [x, y]: Vector, offset: number, colour: string, outline: string): void {
    const { context, camera } = this;
    context.font = "600 12px system-ui, sans-serif";
    context.textAlign = "center";
    context.fillStyle = colour;
    context.strokeStyle = outline;
    context.lineWidth = 3;
    context.lineJoin = "round";
    context.setLineDash([]);
    context.strokeText(text, camera.screenX(x), camera.screenY(y) - offset);
    context.fillText(text, camera.screenX(x), camera.screenY(y) - offset);
  }

  /** Draws an image from a corner, with each pixel as a cell whose sides are these two offsets. */
  pixels(image: HTMLCanvasElement, [x, y]: Vector, [across, down]: [Vector, Vector]): void {
    const { context, camera } = this;
    const onScreen = (step: Vector): [number, number] => [
      step[0] * camera.scale,
      step[1] * camera.scale * camera.ySign,
    ];
    context.save();
    context.imageSmoothingEnabled = false;
    context.transform(...onScreen(across), ...onScreen(down), camera.screenX(x), camera.screenY(y));
    context.drawImage(image, 0, 0);
    context.restore();
  }

  /** Draws an image that was rendered through another camera, at its place in the world. */
  image(canvas: HTMLCanvasElement, source: Camera): void {
    const [x, y] = source.toWorld([0, 0]);
    const zoom = this.camera.scale / source.scale;
    const left = this.camera.screenX(x);
    const top = this.camera.screenY(y);
    this.context.drawImage(canvas, left, top, source.width * zoom, source.height * zoom);
  }
}
