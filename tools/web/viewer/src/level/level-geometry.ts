/** A level's triangles in the scene's coordinates, and the rays that are cast against them. */

import type { Entity } from "purview-client";
import { Box3, BufferAttribute, BufferGeometry, DoubleSide, Ray, Sphere, Vector3 } from "three";
import { MeshBVH } from "three-mesh-bvh";
import type { LevelData } from "../feed.js";
import type { FeedState } from "../state.js";
import type { MeshData } from "./download.js";
import { type Body, Frame } from "./frame.js";
import { ObstacleBatches } from "./obstacle-batches.js";
import type { Surface } from "./surface.js";

export interface Hit {
  point: Vector3;
  distance: number;
  surface: Surface;
  /** One of the vertices of the triangle that was hit. */
  vertex: number;
}

export class LevelGeometry {
  readonly frame: Frame;
  readonly bounds = new Box3();
  readonly defaultBody: Body;
  readonly #baked: Surface[];
  readonly #added: ObstacleBatches;
  readonly #breakableDoors: Set<number | null>;

  constructor(
    readonly data: LevelData,
    mesh: MeshData,
    private readonly state: FeedState,
  ) {
    this.frame = new Frame(data);
    this.defaultBody = this.frame.toBody(data.body);
    const positions = new BufferAttribute(mesh.vertices, 3);
    const vertex = new Vector3();
    for (let index = 0; index < positions.count; index++) {
      this.frame.offsetToScene(vertex.fromBufferAttribute(positions, index));
      positions.setXYZ(index, vertex.x, vertex.y, vertex.z);
    }
    this.#added = new ObstacleBatches(state, this.frame);
    this.#breakableDoors = new Set(data.breakables);
    this.#baked = groupIntoSurfaces(mesh, positions);
    for (const { bvh } of this.#baked) this.bounds.union(bvh.getBoundingBox(new Box3()));
  }

  /** The level's own surfaces, and those of the obstacles that have been added. */
  get surfaces(): Surface[] {
    return this.#baked.concat(this.#added.surfaces);
  }

  /** The length of the diagonal of the box round the level. */
  get size(): number {
    return this.bounds.min.distanceTo(this.bounds.max);
  }

  bodyOf(entity: Entity): Body {
    const own = this.state.feed.bodies?.[entity.id.toString()];
    return own ? this.frame.toBody(own) : this.defaultBody;
  }

  isOpen({ door }: Surface): boolean {
    return door !== null && this.state.isDoorOpen(door);
  }

  /** Whether a surface is of a breakable part. That is baked as a door, which is open once broken. */
  isBreakable({ door }: Surface): boolean {
    return this.#breakableDoors.has(door);
  }

  /** The name of a surface's door or breakable part. */
  nameOf({ door }: Surface): string | undefined {
    return door === null ? undefined : this.data.doors[door];
  }

  /** Returns the surfaces that now stop sight, or walking. Those that follow `entity` do not stop it. */
  obstacles(kind: "stopsSight" | "stopsWalking", entity?: bigint): Surface[] {
    const id = entity?.toString() ?? "";
    return this.surfaces.filter((it) => it[kind] && !this.isOpen(it) && it.added?.follows !== id);
  }

  /** Returns where a ray meets what stops sight, passing through smoke. */
  pointAlong(ray: Ray): Vector3 | undefined {
    const solid = this.obstacles("stopsSight").filter((it) => it.stopsWalking || !it.added);
    return firstHit(solid, ray)?.point;
  }

  /** Returns the door that a ray meets before any wall, whether it is open or closed. */
  doorAlong(ray: Ray): number | undefined {
    const isDoor = (it: Surface): boolean => it.door !== null && !this.isBreakable(it);
    const solid = this.#baked.filter((it) => isDoor(it) || (it.stopsSight && !this.isOpen(it)));
    const surface = firstHit(solid, ray)?.surface;
    return surface && isDoor(surface) ? (surface.door ?? undefined) : undefined;
  }

  /** Returns the door that is nearest to a point, if any is in range. */
  doorNear(at: Vector3, range: number): number | undefined {
    let nearest: number | undefined;
    let nearestGap = range;
    for (const surface of this.#baked) {
      const { bvh, door } = surface;
      if (door === null || this.isBreakable(surface)) continue;
      const gap = bvh.closestPointToPoint(at)?.distance ?? Infinity;
      if (gap <= nearestGap) {
        nearest = door;
        nearestGap = gap;
      }
    }
    return nearest;
  }
}

export function firstHit(surfaces: Surface[], ray: Ray, range = Infinity): Hit | undefined {
  let first: Hit | undefined;
  for (const surface of surfaces) {
    const hit = surface.bvh.raycastFirst(ray, DoubleSide, 0, first?.distance ?? range);
    if (hit)
      first = { point: hit.point, distance: hit.distance, surface, vertex: hit.face?.a ?? 0 };
  }
  return first;
}

export function isClear(surfaces: Surface[], from: Vector3, to: Vector3): boolean {
  const ray = new Ray(from, to.clone().sub(from).normalize());
  return !firstHit(surfaces, ray, from.distanceTo(to));
}

function groupIntoSurfaces({ corners, runs }: MeshData, positions: BufferAttribute): Surface[] {
  type Kind = Omit<Surface, "geometry" | "bvh">;
  const groups = new Map<string, { kind: Kind; slices: Uint32Array[] }>();
  let start = 0;
  for (const [count, stopsSight, stopsWalking, door] of runs) {
    const kind: Kind = { stopsSight, stopsWalking, door };
    const key = JSON.stringify(kind);
    const group = groups.get(key) ?? { kind, slices: [] };
    groups.set(key, group);
    group.slices.push(corners.subarray(start, start + 3 * count));
    start += 3 * count;
  }
  return [...groups.values()].map(({ kind, slices }) => {
    const geometry = new BufferGeometry().setAttribute("position", positions);
    geometry.setIndex(new BufferAttribute(concatenate(slices), 1));
    const bvh = new MeshBVH(geometry);
    // All surfaces share one list of vertices, which three.js would otherwise measure for each.
    geometry.boundingSphere = bvh.getBoundingBox(new Box3()).getBoundingSphere(new Sphere());
    return { ...kind, geometry, bvh };
  });
}

function concatenate(slices: Uint32Array[]): Uint32Array {
  const whole = new Uint32Array(slices.reduce((total, slice) => total + slice.length, 0));
  let filled = 0;
  for (const slice of slices) {
    whole.set(slice, filled);
    filled += slice.length;
  }
  return whole;
}
