/** The objects that draw a level in one pane: walls, glass, doors and so on, each in its style. */

import {
  type BufferGeometry,
  EdgesGeometry,
  Group,
  LineSegments,
  type Material,
  Mesh,
} from "three";
import { COLOURS, LEVEL_COLOURS } from "../palette.js";
import type { LevelGeometry } from "./level-geometry.js";
import { edgeMaterial, PaneUniforms, type SurfaceStyle, surfaceMaterial } from "./materials.js";
import type { Surface } from "./surface.js";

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
  whole: { ...tinted(LEVEL_COLOURS.breakable, 1), edge: COLOURS.breakable },
  wholeGlass: tinted(COLOURS.breakable, 0.3),
  broken: tinted(COLOURS.breakable, 0.04),
  built: { ...tinted(LEVEL_COLOURS.built, 1), edge: COLOURS.built },
  smoke: tinted(COLOURS.smoke, 0.5),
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
  readonly #objects = new Map<Surface, { faces: Mesh; edges: LineSegments }>();
  readonly #materials = new Map<SurfaceStyle, { faces: Material; edges: Material }>();

  constructor(private readonly level: LevelGeometry) {
    super();
  }

  /** Shows everything as it now is, and highlights the door or breakable part of this name. */
  update(hidingDoor?: string): void {
    const surfaces = new Set(this.level.surfaces);
    for (const [surface, objects] of this.#objects) {
      if (surfaces.has(surface)) continue;
      this.#objects.delete(surface);
      for (const object of Object.values(objects)) object.removeFromParent().geometry.dispose();
    }
    for (const surface of surfaces) {
      const { faces, edges } = this.#objects.get(surface) ?? this.#addObjects(surface);
      const materials = this.#materialsFor(this.#styleOf(surface, hidingDoor));
      faces.material = materials.faces;
      edges.material = materials.edges;
    }
  }

  #addObjects(surface: Surface): { faces: Mesh; edges: LineSegments } {
    const shapes = shapesBySurface.get(surface) ?? shapesOf(surface.geometry);
    shapesBySurface.set(surface, shapes);
    const objects = { faces: new Mesh(shapes.faces), edges: new LineSegments(shapes.edges) };
    this.add(objects.faces, objects.edges);
    this.#objects.set(surface, objects);
    return objects;
  }

  #styleOf(surface: Surface, hidingDoor: string | undefined): SurfaceStyle {
    const { level } = this;
    const { door, stopsSight, stopsWalking, added } = surface;
    if (door === null) {
      if (!stopsSight) return STYLES.glass;
      if (added) return stopsWalking ? STYLES.built : STYLES.smoke;
      return stopsWalking ? STYLES.wall : STYLES.curtain;
    }
    const isBreakable = level.isBreakable(surface);
    if (level.isOpen(surface)) return isBreakable ? STYLES.broken : STYLES.openDoor;
    if (!stopsSight) return isBreakable ? STYLES.wholeGlass : STYLES.closedGlassDoor;
    if (level.nameOf(surface) === hidingDoor) return STYLES.hidingDoor;
    return isBreakable ? STYLES.whole : STYLES.closedDoor;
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
