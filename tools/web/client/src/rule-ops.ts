/** The ops of `docs/rules.md`, and their encoding. */

import { type Question, writeQuestion } from "./questions.js";
import type { Bytes, Id, PointLike, Writer } from "./wire.js";

/** From how far an entity is seen, what hides it, and what hidden entities it sees. */
export interface Visibility {
  /** How far away the entity is seen from, in place of each eye's radius. */
  range?: number;
  /** A bit for each of its 32 kinds of stealth. An enemy needs an eye that detects them all. */
  stealth?: number;
  /** A bit for each kind of stealth that it sees through. */
  detection?: number;
}

/** A kind of group, such as party or guild, and the id of one group of that kind. */
export type Group = readonly [kind: number, id: Id];

/** Admits some players to some attributes. A player must meet every condition that is set. */
export interface AttributeRule {
  /** A bit mask of the attributes. */
  attributes: bigint;
  /** The player is in the entity's team. */
  team?: boolean;
  /** The player and the entity share a group of this kind. */
  group?: number;
  /** One of the player's own eyes is no further from the entity than this. */
  within?: number;
}

/** What a spectator gets a copy of: all that one player gets, or that any player of a team does. */
export type Spectated = { player: Id } | { team: number };

/** Bytes for the players who see a place or hear it. One who does both gets them once. */
export interface Emission {
  space?: number;
  at: PointLike;
  payload: Bytes;
  /** Whether it goes, with the exact place, to those who would see an entity that stood there. */
  sight?: boolean;
  /** How far away it is seen from, in place of each eye's radius. */
  range?: number;
  /** It goes to those with an eye no further than this on foot. */
  reach?: number;
  /** Those who only hear it get the place rounded to this. By default they get no place. */
  positionUnit?: number;
}

/** Which of an entity's enters and leaves the authority is told of. The default is none. */
export interface Tracking {
  /** Each connected player who begins or ceases to hold it, as `holderChanged`. */
  holders?: boolean;
  /** Each entity that it begins or ceases to see, as `sightChanged`. */
  sight?: boolean;
  /** The classes of the entities whose sight counts. The default is all. */
  classes?: readonly number[];
}

export type RuleOp =
  | { op: "setVisibility"; entity: Id; visibility: Visibility }
  | { op: "setGroups"; member: { entity: Id } | { player: Id }; groups: readonly Group[] }
  | { op: "setAttributeRules"; class: number; rules: readonly AttributeRule[] }
  | { op: "setRemembered"; class: number; remembered: boolean }
  | { op: "forget"; player: Id }
  | { op: "spectate"; player: Id; spectated?: Spectated }
  | ({ op: "emitAt" } & Emission)
  | { op: "ask"; number: Id; question: Question }
  | { op: "track"; entity: Id; tracking: Tracking };

/** Throws for any other op. */
export function writeRuleOp(writer: Writer, op: RuleOp): Writer {
  const sized = (kind: number, write: (fields: Writer) => Writer): Writer =>
    writer.number(kind).sized(write);
  switch (op.op) {
    case "setVisibility":
      return sized(25, (fields) => writeVisibility(fields.number(op.entity), op.visibility));
    case "setGroups":
      return sized(26, (fields) =>
        writeMember(fields, op.member).list(op.groups, ([kind, id]) =>
          fields.number(kind, 32).number(id),
        ),
      );
    case "setAttributeRules":
      return sized(27, (fields) =>
        fields.number(op.class, 32).list(op.rules, (rule) => writeAttributeRule(fields, rule)),
      );
    case "setRemembered":
      return sized(28, (fields) => fields.number(op.class, 32).flag(op.remembered));
    case "forget":
      return sized(29, (fields) => fields.number(op.player));
    case "spectate":
      return sized(30, (fields) =>
        fields.number(op.player).optional(op.spectated, (it) => writeSpectated(fields, it)),
      );
    case "emitAt":
      return sized(31, (fields) => writeEmission(fields, op));
    case "ask":
      return sized(32, (fields) => writeQuestion(fields.number(op.number), op.question));
    case "track":
      return sized(33, (fields) => writeTracking(fields.number(op.entity), op.tracking));
    default:
      throw new TypeError(`there is no op ${JSON.stringify((op as RuleOp).op)}`);
  }
}

function writeOptionalReal(writer: Writer, value: number | undefined): Writer {
  return writer.optional(value, (real) => writer.real(real));
}

/** JavaScript's bitwise operators make a mask negative if it has bit 31, so that is accepted. */
function writeMask(writer: Writer, mask = 0): Writer {
  return writer.number((mask | 0) === mask ? mask >>> 0 : mask, 32);
}

function writeVisibility(writer: Writer, { range, stealth, detection }: Visibility): Writer {
  writeOptionalReal(writer, range);
  writeMask(writer, stealth);
  return writeMask(writer, detection);
}

function writeMember(writer: Writer, member: { entity: Id } | { player: Id }): Writer {
  if ("entity" in member) return writer.number(0).number(member.entity);
  if ("player" in member) return writer.number(1).number(member.player);
  throw new TypeError("a member of groups needs an entity or a player");
}

function writeAttributeRule(writer: Writer, rule: AttributeRule): Writer {
  writer.number(rule.attributes).flag(rule.team);
  writer.optional(rule.group, (kind) => writer.number(kind, 32));
  return writeOptionalReal(writer, rule.within);
}

function writeSpectated(writer: Writer, spectated: Spectated): Writer {
  if ("player" in spectated) return writer.number(0).number(spectated.player);
  if ("team" in spectated) return writer.number(1).number(spectated.team, 32);
  throw new TypeError("a spectator needs a player or a team to follow");
}

function writeEmission(writer: Writer, emission: Emission): Writer {
  const { space = 0, at, payload, sight, range, reach, positionUnit } = emission;
  writer.number(space, 32).point(at).bytes(payload).flag(sight);
  for (const value of [range, reach, positionUnit]) writeOptionalReal(writer, value);
  return writer;
}

function writeTracking(writer: Writer, { holders, sight, classes }: Tracking): Writer {
  writer.flag(holders).flag(sight);
  return writer.optional(classes, (all) => writer.list(all, (number) => writer.number(number, 32)));
}
