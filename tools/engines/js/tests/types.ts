// This only has to compile: the published types fit Colyseus's own.

import type { Client } from "@colyseus/core";
import { type SchemaType, schema, t } from "@colyseus/schema";
import { Space } from "purview-space";
import { Views } from "purview-space/colyseus";

const Player = schema({ x: t.number(), y: t.number() }, "Player");

export function join(client: Client): string[] {
  new Views<SchemaType<typeof Player>>(new Space(null, { radius: 1 })).add(new Player(), {
    owner: client,
  });
  const space = new Space<string>(null, { radius: 1 });
  // @ts-expect-error An entity's data has the space's type.
  space.spawn("player", { x: 0, y: 0 }, 1);
  // @ts-expect-error An obstacle needs a shape.
  space.setObstacle("smoke", { at: { x: 0, y: 0 } });
  return space.tick(0.1).map((change) => change.publisher.data);
}
