/** Draws entities: players as upright bodies with a band at eye height, and others as diamonds. */

import {
  type BufferGeometry,
  Color,
  ConeGeometry,
  GreaterDepth,
  Group,
  InstancedBufferAttribute,
  InstancedMesh,
  LatheGeometry,
  Matrix4,
  OctahedronGeometry,
  Quaternion,
  ShaderMaterial,
  TorusGeometry,
  Uniform,
  Vector2,
  Vector3,
} from "three";
import type { Body } from "./frame.js";

/** One entity as it is to be drawn. */
export interface Figure {
  feet: Vector3;
  /** The way that the entity faces, if it has a rotation. It is drawn as a pointer. */
  heading: Vector3 | undefined;
  body: Body;
  colour: string;
  isPlayer: boolean;
  /** An entity that is only heard is drawn as a hoop, since its position may be rough. */
  isHeard?: boolean;
}

/** A body with no width or height is still drawn this large. */
const MIN_SIZE = 0.1;

/** A cylinder of radius 1 from height 0 to 1, with its top rounded. */
const PLAYER_SHAPE = new LatheGeometry(
  [
    [0, 0],
    [0.85, 0],
    [1, 0.04],
    [1, 0.8],
    [0.92, 0.89],
    [0.7, 0.955],
    [0.38, 0.99],
    [0, 1],
  ].map(([x, y]) => new Vector2(x, y)),
  16,
);
const ITEM_SHAPE = new OctahedronGeometry().scale(0.9, 0.5, 0.9).translate(0, 0.5, 0);
const HEARD_SHAPE = new TorusGeometry(2, 0.3, 6, 24)
  .rotateX(Math.PI / 2)
  .scale(1, 0.15, 1)
  .translate(0, 0.5, 0);

/** A cone that points along x, from just inside a body of radius 1. */
const POINTER_SHAPE = new ConeGeometry(0.5, 1.6, 8).rotateZ(-Math.PI / 2).translate(1.6, 0, 0);
const X_AXIS = new Vector3(1, 0, 0);
/** A pointer is this share of the way up its body. */
const POINTER_HEIGHT_SHARE = 0.6;

const VERTEX_SHADER = `
attribute float eyeShare;
varying vec3 colour;
varying float aboveEye;
void main() {
  float light = dot(normalize(normalMatrix * normal), vec3(0.35, 0.45, 0.82));
  colour = instanceColor * (0.62 + 0.42 * max(light, 0.0));
  aboveEye = position.y - eyeShare;
  gl_Position = projectionMatrix * modelViewMatrix * instanceMatrix * vec4(position, 1.0);
}`;

const FRAGMENT_SHADER = `
uniform float opacity;
varying vec3 colour;
varying float aboveEye;
void main() {
  gl_FragColor = vec4(abs(aboveEye) < 0.03 ? 0.35 * colour : colour, opacity);
}`;

export class Figures extends Group {
  readonly #inView: ShaderMaterial;
  readonly #behindWalls: ShaderMaterial;
  readonly #batches = new Map<BufferGeometry, InstancedMesh[]>();

  /** What walls hide of a figure is drawn through them, with an opacity of its own. */
  constructor(opacityBehindWalls: number, opacity = 1) {
    super();
    this.#inView = figureMaterial(opacity);
    this.#inView.depthWrite = opacity === 1;
    this.#behindWalls = figureMaterial(opacityBehindWalls);
    this.#behindWalls.depthFunc = GreaterDepth;
    this.#behindWalls.depthWrite = false;
  }

  show(figures: Figure[], isThroughWalls: boolean): void {
    this.#behindWalls.visible = isThroughWalls;
    for (const shape of [PLAYER_SHAPE, ITEM_SHAPE, HEARD_SHAPE]) {
      const shaped = figures.filter((figure) => shapeOf(figure) === shape);
      this.#fill(shape, shaped);
    }
    this.#fill(
      POINTER_SHAPE,
      figures.filter((figure) => figure.heading),
    );
  }

  #fill(shape: BufferGeometry, figures: Figure[]): void {
    const matrix = new Matrix4();
    const tint = new Color();
    for (const mesh of this.#batchFor(shape, figures.length)) {
      const eyeShares = mesh.geometry.getAttribute("eyeShare");
      for (const [index, { feet, heading, body, colour, isPlayer }] of figures.entries()) {
        const radius = Math.max(body.radius, MIN_SIZE);
        const height = Math.max(body.height, MIN_SIZE);
        const isPointer = shape === POINTER_SHAPE;
        if (isPointer && heading) {
          const at = feet.clone().setY(feet.y + POINTER_HEIGHT_SHARE * height);
          const turn = new Quaternion().setFromUnitVectors(X_AXIS, heading);
          matrix.compose(at, turn, new Vector3().setScalar(radius));
        } else {
          matrix.makeScale(radius, height, radius).setPosition(feet);
        }
        mesh.setMatrixAt(index, matrix);
        mesh.setColorAt(index, tint.set(colour));
        eyeShares.setX(index, isPlayer && !isPointer ? body.eyeHeight / height : -1);
      }
      mesh.count = figures.length;
      for (const attribute of [mesh.instanceMatrix, mesh.instanceColor, eyeShares]) {
        if (attribute) attribute.needsUpdate = true;
      }
    }
  }

  /** Returns the two meshes that draw a shape, made anew if they have too few instances. */
  #batchFor(shape: BufferGeometry, count: number): InstancedMesh[] {
    const old = this.#batches.get(shape) ?? [];
    if (old[0] && old[0].instanceMatrix.count >= count) return old;
    for (const mesh of old) {
      mesh.removeFromParent().dispose();
      mesh.geometry.dispose();
    }
    const capacity = 2 * count + 16;
    // The hidden parts are drawn first, so that only walls count as hiding them.
    const batch = [this.#behindWalls, this.#inView].map((material, index) => {
      const eyeShares = new InstancedBufferAttribute(new Float32Array(capacity), 1);
      const geometry = shape.clone().setAttribute("eyeShare", eyeShares);
      const mesh = new InstancedMesh(geometry, material, capacity);
      mesh.setColorAt(0, new Color());
      mesh.frustumCulled = false;
      mesh.renderOrder = 1 + index;
      return mesh;
    });
    this.#batches.set(shape, batch);
    this.add(...batch);
    return batch;
  }
}

function shapeOf({ isPlayer, isHeard }: Figure): BufferGeometry {
  if (isHeard) return HEARD_SHAPE;
  return isPlayer ? PLAYER_SHAPE : ITEM_SHAPE;
}

function figureMaterial(opacity: number): ShaderMaterial {
  return new ShaderMaterial({
    uniforms: { opacity: new Uniform(opacity) },
    vertexShader: VERTEX_SHADER,
    fragmentShader: FRAGMENT_SHADER,
    transparent: true,
  });
}
