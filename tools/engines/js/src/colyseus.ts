// Drives the `StateView` of each client in a Colyseus room.

import { PurviewError } from "./error.js";
import type { Point } from "./geometry.js";
import type { EntitySettings } from "./settings.js";
import type { Entity, Space } from "./space.js";

/** What is used of a `StateView`. */
export interface View<Item> {
  add(item: Item): unknown;
  remove(item: Item): unknown;
}

/** How to follow an item. */
export interface ItemOptions<Item> extends EntitySettings {
  /** The client that always has the item, and sees through it. */
  owner?: { view?: View<Item> };
}

interface Tracked<Item> {
  readonly item: Item;
  /** A client that reconnects is a new object, but keeps its view. */
  readonly owner: View<Item> | undefined;
  /** For each client that has the item, how many of its own hold it, and one more if it owns it. */
  readonly reasons: Map<View<Item>, number>;
}

/**
 * Keeps in each client's view the items that it owns, and all that any of those holds. Items are
 * the schemas in a collection that is marked with `view`. Use it in place of the space's own spawns
 * and ticks.
 */
export class Views<Item extends object> {
  /** The space, for its doors and obstacles. */
  readonly space: Space;
  readonly #entities = new Map<Item, Entity<Tracked<Item>>>();
  readonly #positionOf: (item: Item) => Point;

  /** Takes an empty space. Unless `positionOf` says otherwise, an item is at its `x`, `y` and `z`. */
  constructor(space: Space, positionOf = (item: Item): Point => item as Point) {
    this.space = space;
    this.#positionOf = positionOf;
  }

  /** Starts to follow an item, which must be in the room's state. */
  add(item: Item, { owner, ...settings }: ItemOptions<Item> = {}): void {
    if (this.#entities.has(item)) {
      throw new PurviewError("badArgument", "the item has been added already");
    }
    if (owner && !owner.view) {
      throw new PurviewError("badArgument", "first set `client.view = new StateView()`");
    }
    const tracked: Tracked<Item> = { item, owner: owner?.view, reasons: new Map() };
    const role = owner ? "player" : "actor";
    const entity = this.space.spawn(role, this.#positionOf(item), tracked, settings);
    this.#entities.set(item, entity as Entity<Tracked<Item>>);
    count(tracked, tracked.owner, 1);
  }

  /** Stops following an item, if it was added, and takes it out of every view. */
  remove(item: Item): void {
    const entity = this.#entities.get(item);
    if (!entity) return;
    this.#entities.delete(item);
    this.space.despawn(entity);
    for (const view of entity.data.reasons.keys()) view.remove(item);
  }

  /** An item's entity, for the space's own methods. */
  entityOf(item: Item): Entity {
    const entity = this.#entities.get(item);
    if (!entity) throw new PurviewError("staleHandle", "the item has not been added");
    return entity;
  }

  /** Says that an item has just jumped, so that nothing along the way is revealed. */
  teleported(item: Item): void {
    this.space.teleport(this.entityOf(item), this.#positionOf(item));
  }

  /** Reads every item's position, ends a step of this many seconds, and updates the views. */
  tick(seconds: number): void {
    for (const [item, entity] of this.#entities) this.space.move(entity, this.#positionOf(item));
    const changes = (this.space as Space<Tracked<Item>>).tick(seconds);
    // Enters go first, so that an item that passes from one eye to another stays in the view.
    for (const [wanted, step] of [
      ["enter", 1],
      ["leave", -1],
    ] as const) {
      for (const { kind, subscriber, publisher } of changes) {
        if (kind === wanted && this.#entities.get(publisher.data.item) === publisher) {
          count(publisher.data, subscriber.data.owner, step);
        }
      }
    }
  }
}

function count<Item>(it: Tracked<Item>, view: View<Item> | undefined, step: 1 | -1): void {
  if (!view) return;
  const before = it.reasons.get(view) ?? 0;
  it.reasons.set(view, before + step);
  if (before === 0) {
    view.add(it.item);
  } else if (before + step === 0) {
    it.reasons.delete(view);
    view.remove(it.item);
  }
}
