/**
 * Converts between a level's own coordinates and the scene's. In the scene y is up, the level is
 * centred, and the default entity is as tall as a person in metres, so that no constant of the
 * drawing or the walking depends on a level's units.
 */

import { Vector3 } from "three";
import type { BodyData, LevelData, Point3 } from "../feed.js";

export const PERSON_HEIGHT = 1.8;

/** An entity's upright body and its eye, in the scene's units. */
export interface Body {
  radius: number;
  height: number;
  eyeHeight: number;
  eyeRadius: number;
}

export class Frame {
  /** The number of the scene's units in one of the level's. */
  readonly scale: number;

  constructor(private readonly level: LevelData) {
    const [, height, eyeHeight] = level.body;
    this.scale = PERSON_HEIGHT / (height || eyeHeight || PERSON_HEIGHT);
  }

  toScene([x, y, z]: Point3): Vector3 {
    const { origin } = this.level;
    return this.offsetToScene(new Vector3(x - origin[0], y - origin[1], z - origin[2]));
  }

  /** Converts an offset from the level's origin, in place. A z that points up is turned into y. */
  offsetToScene(offset: Vector3): Vector3 {
    if (!this.level.yUp) offset.set(offset.x, offset.z, -offset.y);
    return offset.multiplyScalar(this.scale);
  }

  /** Converts a direction, if there is one. It keeps its length. */
  directionToScene(direction: Point3 | undefined): Vector3 | undefined {
    return direction && this.offsetToScene(new Vector3(...direction)).divideScalar(this.scale);
  }

  toOwn(at: Vector3): [number, number, number] {
    const { origin, yUp } = this.level;
    const { x, y, z } = at.clone().divideScalar(this.scale);
    return [origin[0] + x, origin[1] + (yUp ? y : -z), origin[2] + (yUp ? z : y)];
  }

  /** Writes a point of the scene in the level's own coordinates. */
  format(at: Vector3): string {
    return this.toOwn(at)
      .map((value) => value.toFixed(2).replace("-0.00", "0.00"))
      .join(", ");
  }

  toBody([radius, height, eyeHeight, eyeRadius]: BodyData): Body {
    const { scale } = this;
    return {
      radius: radius * scale,
      height: height * scale,
      eyeHeight: eyeHeight * scale,
      eyeRadius: eyeRadius * scale,
    };
  }
}
