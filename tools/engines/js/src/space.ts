import { DEFAULT, integer, newHandle, quaternion, result, text, vec3 } from "./arguments.js";
import type { Atlas } from "./atlas.js";
import { PurviewError } from "./error.js";
import type { Point, Quaternion } from "./geometry.js";
import { Resource } from "./resource.js";
import {
  type EntitySettings,
  entityStruct,
  type Interest,
  interestStruct,
  type Obstacle,
  obstacleStruct,
  type Role,
  type Stance,
} from "./settings.js";
import { call, check, memory, type Pointer, readText } from "./wasm.js";

/** One entity of one space. */
export interface Entity<Data = unknown> {
  /** Whatever it was spawned with: your own object or id for it. */
  readonly data: Data;
  /** @internal */
  readonly handle: bigint;
  /** @internal */
  readonly slot: number;
}

/** The publisher may enter again, or it was despawned, or else the subscriber was. */
export type LeaveReason = "outOfView" | "destroyed" | "unsubscribed";

/** A change to what one subscriber holds. A leave may name an entity that has been despawned. */
export interface Change<Data = unknown> {
  /**
   * On `"enter"`, start sending the publisher, and on `"leave"` stop. With `quietLinger`, hold its
   * updates back from `"quiet"` until `"resume"`.
   */
  readonly kind: "enter" | "leave" | "quiet" | "resume";
  /** Who receives. */
  readonly subscriber: Entity<Data>;
  /** Who is sent. */
  readonly publisher: Entity<Data>;
  readonly reason: LeaveReason | undefined;
}

/** Why a subscriber holds a publisher, or does not. */
export interface Explanation {
  readonly isHeld: boolean;
  /** One word for programs, such as "sight", "look_ahead", "wall" or "door". */
  readonly reason: string;
  /** The name of the mesh, door, obstacle or breakable part that is in the way, or else "". */
  readonly name: string;
  /** A line for people. */
  readonly text: string;
}

const CHANGE_SIZE = 40;
const KINDS = ["enter", "leave", "quiet", "resume"] as const;
const REASONS = [undefined, "outOfView", "destroyed", "unsubscribed"] as const;

/**
 * The entities in one world, and which subscribers hold which publishers. All edits take effect
 * together, at the next tick. `Data` is what you keep with each entity.
 */
export class Space<Data = unknown> extends Resource {
  /** An entity's slot here is its user data in C. */
  readonly #entities: (Entity<Data> | undefined)[] = [];
  readonly #freeSlots: number[] = [];
  /** These slots are freed after the next tick, whose leaves still name them. */
  readonly #despawned: number[] = [];

  /** An empty space on a map or a level. With no atlas, it has three dimensions and no walls. */
  constructor(atlas: Atlas | null, interest: Interest) {
    const handle = call((native) => {
      const settings = interestStruct(native, interest);
      return newHandle((out) =>
        atlas === null
          ? native.purview_space_create_without_map(settings, out)
          : native.purview_space_create(handleOf(atlas), settings, out),
      );
    });
    super(handle, "purview_space_destroy");
  }

  /** Adds an entity. It may stand anywhere, even inside a wall. */
  spawn(role: Role, at: Point, data: Data, settings: EntitySettings = {}): Entity<Data> {
    const slot = this.#freeSlots.at(-1) ?? this.#entities.length;
    const handle = call((native) => {
      const def = entityStruct(native, role, at, slot, settings);
      return newHandle((out) => native.purview_space_spawn(this.handle, def, out));
    });
    const entity = { data, handle, slot };
    this.#freeSlots.pop();
    this.#entities[slot] = entity;
    return entity;
  }

  /** Removes an entity. Every pair that it is part of leaves at the next tick. */
  despawn(entity: Entity<Data>): void {
    call((native) => check(native.purview_space_despawn(this.handle, handleOf(entity))));
    this.#despawned.push(entity.slot);
  }

  /** Moves an entity in a straight line from where it was at the last tick. */
  move(entity: Entity<Data>, to: Point): void {
    call((native) => check(native.purview_space_move(this.handle, handleOf(entity), vec3(to))));
  }

  /** Moves an entity without passing anywhere in between. */
  teleport(entity: Entity<Data>, to: Point): void {
    call((native) => check(native.purview_space_teleport(this.handle, handleOf(entity), vec3(to))));
  }

  /** Changes how far a subscriber sees. Without a radius, it is the space's. */
  setRadius(entity: Entity<Data>, radius = DEFAULT): void {
    this.#set("radius", entity, radius);
  }

  /** Changes how far away a publisher is seen from. Without a range, each radius decides. */
  setRange(entity: Entity<Data>, range = DEFAULT): void {
    this.#set("range", entity, range);
  }

  /** Changes an entity's top speed. Without one, it is the space's. */
  setMaxSpeed(entity: Entity<Data>, speed = DEFAULT): void {
    this.#set("max_speed", entity, speed);
  }

  /** Changes the radius of an entity's body. Without one, it is the space's. */
  setBodyRadius(entity: Entity<Data>, radius = DEFAULT): void {
    this.#set("body_radius", entity, radius);
  }

  /** Changes an entity's heights on a level, as when it crouches. */
  setStance(entity: Entity<Data>, stance: Stance): void {
    const { bodyHeight = DEFAULT, eyeHeight = DEFAULT, eyeRadius = 0 } = stance;
    this.#set("stance", entity, bodyHeight, eyeHeight, eyeRadius);
  }

