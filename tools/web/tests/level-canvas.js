// Reads the canvases of a level.

export const SOFTWARE_WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"];

/** Returns the middle of a pane's pixels that are a shade of a colour, unless there are few. */
export function findColour(page, pane, colour) {
  return page.locator(`${pane} canvas`).evaluate(async (canvas, colour) => {
    // A WebGL canvas can be read only in the frame that drew it.
    await new Promise(requestAnimationFrame);
    const { width, height } = canvas;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(canvas, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const hue = ([red, green, blue]) =>
      Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
    const found = [];
    for (let index = 0; index < width * height; index++) {
      const pixel = data.subarray(4 * index, 4 * index + 3);
      const isVivid = Math.max(...pixel) - Math.min(...pixel) > 40;
      if (isVivid && Math.abs(hue(pixel) - hue(colour)) < 0.3) found.push(index);
    }
    const mean = (of) => found.reduce((sum, index) => sum + of(index), 0) / found.length;
    return found.length > 8 && { x: mean((it) => it % width), y: mean((it) => it / width) };
  }, colour);
}
