/** How an entity stands on a level, and its encoding. */

import type { Reader, Writer } from "./wire.js";

/** The heights of an entity's eye and body above its feet. What is left out has its default. */
export interface Stance {
  /** The height of the point that the entity sees from. */
  eyeHeight?: number;
  /** The height of its body, an upright cylinder, any part of which is seen. */
  bodyHeight?: number;
  /** How far the eye may be from its usual place: when leaning, or as a third-person camera. */
  eyeRadius?: number;
  /**
   * Whether walls stop the entity, in place of the space's setting. This counts on a flat map too.
   * Only the authority can set it.
   */
  solidWalls?: boolean;
}

export function writeStance(writer: Writer, stance: Stance): Writer {
  return writer
    .optional(stance.eyeHeight, (height) => writer.real(height))
    .optional(stance.bodyHeight, (height) => writer.real(height))
    .real(stance.eyeRadius ?? 0)
    .optional(stance.solidWalls, (isSolid) => writer.flag(isSolid));
}

export function readStance(reader: Reader): Stance {
  const stance: Stance = {};
  if (reader.number() === 1) stance.eyeHeight = reader.real();
  if (reader.number() === 1) stance.bodyHeight = reader.real();
  stance.eyeRadius = reader.real();
  if (reader.number() === 1) stance.solidWalls = reader.number() === 1;
  return stance;
}
