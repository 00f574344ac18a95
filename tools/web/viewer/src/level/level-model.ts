/** The objects that draw a level in one pane: walls, glass, foliage and doors, each in its style. */

import {
  type BufferGeometry,
  EdgesGeometry,
  Group,
  LineSegments,
  type Material,
  Mesh,
} from "three";
import { COLOURS, LEVEL_COLOURS } from "../palette.js";
import type { LevelGeometry, Surface } from "./level-geometry.js";
import { edgeMaterial, PaneUniforms, type SurfaceStyle, surfaceMaterial } from "./materials.js";

/** A surface with more triangles than this gets no edges or normals, which would be slow to find. */
const MAX_DETAILED_TRIANGLES = 50_000;
/** Triangles that meet at less than this many degrees have no edge drawn between them. */
const CREASE_DEGREES = 30;

function tinted(colour: string, opacity: number): SurfaceStyle {
  return { floor: colour, wall: colour, edge: colour, edgeOpacity: 0.9, opacity };
}

const STYLES = {
  wall: {
    floor: LEVEL_COLOURS.floor,
    wall: LEVEL_COLOURS.wall,
    edge: COLOURS.wall,
    edgeOpacity: 0.45,
    opacity: 1,
  },
  glass: tinted(COLOURS.window, 0.16),
  curtain: tinted(COLOURS.curtain, 1),
  closedDoor: { ...tinted(LEVEL_COLOURS.door, 1), edge: COLOURS.door },
  closedGlassDoor: tinted(COLOURS.door, 0.4),
  openDoor: tinted(COLOURS.door, 0.06),
  hidingDoor: tinted(COLOURS.leak, 1),
};

interface Shapes {
  faces: BufferGeometry;
  edges: BufferGeometry;
}

/** Both panes draw the same shapes, which are made only once. */
const shapesBySurface = new WeakMap<Surface, Shapes>();

export class LevelModel extends Group {
  readonly uniforms = new PaneUniforms();
  readonly #objects: { surface: Surface; faces: Mesh; edges: LineSegments }[];
  readonly #materials = new Map<SurfaceStyle, { faces: Material; edges: Material }>();

  constructor(private readonly level: LevelGeometry) {
    super();
    this.#objects = level.surfaces.map((surface) => {
      const shapes = shapesBySurface.get(surface) ?? shapesOf(surface.geometry);
      shapesBySurface.set(surface, shapes);
      const objects = { faces: new Mesh(shapes.faces), edges: new LineSegments(shapes.edges) };
      this.add(objects.faces, objects.edges);
      return { surface, ...objects };
    });
  }

  /** Shows each door as open or closed, and highlights the one that has this name. */
  update(hidingDoor?: string): void {
    for (const { surface, faces, edges } of this.#objects) {
      const materials = this.#materialsFor(this.#styleOf(surface, hidingDoor));
      faces.material = materials.faces;
      edges.material = materials.edges;
    }
  }

  #styleOf(surface: Surface, hidingDoor: string | undefined): SurfaceStyle {
    const { door, stopsSight, stopsWalking } = surface;
    if (door === null) {
      if (!stopsSight) return STYLES.glass;
      return stopsWalking ? STYLES.wall : STYLES.curtain;
    }
    if (this.level.isOpen(surface)) return STYLES.openDoor;
    if (!stopsSight) return STYLES.closedGlassDoor;
    return this.level.data.doors[door] === hidingDoor ? STYLES.hidingDoor : STYLES.closedDoor;
  }

  #materialsFor(style: SurfaceStyle): { faces: Material; edges: Material } {
    const materials = this.#materials.get(style) ?? {
      faces: surfaceMaterial(this.uniforms, style),
      edges: edgeMaterial(this.uniforms, style),
    };
    this.#materials.set(style, materials);
    return materials;
  }
}

function shapesOf(geometry: BufferGeometry): Shapes {
  if ((geometry.index?.count ?? 0) > 3 * MAX_DETAILED_TRIANGLES) {
    return { faces: geometry, edges: new EdgesGeometry() };
  }
  const faces = geometry.toNonIndexed();
  faces.computeVertexNormals();
  return { faces, edges: new EdgesGeometry(geometry, CREASE_DEGREES) };
}
