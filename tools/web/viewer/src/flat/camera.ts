/** Converts between positions in the world and on the screen. */

import type { Box, Vector } from "../geometry.js";

/** Which part of the world a pane shows. Screen positions are in CSS pixels. */
export class Camera {
  centre: Vector = [0, 0];
  /** The number of pixels in one unit of the map. */
  scale = 1;
  width = 1;
  height = 1;
  /** 1 if the world's y runs down the screen, and −1 if it runs up. */
  ySign = 1;
  /** The box that stays in view when the pane is resized, until the user pans or zooms. */
  #fittedBox: Box | undefined;
  /** The scale of the last fit, which the limits of zooming are relative to. */
  #fittedScale = 1;

  /** Copies the view. The copy is not fitted to anything. */
  clone(): Camera {
    return Object.assign(new Camera(), this);
  }

  equals(other: Camera): boolean {
    return JSON.stringify(this) === JSON.stringify(other);
  }

  screenX(worldX: number): number {
    return (worldX - this.centre[0]) * this.scale + this.width / 2;
  }

  screenY(worldY: number): number {
    return (worldY - this.centre[1]) * this.scale * this.ySign + this.height / 2;
  }

  toWorld([x, y]: Vector): Vector {
    return [
      this.centre[0] + (x - this.width / 2) / this.scale,
      this.centre[1] + ((y - this.height / 2) / this.scale) * this.ySign,
    ];
  }

  /** The part of the world that is on the screen. */
  get view(): Box {
    const [top, bottom] = this.ySign > 0 ? [0, this.height] : [this.height, 0];
    return [this.toWorld([0, top]), this.toWorld([this.width, bottom])];
  }

  fit(box: Box): void {
    const [[x0, y0], [x1, y1]] = box;
    this.centre = [(x0 + x1) / 2, (y0 + y1) / 2];
    this.scale = 0.98 * Math.min(this.width / (x1 - x0), this.height / (y1 - y0));
    this.#fittedBox = box;
    this.#fittedScale = this.scale;
  }

  resize(width: number, height: number): void {
    this.width = Math.max(width, 1);
    this.height = Math.max(height, 1);
    if (this.#fittedBox) this.fit(this.#fittedBox);
  }

  /** Drags the world across the screen, by a number of pixels. */
  pan(right: number, down: number): void {
    this.centre = this.toWorld([this.width / 2 - right, this.height / 2 - down]);
    this.#fittedBox = undefined;
  }

  /** Zooms about a point of the screen, which keeps showing the same place. */
  zoom(factor: number, at: Vector): void {
    const [x, y] = this.toWorld(at);
    const minScale = this.#fittedScale / 8;
    const maxScale = this.#fittedScale * 2000;
    this.scale = Math.min(Math.max(this.scale * factor, minScale), maxScale);
    this.pan(at[0] - this.screenX(x), at[1] - this.screenY(y));
  }
}
