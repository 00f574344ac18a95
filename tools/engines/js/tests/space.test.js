import assert from "node:assert/strict";
import { test } from "node:test";
import { Atlas, init, PurviewError, Space } from "purview-space";
import { at, rectangle, SIGHT_ONLY, scene, YARD } from "./fixtures.js";

const spaceOn = (map, interest = SIGHT_ONLY) =>
  new Space(Atlas.bakeMap(map, { radius: 30 }), interest);

function refuses(code, pattern, action) {
  assert.throws(action, (error) => {
    assert.ok(error instanceof PurviewError, error);
    assert.match(error.message, pattern);
    return error.code === code;
  });
}

test("nothing works before init, which may be tried again", async () => {
  refuses("notReady", /init/, () => new Space(null, SIGHT_ONLY));
  await assert.rejects(init(new Uint8Array(4)), WebAssembly.CompileError);
  await init();
});

test("a change names its pair and its reason, even once they have gone", () => {
  const { space, eye, target } = scene(spaceOn(YARD), at(5, 15), at(10, 15));
  const change = { subscriber: eye, publisher: target };
  assert.deepEqual(space.tick(0.1), [{ ...change, kind: "enter", reason: undefined }]);
  space.despawn(target);
  space.spawn("item", at(30, 15), "hidden");
  assert.deepEqual(space.tick(0.1), [{ ...change, kind: "leave", reason: "destroyed" }]);
  space.spawn("item", at(9, 15), "chest");
  assert.equal(space.tick(0.1)[0].publisher.data, "chest");
});

test("doors, breakable parts and cells change", () => {
  const polygons = [
    { points: rectangle(24, 2, 25, 8), breakable: "crate" },
    { points: rectangle(26, 2, 27, 8), stops: "walking" },
  ];
  const cells = {
    origin: at(28, -1),
    size: at(2, 4),
    filled: [Uint8Array.of(0, 0), [true, false]],
  };
  const { space, settles } = scene(spaceOn({ ...YARD, polygons, cells }), at(15, 5), at(35, 5));
  settles("door", "grille é");
  space.setDoor("grille é", true);
  settles("breakable", "crate");
  space.setBroken("crate", true);
  settles("cell");
  assert.equal(space.canSee(at(15, 5), at(35, 5)), false);
  space.setCell(0, 1, false);
  settles("sight");
  assert.equal(space.canSee(at(15, 5), at(35, 5)), true);
});

test("obstacles of each shape hide", () => {
  const { space, settles } = scene(spaceOn(YARD), at(5, 35), at(25, 35));
  space.setObstacle("smoke", { sphere: 3, at: at(15, 35), lifetime: 0.55 });
  settles("obstacle", "smoke");
  settles("sight");
  space.setObstacle("puddle", { sphere: 3, at: at(15, 35), stops: "walking" });
  space.setObstacle("plank", { box: at(12, 0.5), at: at(15, 37) });
  settles("sight");
  space.turnObstacle("plank", { x: 0, y: 0, z: 0.6, w: 0.8 });
  settles("obstacle", "plank");
  space.moveObstacle("plank", at(15, 10));
  settles("sight");
  const follows = space.spawn("actor", at(10, 35), "bearer");
  space.setObstacle("shield", { polygon: [at(0, -4), at(0, 4)], follows });
  settles("obstacle", "shield");
  space.removeObstacle("shield");
  settles("sight");
});

test("a level hides what crouches or is behind a door", () => {
  const vertices = Float32Array.of(0, 0, 0, 60, 0, 0, 0, 0, 80);
  const level = Atlas.bakeLevel({
    meshes: [{ name: "floor", vertices, indices: Uint16Array.of(0, 1, 2) }],
    boxes: [
      { name: "counter", from: at(18, 0, 0), to: at(19, 1.4, 40), kind: "breakable" },
      { name: "shutter", from: at(12, 0, 0), to: at(13, 6, 40), kind: "openDoor" },
    ],
  });
  const atlas = Atlas.fromBytes(level.toBytes().buffer);
  assert.equal(atlas.radius, level.radius);
  const interest = { ...SIGHT_ONLY, maxVerticalSpeed: 0 };
  const { space, target, settles } = scene(new Space(atlas, interest), at(5, 0, 20), at(21, 0, 20));
  atlas.free();
  settles("sight");
  space.setStance(target, { bodyHeight: 0.9 });
  settles("breakable", "counter");
  space.setBroken("counter", true);
  space.setDoor("shutter", false);
  settles("door", "shutter");
  space.setDoor("shutter", true);
  const convex = [at(9, -1, 14), at(9, -1, 26), at(9, 9, 20), at(11, -1, 20)];
  space.setObstacle("rock", { convex });
  settles("obstacle", "rock");
});

