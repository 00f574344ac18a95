/** Rotations as whole numbers, which is how frames send them. */

import { ProtocolError } from "./errors.js";
import { type Rotation, WHOLE_TURN } from "./rotation.js";
import type { Int64, Reader } from "./wire.js";

/** The forms of a rotation, in the order of their numbers on the wire. */
const FORMS = ["none", "aboutZ", "aboutY", "orientation"] as const;
/** A whole turn has 2 to this power of headings. */
const HEADING_BITS = 11;
/** An orientation is sent as its modified Rodrigues parameters, in this many parts of 1. */
const ORIENTATION_SCALE = 8192;

export interface QuantisedRotation {
  readonly form: (typeof FORMS)[number];
  /** One for a heading, and three for an orientation. */
  readonly values: readonly number[];
}

export const NO_ROTATION: QuantisedRotation = { form: "none", values: [] };

/** Reads the fields of a record of a rotation. A form from a later release counts as none. */
export function readRotation(fields: Reader): { rotation: QuantisedRotation; isRelative: boolean } {
  const head = fields.number();
  return { rotation: readValues(fields, Math.floor(head / 2)), isRelative: head % 2 === 1 };
}

/** Reads the values of a rotation whose form has this number. */
export function readValues(fields: Reader, formNumber: number): QuantisedRotation {
  const form = FORMS[formNumber] ?? "none";
  if (form === "none") return NO_ROTATION;
  const changes = readTurn(fields, form === "orientation");
  return turned({ form, values: changes.map(() => 0) }, changes);
}

export function readTurn(fields: Reader, isOrientation: boolean): Int64[] {
  return Array.from({ length: isOrientation ? 3 : 1 }, () => fields.signed());
}

/** Adds changes to a rotation's values, which wrap around. */
export function turned({ form, values }: QuantisedRotation, changes: Int64[]): QuantisedRotation {
  if (changes.length !== values.length) {
    throw new ProtocolError("a turn does not suit the entity's rotation");
  }
  const sums = changes.map((change, index) => {
    const sum =
      (values[index] ?? 0) + Number(typeof change === "bigint" ? change & 0xffffn : change);
    return form === "orientation" ? (sum << 16) >> 16 : sum & (2 ** HEADING_BITS - 1);
  });
  return { form, values: sums };
}

export function isSameRotation(one: QuantisedRotation, other: QuantisedRotation): boolean {
  return (
    one.form === other.form && one.values.every((value, index) => value === other.values[index])
  );
}

export function restore({
  form,
  values: [a = 0, b = 0, c = 0],
}: QuantisedRotation): Rotation | undefined {
  if (form === "none") return undefined;
  const heading = (a * WHOLE_TURN) / 2 ** HEADING_BITS;
  if (form === "aboutZ") return heading;
  if (form === "aboutY") return { aboutY: heading };
  const scale = 2 / (1 + (a * a + b * b + c * c) / ORIENTATION_SCALE ** 2);
  const part = (value: number): number => (value / ORIENTATION_SCALE) * scale;
  return [part(a), part(b), part(c), scale - 1];
}
