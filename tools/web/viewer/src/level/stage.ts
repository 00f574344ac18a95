/** A pane's canvas, with the renderer, the scene and the camera that draw on it. */

import {
  Box2,
  type Box3,
  ColorManagement,
  LinearSRGBColorSpace,
  PerspectiveCamera,
  type Ray,
  Raycaster,
  Scene,
  Vector2,
  Vector3,
  WebGLRenderer,
} from "three";
import { newCanvas } from "../dom.js";

/** A press that travels no more pixels than this is a click. */
const CLICK_PIXELS = 4;

// Colours reach the screen as the palette has them, so that they match the legend.
ColorManagement.enabled = false;

export class Stage {
  readonly canvas: HTMLCanvasElement;
  readonly renderer: WebGLRenderer;
  readonly scene = new Scene();
  readonly camera: PerspectiveCamera;
  /** The canvas's size in CSS pixels. */
  readonly size = new Vector2();

  constructor(pane: string, fieldOfView: number, background: string, signal: AbortSignal) {
    this.canvas = newCanvas(pane);
    this.camera = new PerspectiveCamera(fieldOfView);
    this.renderer = new WebGLRenderer({ canvas: this.canvas, antialias: true });
    this.renderer.outputColorSpace = LinearSRGBColorSpace;
    this.renderer.setClearColor(background);
    this.resize();
    signal.addEventListener("abort", () => {
      this.renderer.dispose();
      this.renderer.forceContextLoss();
    });
  }

  /** Follows the size of the canvas on the page, and returns whether that has changed. */
  resize(): boolean {
    const size = new Vector2(this.canvas.clientWidth || 1, this.canvas.clientHeight || 1);
    if (size.equals(this.size)) return false;
    this.size.copy(size);
    this.renderer.setDrawingBufferSize(size.x, size.y, Math.min(devicePixelRatio, 2));
    this.camera.aspect = size.x / size.y;
    this.camera.updateProjectionMatrix();
    return true;
  }

  /** Looks at a box from a direction, as closely as shows it all. Returns the point looked at. */
  fit(box: Box3, direction: Vector3): Vector3 {
    const { camera } = this;
    const centre = box.getCenter(new Vector3());
    camera.position.copy(centre).add(direction);
    camera.lookAt(centre);
    const slope = new Vector2(camera.aspect, 1).multiplyScalar(
      Math.tan((camera.fov * Math.PI) / 360),
    );
    // The opening that the camera needs onto the plane through the centre, to see every corner.
    const opening = new Box2();
    const toCamera = camera.quaternion.clone().invert();
    const half = box.getSize(new Vector3()).divideScalar(2);
    for (let bits = 0; bits < 8; bits++) {
      const signs = new Vector3(bits & 1 ? 1 : -1, bits & 2 ? 1 : -1, bits & 4 ? 1 : -1);
      const { x, y, z } = signs.multiply(half).applyQuaternion(toCamera);
      opening.min.min(new Vector2(x, y).addScaledVector(slope, -z));
      opening.max.max(new Vector2(x, y).addScaledVector(slope, z));
    }
    const shift = opening.getCenter(new Vector2());
    const distances = opening.getSize(new Vector2()).divideScalar(2).divide(slope);
    centre.add(new Vector3(shift.x, shift.y, 0).applyQuaternion(camera.quaternion));
    camera.position.copy(centre).addScaledVector(direction, Math.max(distances.x, distances.y));
    return centre;
  }

  render(): void {
    this.renderer.render(this.scene, this.camera);
  }

  rayThrough(pixel: Vector2): Ray {
    const raycaster = new Raycaster();
    const { x, y } = pixel.clone().divide(this.size);
    raycaster.setFromCamera(new Vector2(2 * x - 1, 1 - 2 * y), this.camera);
    return raycaster.ray;
  }

  /** Returns the pixel that a point is drawn at, unless the point is behind the camera. */
  toPixel(at: Vector3): Vector2 | undefined {
    const { x, y, z } = at.clone().project(this.camera);
    return Math.abs(z) > 1 ? undefined : new Vector2((x + 1) / 2, (1 - y) / 2).multiply(this.size);
  }

  /** The length in the scene that one pixel covers at a point. */
  pixelSizeAt(at: Vector3): number {
    const halfAngle = (this.camera.fov * Math.PI) / 360;
    return (2 * Math.tan(halfAngle) * this.camera.position.distanceTo(at)) / this.size.y;
  }

  /** Listens to clicks, but not to the one that ends a drag. */
  onClick(listener: (pixel: Vector2) => void): void {
    let pressedAt = new Vector2();
    this.canvas.addEventListener("pointerdown", (event) => {
      pressedAt = pixelOf(event);
    });
    this.canvas.addEventListener("click", (event) => {
      if (pixelOf(event).distanceTo(pressedAt) <= CLICK_PIXELS) listener(pixelOf(event));
    });
  }
}

export function pixelOf(event: MouseEvent): Vector2 {
  return new Vector2(event.offsetX, event.offsetY);
}
