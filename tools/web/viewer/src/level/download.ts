/** Asks the server for a level's mesh, and puts its pieces together. */

import type { FeedPage, LevelData, Run } from "../feed.js";
import type { ViewContext } from "../view.js";

export interface MeshData {
  /** Three coordinates for each vertex, as offsets from the level's origin. */
  vertices: Float32Array;
  /** Three vertex numbers for each triangle. */
  corners: Uint32Array;
  runs: Run[];
}

/** Resolves with the whole mesh, or with nothing if the connection ends first. */
export function downloadMesh(
  { observer, signal }: ViewContext,
  level: LevelData,
  onProgress: (share: number) => void,
): Promise<MeshData | undefined> {
  if (signal.aborted) return Promise.resolve(undefined);
  // The vertices come before the triangles, so the pieces fill one buffer in order.
  const bytes = new Uint8Array(12 * (level.vertexCount + level.triangleCount));
  const vertices = new Float32Array(bytes.buffer, 0, 3 * level.vertexCount);
  const corners = new Uint32Array(bytes.buffer, vertices.byteLength);
  const runs: Run[][] = [];
  let filled = 0;
  return new Promise((resolve) => {
    const stopListening = observer.on("view", (page) => {
      const piece = (page as FeedPage).mesh;
      if (!piece) return;
      const text = atob("vertices" in piece ? piece.vertices : piece.corners);
      for (let index = 0; index < text.length; index++) bytes[filled++] = text.charCodeAt(index);
      if ("runs" in piece) runs.push(piece.runs);
      onProgress(filled / bytes.length);
      if (filled === bytes.length) finish({ vertices, corners, runs: runs.flat() });
    });
    const finish = (mesh?: MeshData): void => {
      stopListening();
      resolve(mesh);
    };
    signal.addEventListener("abort", () => finish());
    onProgress(0);
    observer.sendCommand({ mesh: {} });
  });
}
