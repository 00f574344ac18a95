/** The map, its doors and its obstacles, and the drawing that both panes share. */

import type { FeedPage, World } from "../feed.js";
import { distance, nearestPointOn, type Segment, type Vector } from "../geometry.js";
import { COLOURS } from "../palette.js";
import { type Ghost, headingOf } from "../pose.js";
import type { FeedState } from "../state.js";
import type { Camera } from "./camera.js";
import { type Door, MapGeometry } from "./map-geometry.js";
import { MapLayer } from "./map-layer.js";
import { Obstacles } from "./obstacles.js";
import type { Painter } from "./painter.js";

export class Scene {
  readonly map: MapGeometry | undefined;
  /** 1 if the world's y runs down the screen, and −1 if it runs up. */
  readonly ySign: number;
  readonly world: World;
  readonly obstacles: Obstacles;
  readonly #mapLayer: MapLayer | undefined;

  constructor(
    private readonly state: FeedState,
    camera: Camera,
  ) {
    const { world } = state;
    this.world = world;
    this.obstacles = new Obstacles(state);
    this.ySign = world.map?.yUp === false ? 1 : -1;
    camera.ySign = this.ySign;
    if (world.map) {
      this.map = new MapGeometry(world.map);
      this.#mapLayer = new MapLayer(this.map, camera);
    }
  }

  update(page: FeedPage): void {
    this.obstacles.update(page);
    for (const [index, door] of this.#doors.entries()) {
      door.isOpen = this.state.isDoorOpen(index);
    }
  }

  get #doors(): Door[] {
    return this.map?.doors ?? [];
  }

  /** Returns the edges near an entity that could stop its sight, or its walk. */
  edgesNear(kind: "stopsSight" | "stopsWalking", id: bigint, at: Vector, range: number): Segment[] {
    const baked = this.map?.obstaclesNear(kind, at, range) ?? [];
    return baked.concat(this.obstacles.edgesNear(kind, id, at, range));
  }

  /** Returns the door that is nearest to a point, if any is in range. */
  doorNear(at: Vector, range: number): Door | undefined {
    const gap = (door: Door): number => distance(at, nearestPointOn(door.ends, at));
    return this.#doors.filter((door) => gap(door) <= range).sort((a, b) => gap(a) - gap(b))[0];
  }

  doorNamed(name: string | undefined): Door | undefined {
    return this.#doors.find((door) => door.name === name);
  }

  /** The radius of a player's dot, in pixels. It grows with the zoom, within limits. */
  dotRadius(camera: Camera): number {
    return Math.min(Math.max((this.world.radius * camera.scale) / 42, 1.2), 7);
  }

  drawMap(painter: Painter, now: number): void {
    this.#mapLayer?.draw(painter, now);
  }

  drawDoors(painter: Painter): void {
    const size = this.dotRadius(painter.camera);
    for (const { ends, isOpen } of this.#doors) {
      if (isOpen) {
        painter.stroke([ends], COLOURS.door, size / 3, [1, 4]);
        painter.dots(ends, size / 2, COLOURS.door, "round");
      } else {
        painter.stroke([ends], COLOURS.door, size);
      }
    }
  }

  /** Draws memories as hollow diamonds. An entity that is still there shows inside its ghost. */
  drawGhosts(painter: Painter, ghosts: Ghost[]): void {
    const pixels = this.dotRadius(painter.camera) + 4;
    const size = pixels / painter.camera.scale;
    const diamond = ({ at: [x, y] }: Ghost): Vector[] => [
      [x - size, y],
      [x, y - size],
      [x + size, y],
      [x, y + size],
    ];
    painter.stroke(ghosts.map(diamond), COLOURS.ghost, 2);
    for (const { at, rotation } of ghosts) {
      const heading = headingOf(rotation);
      if (heading) painter.heading(at, heading, 2 * pixels, COLOURS.ghost);
    }
  }

  /** Marks the subscriber whose view a pane shows, with its name above it. */
  drawEye(painter: Painter, at: Vector, name: string): void {
    const radius = this.dotRadius(painter.camera);
    painter.disc(at, radius + 3, COLOURS.solid);
    painter.disc(at, radius + 1, COLOURS.eye);
    painter.label(name, at, radius + 8, COLOURS.eye, COLOURS.solid);
  }
}
