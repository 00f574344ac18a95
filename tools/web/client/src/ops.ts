/** The ops with which the authority changes the world, and their encoding. See `docs/game.md`. */

import { type Obstacle, writeObstacle } from "./obstacle.js";
import { type Rotation, writeFacing, writeQuaternion } from "./rotation.js";
import { type RuleOp, writeRuleOp } from "./rule-ops.js";
import { type Stance, writeStance } from "./stance.js";
import type { Bytes, Id, PointLike, Writer } from "./wire.js";

/** The kinds of relevance, in the order of their numbers on the wire. */
const RELEVANCES = ["seen", "always", "ownerOnly"] as const;

/** The settings of an entity that decide who holds it and what it sees. */
export interface EntitySettings {
  /** The class, which says who may see each attribute. Any class but 0 must be defined first. */
  class?: number;
  /** The spaces that the entity is in. The default is space 0. */
  spaces?: readonly number[];
  /** Who holds the entity: those who see it (the default), everyone, or only its owner. */
  relevance?: (typeof RELEVANCES)[number];
  /** The player who always holds the entity, and sees all its attributes. */
  owner?: Id;
  team?: number;
  /** The entity's parent. A child is held only while its parent is, and is despawned with it. */
  parent?: Id;
  /** Whether the entity sees for its team even if it is no player's eye, as a ward does. */
  watches?: boolean;
  /** How far the entity sees, in place of each space's radius. */
  radius?: number;
  /** The entity's top speed, in place of each space's. */
  maxSpeed?: number;
  /** The radius of the entity's body, in place of each space's. */
  body?: number;
}

/** The settings of a player that decide what it is sent. */
export interface PlayerSettings {
  /** The entities that the player sees through. They need not exist yet. */
  eyes?: readonly Id[];
  team?: number;
  /** Whether the player also sees through its team's eyes and watchers. */
  teamVision?: boolean;
  /** The classes to send, each with a bit mask of its attributes. The default is everything. */
  classes?: readonly (readonly [number, bigint])[];
  /** The named channels that the player listens to. */
  channels?: readonly string[];
}

/**
 * The settings of a new space. Numbers default to space 0's. With no map it is 3D, with no walls.
 */
export interface SpaceSettings {
  map?: string;
  radius?: number;
  maxSpeed?: number;
  reach?: number;
  linger?: number;
}

/** What is sent of an entity to a player who holds it by reach alone. */
export interface Hearing {
  /** A bit mask of the attributes to send, of those that the player may see. The default is none. */
  attributes?: bigint;
  /** Each coordinate is rounded to a multiple of this, or of the next power of two. 0 is exact. */
  positionUnit?: number;
}

/**
 * Who gets a message: an entity's holders, those within reach on foot, a channel, or one player.
 */
export type Audience =
  | { entity: Id }
  | { space?: number; at: PointLike; reach: number }
  | { channel: string }
  | { player: Id };

/**
 * One change to the world, sent in a batch. A batch applies whole on one tick, or is refused whole.
 */
export type Op =
  | RuleOp
  | { op: "move" | "teleport"; entity: Id; at: PointLike }
  | {
      op: "spawn";
      entity: Id;
      at: PointLike;
      traits?: EntitySettings;
      attributes?: Record<number, Bytes>;
    }
  | { op: "turn"; entity: Id; rotation?: Rotation }
  | { op: "setRelative"; entity: Id; relative: boolean }
  | { op: "despawn"; entity: Id }
  | { op: "setAttribute"; entity: Id; attribute: number; value?: Bytes }
  | { op: "setTraits"; entity: Id; traits: EntitySettings }
  | { op: "setRadius"; entity: Id; radius?: number }
  | { op: "setStance"; entity: Id; stance: Stance }
  | { op: "setDoor"; space?: number; name: string; open: boolean }
  | { op: "setObstacle"; space?: number; name: string; obstacle: Obstacle }
  | { op: "moveObstacle"; space?: number; name: string; at: PointLike }
  | { op: "turnObstacle"; space?: number; name: string; rotation: Rotation }
  | { op: "removeObstacle"; space?: number; name: string }
  | { op: "setBroken"; space?: number; name: string; broken: boolean }
  | { op: "setCell"; space?: number; cell: readonly [column: number, row: number]; filled: boolean }
  | { op: "setPlayer"; player: Id; settings: PlayerSettings }
  | { op: "resetPlayer"; player: Id }
  | { op: "kick"; player: Id; reason: string }
  | { op: "force"; player: Id; entity: Id; shown?: boolean }
  | { op: "defineClass"; class: number; teamOnly?: bigint; ownerOnly?: bigint }
  | { op: "setHearing"; class: number; hearing?: Hearing }
  | { op: "addSpace"; space: number; settings?: SpaceSettings }
  | { op: "removeSpace"; space: number }
  | { op: "emit"; to: Audience; payload: Bytes }
  | { op: "resync" };

