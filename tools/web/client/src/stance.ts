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
}

export function writeStance(writer: Writer, stance: Stance): Writer {
  return writer
    .optional(stance.eyeHeight, (height) => writer.real(height))
    .optional(stance.bodyHeight, (height) => writer.real(height))
    .real(stance.eyeRadius ?? 0);
}

export function readStance(reader: Reader): Stance {
  const stance: Stance = {};
  if (reader.number() === 1) stance.eyeHeight = reader.real();
  if (reader.number() === 1) stance.bodyHeight = reader.real();
  stance.eyeRadius = reader.real();
  return stance;
}
