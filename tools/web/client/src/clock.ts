/** Estimates the server's current tick, so that entities can be drawn smoothly between frames. */

/**
 * Drawing runs this many ticks behind the server, so that the next position has usually arrived.
 */
const INTERPOLATION_DELAY = 1.5;
/** The share of the clock's error that each frame corrects. */
const CORRECTION_GAIN = 0.1;
/** An error of more ticks than this means a stall or a restart, and is corrected at once. */
const SNAP_THRESHOLD = 3;

/** Follows the server's ticks through frames that arrive unevenly. Times are in milliseconds. */
export class TickClock {
  /** Local time minus the server's, in ticks. It starts infinite, so the first frame snaps it. */
  #offset = Number.POSITIVE_INFINITY;
  #period = 1;

  /** Records that the frame for `tick` arrived at `now`. */
  observe(tick: number, now: number, tickRate: number): void {
    this.#period = 1000 / tickRate;
    const offset = now / this.#period - tick;
    const error = offset - this.#offset;
    if (Math.abs(error) > SNAP_THRESHOLD) this.#offset = offset;
    else this.#offset += CORRECTION_GAIN * error;
  }

  tickToDraw(now: number): number {
    return now / this.#period - this.#offset - INTERPOLATION_DELAY;
  }
}
