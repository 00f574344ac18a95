/** The state that the feed has built up. */

import type { FeedPage, Reason, World } from "./feed.js";

export class FeedState {
  /** The latest value of each field of the feed. */
  readonly feed: FeedPage = {};
  /** The ids of the subscribers. */
  eyes = new Set<bigint>();
  /** For each entity near the subscriber in focus, why it is held or that it is hidden. */
  reasons = new Map<bigint, Reason>();

  constructor(readonly world: World) {}

  update(page: FeedPage): void {
    Object.assign(this.feed, page);
    if (page.eyes) this.eyes = new Set(page.eyes.map(BigInt));
    if (page.focus !== undefined) {
      this.reasons = new Map();
      for (const [reason, ids] of Object.entries(page.focus?.reasons ?? {})) {
        for (const id of ids) this.reasons.set(BigInt(id), reason as Reason);
      }
    }
  }

  isDoorOpen(index: number): boolean {
    return this.feed.doors?.[index] ?? false;
  }
}
