/** Drawing runs this many ticks behind, so that the next position has usually come. */
const DELAY = 1.5;
/** The share of an error that one frame corrects. */
const GAIN = 0.1;
/** An error of more ticks than this is a stall or a restart, and is corrected at once. */
const LEAP = 3;

/** Follows the server's ticks through frames that arrive unevenly. Times are in milliseconds. */
export class TickClock {
  #offset = Number.POSITIVE_INFINITY;
  #period = 1;

  observe(tick: number, now: number, tickRate: number): void {
    this.#period = 1000 / tickRate;
    const offset = now / this.#period - tick;
    const error = offset - this.#offset;
    this.#offset = Math.abs(error) > LEAP ? offset : this.#offset + GAIN * error;
  }

  tickToDraw(now: number): number {
    return now / this.#period - this.#offset - DELAY;
  }
}
