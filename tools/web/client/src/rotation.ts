/** Rotations, their arithmetic, and their encoding in ops, requests and reports. */

import { ProtocolError } from "./errors.js";
import type { Point, Reader, Writer } from "./wire.js";

export type Quaternion = readonly [x: number, y: number, z: number, w: number];

/**
 * A quaternion, or a heading in radians. A plain number is a heading about z, which is how things
 * turn on a flat map. Use `{ aboutY }` where y is up.
 */
export type Rotation = Quaternion | number | { readonly aboutY: number };

export const WHOLE_TURN = 2 * Math.PI;

function isAboutY(rotation: Rotation): rotation is { readonly aboutY: number } {
  return typeof rotation === "object" && "aboutY" in rotation;
}

/** The same rotation as a quaternion. */
export function toQuaternion(rotation: Rotation): Quaternion {
  if (typeof rotation === "number") return [0, 0, Math.sin(rotation / 2), Math.cos(rotation / 2)];
  if (!("aboutY" in rotation)) return rotation;
  return [0, Math.sin(rotation.aboutY / 2), 0, Math.cos(rotation.aboutY / 2)];
}

/** Turns a point about the origin. */
export function rotate(rotation: Rotation, [x, y, z]: Point): Point {
  const [i, j, k, w] = toQuaternion(rotation);
  const turned = multiply(multiply([i, j, k, w], [x, y, z, 0]), [-i, -j, -k, w]);
  return [turned[0], turned[1], turned[2]];
}

/** The rotation of a child that has `inner`, if its parent has `outer`. */
export function compose(outer: Rotation, inner: Rotation): Rotation {
  const sum = combineHeadings(outer, inner, (one, other) => one + other);
  return sum ?? multiply(toQuaternion(outer), toQuaternion(inner));
}

/** The rotation that is a share of the shortest way from one to another. */
export function between(from: Rotation, to: Rotation, share: number): Rotation {
  const heading = combineHeadings(
    from,
    to,
    (start, end) => start + (wrap(end - start + Math.PI) - Math.PI) * share,
  );
  return heading ?? slerp(toQuaternion(from), toQuaternion(to), share);
}

/** Makes one heading of two, or returns nothing unless both are headings about one axis. */
function combineHeadings(
  one: Rotation,
  other: Rotation,
  combine: (one: number, other: number) => number,
): Rotation | undefined {
  if (typeof one === "number" && typeof other === "number") return wrap(combine(one, other));
  if (isAboutY(one) && isAboutY(other)) return { aboutY: wrap(combine(one.aboutY, other.aboutY)) };
  return undefined;
}

function wrap(angle: number): number {
  return angle - WHOLE_TURN * Math.floor(angle / WHOLE_TURN);
}

function multiply([a, b, c, d]: Quaternion, [x, y, z, w]: Quaternion): Quaternion {
  return [
    d * x + a * w + b * z - c * y,
    d * y + b * w + c * x - a * z,
    d * z + c * w + a * y - b * x,
    d * w - a * x - b * y - c * z,
  ];
}

function slerp(from: Quaternion, to: Quaternion, share: number): Quaternion {
  const dot = from[0] * to[0] + from[1] * to[1] + from[2] * to[2] + from[3] * to[3];
  const angle = Math.acos(Math.min(Math.abs(dot), 1));
  const weight = (part: number): number =>
    angle > 1e-6 ? Math.sin(part * angle) / Math.sin(angle) : part;
  const ofFrom = weight(1 - share);
  // A quaternion and its negative are one rotation, and the nearer of them is the short way.
  const ofTo = dot < 0 ? -weight(share) : weight(share);
  const mix = (index: 0 | 1 | 2 | 3): number => from[index] * ofFrom + to[index] * ofTo;
  return [mix(0), mix(1), mix(2), mix(3)];
}

export function writeQuaternion(writer: Writer, rotation: Rotation): Writer {
  const quaternion = toQuaternion(rotation);
  if (quaternion.length !== 4) throw new TypeError(`${JSON.stringify(rotation)} is not a rotation`);
  for (const value of quaternion) writer.real(value);
  return writer;
}

/** Writes an entity's rotation, which keeps its form, or that it has none. */
export function writeFacing(writer: Writer, facing: Rotation | undefined): Writer {
  return writer.optional(facing, (rotation) => {
    if (typeof rotation === "number") return writer.number(0).real(rotation);
    if (isAboutY(rotation)) return writer.number(1).real(rotation.aboutY);
    return writeQuaternion(writer.number(2), rotation);
  });
}

/** Reads what `writeFacing` writes. Returns `null` for a form that this release does not know. */
export function readFacing(reader: Reader): Rotation | undefined | null {
  const flag = reader.number();
  if (flag > 1) throw new ProtocolError("a flag is neither 0 nor 1");
  if (flag === 0) return undefined;
  switch (reader.number()) {
    case 0:
      return reader.real();
    case 1:
      return { aboutY: reader.real() };
    case 2:
      return [...reader.point(), reader.real()];
    default:
      return null;
  }
}
