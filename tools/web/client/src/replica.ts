/** A player's copy of the entities that it holds. */

import { type Entity, Held, type Quantised } from "./entity.js";
import { ProtocolError } from "./errors.js";
import type { Point, Reader } from "./wire.js";

const KINDS = 16;
const SLOT_LIMIT = 2 ** 20;

/** An id that enters again after `destroyed` is a new entity. */
export type LeaveReason = "outOfView" | "destroyed" | "disconnected";

/** Where a message came from. `update` is another player's, for an entity that this one owns. */
export type Source =
  | { type: "entity"; entity: bigint }
  | { type: "place"; at: Point }
  | { type: "channel"; name: string }
  | { type: "authority" }
  | { type: "update"; player: bigint; entity: bigint };

export type Change =
  | { type: "enter"; entity: Entity }
  | { type: "update"; entity: Entity; jumped: boolean }
  | { type: "attributes"; entity: Entity; changed: number[] }
  | { type: "leave"; entity: Entity; reason: LeaveReason }
  | { type: "message"; source: Source; payload: Uint8Array }
  | { type: "ready" }
  | { type: "moveRefused" };

export class Replica {
  /** Parents come before their children. */
  readonly entities = new Map<bigint, Held>();
  tick = 0;
  #slots: (Held | undefined)[] = [];

  constructor(public unit: number) {}

  /** Applies a frame, and checks that it keeps the rules. */
  apply(input: Reader): Change[] {
    const ticks = input.number();
    if (ticks === 0) throw new ProtocolError("two frames came for one tick");
    this.tick += ticks;
    const changes: Change[] = [];
    while (!input.isDone) {
      const head = input.number();
      const [slot, kind] = [Math.floor(head / KINDS), head % KINDS];
      if (kind > 1) {
        changes.push(this.#record(kind, slot, input));
        continue;
      }
      for (let next = slot, end = slot + input.number(); next < end; next++) {
        changes.push(this.#shift(next, kind === 1, false, input));
      }
    }
    return changes;
  }

  /** Forgets everything, as when the connection is lost. */
  clear(): Change[] {
    const all = [...this.entities.values()].reverse();
    this.entities.clear();
    [this.tick, this.#slots] = [0, []];
    return all.map((entity) => ({ type: "leave", entity, reason: "disconnected" }));
  }

  /** Takes the first frame from a new server, and gives only how that differs from what was held. */
  rebase(input: Reader): Change[] {
    const fresh = new Replica(this.unit);
    fresh.apply(input);
    const stays = (old: Held): boolean => {
      const now = fresh.entities.get(old.id);
      const isAlike = now?.class === old.class && now.parent?.id === old.parent?.id;
      return isAlike && (old.parent === undefined || stays(old.parent));
    };
    const changes: Change[] = [];
    for (const entity of [...this.entities.values()].reverse().filter((old) => !stays(old))) {
      this.entities.delete(entity.id);
      changes.push({ type: "leave", entity, reason: "outOfView" });
    }
    this.tick = fresh.tick;
    for (const now of fresh.entities.values()) changes.push(...this.#adopt(now));
    this.#slots = fresh.#slots.map((now) => now && this.entities.get(now.id));
    return changes;
  }

  #adopt(now: Held): Change[] {
    const entity = this.entities.get(now.id);
    if (entity === undefined) {
      now.parent &&= this.entities.get(now.parent.id);
      this.entities.set(now.id, now);
      return [{ type: "enter", entity: now }];
    }
    const changes: Change[] = [];
    if (entity.quantised.join() !== now.quantised.join()) {
      entity.put(this.tick, now.quantised, false);
      changes.push({ type: "update", entity, jumped: false });
    }
    const changed = [...new Set([...entity.attributes.keys(), ...now.attributes.keys()])].filter(
      (number) => entity.attributes.get(number)?.join() !== now.attributes.get(number)?.join(),
    );
    if (changed.length > 0 || entity.isOwned !== now.isOwned) {
      changes.push({ type: "attributes", entity, changed });
    }
    [entity.attributes, entity.isOwned, entity.children] = [
      now.attributes,
      now.isOwned,
      now.children,
    ];
    return changes;
  }

  #record(kind: number, slot: number, input: Reader): Change {
    switch (kind) {
      case 2:
        return this.#shift(slot, true, true, input);
      case 3:
        return this.#enter(slot, input);
      case 4: {
        const entity = this.#held(slot);
        return { type: "attributes", entity, changed: readAttributes(entity, input) };
      }
      case 5:
        return this.#leave(slot, "outOfView");
      case 6:
        return this.#leave(slot, "destroyed");
      case 7:
        return { type: "message", source: readSource(input), payload: input.bytes() };
      case 8:
        return { type: "ready" };
      case 9:
        return { type: "moveRefused" };
      default:
        throw new ProtocolError(`there is no record of kind ${kind}`);
    }
  }

  #held(slot: number): Held {
    const entity = this.#slots[slot];
    if (entity === undefined)
      throw new ProtocolError("news came of an entity that has not entered");
    return entity;
  }

  #shift(slot: number, hasZ: boolean, jumped: boolean, input: Reader): Change {
    const entity = this.#held(slot);
    entity.shift(this.tick, input.signed(), input.signed(), hasZ ? input.signed() : 0, jumped);
    return { type: "update", entity, jumped };
  }

  #enter(slot: number, input: Reader): Change {
    const [id, classNumber, link, name] = [
      input.id(),
      input.number(),
      input.number(),
      input.text(),
    ];
    const at: Quantised = [input.signed(), input.signed(), input.signed()];
    if (slot >= SLOT_LIMIT) throw new ProtocolError("a slot is out of range");
    if (this.#slots[slot] !== undefined || this.entities.has(id)) {
      throw new ProtocolError("a second enter came without a leave");
    }
    const parent = link === 0 ? undefined : this.#held(link - 1);
    const entity = new Held(id, classNumber, parent, name, at, this.unit);
    readAttributes(entity, input);
    if (parent) parent.children++;
    this.#slots[slot] = entity;
    this.entities.set(id, entity);
    return { type: "enter", entity };
  }

  #leave(slot: number, reason: LeaveReason): Change {
    const entity = this.#held(slot);
    if (entity.children > 0) throw new ProtocolError("a parent left before its child");
    if (entity.parent) entity.parent.children--;
    this.#slots[slot] = undefined;
    this.entities.delete(entity.id);
    return { type: "leave", entity, reason };
  }
}

function readAttributes(entity: Held, input: Reader): number[] {
  const [head, changed] = [input.number(), [] as number[]];
  entity.isOwned = head % 2 === 1;
  while (changed.length < Math.floor(head / 2)) {
    const entry = input.number();
    if (entry >= 128) throw new ProtocolError("an attribute's number is over 63");
    if (entry & 1) entity.attributes.set(entry >> 1, input.bytes());
    else entity.attributes.delete(entry >> 1);
    changed.push(entry >> 1);
  }
  return changed;
}

function readSource(input: Reader): Source {
  const kind = input.number();
  switch (kind) {
    case 0:
      return { type: "entity", entity: input.id() };
    case 1:
      return { type: "place", at: input.point() };
    case 2:
      return { type: "channel", name: input.text() };
    case 3:
      return { type: "authority" };
    case 4:
      return { type: "update", player: input.id(), entity: input.id() };
    default:
      throw new ProtocolError(`there is no source of kind ${kind}`);
  }
}
