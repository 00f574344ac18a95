/** A player's copy of the entities that it holds. */

import { type Entity, type Perception, type QuantisedPoint, ReplicatedEntity } from "./entity.js";
import { ProtocolError } from "./errors.js";
import { Memories, type MemoryChange } from "./memories.js";
import {
  isSameRotation,
  type QuantisedRotation,
  readRotation,
  readTurn,
  turned,
} from "./quantised-rotation.js";
import { type Point, Reader } from "./wire.js";

/** The kinds of record in a frame. Each record starts with `KIND_COUNT * slot + kind`. */
const RecordKind = {
  moves: 0,
  moves3d: 1,
  jump: 2,
  enter: 3,
  attributes: 4,
  outOfView: 5,
  destroyed: 6,
  message: 7,
  ready: 8,
  moveRefused: 9,
  movesXz: 10,
  /** This kind and all after it have a length. */
  perception: 11,
  turns: 12,
  rotation: 13,
  extension: 15,
} as const;
/** In the layout of a record of turns, the bit for orientations. Those below it are for x, y and z. */
const TURNS_ORIENTATIONS = 8;
const MOVE_KINDS: number[] = [RecordKind.moves, RecordKind.moves3d, RecordKind.movesXz];
/** The perceptions, in the order of their numbers on the wire. */
const PERCEPTIONS: readonly Perception[] = ["seen", "heard", "quiet"];
const KIND_COUNT = 16;
const SLOT_LIMIT = 2 ** 20;

/** Why an entity left. An id that enters again after `destroyed` is a new entity. */
export type LeaveReason = "outOfView" | "destroyed" | "disconnected";

/**
 * Where a message came from. An `update` is from another player, to an entity that this one owns.
 */
export type Source =
  | { type: "entity"; entity: bigint }
  | { type: "place"; at: Point }
  | { type: "channel"; name: string }
  | { type: "authority" }
  | { type: "update"; player: bigint; entity: bigint };

/** One thing that a frame did to the replica. */
export type Change =
  | MemoryChange
  | { type: "enter"; entity: Entity }
  | { type: "update"; entity: Entity; jumped: boolean }
  | { type: "turn"; entity: Entity; jumped: boolean }
  | { type: "relative"; entity: Entity }
  | { type: "attributes"; entity: Entity; changed: number[] }
  | { type: "perception"; entity: Entity; perception: Perception }
  | { type: "leave"; entity: Entity; reason: LeaveReason }
  | { type: "message"; source: Source; payload: Uint8Array }
  | { type: "ready" }
  | { type: "moveRefused" };

/** Applies frames to the entities that a client holds, and lists what changed. */
export class Replica {
  /** The entities by id, with parents before their children. */
  readonly entities = new Map<bigint, ReplicatedEntity>();
  readonly memories = new Memories();
  tick = 0;
  /** The entities by slot, the small number that names each one in frames. */
  #slots: (ReplicatedEntity | undefined)[] = [];

  constructor(public unit: number) {}

