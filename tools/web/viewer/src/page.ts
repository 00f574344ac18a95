/** Writes to the page. Only ever as text, since names come from maps and games. */

export function element<Kind extends HTMLElement = HTMLElement>(selector: string): Kind {
  const found = document.querySelector<Kind>(selector);
  if (!found) throw new Error(`the page has no ${selector}`);
  return found;
}

export function say(selector: string, text: string): void {
  const target = element(selector);
  if (target.textContent !== text) target.textContent = text;
}

export function count(value: number): string {
  return Math.round(value).toLocaleString("en");
}

export function showKey(selector: string, rows: { colour: string; text: string }[]): void {
  const items = rows.map(({ colour, text }) => {
    const item = Object.assign(document.createElement("li"), { textContent: text });
    item.style.setProperty("--colour", colour);
    return item;
  });
  element(selector).replaceChildren(...items);
}
