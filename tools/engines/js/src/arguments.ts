// Writes JavaScript's values into the module's memory, as C's.

import { PurviewError } from "./error.js";
import type { Point, Quaternion, Stops } from "./geometry.js";
import { bytesAt, check, memory, type Pointer, reserve } from "./wasm.js";

/** C's `PURVIEW_DEFAULT`. */
export const DEFAULT = -1;

const encoder = new TextEncoder();

export function text(value: string): Pointer {
  if (typeof value !== "string" || value.includes("\0")) {
    throw new PurviewError("badArgument", "a name must be a string with no null character");
  }
  return bytes(encoder.encode(`${value}\0`));
}

export function bytes(values: ArrayBufferView): Pointer {
  const pointer = reserve(values.byteLength);
  const source = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  bytesAt(pointer, source.length).set(source);
  return pointer;
}

export function vec3({ x, y, z = 0 }: Point): Pointer {
  const pointer = reserve(24);
  const view = memory();
  view.setFloat64(pointer, x, true);
  view.setFloat64(pointer + 8, y, true);
  view.setFloat64(pointer + 16, z, true);
  return pointer;
}

export function vec2s(points: readonly Point[]): Pointer {
  return bytes(new Float64Array(points.flatMap(({ x, y }) => [x, y])));
}

export function vec3s(points: readonly Point[]): Pointer {
  return bytes(new Float64Array(points.flatMap(({ x, y, z = 0 }) => [x, y, z])));
}

export function quaternion({ x, y, z, w }: Quaternion): Pointer {
  return bytes(Float64Array.of(x, y, z, w));
}

/** Sets doubles that follow each other in a struct. One that is undefined keeps its default. */
export function setDoubles(first: Pointer, values: readonly (number | undefined)[]): void {
  values.forEach((value, index) => {
    if (value !== undefined) memory().setFloat64(first + 8 * index, value, true);
  });
}

/** The number of a constant, given all their names in order. The first is the default. */
export function constant<Name>(names: readonly Name[], name: Name | undefined): number {
  const index = name === undefined ? 0 : names.indexOf(name);
  if (index < 0) throw new PurviewError("badArgument", `"${name}" is none of ${names.join(", ")}`);
  return index;
}

export function stops(name: Stops | undefined): number {
  return constant(["both", "sight", "walking"], name);
}

/** WebAssembly would wrap or round any other number in silence. */
export function integer(value: number): number {
  if ((value | 0) !== value) throw new PurviewError("badArgument", `${value} is no 32-bit integer`);
  return value;
}

/** Calls a function that writes a result of this size, and returns where that is. */
export function result(size: number, write: (out: Pointer) => number): Pointer {
  const out = reserve(size);
  check(write(out));
  return out;
}

/** Calls a function that writes a handle, and returns that. */
export function newHandle(write: (out: Pointer) => number): bigint {
  const out = result(8, write);
  return memory().getBigUint64(out, true);
}
