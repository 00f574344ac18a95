/** What a player remembers of entities that are out of sight. */

import { ProtocolError } from "./errors.js";
import { readValues, restore } from "./quantised-rotation.js";
import type { Rotation } from "./rotation.js";
import { type Point, Reader } from "./wire.js";

/** The numbers that an extension record starts with. */
const REMEMBER = 0;
const FORGET = 1;

/** An entity as the player last saw it. It never changes, but a newer memory may replace it. */
export interface Memory {
  readonly id: bigint;
  readonly class: number;
  /** The entity's name if it is one of the map's items, and otherwise empty. */
  readonly name: string;
  readonly at: Point;
  readonly rotation: Rotation | undefined;
  /** The attributes that were set and that this player could see, by number. */
  readonly attributes: ReadonlyMap<number, Uint8Array>;
}

export type MemoryChange =
  { type: "remember"; memory: Memory } | { type: "forget"; memory: Memory };

/** Applies the records about memories, and lists what changed. */
export class Memories {
  readonly byId = new Map<bigint, Memory>();

  /** Applies the bytes of an extension record, unless it is of a kind from a later release. */
  apply(bytes: Uint8Array, unit: number): MemoryChange[] {
    const fields = new Reader(bytes).padWithZeros();
    switch (fields.number()) {
      case REMEMBER:
        return [this.#remember(readMemory(fields, unit))];
      case FORGET: {
        const memory = this.byId.get(fields.id());
        if (!memory) throw new ProtocolError("an entity was forgotten that was not remembered");
        return [this.#forget(memory)];
      }
      default:
        return [];
    }
  }

  clear(): MemoryChange[] {
    return this.rebase(new Memories());
  }

  /** Takes on a baseline's memories. One that is unchanged keeps its object, and is not listed. */
  rebase(baseline: Memories): MemoryChange[] {
    const gone = [...this.byId.values()].filter(({ id }) => !baseline.byId.has(id));
    const changed = [...baseline.byId.values()].filter((it) => !isSame(it, this.byId.get(it.id)));
    return [...gone.map((it) => this.#forget(it)), ...changed.map((it) => this.#remember(it))];
  }

  #remember(memory: Memory): MemoryChange {
    this.byId.set(memory.id, memory);
    return { type: "remember", memory };
  }

  #forget(memory: Memory): MemoryChange {
    this.byId.delete(memory.id);
    return { type: "forget", memory };
  }
}

function readMemory(fields: Reader, unit: number): Memory {
  const id = fields.id();
  const classNumber = fields.number();
  const name = fields.text();
  const coordinate = (): number => Number(fields.signed()) * unit;
  const at: Point = [coordinate(), coordinate(), coordinate()];
  const attributes = fields.list(() => {
    const number = fields.number();
    if (number >= 64) throw new ProtocolError("an attribute's number is over 63");
    return [number, fields.bytes()] as const;
  });
  const rotation = restore(readValues(fields, fields.number()));
  return { id, class: classNumber, name, at, rotation, attributes: new Map(attributes) };
}

function isSame(memory: Memory, other: Memory | undefined): boolean {
  // The server sends attributes in order of number, so equal lists are in the same order.
  const describe = (it: Memory): string =>
    JSON.stringify([it.class, it.name, it.at, it.rotation, [...it.attributes].map(String)]);
  return other !== undefined && describe(memory) === describe(other);
}
