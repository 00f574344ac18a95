import type { Meter, Page } from "./feed.js";
import { count, element, say } from "./page.js";

/** The figures are means over this long. */
const WINDOW_MS = 2000;

/** The live figures along the foot of the page. */
export class Figures {
  #samples: { time: number; meter: Meter; tickMs: number }[] = [];

  /** Takes the state of the feed at one tick. */
  add({ meter, tickMs = 0 }: Page, time: number): void {
    this.#samples = this.#samples.filter((sample) => sample.time > time - WINDOW_MS);
    if (meter) this.#samples.push({ time, meter, tickMs });
  }

  describe(tickRate: number): void {
    const samples = this.#samples;
    const sum = (figure: (sample: (typeof samples)[number]) => number): number =>
      samples.reduce((total, sample) => total + figure(sample), 0);
    const playerSeconds = sum((it) => it.meter.players) / tickRate || 1;
    for (const name of ["updates", "bytes"] as const) {
      const ours = sum((it) => it.meter[name][0]) / playerSeconds;
      const theirs = sum((it) => it.meter[name][1]) / playerSeconds;
      show(name, count(ours), `radius filter: ${count(theirs)}`, ours / theirs);
    }
    const [tickMs, period] = [sum((it) => it.tickMs) / (samples.length || 1), 1000 / tickRate];
    show(
      "tick",
      `${tickMs.toFixed(tickMs < 10 ? 2 : 0)} ms`,
      `of ${count(period)}`,
      tickMs / period,
    );
  }
}

function show(name: string, value: string, beside: string, share: number): void {
  say(`#${name} b`, value);
  say(`#${name} span`, beside);
  const meter = element<HTMLMeterElement>(`#${name} meter`);
  Object.assign(meter, {
    optimum: 0,
    low: 0.8,
    high: 0.95,
    value: Number.isFinite(share) ? share : 0,
  });
}
