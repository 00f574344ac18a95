// Loads the C library, built as WebAssembly, and calls it.

import { type ErrorCode, PurviewError } from "./error.js";

/** An address in the module's memory. */
export type Pointer = number;

type Returning<Result> = (...values: (number | bigint)[]) => Result;

type OnSpace =
  | `create${"" | "_without_map"}`
  | `set_${"radius" | "range" | "max_speed" | "body_radius" | "stance" | "look_ahead"}`
  | `set_${"door" | "broken" | "cell"}`
  | `${"set" | "move" | "turn" | "remove"}_obstacle`
  | ("destroy" | "tick" | "spawn" | "despawn" | "move" | "teleport")
  | ("position" | "holds" | "can_see" | "explain");

/** The functions of purview.h. A handle is a bigint, and any other struct goes by its address. */
export type Library = Record<
  | `purview_space_${OnSpace}`
  | `purview_map_${"create" | "destroy" | "bake" | "set_cells" | `add_${"polygon" | "wall" | "door"}`}`
  | `purview_level_${"create" | "destroy" | "bake" | "add_mesh" | "add_box"}`
  | `purview_atlas_${"from_bytes" | "to_bytes" | "radius" | "destroy"}`
  | "purview_last_error"
  | "purview_wasm_allocate",
  Returning<number>
> &
  // These give a struct, which is written to their first argument, or give nothing.
  Record<
    | `purview_${"bake_options" | "interest" | "entity_def" | "obstacle"}`
    | `purview_wasm_${"start" | "free"}`,
    Returning<void>
  > & { memory: WebAssembly.Memory };

export const FULL = 6;

const ERROR_CODES: Record<number, ErrorCode> = {
  1: "badArgument",
  2: "staleHandle",
  3: "badArgument",
  4: "unknownName",
  5: "badWorld",
  [FULL]: "full",
};

/** Small arguments are put in this many bytes, so that most calls allocate nothing. */
const STACK_SIZE = 4096;

let loading: Promise<void> | undefined;
let loaded: Library | undefined;
let cachedView = new DataView(new ArrayBuffer(0));
let stackEnd: Pointer = 0;
let stackTop: Pointer = 0;
const allocations: [Pointer, number][] = [];

/**
 * Loads the WebAssembly module. Await it before anything else; later calls do nothing more.
 * Give its URL or its bytes if `purview.wasm` is not beside the package's scripts.
 */
export function init(source?: URL | string | BufferSource): Promise<void> {
  loading ??= load(source ?? new URL("./purview.wasm", import.meta.url)).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function load(source: URL | string | BufferSource): Promise<void> {
  const bytes = typeof source === "string" || source instanceof URL ? await read(source) : source;
  const { instance } = await WebAssembly.instantiate(bytes);
  loaded = instance.exports as unknown as Library;
  loaded.purview_wasm_start();
  stackTop = loaded.purview_wasm_allocate(STACK_SIZE);
  stackEnd = stackTop + STACK_SIZE;
}

async function read(url: URL | string): Promise<BufferSource> {
  // An import of node:fs would trouble bundlers for the browser.
  type Node = { getBuiltinModule?(name: string): { readFileSync(url: URL): BufferSource } };
  const node = (globalThis as { process?: Node }).process;
  if (node?.getBuiltinModule && String(url).startsWith("file:")) {
    return node.getBuiltinModule("node:fs").readFileSync(new URL(url));
  }
  const response = await fetch(url);
  if (!response.ok) throw new PurviewError("notReady", `${url} gave status ${response.status}`);
  return response.arrayBuffer();
}

function library(): Library {
  if (!loaded) throw new PurviewError("notReady", "await init() first");
  return loaded;
}

/** The module's memory. Ask again after any call, since growing detaches the old view. */
export function memory(): DataView {
  if (cachedView.buffer.byteLength === 0) cachedView = new DataView(library().memory.buffer);
  return cachedView;
}

export function bytesAt(pointer: Pointer, size: number): Uint8Array {
  return new Uint8Array(memory().buffer, pointer, size);
}

/** Room for an argument or a result, until the current `call` returns. */
export function reserve(size: number): Pointer {
  const aligned = Math.ceil(size / 8) * 8;
  if (aligned <= stackEnd - stackTop) {
    stackTop += aligned;
    return stackTop - aligned;
  }
  const pointer = size < 2 ** 31 ? library().purview_wasm_allocate(size) >>> 0 : 0;
  if (pointer === 0) throw new PurviewError("full", `there is no room for ${size} bytes`);
  allocations.push([pointer, size]);
  return pointer;
}

/** Runs some calls to the library, and then frees what they reserved. */
export function call<Result>(body: (library: Library) => Result): Result {
  const native = library();
  const top = stackTop;
  const allocated = allocations.length;
  try {
    return body(native);
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    throw new PurviewError("internal", `${error.message}; the last error was: ${lastError()}`);
  } finally {
    stackTop = top;
    if (allocations.length > allocated) {
      for (const block of allocations.splice(allocated)) native.purview_wasm_free(...block);
    }
  }
}

export function check(status: number): void {
  if (status !== 0) throw new PurviewError(ERROR_CODES[status] ?? "internal", lastError());
}

function lastError(): string {
  return readText(library().purview_last_error() >>> 0);
}

export function readText(pointer: Pointer): string {
  const rest = new Uint8Array(memory().buffer, pointer);
  return new TextDecoder().decode(rest.subarray(0, rest.indexOf(0)));
}
