/** The unit in which a level is drawn, and in which rays are cast against it. */

import type { BufferGeometry } from "three";
import type { MeshBVH } from "three-mesh-bvh";

/** All the triangles that stop the same things and belong to the same door, or to none. */
export interface Surface {
  geometry: BufferGeometry;
  bvh: MeshBVH;
  stopsSight: boolean;
  stopsWalking: boolean;
  door: number | null;
  /** Present if the triangles are those of added obstacles. */
  added?: {
    /** The id of the entity that they all move with. */
    follows: string | null;
    /** The name of the obstacle that a vertex is part of. */
    nameAt(vertex: number): string | undefined;
  };
}
