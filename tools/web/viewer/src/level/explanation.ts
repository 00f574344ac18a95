/** Draws why one entity is held or not: the line of sight to it, and what is in the way. */

import {
  BufferGeometry,
  DoubleSide,
  Group,
  Line,
  LineBasicMaterial,
  LineLoop,
  Mesh,
  MeshBasicMaterial,
  Vector3,
} from "three";
import type { ObstacleData } from "../feed.js";
import { COLOURS } from "../palette.js";
import type { Frame } from "./frame.js";
import { trianglesOf } from "./obstacle-mesh.js";

/** The explanation is drawn over everything, since it is mostly about what is behind walls. */
const ON_TOP = { depthTest: false, transparent: true };

export class Explanation extends Group {
  readonly #line = new Line(pointList(2), new LineBasicMaterial({ color: COLOURS.eye, ...ON_TOP }));
  readonly #triangle = new Mesh(
    pointList(3),
    new MeshBasicMaterial({ color: COLOURS.leak, opacity: 0.45, side: DoubleSide, ...ON_TOP }),
  );
  /** The outline shows a triangle that is too small or too thin to fill a pixel. */
  readonly #outline = new LineLoop(
    this.#triangle.geometry,
    new LineBasicMaterial({ color: COLOURS.leak, ...ON_TOP }),
  );
  readonly #solid = new Mesh(pointList(0), this.#triangle.material);
  /** The added obstacle that `#solid` has the shape of. */
  #obstacle: ObstacleData | undefined;

  constructor(private readonly frame: Frame) {
    super();
    for (const object of [this.#solid, this.#triangle, this.#outline, this.#line]) {
      object.frustumCulled = false;
      object.renderOrder = object === this.#line ? 3 : 0.5;
      this.add(object);
    }
  }

  show(eye: Vector3, target: Vector3, triangle: Vector3[] | undefined): void {
    this.#line.geometry.setFromPoints([eye, target]);
    if (triangle) this.#triangle.geometry.setFromPoints(triangle);
    this.#triangle.visible = triangle !== undefined;
    this.#outline.visible = triangle !== undefined;
  }

  /** Highlights an added obstacle, or none. */
  highlight(obstacle: ObstacleData | undefined): void {
    if (obstacle === this.#obstacle) return;
    this.#obstacle = obstacle;
    this.#solid.geometry.dispose();
    const corners = obstacle ? trianglesOf(obstacle, this.frame) : [];
    this.#solid.geometry = new BufferGeometry().setFromPoints(corners);
  }
}

function pointList(length: number): BufferGeometry {
  return new BufferGeometry().setFromPoints(Array.from({ length }, () => new Vector3()));
}
