/** What the authority may ask about who sees what, and the answers. See `docs/rules.md`. */

import type { Id, PointLike, Reader, Writer } from "./wire.js";

/** Is nothing opaque on the line between two points, however long that is? */
export interface SightQuestion {
  space?: number;
  from: PointLike;
  to: PointLike;
}

/** Asks which entities a player holds, which connected players hold an entity, or about sight. */
export type Question = { heldBy: Id } | { holders: Id } | SightQuestion;

/** The ids of entities or of players in order, or for a `SightQuestion` whether the line is clear. */
export type Answer = bigint[] | boolean;

export function writeQuestion(writer: Writer, question: Question): Writer {
  if ("heldBy" in question) return writer.number(0).number(question.heldBy);
  if ("holders" in question) return writer.number(1).number(question.holders);
  if ("from" in question && "to" in question) {
    writer.number(2).number(question.space ?? 0, 32);
    return writer.point(question.from).point(question.to);
  }
  throw new TypeError("a question needs heldBy, holders, or from and to");
}

/** Returns nothing for a kind of answer that this release does not know. */
export function readAnswer(reader: Reader): Answer | undefined {
  switch (reader.number()) {
    case 0:
    case 1:
      return reader.list(() => reader.id());
    case 2:
      return reader.number() === 1;
    default:
      return undefined;
  }
}
