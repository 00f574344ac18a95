import { Backdrop } from "./backdrop.js";
import type { Brush } from "./brush.js";
import type { Camera } from "./camera.js";
import { Chart } from "./chart.js";
import type { Page, World } from "./feed.js";
import { distance, nearestOn, type Segment, type Vector } from "./geometry.js";
import { COLOURS, type Reason } from "./palette.js";

/** What the observer's feed has told so far, and the scenery that both panes draw. */
export class Scene {
  readonly chart: Chart | undefined;
  readonly page: Page = {};
  eyes = new Set<bigint>();
  reasons = new Map<bigint, Reason>();
  readonly #backdrop: Backdrop | undefined;

  constructor(
    readonly world: World,
    camera: Camera,
  ) {
    camera.flip = world.map?.yUp === false ? 1 : -1;
    if (world.map) {
      this.chart = new Chart(world.map);
      this.#backdrop = new Backdrop(this.chart, camera);
    }
  }

  read(page: Page): void {
    Object.assign(this.page, page);
    if (page.eyes) this.eyes = new Set(page.eyes.map(BigInt));
    if (page.focus !== undefined) {
      const lists = Object.entries(page.focus?.reasons ?? {}) as [Reason, string[]][];
      this.reasons = new Map(lists.flatMap(([why, ids]) => ids.map((id) => [BigInt(id), why])));
    }
    this.chart?.doors.forEach((door, index) => {
      door.isOpen = this.page.doors?.[index] ?? false;
    });
  }

  opaqueNear(at: Vector, range: number): Segment[] {
    return this.chart?.barriers("stopsSight", at, range) ?? [];
  }

  doorNear(at: Vector, range: number): Chart["doors"][number] | undefined {
    const gap = (door: { ends: Segment }): number => distance(at, nearestOn(door.ends, at));
    return this.chart?.doors.filter((it) => gap(it) <= range).sort((a, b) => gap(a) - gap(b))[0];
  }

  /** The radius of a player's dot, in pixels. */
  dotSize(camera: Camera): number {
    return Math.min(Math.max((this.world.radius * camera.scale) / 42, 1.2), 7);
  }

  drawMap(brush: Brush, now: number): void {
    this.#backdrop?.draw(brush, now);
  }

  drawDoors(brush: Brush): void {
    const size = this.dotSize(brush.camera);
    for (const { ends, isOpen } of this.chart?.doors ?? []) {
      brush.stroke([ends], COLOURS.door, isOpen ? size / 3 : size, isOpen ? [1, 4] : []);
      if (isOpen) brush.dots(ends, size / 2, COLOURS.door, true);
    }
  }
}