  /** Makes a subscriber look fewer seconds ahead than the space does, as suits a short round trip. */
  setLookAhead(entity: Entity<Data>, seconds = DEFAULT): void {
    this.#set("look_ahead", entity, seconds);
  }

  #set(
    setting: "radius" | "range" | "max_speed" | "body_radius" | "stance" | "look_ahead",
    entity: Entity<Data>,
    ...values: number[]
  ): void {
    const name = `purview_space_set_${setting}` as const;
    call((native) => check(native[name](this.handle, handleOf(entity), ...values)));
  }

  /** Opens or closes a door. */
  setDoor(name: string, open: boolean): void {
    call((native) => check(native.purview_space_set_door(this.handle, text(name), open ? 1 : 0)));
  }

  /** Removes or restores a breakable part. */
  setBroken(name: string, broken: boolean): void {
    const flag = broken ? 1 : 0;
    call((native) => check(native.purview_space_set_broken(this.handle, text(name), flag)));
  }

  /** Fills or clears one of a flat map's cells. */
  setCell(column: number, row: number, filled: boolean): void {
    const cell = [integer(column), integer(row)];
    call((native) => check(native.purview_space_set_cell(this.handle, ...cell, filled ? 1 : 0)));
  }

  /** Adds an obstacle, or replaces the one of this name. If that had the same shape, it has moved. */
  setObstacle(name: string, obstacle: Obstacle<Entity<Data>>): void {
    call((native) => {
      const struct = obstacleStruct(native, obstacle);
      check(native.purview_space_set_obstacle(this.handle, text(name), struct));
    });
  }

  /** Moves an obstacle in a straight line from where it was at the last tick. */
  moveObstacle(name: string, to: Point): void {
    call((native) => check(native.purview_space_move_obstacle(this.handle, text(name), vec3(to))));
  }

  /** Turns an obstacle the shortest way to a rotation. */
  turnObstacle(name: string, to: Quaternion): void {
    call((native) =>
      check(native.purview_space_turn_obstacle(this.handle, text(name), quaternion(to))),
    );
  }

  /** Removes the obstacle of this name, if there is one. */
  removeObstacle(name: string): void {
    call((native) => check(native.purview_space_remove_obstacle(this.handle, text(name))));
  }

  /** Ends a step of this many seconds, and returns each pair that entered or left, once. */
  tick(seconds: number): Change<Data>[] {
    const changes = call((native) =>
      this.#readChanges(result(8, (out) => native.purview_space_tick(this.handle, seconds, out))),
    );
    for (const slot of this.#despawned.splice(0)) {
      this.#entities[slot] = undefined;
      this.#freeSlots.push(slot);
    }
    return changes;
  }

  #readChanges(list: Pointer): Change<Data>[] {
    const view = memory();
    const start = view.getUint32(list, true);
    const end = start + CHANGE_SIZE * view.getUint32(list + 4, true);
    const changes: Change<Data>[] = [];
    for (let at = start; at < end; at += CHANGE_SIZE) {
      changes.push({
        kind: KINDS[view.getUint32(at + 32, true)] as Change["kind"],
        subscriber: this.#entities[view.getUint32(at + 16, true)] as Entity<Data>,
        publisher: this.#entities[view.getUint32(at + 24, true)] as Entity<Data>,
        reason: REASONS[view.getUint32(at + 36, true)],
      });
    }
    return changes;
  }

  /** Where an entity was last put. */
  position(entity: Entity<Data>): Required<Point> {
    return call((native) => {
      const handle = handleOf(entity);
      const at = result(24, (out) => native.purview_space_position(this.handle, handle, out));
      const axis = (index: number): number => memory().getFloat64(at + 8 * index, true);
      return { x: axis(0), y: axis(1), z: axis(2) };
    });
  }

  /** Whether the subscriber held the publisher at the last tick. */
  holds(subscriber: Entity<Data>, publisher: Entity<Data>): boolean {
    const pair = [handleOf(subscriber), handleOf(publisher)];
    return call((native) => answer((out) => native.purview_space_holds(this.handle, ...pair, out)));
  }

  /** Whether nothing opaque lies between two points. On a level, give the height of an eye. */
  canSee(from: Point, to: Point): boolean {
    return call((native) =>
      answer((out) => native.purview_space_can_see(this.handle, vec3(from), vec3(to), out)),
    );
  }

  /** The rule that held a pair at the last tick, or what hid it. */
  explain(subscriber: Entity<Data>, publisher: Entity<Data>): Explanation {
    const pair = [handleOf(subscriber), handleOf(publisher)];
    return call((native) => {
      const why = result(16, (out) => native.purview_space_explain(this.handle, ...pair, out));
      const field = (offset: number): string => readText(memory().getUint32(why + offset, true));
      const isHeld = memory().getUint8(why + 12) !== 0;
      return { isHeld, reason: field(0), name: field(4), text: field(8) };
    });
  }
}

/** A caller without types may pass anything. */
function handleOf(it: { handle: bigint } | undefined): bigint {
  if (typeof it?.handle === "bigint") return it.handle;
  throw new PurviewError("badArgument", `expected an entity or an atlas, and got ${typeof it}`);
}

function answer(write: (out: Pointer) => number): boolean {
  const out = result(1, write);
  return memory().getUint8(out) !== 0;
}
