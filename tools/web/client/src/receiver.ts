import { TickClock } from "./clock.js";
import { type ByType, Connection, type ConnectionEvents } from "./connection.js";
import type { Entity } from "./entity.js";
import type { Notice } from "./notices.js";
import { type Change, Replica } from "./replica.js";

/** A frame is applied whole, and then its events come in order, ending with `frame`. */
export interface ReceiverEvents extends ConnectionEvents, ByType<Change> {
  frame: { tick: number };
}

/** A connection that is sent frames. If it is lost, all that it holds leaves. */
export abstract class Receiver<Events extends ReceiverEvents> extends Connection<Events> {
  readonly #replica = new Replica(this.welcome.unit);
  readonly #clock = new TickClock();
  #hasSwitched = false;

  /** The entities that it holds, as of the last frame. */
  get entities(): ReadonlyMap<bigint, Entity> {
    return this.#replica.entities;
  }

  /** The tick to give `Entity.positionAt` for smooth drawing. It runs a little behind the server's. */
  tickToDraw(now: number = performance.now()): number {
    return this.#clock.tickToDraw(now);
  }

  /** @internal */
  protected override hear(notice: Notice): void {
    if (notice.type === "welcome") this.#replica.unit = notice.welcome.unit;
    if (notice.type === "switch") this.#hasSwitched = true;
    if (notice.type !== "frame") return;
    const replica = this.#replica;
    const changes = this.#hasSwitched ? replica.rebase(notice.input) : replica.apply(notice.input);
    this.#hasSwitched = false;
    this.#clock.observe(replica.tick, performance.now(), this.welcome.tickRate);
    for (const change of changes) this.emit(change.type, change);
    if (changes.length > 0) this.emit("frame", { tick: replica.tick });
  }

  /** @internal */
  protected override forget(): void {
    this.#hasSwitched = false;
    for (const change of this.#replica.clear()) this.emit(change.type, change);
  }
}
