/** The live statistics along the bottom of the page. */

import { element, formatCount, setText } from "./dom.js";
import type { FeedPage, Meter } from "./feed.js";

/** Each statistic is a mean over this long. */
const WINDOW_MS = 2000;

/** The measurements of one tick. */
interface Sample {
  time: number;
  meter: Meter;
  tickMs: number;
}

export class Stats {
  #samples: Sample[] = [];

  /** Records one tick's measurements, and drops those that have left the window. */
  addSample({ meter, tickMs = 0 }: FeedPage, time: number): void {
    this.#samples = this.#samples.filter((sample) => sample.time > time - WINDOW_MS);
    if (meter) this.#samples.push({ time, meter, tickMs });
  }

  updateText(tickRate: number): void {
    const playerSeconds = this.#sum(({ meter }) => meter.players) / tickRate || 1;
    for (const name of ["updates", "bytes"] as const) {
      const sent = this.#sum(({ meter }) => meter[name][0]) / playerSeconds;
      const byRadius = this.#sum(({ meter }) => meter[name][1]) / playerSeconds;
      showStat(name, formatCount(sent), `radius filter: ${formatCount(byRadius)}`, sent / byRadius);
    }
    const tickMs = this.#sum((sample) => sample.tickMs) / (this.#samples.length || 1);
    const periodMs = 1000 / tickRate;
    const tickText = `${tickMs.toFixed(tickMs < 10 ? 2 : 0)} ms`;
    showStat("tick", tickText, `of ${formatCount(periodMs)}`, tickMs / periodMs);
  }

  #sum(valueIn: (sample: Sample) => number): number {
    return this.#samples.reduce((total, sample) => total + valueIn(sample), 0);
  }
}

/** Shows a value, what it is compared with, and a bar that is filled to `share`. */
function showStat(id: string, value: string, comparison: string, share: number): void {
  setText(`#${id} b`, value);
  setText(`#${id} span`, comparison);
  const bar = element<HTMLMeterElement>(`#${id} meter`);
  bar.optimum = 0;
  bar.low = 0.8;
  bar.high = 0.95;
  bar.value = Number.isFinite(share) ? share : 0;
}
