/**
 * Makes surfaces of the added obstacles. There may be thousands, so each surface is a *batch* of
 * many, which is made again only when one of those changes.
 */

import { BufferGeometry } from "three";
import { MeshBVH } from "three-mesh-bvh";
import type { ObstacleData } from "../feed.js";
import type { FeedState } from "../state.js";
import type { Frame } from "./frame.js";
import { trianglesOf } from "./obstacle-mesh.js";
import type { Surface } from "./surface.js";

/** The obstacles of one kind that have never moved are spread over this many batches. */
const STILL_BATCHES = 16;

type Member = [name: string, obstacle: ObstacleData];

interface Batch {
  members: Member[];
  /** None if no member has any volume. */
  surface: Surface | undefined;
}

export class ObstacleBatches {
  #batches = new Map<string, Batch>();
  #surfaces: Surface[] = [];
  #version = 0;

  constructor(
    private readonly state: FeedState,
    private readonly frame: Frame,
  ) {}

  get surfaces(): readonly Surface[] {
    if (this.#version !== this.state.obstacleVersion) this.#regroup();
    return this.#surfaces;
  }

  #regroup(): void {
    const groups = new Map<string, Member[]>();
    for (const member of this.state.obstacles) {
      const key = batchKey(member);
      const group = groups.get(key) ?? [];
      groups.set(key, group);
      group.push(member);
    }
    const batches = [...groups].map(([key, members]): [string, Batch] => {
      const old = this.#batches.get(key);
      const isSame =
        old?.members.length === members.length &&
        old.members.every(([, obstacle], index) => obstacle === members[index]?.[1]);
      return [key, isSame ? old : { members, surface: this.#surfaceOf(members) }];
    });
    this.#batches = new Map(batches);
    this.#surfaces = batches.flatMap(([, batch]) => batch.surface ?? []);
    this.#version = this.state.obstacleVersion;
  }

  #surfaceOf(members: Member[]): Surface | undefined {
    const meshes = members.map(([, obstacle]) => trianglesOf(obstacle, this.frame));
    const corners = meshes.flat();
    if (!members[0] || corners.length === 0) return undefined;
    const { stops, follows } = members[0][1];
    const cornerCounts = meshes.map((mesh) => mesh.length);
    const nameAt = (vertex: number): string | undefined => {
      let end = 0;
      const index = cornerCounts.findIndex((count) => {
        end += count;
        return vertex < end;
      });
      return members[index]?.[0];
    };
    const geometry = new BufferGeometry().setFromPoints(corners);
    return {
      geometry,
      bvh: new MeshBVH(geometry),
      stopsSight: stops !== "walking",
      stopsWalking: stops !== "sight",
      door: null,
      added: { follows, nameAt },
    };
  }
}

/** Obstacles that move are kept apart, so that they do not have the others made again. */
function batchKey([name, { stops, follows, hasMoved }]: Member): string {
  if (hasMoved) return `${stops} ${follows} moved`;
  let hash = 0;
  for (let index = 0; index < name.length; index++) hash += name.charCodeAt(index);
  return `${stops} ${follows} ${hash % STILL_BATCHES}`;
}
