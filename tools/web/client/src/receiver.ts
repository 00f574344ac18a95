/** Turns frames into entities and events, for both players and observers. */

import { TickClock } from "./clock.js";
import { type ByType, Connection, type ConnectionEvents } from "./connection.js";
import type { Entity } from "./entity.js";
import type { Memory } from "./memories.js";
import type { Notice } from "./notices.js";
import { type Change, Replica } from "./replica.js";

/** A frame is applied whole, and then its events come in order, ending with `frame`. */
export interface ReceiverEvents extends ConnectionEvents, ByType<Change> {
  frame: { tick: number };
}

/** A connection that is sent frames. When it is lost, every entity that it holds leaves. */
export abstract class Receiver<Events extends ReceiverEvents> extends Connection<Events> {
  readonly #replica = new Replica(this.welcome.unit);
  readonly #clock = new TickClock();
  /** Whether the next frame is the first from a new node, and so starts from nothing held. */
  #expectsBaseline = false;
  /** By id, the entities that have left in this frame and whose `leave` events are not over. */
  readonly #leaving = new Map<bigint, Entity[]>();

  /** The entities that this connection holds, as of the last frame. */
  get entities(): ReadonlyMap<bigint, Entity> {
    return this.#replica.entities;
  }

  /** By id, the entities that are out of sight and remembered, as of the last frame. */
  get memories(): ReadonlyMap<bigint, Memory> {
    return this.#replica.memories.byId;
  }

  /**
   * The entity with this id. Unlike `entities`, it finds one that leaves in the current frame, until
   * its `leave` event is over. Use it for the source of a message.
   */
  entity(id: bigint): Entity | undefined {
    return this.#leaving.get(id)?.[0] ?? this.entities.get(id);
  }

  /**
   * The tick to give `Entity.positionAt` for smooth drawing. It runs a little behind the server's.
   */
  tickToDraw(now: number = performance.now()): number {
    return this.#clock.tickToDraw(now);
  }

  /** @internal */
  protected override onNotice(notice: Notice): void {
    if (notice.type === "welcome") this.#replica.unit = notice.welcome.unit;
    if (notice.type === "switch") this.#expectsBaseline = true;
    if (notice.type !== "frame") return;
    const replica = this.#replica;
    const changes = this.#expectsBaseline
      ? replica.rebase(notice.reader)
      : replica.apply(notice.reader);
    this.#expectsBaseline = false;
    this.#clock.observe(replica.tick, performance.now(), this.welcome.tickRate);
    this.#emitChanges(changes);
    if (changes.length > 0) this.emit("frame", { tick: replica.tick });
  }

  /** @internal */
  protected override reset(): void {
    this.#expectsBaseline = false;
    this.#emitChanges(this.#replica.clear());
  }

  #emitChanges(changes: Change[]): void {
    for (const change of changes) {
      if (change.type !== "leave") continue;
      const { entity } = change;
      this.#leaving.set(entity.id, [...(this.#leaving.get(entity.id) ?? []), entity]);
    }
    try {
      for (const change of changes) {
        this.emit(change.type, change);
        if (change.type === "leave") this.#leaving.get(change.entity.id)?.shift();
      }
    } finally {
      this.#leaving.clear();
    }
  }
}
