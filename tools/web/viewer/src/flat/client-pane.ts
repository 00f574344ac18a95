/** The right pane of a playground: the entities that the user's own connection has received. */

import { drawnPosition, headingAt } from "../pose.js";
import type { Tally } from "../tally.js";
import type { Painter } from "./painter.js";
import type { Scene } from "./scene.js";
import { drawSight } from "./sight.js";

export function drawClientPane(painter: Painter, scene: Scene, tally: Tally, now: number): void {
  const { radius } = scene.world;
  const tick = tally.client.tickToDraw(now);
  const dotRadius = scene.dotRadius(painter.camera);
  const eye = tally.avatar?.positionAt(tick);
  scene.drawMap(painter, now);
  const id = tally.client.welcome.avatar;
  if (eye) drawSight(painter, eye, radius, scene.edgesNear("stopsSight", id, eye, radius));
  scene.obstacles.draw(painter);
  scene.drawDoors(painter);
  scene.drawGhosts(painter, [...tally.client.memories.values()]);
  for (const entity of tally.drawnAt(tick)) {
    const colour = tally.colourOf(entity);
    const at = drawnPosition(entity, tick);
    const heading = headingAt(entity, tick);
    if (heading) painter.heading(at, heading, 2.5 * dotRadius, colour);
    const isItem = entity.name !== "";
    if (entity.perceptionAt(tick) === "heard") painter.ring(at, dotRadius + 1, colour, 2);
    else if (isItem) painter.dots([at], dotRadius / 2, colour, "square");
    else painter.dots([at], dotRadius, colour, "round");
  }
  if (eye) scene.drawEye(painter, eye, "You");
}
