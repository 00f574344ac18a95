/** The shaders that draw a level. It has no textures, so they go by slope and height. */

import { Color, DoubleSide, ShaderMaterial, type Texture, Uniform, Vector3 } from "three";
import { LEVEL_COLOURS } from "../palette.js";

/** What all the materials of one pane share. */
export class PaneUniforms {
  /** Nothing is drawn above this height. */
  readonly cut = new Uniform(1e30);
  /** The height of the floor that the pane is about. Lower ones are drawn darker. */
  readonly floorHeight = new Uniform(0);
  /** The share of a colour that is lost to haze, for each unit of distance. */
  readonly haze = new Uniform(0);
  readonly eye = new Uniform(new Vector3());
  /** How far the eye sees, or 0 if its sight is not shown. */
  readonly sightRadius = new Uniform(0);
  /** The distance from the eye to the level in each direction, from `SightMap`. */
  readonly sightMap = new Uniform<Texture | null>(null);
}

export const VERTEX_SHADER = `
varying vec3 point, faceNormal;
void main() {
  point = position;
  faceNormal = normal;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}`;

/** The number of texels along the side of a sight map. */
export const SIGHT_MAP_SIZE = 512;

const SURFACE_SHADER = `
#include <packing>
uniform float cut, floorHeight, haze, sightRadius, opacity;
uniform vec3 eye, floorColour, wallColour, cutColour, sightColour, skyColour;
uniform samplerCube sightMap;
varying vec3 point, faceNormal;

// Whether the eye sees a point of a surface, from 0 to 1. Four samples soften the edges.
float seenShare(vec3 normal) {
  vec3 fromEye = point - eye;
  float range = length(fromEye);
  if (range >= sightRadius || dot(normal, fromEye) > 0.0) return 0.0;
  float texel = range * 2.0 / ${SIGHT_MAP_SIZE}.0;
  vec3 across = normalize(cross(normal, vec3(0.36, 0.48, 0.8)));
  vec3 along = cross(normal, across);
  float share = 0.0;
  for (int index = 0; index < 4; index++) {
    vec3 aside = (index < 2 ? across : along) * (index % 2 == 0 ? 0.7 : -0.7);
    // The sample is lifted off its surface, which would otherwise hide it.
    vec3 lifted = fromEye + (normal + aside) * texel;
    float free = unpackRGBAToDepth(textureLod(sightMap, lifted, 0.0)) * sightRadius;
    share += step(min(length(lifted), 0.999 * sightRadius), free) / 4.0;
  }
  return share;
}

// Lines one unit apart, which fade where they would crowd or the surface runs along them.
float grid(vec3 normal) {
  vec3 width = fwidth(point) + 1e-6;
  vec3 lines = 1.0 - min(abs(fract(point + 0.5) - 0.5) / width, 1.0);
  lines *= step(abs(normal), vec3(0.7)) * (1.0 - smoothstep(0.03, 0.2, width));
  return max(lines.x, max(lines.y, lines.z));
}

void main() {
  // A large surface has no normals of its own, so they are derived from the screen.
  vec3 derived = cross(dFdx(point), dFdy(point));
  vec3 normal = normalize(length(faceNormal) > 0.5 ? faceNormal : derived);
  normal = faceforward(normal, point - cameraPosition, normal);
  float lines = grid(normal);
  float cutWidth = 1.5 * fwidth(point.y);
  if (point.y > cut) discard;

  vec3 colour = mix(wallColour, floorColour, smoothstep(0.5, 1.0, abs(normal.y)));
  colour *= 0.88 + 0.26 * dot(normal, vec3(0.75, 0.45, 0.4)) + 0.16 * lines;
  float rise = point.y - floorHeight;
  colour *= 1.0 + 0.5 * rise / (abs(rise) + 4.0);
  colour = mix(colour, sightColour, 0.3 * seenShare(normal));
  colour = mix(skyColour, colour, exp(-haze * distance(point, cameraPosition)));
  gl_FragColor = vec4(cut - point.y < cutWidth ? cutColour : colour, opacity);
}`;

const EDGE_SHADER = `
uniform float cut, haze, opacity;
uniform vec3 colour;
varying vec3 point;
void main() {
  // What is cut away keeps a faint outline.
  float share = point.y > cut ? 0.22 : exp(-2.0 * haze * distance(point, cameraPosition));
  gl_FragColor = vec4(colour, opacity * share);
}`;

export interface SurfaceStyle {
  floor: string;
  wall: string;
  edge: string;
  edgeOpacity: number;
  opacity: number;
}

export function surfaceMaterial(pane: PaneUniforms, style: SurfaceStyle): ShaderMaterial {
  const uniforms = {
    ...pane,
    floorColour: colourUniform(style.floor),
    wallColour: colourUniform(style.wall),
    cutColour: colourUniform(style.edge),
    sightColour: colourUniform(LEVEL_COLOURS.sight),
    skyColour: colourUniform(LEVEL_COLOURS.sky),
    opacity: new Uniform(style.opacity),
  };
  return new ShaderMaterial({
    uniforms,
    vertexShader: VERTEX_SHADER,
    fragmentShader: SURFACE_SHADER,
    side: DoubleSide,
    transparent: style.opacity < 1,
    depthWrite: style.opacity === 1,
    // The offset lets edges and highlights that lie in a surface be drawn over it.
    polygonOffset: true,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
  });
}

export function edgeMaterial(pane: PaneUniforms, style: SurfaceStyle): ShaderMaterial {
  const opacity = new Uniform(style.edgeOpacity);
  return new ShaderMaterial({
    uniforms: { ...pane, colour: colourUniform(style.edge), opacity },
    vertexShader: VERTEX_SHADER,
    fragmentShader: EDGE_SHADER,
    transparent: true,
    depthWrite: false,
  });
}

function colourUniform(colour: string): Uniform<Color> {
  return new Uniform(new Color(colour));
}
