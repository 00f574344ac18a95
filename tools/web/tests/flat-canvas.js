// Finds, clicks and reads places on the canvases of a flat map.

import { waitForText } from "./browser.js";

/**
 * Returns a function that finds a world position in a pane's canvas. It is calibrated by hovering
 * over two points, and reading the coordinates that the page shows for them.
 */
export async function calibrate(page) {
  await waitForText(page, "#status", /entities/);
  const box = await page.locator("#overview canvas").boundingBox();
  const worldAt = async (offset) => {
    await page.mouse.move(Math.round(box.x) + offset, Math.round(box.y) + offset);
    return (await page.innerText("#cursor")).split(", ").map(Number);
  };
  const near = await worldAt(10);
  const far = await worldAt(310);
  const pixel = (at, axis) => 10 + (300 * (at[axis] - near[axis])) / (far[axis] - near[axis]);
  return (at, pane = "#overview") => ({
    canvas: page.locator(`${pane} canvas`),
    position: { x: pixel(at, 0), y: pixel(at, 1) },
  });
}

export function click({ canvas, position }) {
  return canvas.click({ position });
}

export function colourAt({ canvas, position }) {
  return canvas.evaluate((canvas, { x, y }) => {
    const [red, green, blue] = canvas.getContext("2d").getImageData(x, y, 1, 1).data;
    return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
  }, position);
}
