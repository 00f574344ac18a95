/** The state that the feed has built up. */

import type { FeedPage, MemoryData, ObstacleData, Reason, World } from "./feed.js";

export class FeedState {
  /** The latest value of each field of the feed. */
  readonly feed: FeedPage = {};
  /** The ids of the subscribers. */
  eyes = new Set<bigint>();
  /** For each entity near the subscriber in focus, why it is held or that it is hidden. */
  reasons = new Map<bigint, Reason>();
  /** The radius of each eye that the view in focus is seen through. Only a spectator has several. */
  focusEyes = new Map<bigint, number>();
  /** What the player in focus remembers, by entity id. */
  readonly memories = new Map<bigint, MemoryData>();
  /** The added obstacles by name. One that changes becomes a new object. */
  readonly obstacles = new Map<string, ObstacleData>();
  /** A number that changes whenever `obstacles` does. */
  obstacleVersion = 0;

  constructor(readonly world: World) {}

  update(page: FeedPage): void {
    Object.assign(this.feed, page);
    if (page.eyes) this.eyes = new Set(page.eyes.map(BigInt));
    if (page.obstacles) this.#updateObstacles(page.obstacles);
    for (const [id, memory] of Object.entries(page.memories ?? {})) {
      if (memory) this.memories.set(BigInt(id), memory);
      else this.memories.delete(BigInt(id));
    }
    if (page.focus !== undefined) {
      const { eye, radius, otherEyes = [] } = page.focus ?? {};
      const eyes = eye ? [[eye, radius ?? 0] as const, ...otherEyes] : [];
      this.focusEyes = new Map(eyes.map(([id, radius]) => [BigInt(id), radius]));
      this.reasons = new Map();
      for (const [reason, ids] of Object.entries(page.focus?.reasons ?? {})) {
        for (const id of ids) this.reasons.set(BigInt(id), reason as Reason);
      }
    }
  }

  isDoorOpen(index: number): boolean {
    return this.feed.doors?.[index] ?? false;
  }

  #updateObstacles(changes: NonNullable<FeedPage["obstacles"]>): void {
    this.obstacleVersion++;
    for (const [name, change] of Object.entries(changes)) {
      const old = this.obstacles.get(name);
      if (change === null) this.obstacles.delete(name);
      else if ("shape" in change) this.obstacles.set(name, change);
      else if (old) this.obstacles.set(name, { ...old, ...change, hasMoved: true });
    }
  }
}
