/** The playground's tools, and the commands with which they place and remove obstacles. */

import type { Observer } from "purview-client";
import { element } from "./dom.js";
import type { Cell, Point3, Quaternion } from "./feed.js";
import type { FeedState } from "./state.js";

/** What a click in a pane does. */
export type Tool = "walk" | "smoke" | "wall" | "break";

const SMOKE_SECONDS = 10;

export class Builder {
  tool: Tool = "walk";
  #placedCount = 0;

  constructor(
    private readonly observer: Observer,
    private readonly state: FeedState,
  ) {
    const buttons = [...element("#tools").querySelectorAll("button")];
    const choose = (tool: Tool): void => {
      this.tool = tool;
      for (const button of buttons) button.ariaPressed = String(button.value === tool);
    };
    for (const button of buttons) button.onclick = () => choose(button.value as Tool);
    choose("walk");
  }

  placeSmoke(at: Point3, radius: number): void {
    this.#place("smoke", {
      shape: { sphere: radius },
      at,
      stops: "sight",
      lifetime: SMOKE_SECONDS,
    });
  }

  placeWall(at: Point3, size: Point3, rotation: Quaternion): void {
    this.#place("wall", { shape: { box: size }, at, rotation });
  }

  remove(name: string): void {
    this.observer.sendCommand({ removeObstacle: name });
  }

  setBroken(name: string, broken: boolean): void {
    this.observer.sendCommand({ breakable: { name, broken } });
  }

  setCell(cell: Cell, filled: boolean): void {
    this.observer.sendCommand({ cell: { cell, filled } });
  }

  #place(kind: string, obstacle: object): void {
    // A name that is in use would replace the obstacle of the game, or of another viewer.
    let name: string;
    do name = `${kind} ${++this.#placedCount}`;
    while (this.state.obstacles.has(name));
    this.observer.sendCommand({ obstacle: { name, ...obstacle } });
  }
}
