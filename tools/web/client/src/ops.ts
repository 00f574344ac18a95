/** What the authority can ask. `docs/game.md` says what each means. */

import type { Bytes, Id, PointLike, Writer } from "./wire.js";

const RELEVANCES = ["seen", "always", "ownerOnly"] as const;

/** All that the rules know of an entity but its position. */
export interface Traits {
  /** Says who may see its attributes. Any but 0 must have been defined. */
  class?: number;
  /** The spaces that it is in. The default is space 0. */
  spaces?: readonly number[];
  relevance?: (typeof RELEVANCES)[number];
  /** The player who always holds it, and sees all its attributes. */
  owner?: Id;
  team?: number;
  /** A child is held only while its parent is, and is despawned with it. */
  parent?: Id;
  /** It sees for its team even if it is no player's eye. */
  watches?: boolean;
  /** How far it sees, in place of each space's radius. */
  radius?: number;
  maxSpeed?: number;
  /** The radius of its body. */
  body?: number;
}

/** All that the rules know of a player. */
export interface PlayerSettings {
  /** The entities that it sees through. They need not exist yet. */
  eyes?: readonly Id[];
  team?: number;
  /** It also sees through its team's eyes and watchers. */
  teamVision?: boolean;
  /** The classes that it subscribes to, each with a bit for each attribute. The default is all. */
  classes?: readonly (readonly [number, bigint])[];
  /** The named channels that it listens to. */
  channels?: readonly string[];
}

/** What is left out is as in space 0. With no map, the space is 3D and has no walls. */
export interface SpaceSettings {
  map?: string;
  radius?: number;
  maxSpeed?: number;
  reach?: number;
  linger?: number;
}

/** Who gets a message: an entity's holders, those within reach on foot, a channel, or one player. */
export type Audience =
  | { entity: Id }
  | { space?: number; at: PointLike; reach: number }
  | { channel: string }
  | { player: Id };

/** One step of a batch. A batch applies whole on one tick, or is refused whole. */
export type Op =
  | { op: "move" | "teleport"; entity: Id; at: PointLike }
  | { op: "spawn"; entity: Id; at: PointLike; traits?: Traits; attributes?: Record<number, Bytes> }
  | { op: "despawn"; entity: Id }
  | { op: "setAttribute"; entity: Id; attribute: number; value?: Bytes }
  | { op: "setTraits"; entity: Id; traits: Traits }
  | { op: "setRadius"; entity: Id; radius?: number }
  | { op: "setDoor"; space?: number; name: string; open: boolean }
  | { op: "setPlayer"; player: Id; settings: PlayerSettings }
  | { op: "resetPlayer"; player: Id }
  | { op: "kick"; player: Id; reason: string }
  | { op: "force"; player: Id; entity: Id; shown?: boolean }
  | { op: "defineClass"; class: number; teamOnly?: bigint; ownerOnly?: bigint }
  | { op: "addSpace"; space: number; settings?: SpaceSettings }
  | { op: "removeSpace"; space: number }
  | { op: "emit"; to: Audience; payload: Bytes }
  | { op: "resync" };

export function writeOp(out: Writer, op: Op): Writer {
  switch (op.op) {
    case "move":
      return out.number(0).number(op.entity).point(op.at);
    case "teleport":
      return out.number(1).number(op.entity).point(op.at);
    case "spawn":
      writeTraits(out.number(2).number(op.entity).point(op.at), op.traits ?? {});
      return out.list(Object.entries(op.attributes ?? {}), ([attribute, value]) =>
        out.byte(Number(attribute)).bytes(value),
      );
    case "despawn":
      return out.number(3).number(op.entity);
    case "setAttribute":
      out.number(4).number(op.entity).byte(op.attribute);
      return out.optional(op.value, (value) => out.bytes(value));
    case "setTraits":
      return writeTraits(out.number(5).number(op.entity), op.traits);
    case "setRadius":
      return writeReals(out.number(6).number(op.entity), op.radius);
    case "setDoor":
      out.number(7).number(op.space ?? 0, 32);
      return out.bytes(op.name).flag(op.open);
    case "setPlayer":
      return writePlayer(out.number(8).number(op.player), op.settings);
    case "resetPlayer":
      return out.number(9).number(op.player);
    case "kick":
      return out.number(10).number(op.player).bytes(op.reason);
    case "force":
      out.number(11).number(op.player).number(op.entity);
      return out.optional(op.shown, (shown) => out.flag(shown));
    case "defineClass":
      out.number(12).number(op.class, 32);
      return out.number(op.teamOnly ?? 0).number(op.ownerOnly ?? 0);
    case "addSpace":
      return writeSpace(out.number(13).number(op.space, 32), op.settings ?? {});
    case "removeSpace":
      return out.number(14).number(op.space, 32);
    case "emit":
      return writeAudience(out.number(15), op.to).bytes(op.payload);
    case "resync":
      return out.number(16);
    default:
      throw new TypeError(`there is no op ${JSON.stringify((op as Op).op)}`);
  }
}

function writeReals(out: Writer, ...values: (number | undefined)[]): Writer {
  for (const value of values) out.optional(value, (real) => out.real(real));
  return out;
}

function writeTraits(out: Writer, traits: Traits): Writer {
  const relevance = RELEVANCES.indexOf(traits.relevance ?? "seen");
  if (relevance < 0)
    throw new TypeError(`there is no relevance ${JSON.stringify(traits.relevance)}`);
  out
    .number(traits.class ?? 0, 32)
    .list(traits.spaces ?? [0], (space) => out.number(space, 32))
    .number(relevance)
    .optional(traits.owner, (owner) => out.number(owner))
    .optional(traits.team, (team) => out.number(team, 32))
    .optional(traits.parent, (parent) => out.number(parent))
    .flag(traits.watches);
  return writeReals(out, traits.radius, traits.maxSpeed).real(traits.body ?? 0);
}

function writePlayer(out: Writer, settings: PlayerSettings): Writer {
  return out
    .list(settings.eyes ?? [], (eye) => out.number(eye))
    .optional(settings.team, (team) => out.number(team, 32))
    .flag(settings.teamVision)
    .optional(settings.classes, (classes) =>
      out.list(classes, ([number, attributes]) => out.number(number, 32).number(attributes)),
    )
    .list(settings.channels ?? [], (name) => out.bytes(name));
}

function writeSpace(out: Writer, { map, radius, maxSpeed, reach, linger }: SpaceSettings): Writer {
  out.optional(map, (name) => out.bytes(name));
  return writeReals(out, radius, maxSpeed, reach, linger);
}

function writeAudience(out: Writer, to: Audience): Writer {
  if ("entity" in to) return out.number(0).number(to.entity);
  if ("channel" in to) return out.number(2).bytes(to.channel);
  if ("player" in to) return out.number(3).number(to.player);
  out.number(1).number(to.space ?? 0, 32);
  return out.point(to.at).real(to.reach);
}
