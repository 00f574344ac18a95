/** Reads and writes the fields that messages are made of, in the postcard format. */

import { ProtocolError } from "./errors.js";

/** A 64-bit id. You may pass either type, and always get back a `bigint`. */
export type Id = bigint | number;
/** A payload. A string is sent as UTF-8. */
export type Bytes = Uint8Array | string;
export type Point = readonly [x: number, y: number, z: number];
/** A position in which z may be left out, and is then 0. */
export type PointLike = readonly [x: number, y: number, z?: number];

/** A 64-bit integer. Small values are kept as `number`, because `bigint` is slow. */
export type Int64 = number | bigint;

/** A reader pads with no more zeros than these, so that a list's count cannot ask for endless items. */
const MAX_ZEROS = 128;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Adds two signed 64-bit integers, wrapping on overflow. */
export function wrappingAdd(a: Int64, b: Int64): Int64 {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) {
    return a + b;
  }
  const sum = BigInt.asIntN(64, BigInt(a) + BigInt(b));
  return Number.isSafeInteger(Number(sum)) ? Number(sum) : sum;
}

/**
 * Builds a message field by field. Each method returns the writer, so that calls can be chained.
 */
export class Writer {
  #bytes = new Uint8Array(64);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;

  /** Makes room for `count` more bytes, and returns their offset. It may replace the buffer. */
  #reserve(count: number): number {
    const start = this.#length;
    this.#length += count;
    if (this.#length > this.#bytes.length) {
      const larger = new Uint8Array(2 * this.#length);
      larger.set(this.#bytes);
      this.#bytes = larger;
      this.#view = new DataView(larger.buffer);
    }
    return start;
  }

  byte(value: number): this {
    if ((value & 0xff) !== value) throw new RangeError(`${value} does not fit in a byte`);
    const start = this.#reserve(1);
    this.#bytes[start] = value;
    return this;
  }

  flag(value: boolean | undefined): this {
    return this.byte(value ? 1 : 0);
  }

  /** Writes an unsigned varint, and throws if the value does not fit in `bits`. */
  number(value: Id, bits: 32 | 64 = 64): this {
    if (typeof value === "number" && value >>> 0 === value) {
      let rest = value;
      for (; rest >= 0x80; rest >>>= 7) this.byte((rest & 0x7f) | 0x80);
      return this.byte(rest);
    }
    const isExact = typeof value === "bigint" || Number.isSafeInteger(value);
    if (!isExact || BigInt.asUintN(bits, BigInt(value)) !== BigInt(value)) {
      throw new RangeError(`${value} is not an exact whole number of ${bits} bits`);
    }
    let rest = BigInt(value);
    for (; rest >= 0x80n; rest >>= 7n) this.byte(Number(rest & 0x7fn) | 0x80);
    return this.byte(Number(rest));
  }

  /** Writes a zigzag-encoded varint, and throws if the value does not fit in 32 bits. */
  signed(value: number): this {
    if ((value | 0) !== value) throw new RangeError(`${value} is not a whole number of 32 bits`);
    return this.number(((value << 1) ^ (value >> 31)) >>> 0);
  }

  real(value: number): this {
    const start = this.#reserve(8);
    this.#view.setFloat64(start, value, true);
    return this;
  }

  point([x, y, z = 0]: PointLike): this {
    return this.real(x).real(y).real(z);
  }

  bytes(value: Bytes): this {
    const bytes = typeof value === "string" ? encoder.encode(value) : value;
    const start = this.number(bytes.length).#reserve(bytes.length);
    this.#bytes.set(bytes, start);
    return this;
  }

  /** Writes some fields after their length, so that a reader that does not know them can skip them. */
  sized(write: (fields: Writer) => Writer): this {
    return this.bytes(write(new Writer()).finish());
  }

  list<T>(items: readonly T[], write: (item: T) => unknown): this {
    this.number(items.length);
    for (const item of items) write(item);
    return this;
  }

  optional<T>(value: T | undefined, write: (value: T) => unknown): this {
    this.flag(value !== undefined);
    if (value !== undefined) write(value);
    return this;
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(0, this.#length);
  }
}

/** Reads a message field by field, and throws a `ProtocolError` if it is malformed. */
export class Reader {
  readonly #bytes: Uint8Array;
  #offset = 0;
  /** How many more bytes past the end may be read as zeros. */
  #zerosLeft = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get isAtEnd(): boolean {
    return this.#offset === this.#bytes.length;
  }

  /** From now on, reads fields that are missing at the end as zeros. An older server omits them. */
  padWithZeros(): this {
    this.#zerosLeft = MAX_ZEROS;
    return this;
  }

  #byte(): number {
    const byte = this.#bytes[this.#offset];
    if (byte === undefined) return this.#zeros(1)[0] as number;
    this.#offset++;
    return byte;
  }

  #zeros(count: number): Uint8Array {
    if (count > this.#zerosLeft) throw new ProtocolError("the message is truncated");
    this.#zerosLeft -= count;
    return new Uint8Array(count);
  }

  #take(count: number): Uint8Array {
    if (this.isAtEnd) return this.#zeros(count);
    const start = this.#offset;
    this.#offset += count;
    if (this.#offset > this.#bytes.length) throw new ProtocolError("the message is truncated");
    return this.#bytes.slice(start, this.#offset);
  }

  /**
   * Reads an unsigned varint. Its first seven bytes fit in a `number`, and only more need `bigint`.
   */
  #varint(): Int64 {
    let small = 0;
    for (let scale = 1; scale < 2 ** 49; scale *= 0x80) {
      const byte = this.#byte();
      small += (byte & 0x7f) * scale;
      if (byte < 0x80) return small;
    }
    let large = BigInt(small);
    for (let shift = 49n; shift < 64n; shift += 7n) {
      const byte = this.#byte();
      large |= BigInt(byte & 0x7f) << shift;
      if (byte < 0x80) return BigInt.asUintN(64, large);
    }
    throw new ProtocolError("a number has over 64 bits");
  }

  number(): number {
    return Number(this.#varint());
  }

  id(): bigint {
    return BigInt(this.#varint());
  }

  /** Reads a zigzag-encoded varint. */
  signed(): Int64 {
    const value = this.#varint();
    if (typeof value === "bigint") return (value >> 1n) ^ -(value & 1n);
    return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
  }

  real(): number {
    return new DataView(this.#take(8).buffer).getFloat64(0, true);
  }

  point(): Point {
    return [this.real(), this.real(), this.real()];
  }

  bytes(): Uint8Array {
    return this.#take(this.number());
  }

  text(): string {
    const bytes = this.bytes();
    try {
      return decoder.decode(bytes);
    } catch {
      throw new ProtocolError("some text is not UTF-8");
    }
  }

  list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let left = this.number(); left > 0; left--) items.push(read());
    return items;
  }
}