  /** Applies a frame, and throws a `ProtocolError` if it breaks the rules of replication. */
  apply(reader: Reader): Change[] {
    const ticks = reader.number();
    if (ticks === 0) throw new ProtocolError("two frames came for one tick");
    this.tick += ticks;
    const changes: Change[] = [];
    while (!reader.isAtEnd) {
      const head = reader.number();
      const slot = Math.floor(head / KIND_COUNT);
      const kind = head % KIND_COUNT;
      if (MOVE_KINDS.includes(kind)) {
        // One record moves a run of neighbouring slots.
        const count = reader.number();
        for (let index = 0; index < count; index++) {
          changes.push(this.#move(slot + index, kind, reader));
        }
      } else if (kind === RecordKind.turns) {
        changes.push(...this.#applyTurns(slot, new Reader(reader.bytes())));
      } else if (kind === RecordKind.rotation) {
        const { rotation, isRelative } = readRotation(new Reader(reader.bytes()).padWithZeros());
        changes.push(...this.#setRotation(this.#entityIn(slot), rotation, isRelative, true));
      } else if (kind === RecordKind.extension) {
        changes.push(...this.memories.apply(reader.bytes(), this.unit));
      } else if (kind > RecordKind.perception) {
        // The record is from a later release, and is skipped.
        reader.bytes();
      } else {
        changes.push(this.#applyRecord(kind, slot, reader));
      }
    }
    return changes;
  }

  /** Makes every entity leave, children first, and ends every memory, as when the connection is lost. */
  clear(): Change[] {
    const entities = [...this.entities.values()].reverse();
    this.entities.clear();
    this.tick = 0;
    this.#slots = [];
    const leaves = entities.map(
      (entity): Change => ({ type: "leave", entity, reason: "disconnected" }),
    );
    return leaves.concat(this.memories.clear());
  }

  /**
   * Applies the first frame from a new node, and returns only how it differs from what was held.
   */
  rebase(reader: Reader): Change[] {
    const baseline = new Replica(this.unit);
    baseline.apply(reader);
    const survives = (old: ReplicatedEntity): boolean => {
      const latest = baseline.entities.get(old.id);
      const isSame = latest?.class === old.class && latest.parent?.id === old.parent?.id;
      return isSame && (old.parent === undefined || survives(old.parent));
    };
    const changes: Change[] = [];
    for (const entity of [...this.entities.values()].reverse().filter((old) => !survives(old))) {
      this.entities.delete(entity.id);
      changes.push({ type: "leave", entity, reason: "outOfView" });
    }
    changes.push(...this.memories.rebase(baseline.memories));
    this.tick = baseline.tick;
    for (const latest of baseline.entities.values()) changes.push(...this.#merge(latest));
    this.#slots = baseline.#slots.map((latest) => latest && this.entities.get(latest.id));
    return changes;
  }

  /**
   * Brings an entity up to date with the baseline, keeping the object that the game already has.
   */
  #merge(latest: ReplicatedEntity): Change[] {
    const entity = this.entities.get(latest.id);
    const { perception } = latest;
    if (entity === undefined) {
      latest.parent &&= this.entities.get(latest.parent.id);
      this.entities.set(latest.id, latest);
      const changes: Change[] = [{ type: "enter", entity: latest }];
      if (perception !== "seen") changes.push({ type: "perception", entity: latest, perception });
      if (latest.isRelative) changes.push({ type: "relative", entity: latest });
      if (latest.rotation !== undefined)
        changes.push({ type: "turn", entity: latest, jumped: true });
      return changes;
    }
    const changes: Change[] = [];
    // A position that is rounded or old is not one to slide to or from.
    const jumped =
      entity.perception !== "seen" ||
      perception !== "seen" ||
      entity.isRelative !== latest.isRelative;
    if (entity.perception !== perception) changes.push(this.#perceive(entity, perception));
    if (entity.quantised.join() !== latest.quantised.join()) {
      entity.moveTo(this.tick, latest.quantised, jumped);
      changes.push({ type: "update", entity, jumped });
    }
    const snaps = jumped || entity.quantisedRotation.form !== latest.quantisedRotation.form;
    changes.push(...this.#setRotation(entity, latest.quantisedRotation, latest.isRelative, snaps));
    const numbers = new Set([...entity.attributes.keys(), ...latest.attributes.keys()]);
    const changed = [...numbers].filter(
      (number) => entity.attributes.get(number)?.join() !== latest.attributes.get(number)?.join(),
    );
    if (changed.length > 0 || entity.isOwned !== latest.isOwned) {
      changes.push({ type: "attributes", entity, changed });
    }
    entity.attributes = latest.attributes;
    entity.isOwned = latest.isOwned;
    entity.childCount = latest.childCount;
    return changes;
  }

  #applyRecord(kind: number, slot: number, reader: Reader): Change {
    switch (kind) {
      case RecordKind.jump:
        return this.#move(slot, kind, reader);
      case RecordKind.enter:
        return this.#enter(slot, reader);
      case RecordKind.attributes: {
        const entity = this.#entityIn(slot);
        return { type: "attributes", entity, changed: readAttributes(entity, reader) };
      }
      case RecordKind.outOfView:
        return this.#leave(slot, "outOfView");
      case RecordKind.destroyed:
        return this.#leave(slot, "destroyed");
      case RecordKind.message:
        return { type: "message", source: readSource(reader), payload: reader.bytes() };
      case RecordKind.ready:
        return { type: "ready" };
      case RecordKind.moveRefused:
        return { type: "moveRefused" };
      case RecordKind.perception: {
        const fields = new Reader(reader.bytes()).padWithZeros();
        return this.#perceive(this.#entityIn(slot), PERCEPTIONS[fields.number()] ?? "quiet");
      }
      default:
        throw new ProtocolError(`there is no record of kind ${kind}`);
    }
  }

  /** Applies the fields of a record of turns, unless its layout is from a later release. */
  #applyTurns(firstSlot: number, fields: Reader): Change[] {
    const changes: Change[] = [];
    const layout = fields.isAtEnd ? 0 : fields.number();
    for (let slot = firstSlot; !fields.isAtEnd && layout < 2 * TURNS_ORIENTATIONS; slot++) {
      const entity = this.#entityIn(slot);
      const [dx = 0, dy = 0, dz = 0] = [1, 2, 4].map((bit) => (layout & bit ? fields.signed() : 0));
      if (dx || dy || dz) {
        entity.moveBy(this.tick, dx, dy, dz, false);
        changes.push({ type: "update", entity, jumped: false });
      }
      const turn = readTurn(fields, layout >= TURNS_ORIENTATIONS);
      if (turn.some(Boolean)) {
        entity.turnTo(this.tick, turned(entity.quantisedRotation, turn), false);
        changes.push({ type: "turn", entity, jumped: false });
      }
    }
    return changes;
  }

  #setRotation(
    entity: ReplicatedEntity,
    rotation: QuantisedRotation,
    isRelative: boolean,
    jumped: boolean,
  ): Change[] {
    const changes: Change[] = [];
    if (entity.isRelative !== isRelative) {
      entity.setRelative(this.tick, isRelative);
      changes.push({ type: "relative", entity });
    }
    if (!isSameRotation(entity.quantisedRotation, rotation)) {
      entity.turnTo(this.tick, rotation, jumped);
      changes.push({ type: "turn", entity, jumped });
    }
    return changes;
  }

  #perceive(entity: ReplicatedEntity, perception: Perception): Change {
    entity.perceive(this.tick, perception);
    return { type: "perception", entity, perception };
  }

  #entityIn(slot: number): ReplicatedEntity {
    const entity = this.#slots[slot];
    if (entity === undefined) {
      throw new ProtocolError("news came of an entity that has not entered");
    }
    return entity;
  }

  #move(slot: number, kind: number, reader: Reader): Change {
    const entity = this.#entityIn(slot);
    const dx = reader.signed();
    const dy = kind === RecordKind.movesXz ? 0 : reader.signed();
    const dz = kind === RecordKind.moves ? 0 : reader.signed();
    const jumped = kind === RecordKind.jump;
    entity.moveBy(this.tick, dx, dy, dz, jumped);
    return { type: "update", entity, jumped };
  }