test("each setting of an entity counts", () => {
  const { space, eye, target, settles } = scene(
    new Space(null, SIGHT_ONLY),
    at(0, 0),
    at(0, 0, 35),
  );
  settles("out_of_range");
  space.setRadius(eye, 40);
  settles("sight");
  space.setRange(target, 3);
  settles("out_of_range");
  space.setRange(target);
  space.setRadius(eye);
  space.setMaxSpeed(target, 100);
  settles("look_ahead");
  space.setLookAhead(eye, 0.01);
  settles("out_of_range");
  space.setBodyRadius(target, 6);
  settles("sight");
  assert.deepEqual(space.position(target), at(0, 0, 35));
  space.spawn("item", at(90, 0), "tower", { range: 100 });
  assert.equal(space.tick(0.1)[0].publisher.data, "tower");
});

test("each setting is at its own place in its struct", () => {
  const refusal = (setting, action) => {
    const words = setting.replace(/[A-Z]/, (letter) => `.${letter.toLowerCase()}`);
    refuses("badArgument", new RegExp(words.replace("max.", "")), action);
  };
  const shared = ["radius", "maxSpeed", "bodyHeight", "eyeHeight"];
  for (const setting of [...shared, "bodyRadius", "reach", "lookAhead", "linger"]) {
    refusal(setting, () => new Space(null, { radius: 9, [setting]: -2 }));
  }
  const space = new Space(null, SIGHT_ONLY);
  for (const setting of [...shared, "range", "eyeRadius"]) {
    refusal(setting, () => space.spawn("player", at(0, 0), null, { [setting]: -2 }));
  }
  for (const setting of ["maxSpeed", "lifetime"]) {
    refusal(setting, () => space.setObstacle("smoke", { sphere: 1, [setting]: -2 }));
  }
});

test("a quiet linger is reported", () => {
  const interest = { ...SIGHT_ONLY, linger: 5, quietLinger: true };
  const { space, settles } = scene(spaceOn(YARD, interest), at(15, 5), at(25, 5));
  space.setDoor("grille é", true);
  settles("sight");
  space.setDoor("grille é", false);
  const kinds = [...space.tick(0.1), ...space.tick(0.1)].map((change) => change.kind);
  assert.deepEqual(kinds, ["quiet"]);
});

test("each misuse is a PurviewError that names its cause", () => {
  const { space, eye, target } = scene(spaceOn(YARD), at(5, 15), at(10, 15));
  refuses("badArgument", /NaN/, () => space.move(eye, [1, 2]));
  refuses("badArgument", /entity/, () => space.move(undefined, at(1, 2)));
  refuses("badArgument", /"ghost" is none of player/, () => space.spawn("ghost", at(1, 2)));
  refuses("badArgument", /null character/, () => space.setDoor("a\0b", true));
  refuses("badArgument", /integer/, () => space.setCell(2 ** 32, 0, true));
  refuses("badArgument", /just one of/, () => space.setObstacle("smoke", {}));
  refuses("badArgument", /seconds/, () => space.tick());
  refuses("unknownName", /xxx/, () => space.setDoor("x".repeat(50_000), true));
  refuses("badWorld", /atlas/, () => Atlas.fromBytes(new Uint8Array(3)));
  refuses("badWorld", /triangle/, () => Atlas.bakeLevel({}));
  refuses("staleHandle", /not of this space/, () => spaceOn(YARD).despawn(eye));
  space.despawn(target);
  refuses("staleHandle", /despawned/, () => space.despawn(target));
  assert.deepEqual(space.tick(0.1), []);
  space.free();
  space.free();
  refuses("staleHandle", /destroyed/, () => space.tick(0.1));
});

test("changes are right when the tick grows the memory", () => {
  const space = new Space(null, SIGHT_ONLY);
  for (let index = 0; index < 600; index++) space.spawn("player", at(index / 100, 0), index);
  const pairs = space.tick(0.1).map((it) => it.subscriber.data * 600 + it.publisher.data);
  assert.equal(new Set(pairs).size, 600 * 599);
});
