import { Brush } from "./brush.js";
import type { Camera } from "./camera.js";
import type { Chart } from "./chart.js";
import { COLOURS } from "./palette.js";

/** A map that takes longer than this to draw is drawn again only once the camera rests. */
const QUICK_MS = 6;
const REST_MS = 150;

interface Picture {
  canvas: HTMLCanvasElement;
  camera: Camera;
}

/** The ground and the walls, kept as pictures, since a large map takes many frames to draw. */
export class Backdrop {
  /** Shows through wherever the sharp one does not reach. */
  readonly #whole: Picture;
  #sharp: Picture | undefined;
  #drawingMs = 0;
  #latest: Camera;
  #movedAt = 0;

  constructor(
    private readonly chart: Chart,
    camera: Camera,
  ) {
    this.#latest = camera.clone();
    const whole = camera.clone();
    whole.resize(1400, 1400);
    whole.fit(chart.data.bounds);
    this.#whole = this.#take(document.createElement("canvas"), whole, 1);
  }

  draw(brush: Brush, now: number): void {
    const camera = brush.camera;
    if (!camera.isSameAs(this.#latest)) [this.#latest, this.#movedAt] = [camera.clone(), now];
    const isSharp = (): boolean => this.#sharp?.camera.isSameAs(camera) === true;
    if (!isSharp() && (this.#drawingMs < QUICK_MS || now - this.#movedAt > REST_MS)) {
      const canvas = this.#sharp?.canvas ?? document.createElement("canvas");
      this.#sharp = this.#take(canvas, this.#latest, devicePixelRatio);
    }
    const isFiner = (this.#sharp?.camera.scale ?? 0) > this.#whole.camera.scale;
    if (!isSharp()) brush.picture(this.#whole.canvas, this.#whole.camera);
    if (this.#sharp && (isSharp() || isFiner))
      brush.picture(this.#sharp.canvas, this.#sharp.camera);
  }

  #take(canvas: HTMLCanvasElement, camera: Camera, density: number): Picture {
    const [started, brush, view] = [
      performance.now(),
      new Brush(canvas, camera, density),
      camera.view,
    ];
    brush.context.fillStyle = COLOURS.solid;
    brush.context.fillRect(0, 0, camera.width, camera.height);
    COLOURS.grounds.forEach((colour, ground) => {
      for (const run of this.chart.grounds[ground]?.runsIn(view) ?? []) {
        brush.fill(run, colour);
        // This closes the hairlines between one run and the next.
        brush.stroke(run, colour, 0.7);
      }
    });
    const kinds = [
      [this.chart.walls, COLOURS.wall],
      [this.chart.windows, COLOURS.window],
      [this.chart.curtains, COLOURS.curtain],
    ] as const;
    for (const [walls, colour] of kinds) {
      const runs = walls.runsIn(view);
      for (const run of runs) brush.stroke(run, colour, runs.length > 60 ? 0.5 : 1);
    }
    this.#drawingMs = performance.now() - started;
    return { canvas, camera };
  }
}
