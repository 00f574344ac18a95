// Plays a file of steps: `play.js ATLAS STEPS events|times`. `tools/engines/steps` has the format.

import { readFileSync } from "node:fs";
import { Atlas, init, Space } from "purview-space";

const [atlasPath, stepsPath, mode] = process.argv.slice(2);
await init();
const atlas = Atlas.fromBytes(readFileSync(atlasPath));
const space = new Space(atlas, { radius: atlas.radius });
const entities = new Map();
const moves = [];
let tick = 0;

for (const line of readFileSync(stepsPath, "utf8").trim().split("\n")) {
  const [verb, name, x, y, z] = line.split(" ");
  const at = { x: Number(x), y: Number(y), z: Number(z) };
  if (verb === "spawn") entities.set(name, space.spawn("player", at, name));
  else if (verb === "despawn") space.despawn(entities.get(name));
  else if (verb === "teleport") space.teleport(entities.get(name), at);
  else if (verb === "move") moves.push([entities.get(name), at]);
  else endTick();
}

function endTick() {
  const start = performance.now();
  for (const [entity, at] of moves.splice(0)) space.move(entity, at);
  let enters = 0;
  for (const { subscriber, publisher, kind } of space.tick(0.1)) {
    if (kind === "enter") enters += 1;
    if (mode === "events") console.log(`${tick},${subscriber.data},${publisher.data},${kind}`);
  }
  if (mode === "times") console.log(performance.now() - start, enters);
  tick += 1;
}
