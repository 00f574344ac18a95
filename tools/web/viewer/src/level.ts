/** The entry of the bundle that draws a level in 3D. The page loads it only for a level. */

import { element, setText } from "./dom.js";
import type { LevelData } from "./feed.js";
import { downloadMesh } from "./level/download.js";
import { LevelGeometry } from "./level/level-geometry.js";
import { LevelView } from "./level/view.js";
import type { View, ViewContext } from "./view.js";

/** Downloads a level's mesh and returns a view of it, unless the browser cannot draw one. */
export async function openLevel(context: ViewContext, data: LevelData): Promise<View | undefined> {
  if (!hasWebGl()) {
    showNotice("This level is drawn with WebGL 2, which this browser lacks or has turned off.");
    return undefined;
  }
  const mesh = await downloadMesh(context, data, (share) => {
    showNotice(`Loading the level… ${Math.floor(100 * share)}%`);
  });
  showNotice("");
  return mesh && new LevelView(context, new LevelGeometry(data, mesh, context.state));
}

function hasWebGl(): boolean {
  const probe = document.createElement("canvas").getContext("webgl2");
  probe?.getExtension("WEBGL_lose_context")?.loseContext();
  return probe !== null;
}

function showNotice(text: string): void {
  setText("#notice", text);
  element("#notice").hidden = text === "";
}
