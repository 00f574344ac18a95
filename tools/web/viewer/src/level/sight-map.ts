/** Finds what an eye sees of a level, as a shadow map finds what a lamp lights. */

import {
  Color,
  CubeCamera,
  DoubleSide,
  Mesh,
  NearestFilter,
  NoBlending,
  Scene,
  ShaderMaterial,
  type Vector3,
  WebGLCubeRenderTarget,
  type WebGLRenderer,
} from "three";
import type { LevelGeometry } from "./level-geometry.js";
import { type PaneUniforms, SIGHT_MAP_SIZE, VERTEX_SHADER } from "./materials.js";
import type { Surface } from "./surface.js";

const DISTANCE_SHADER = `
#include <packing>
uniform vec3 eye;
uniform float sightRadius;
varying vec3 point;
void main() {
  gl_FragColor = packDepthToRGBA(distance(point, eye) / sightRadius);
}`;

export class SightMap {
  readonly #target = new WebGLCubeRenderTarget(SIGHT_MAP_SIZE, {
    minFilter: NearestFilter,
    magFilter: NearestFilter,
  });
  readonly #scene = new Scene();
  readonly #material: ShaderMaterial;
  readonly #meshes = new Map<Surface, Mesh>();
  /** What the map was last rendered for, so that it is not rendered again while that stays. */
  #renderedFor = "";

  constructor(
    private readonly level: LevelGeometry,
    private readonly uniforms: PaneUniforms,
  ) {
    uniforms.sightMap.value = this.#target.texture;
    this.#material = new ShaderMaterial({
      uniforms: { eye: uniforms.eye, sightRadius: uniforms.sightRadius },
      vertexShader: VERTEX_SHADER,
      fragmentShader: DISTANCE_SHADER,
      side: DoubleSide,
      blending: NoBlending,
    });
    // White unpacks as the furthest distance.
    this.#scene.background = new Color("white");
  }

  /** Shows what the entity with this id sees from `eye`. */
  show(renderer: WebGLRenderer, id: bigint, eye: Vector3, radius: number): void {
    this.uniforms.eye.value.copy(eye);
    this.uniforms.sightRadius.value = radius;
    this.#setOccluders(new Set(this.level.obstacles("stopsSight", id)));
    const inputs = JSON.stringify([eye, radius, this.#scene.children.map((it) => it.id)]);
    if (inputs === this.#renderedFor) return;
    this.#renderedFor = inputs;
    const camera = new CubeCamera(0.05, radius, this.#target);
    camera.position.copy(eye);
    camera.update(renderer, this.#scene);
  }

  hide(): void {
    this.uniforms.sightRadius.value = 0;
  }

  #setOccluders(surfaces: Set<Surface>): void {
    for (const [surface, mesh] of this.#meshes) {
      if (surfaces.has(surface)) continue;
      this.#meshes.delete(surface);
      mesh.removeFromParent();
      // The level's own surfaces share their vertices, which must stay on the GPU.
      if (surface.added) surface.geometry.dispose();
    }
    for (const surface of surfaces) {
      if (this.#meshes.has(surface)) continue;
      const mesh = new Mesh(surface.geometry, this.#material);
      this.#meshes.set(surface, mesh);
      this.#scene.add(mesh);
    }
  }
}