export function writeOp(writer: Writer, op: Op): Writer {
  switch (op.op) {
    case "move":
      return writer.number(0).number(op.entity).point(op.at);
    case "teleport":
      return writer.number(1).number(op.entity).point(op.at);
    case "spawn":
      writeEntitySettings(writer.number(2).number(op.entity).point(op.at), op.traits ?? {});
      return writer.list(Object.entries(op.attributes ?? {}), ([attribute, value]) =>
        writer.byte(Number(attribute)).bytes(value),
      );
    case "despawn":
      return writer.number(3).number(op.entity);
    case "setAttribute":
      writer.number(4).number(op.entity).byte(op.attribute);
      return writer.optional(op.value, (value) => writer.bytes(value));
    case "setTraits":
      return writeEntitySettings(writer.number(5).number(op.entity), op.traits);
    case "setRadius":
      return writeOptionalReals(writer.number(6).number(op.entity), op.radius);
    case "setDoor":
      return writeName(writer.number(7), op).flag(op.open);
    case "setPlayer":
      return writePlayerSettings(writer.number(8).number(op.player), op.settings);
    case "resetPlayer":
      return writer.number(9).number(op.player);
    case "kick":
      return writer.number(10).number(op.player).bytes(op.reason);
    case "force":
      writer.number(11).number(op.player).number(op.entity);
      return writer.optional(op.shown, (shown) => writer.flag(shown));
    case "defineClass":
      writer.number(12).number(op.class, 32);
      return writer.number(op.teamOnly ?? 0).number(op.ownerOnly ?? 0);
    case "addSpace":
      return writeSpaceSettings(writer.number(13).number(op.space, 32), op.settings ?? {});
    case "removeSpace":
      return writer.number(14).number(op.space, 32);
    case "emit":
      return writeAudience(writer.number(15), op.to).bytes(op.payload);
    case "resync":
      return writer.number(16);
    case "setStance":
      return writer.number(17).sized((fields) => writeStance(fields.number(op.entity), op.stance));
    case "setObstacle":
      return writer.number(18).sized((fields) => writeObstacle(writeName(fields, op), op.obstacle));
    case "moveObstacle":
      return writer.number(19).sized((fields) => writeName(fields, op).point(op.at));
    case "turnObstacle":
      return writer
        .number(20)
        .sized((fields) => writeQuaternion(writeName(fields, op), op.rotation));
    case "removeObstacle":
      return writer.number(21).sized((fields) => writeName(fields, op));
    case "setBroken":
      return writer.number(22).sized((fields) => writeName(fields, op).flag(op.broken));
    case "setCell":
      return writer.number(23).sized((fields) => {
        const [column, row] = op.cell;
        fields.number(op.space ?? 0, 32);
        return fields.signed(column).signed(row).flag(op.filled);
      });
    case "setHearing":
      return writer
        .number(24)
        .sized((fields) => writeHearing(fields.number(op.class, 32), op.hearing));
    case "turn":
      return writer
        .number(34)
        .sized((fields) => writeFacing(fields.number(op.entity), op.rotation));
    case "setRelative":
      return writer.number(35).sized((fields) => fields.number(op.entity).flag(op.relative));
    default:
      return writeRuleOp(writer, op);
  }
}

/** Writes the space and the name by which an op picks a door, an obstacle or a breakable part. */
function writeName(writer: Writer, { space, name }: { space?: number; name: string }): Writer {
  return writer.number(space ?? 0, 32).bytes(name);
}

function writeHearing(writer: Writer, hearing: Hearing | undefined): Writer {
  return writer.optional(hearing, ({ attributes = 0n, positionUnit = 0 }) =>
    writer.number(attributes).real(positionUnit),
  );
}

function writeOptionalReals(writer: Writer, ...values: (number | undefined)[]): Writer {
  for (const value of values) writer.optional(value, (real) => writer.real(real));
  return writer;
}

function writeEntitySettings(writer: Writer, settings: EntitySettings): Writer {
  const relevance = RELEVANCES.indexOf(settings.relevance ?? "seen");
  if (relevance < 0) {
    throw new TypeError(`there is no relevance ${JSON.stringify(settings.relevance)}`);
  }
  writer
    .number(settings.class ?? 0, 32)
    .list(settings.spaces ?? [0], (space) => writer.number(space, 32))
    .number(relevance)
    .optional(settings.owner, (owner) => writer.number(owner))
    .optional(settings.team, (team) => writer.number(team, 32))
    .optional(settings.parent, (parent) => writer.number(parent))
    .flag(settings.watches);
  return writeOptionalReals(writer, settings.radius, settings.maxSpeed).real(settings.body ?? 0);
}

function writePlayerSettings(writer: Writer, settings: PlayerSettings): Writer {
  return writer
    .list(settings.eyes ?? [], (eye) => writer.number(eye))
    .optional(settings.team, (team) => writer.number(team, 32))
    .flag(settings.teamVision)
    .optional(settings.classes, (classes) =>
      writer.list(classes, ([number, attributes]) => writer.number(number, 32).number(attributes)),
    )
    .list(settings.channels ?? [], (name) => writer.bytes(name));
}

function writeSpaceSettings(
  writer: Writer,
  { map, radius, maxSpeed, reach, linger }: SpaceSettings,
): Writer {
  writer.optional(map, (name) => writer.bytes(name));
  return writeOptionalReals(writer, radius, maxSpeed, reach, linger);
}

function writeAudience(writer: Writer, to: Audience): Writer {
  if ("entity" in to) return writer.number(0).number(to.entity);
  if ("channel" in to) return writer.number(2).bytes(to.channel);
  if ("player" in to) return writer.number(3).number(to.player);
  writer.number(1).number(to.space ?? 0, 32);
  return writer.point(to.at).real(to.reach);
}
