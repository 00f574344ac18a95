import type { Box, Vector } from "./geometry.js";

/** Which part of the world a pane shows. Screen positions are in CSS pixels. */
export class Camera {
  centre: Vector = [0, 0];
  /** Pixels for each unit of the map. */
  scale = 1;
  width = 1;
  height = 1;
  /** It is −1 if y runs upward. */
  flip = 1;
  /** What it keeps in view until the user moves it. */
  #fitted: Box | undefined;
  #fittedScale = 1;

  clone(): Camera {
    return Object.assign(new Camera(), this);
  }

  isSameAs(other: Camera): boolean {
    return JSON.stringify(this) === JSON.stringify(other);
  }

  x(worldX: number): number {
    return (worldX - this.centre[0]) * this.scale + this.width / 2;
  }

  y(worldY: number): number {
    return (worldY - this.centre[1]) * this.scale * this.flip + this.height / 2;
  }

  toWorld([x, y]: Vector): Vector {
    return [
      this.centre[0] + (x - this.width / 2) / this.scale,
      this.centre[1] + ((y - this.height / 2) / this.scale) * this.flip,
    ];
  }

  get view(): Box {
    const [top, bottom] = this.flip > 0 ? [0, this.height] : [this.height, 0];
    return [this.toWorld([0, top]), this.toWorld([this.width, bottom])];
  }

  fit(box: Box): void {
    const [[x0, y0], [x1, y1]] = box;
    this.centre = [(x0 + x1) / 2, (y0 + y1) / 2];
    this.scale = 0.98 * Math.min(this.width / (x1 - x0), this.height / (y1 - y0));
    [this.#fitted, this.#fittedScale] = [box, this.scale];
  }

  resize(width: number, height: number): void {
    [this.width, this.height] = [Math.max(width, 1), Math.max(height, 1)];
    if (this.#fitted) this.fit(this.#fitted);
  }

  pan(right: number, down: number): void {
    this.centre = this.toWorld([this.width / 2 - right, this.height / 2 - down]);
    this.#fitted = undefined;
  }

  /** Keeps the same place under a point of the screen. */
  zoom(factor: number, at: Vector): void {
    const [[x, y], fitted] = [this.toWorld(at), this.#fittedScale];
    this.scale = Math.min(Math.max(this.scale * factor, fitted / 8), fitted * 2000);
    this.pan(at[0] - this.x(x), at[1] - this.y(y));
  }
}
