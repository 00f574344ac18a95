import type { Camera } from "./camera.js";
import type { Vector } from "./geometry.js";

type Shape = readonly Vector[];

/** Draws at world positions, with sizes in pixels. It projects in doubles, so far maps stay sharp. */
export class Brush {
  readonly context: CanvasRenderingContext2D;

  /** Sizes the canvas to the camera, and clears it. */
  constructor(
    canvas: HTMLCanvasElement,
    readonly camera: Camera,
    density: number = devicePixelRatio,
  ) {
    const [width, height] = [
      Math.round(camera.width * density),
      Math.round(camera.height * density),
    ];
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    this.context = canvas.getContext("2d") as CanvasRenderingContext2D;
    this.context.setTransform(density, 0, 0, density, 0, 0);
    this.context.clearRect(0, 0, camera.width, camera.height);
    this.context.lineCap = "round";
  }

  #trace(shapes: readonly Shape[]): void {
    const { context, camera } = this;
    context.beginPath();
    for (const shape of shapes) {
      shape.forEach(([x, y], corner) => {
        context[corner === 0 ? "moveTo" : "lineTo"](camera.x(x), camera.y(y));
      });
      // Far quicker than closePath, which measures the whole path each time.
      if (shape[0] && shape.length > 2)
        context.lineTo(camera.x(shape[0][0]), camera.y(shape[0][1]));
    }
  }

  #outline(colour: string, width: number, dashes: number[]): void {
    Object.assign(this.context, { strokeStyle: colour, lineWidth: width });
    this.context.setLineDash(dashes);
    this.context.stroke();
  }

  fill(shapes: readonly Shape[], colour: string): void {
    this.#trace(shapes);
    this.context.fillStyle = colour;
    this.context.fill();
  }

  stroke(shapes: readonly Shape[], colour: string, width: number, dashes: number[] = []): void {
    this.#trace(shapes);
    this.#outline(colour, width, dashes);
  }

  #circle([x, y]: Vector, radius: number): void {
    this.context.beginPath();
    this.context.arc(this.camera.x(x), this.camera.y(y), radius, 0, 2 * Math.PI);
  }

  ring(at: Vector, radius: number, colour: string, width: number, dashes: number[] = []): void {
    this.#circle(at, radius);
    this.#outline(colour, width, dashes);
  }

  disc(at: Vector, radius: number, colour: string): void {
    this.#circle(at, radius);
    this.context.fillStyle = colour;
    this.context.fill();
  }

  /** One for each position that is in view. Small ones are square, which is quicker. */
  dots(places: readonly Vector[], radius: number, colour: string, isRound: boolean): void {
    const { context, camera } = this;
    context.fillStyle = colour;
    for (const at of places) {
      const [x, y] = [camera.x(at[0]), camera.y(at[1])];
      if (x < -radius || y < -radius || x > camera.width + radius || y > camera.height + radius)
        continue;
      if (isRound && radius > 2) {
        this.#circle(at, radius);
        context.fill();
      } else {
        context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      }
    }
  }

  label(text: string, [x, y]: Vector, rise: number, colour: string, halo: string): void {
    const { context, camera } = this;
    Object.assign(context, { font: "600 12px system-ui, sans-serif", textAlign: "center" });
    Object.assign(context, {
      fillStyle: colour,
      strokeStyle: halo,
      lineWidth: 3,
      lineJoin: "round",
    });
    context.setLineDash([]);
    context.strokeText(text, camera.x(x), camera.y(y) - rise);
    context.fillText(text, camera.x(x), camera.y(y) - rise);
  }

  /** Lays down a picture that was drawn through another camera. */
  picture(canvas: HTMLCanvasElement, taken: Camera): void {
    const [[x, y], zoom] = [taken.toWorld([0, 0]), this.camera.scale / taken.scale];
    const [left, top] = [this.camera.x(x), this.camera.y(y)];
    this.context.drawImage(canvas, left, top, taken.width * zoom, taken.height * zoom);
  }
}
