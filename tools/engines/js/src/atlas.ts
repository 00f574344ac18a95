import {
  bytes,
  constant,
  DEFAULT,
  integer,
  newHandle,
  result,
  setDoubles,
  stops,
  text,
  vec2s,
  vec3,
} from "./arguments.js";
import { PurviewError } from "./error.js";
import type { BakeOptions, Cells, FlatMap, Level, Mesh, Outline, Part } from "./geometry.js";
import { Resource } from "./resource.js";
import { bytesAt, call, check, FULL, type Library, memory, type Pointer, reserve } from "./wasm.js";

/** A baked map or level. Any number of spaces can share one, and they outlive it. */
export class Atlas extends Resource {
  private constructor(handle: bigint) {
    super(handle, "purview_atlas_destroy");
  }

  /** Reads the bytes of an atlas file, such as `purview bake` writes. */
  static fromBytes(file: Uint8Array | ArrayBuffer): Atlas {
    const view = ArrayBuffer.isView(file) ? file : new DataView(file);
    return call((native) => {
      const start = bytes(view);
      return new Atlas(
        newHandle((out) => native.purview_atlas_from_bytes(start, view.byteLength, out)),
      );
    });
  }

  /** Bakes a flat map. That can take seconds, so do it while loading. */
  static bakeMap({ boundary, ...parts }: FlatMap, options: BakeOptions = {}): Atlas {
    return call((native) => {
      const map = newHandle((out) =>
        native.purview_map_create(vec2s(boundary), boundary.length, out),
      );
      try {
        addToMap(native, map, parts);
        const settings = bakeOptions(native, options);
        return new Atlas(newHandle((out) => native.purview_map_bake(map, settings, out)));
      } finally {
        native.purview_map_destroy(map);
      }
    });
  }

  /** Bakes a 3D level. That can take seconds, so do it while loading. */
  static bakeLevel({ up, meshes = [], boxes = [] }: Level, options: BakeOptions = {}): Atlas {
    return call((native) => {
      const level = newHandle((out) => native.purview_level_create(constant(["y", "z"], up), out));
      try {
        for (const mesh of meshes) call(() => addMesh(native, level, mesh));
        for (const box of boxes) {
          const corners = [vec3(box.from), vec3(box.to)];
          check(native.purview_level_add_box(level, text(box.name), ...corners, ...traits(box)));
        }
        const settings = bakeOptions(native, options);
        return new Atlas(newHandle((out) => native.purview_level_bake(level, settings, out)));
      } finally {
        native.purview_level_destroy(level);
      }
    });
  }

  /** The distance up to which sight is baked. */
  get radius(): number {
    return call((native) => {
      const radius = result(8, (out) => native.purview_atlas_radius(this.handle, out));
      return memory().getFloat64(radius, true);
    });
  }

  /** The bytes of the atlas's file. */
  toBytes(): Uint8Array {
    return call((native) => {
      const count = reserve(4);
      const status = native.purview_atlas_to_bytes(this.handle, 0, 0, count);
      if (status !== FULL) check(status);
      const size = memory().getUint32(count, true);
      const file = result(size, (out) =>
        native.purview_atlas_to_bytes(this.handle, out, size, count),
      );
      return bytesAt(file, size).slice();
    });
  }
}

function bakeOptions(native: Library, { radius = DEFAULT, bodyHeight }: BakeOptions): Pointer {
  const options = reserve(64);
  native.purview_bake_options(options, radius);
  setDoubles(options + 8, [bodyHeight]);
  return options;
}

function addToMap(native: Library, map: bigint, parts: Omit<FlatMap, "boundary">): void {
  const outline = ({ points, breakable, ...it }: Outline): number[] => [
    vec2s(points),
    points.length,
    stops(it.stops),
    breakable === undefined ? 0 : text(breakable),
  ];
  for (const it of parts.polygons ?? []) check(native.purview_map_add_polygon(map, ...outline(it)));
  for (const it of parts.walls ?? []) check(native.purview_map_add_wall(map, ...outline(it)));
  for (const { name, from, to, open, ...it } of parts.doors ?? []) {
    const ends = [vec3(from), vec3(to)];
    check(native.purview_map_add_door(map, text(name), ...ends, stops(it.stops), open ? 1 : 0));
  }
  if (parts.cells) setCells(native, map, parts.cells);
}

function setCells(native: Library, map: bigint, { origin, size, filled }: Cells): void {
  const columns = filled[0]?.length ?? 0;
  if (filled.some((row) => row.length !== columns)) {
    throw new PurviewError("badArgument", "the rows of cells differ in length");
  }
  const cells = Uint8Array.from(filled.flatMap((row) => Array.from(row, (it) => (it ? 1 : 0))));
  const grid = [vec3(origin), vec3(size), columns, filled.length];
  check(native.purview_map_set_cells(map, ...grid, bytes(cells)));
}

function addMesh(native: Library, level: bigint, mesh: Mesh): void {
  if (mesh.vertices.length % 3 !== 0) {
    throw new PurviewError("badArgument", `"${mesh.name}" needs three numbers for each vertex`);
  }
  const vertices = [bytes(Float64Array.from(mesh.vertices)), mesh.vertices.length / 3];
  const indices = [bytes(Uint32Array.from(mesh.indices, integer)), mesh.indices.length];
  check(
    native.purview_level_add_mesh(level, text(mesh.name), ...vertices, ...indices, ...traits(mesh)),
  );
}

function traits(part: Part): number[] {
  return [stops(part.stops), constant(["fixed", "closedDoor", "openDoor", "breakable"], part.kind)];
}
