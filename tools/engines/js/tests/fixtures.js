import assert from "node:assert/strict";

export const at = (x, y, z) => ({ x, y, z });

export const rectangle = (left, top, right, bottom) => [
  at(left, top),
  at(right, top),
  at(right, bottom),
  at(left, bottom),
];

/** A yard of 40 by 40. A wall runs along x = 20, from y = 0 to 30, with a gate from 4 to 6. */
export const YARD = {
  boundary: rectangle(0, 0, 40, 40),
  walls: [{ points: [at(20, 0), at(20, 30)] }],
  doors: [{ name: "grille é", from: at(20, 4), to: at(20, 6) }],
};

export const SIGHT_ONLY = { radius: 30, maxSpeed: 5, reach: 0, linger: 0 };

/** Spawns an eye and a target. `settles` lets an edit take full effect, and checks the reason. */
export function scene(space, from, to) {
  const eye = space.spawn("camera", from, "eye");
  const target = space.spawn("actor", to, "target");
  const settles = (reason, name = "") => {
    for (let tick = 0; tick < 3; tick++) space.tick(0.1);
    const why = space.explain(eye, target);
    assert.deepEqual([why.reason, why.name], [reason, name]);
    assert.equal(why.isHeld, space.holds(eye, target));
    assert.ok(why.text.includes(name));
  };
  return { space, eye, target, settles };
}
