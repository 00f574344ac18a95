/** Draws why one entity is held or not: the line of sight to it, and the triangle in the way. */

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
import { COLOURS } from "../palette.js";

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

  constructor() {
    super();
    for (const object of [this.#triangle, this.#outline, this.#line]) {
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
}

function pointList(length: number): BufferGeometry {
  return new BufferGeometry().setFromPoints(Array.from({ length }, () => new Vector3()));
}
