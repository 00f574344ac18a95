// Writes a level that is made of boxes as glTF.

/** The corners of a unit cube. Bit n of a corner's index is its coordinate n. */
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((bits) => [bits & 1, (bits >> 1) & 1, bits >> 2]);
const FACES = ["0231", "4576", "0154", "2673", "0462", "1375"];
const TRIANGLES = FACES.flatMap(([a, b, c, d]) => [a, b, c, a, c, d].map(Number));

/** Each node is `[name, corner, opposite]` for a box, or `[name, at]` for an empty. */
export function boxLevel(nodes) {
  const vertices = Buffer.from(new Float32Array(CORNERS).buffer);
  const bytes = Buffer.concat([vertices, Buffer.from(TRIANGLES)]);
  const toNode = ([name, translation, opposite]) => {
    const scale = opposite?.map((value, axis) => value - translation[axis]);
    return opposite ? { name, translation, scale, mesh: 0 } : { name, translation };
  };
  return JSON.stringify({
    asset: { version: "2.0" },
    scene: 0,
    scenes: [{ nodes: [...nodes.keys()] }],
    nodes: nodes.map(toNode),
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1 }] }],
    accessors: [
      {
        bufferView: 0,
        componentType: 5126,
        count: 8,
        type: "VEC3",
        min: [0, 0, 0],
        max: [1, 1, 1],
      },
      { bufferView: 1, componentType: 5121, count: TRIANGLES.length, type: "SCALAR" },
    ],
    bufferViews: [
      { buffer: 0, byteLength: vertices.length },
      { buffer: 0, byteOffset: vertices.length, byteLength: TRIANGLES.length },
    ],
    buffers: [
      {
        byteLength: bytes.length,
        uri: `data:application/octet-stream;base64,${bytes.toString("base64")}`,
      },
    ],
  });
}

/** Two ways to lay out `[east, north, height]`: as Godot would, and in Source's axes and units, far from the origin. */
export const GODOT = {
  flags: "--radius 30 --max-speed 6",
  toOwn: ([east, north, height]) => [east, height, -north],
  fromOwn: ([x, y, z]) => [x, -z, y],
};
export const SOURCE = {
  flags: "--up z --radius 1200 --max-speed 240 --body-height 72",
  toOwn: (at) => at.map((metres) => 40 * metres + 100_000),
  fromOwn: (at) => at.map((units) => (units - 100_000) / 40),
};
