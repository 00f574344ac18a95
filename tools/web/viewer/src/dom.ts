/**
 * Helpers that write to the page. They write text and never HTML, as names come from maps and
 * games.
 */

export function element<Kind extends HTMLElement = HTMLElement>(selector: string): Kind {
  const found = document.querySelector<Kind>(selector);
  if (!found) throw new Error(`the page has no ${selector}`);
  return found;
}

export function setText(selector: string, text: string): void {
  const target = element(selector);
  if (target.textContent !== text) target.textContent = text;
}

/** Gives a pane a new canvas, since one that has been drawn flat cannot be drawn in 3D. */
export function newCanvas(pane: string): HTMLCanvasElement {
  const old = element(`${pane} canvas`);
  const canvas = old.cloneNode() as HTMLCanvasElement;
  old.replaceWith(canvas);
  return canvas;
}

/** Shows the controls and the help for one kind of world, and hides those for the other. */
export function showControlsFor(kind: "map" | "level"): void {
  document.body.dataset.world = kind;
}

export function formatCount(value: number): string {
  return Math.round(value).toLocaleString("en");
}

/** Fills a list with rows of text, each after a coloured dot. */
export function showLegend(selector: string, rows: { colour: string; text: string }[]): void {
  const items = rows.map(({ colour, text }) => {
    const item = document.createElement("li");
    item.textContent = text;
    item.style.setProperty("--colour", colour);
    return item;
  });
  element(selector).replaceChildren(...items);
}