  #enter(slot: number, reader: Reader): Change {
    const id = reader.id();
    const classNumber = reader.number();
    // The wire has the parent's slot plus one, and 0 for no parent.
    const parentSlot = reader.number() - 1;
    const name = reader.text();
    const at: QuantisedPoint = [reader.signed(), reader.signed(), reader.signed()];
    if (slot >= SLOT_LIMIT) throw new ProtocolError("a slot is out of range");
    if (this.#slots[slot] !== undefined || this.entities.has(id)) {
      throw new ProtocolError("a second enter came without a leave");
    }
    const parent = parentSlot < 0 ? undefined : this.#entityIn(parentSlot);
    const entity = new ReplicatedEntity(id, classNumber, parent, name, at, this.unit, this.tick);
    readAttributes(entity, reader);
    if (parent) parent.childCount++;
    this.#slots[slot] = entity;
    this.entities.set(id, entity);
    return { type: "enter", entity };
  }

  #leave(slot: number, reason: LeaveReason): Change {
    const entity = this.#entityIn(slot);
    if (entity.childCount > 0) throw new ProtocolError("a parent left before its child");
    if (entity.parent) entity.parent.childCount--;
    this.#slots[slot] = undefined;
    this.entities.delete(entity.id);
    return { type: "leave", entity, reason };
  }
}

/** Applies a list of attributes to an entity, and returns the numbers of those that it named. */
function readAttributes(entity: ReplicatedEntity, reader: Reader): number[] {
  const head = reader.number();
  const count = Math.floor(head / 2);
  entity.isOwned = head % 2 === 1;
  const changed: number[] = [];
  while (changed.length < count) {
    const entry = reader.number();
    if (entry >= 128) throw new ProtocolError("an attribute's number is over 63");
    const number = entry >> 1;
    const hasValue = entry % 2 === 1;
    if (hasValue) entity.attributes.set(number, reader.bytes());
    else entity.attributes.delete(number);
    changed.push(number);
  }
  return changed;
}

function readSource(reader: Reader): Source {
  const kind = reader.number();
  switch (kind) {
    case 0:
      return { type: "entity", entity: reader.id() };
    case 1:
      return { type: "place", at: reader.point() };
    case 2:
      return { type: "channel", name: reader.text() };
    case 3:
      return { type: "authority" };
    case 4:
      return { type: "update", player: reader.id(), entity: reader.id() };
    default:
      throw new ProtocolError(`there is no source of kind ${kind}`);
  }
}
