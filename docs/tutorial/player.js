import { Client } from "purview-client";

const client = await Client.connect("ws://127.0.0.1:7700");

const SPRITE = 0;
const sprites = new Map();
const text = (bytes) => new TextDecoder().decode(bytes);

client.on("enter", ({ entity }) => {
  const sprite = document.createElementNS("http://www.w3.org/2000/svg", "use");
  document.querySelector("svg").append(sprite);
  sprites.set(entity, sprite);
});

client.on("leave", ({ entity }) => {
  sprites.get(entity).remove();
  sprites.delete(entity);
});

client.on("message", ({ payload }) => {
  document.querySelector("#score").textContent = text(payload);
});

function draw() {
  for (const [entity, sprite] of sprites) {
    const [x, y] = entity.positionAt(client.tickToDraw());
    const shape = entity.isOwned ? "you" : text(entity.attributes.get(SPRITE));
    sprite.setAttribute("href", `#${shape}`);
    sprite.setAttribute("transform", `translate(${x} ${y})`);
  }
  requestAnimationFrame(draw);
}
draw();

const STEPS = { KeyW: [0, -1], KeyA: [-1, 0], KeyS: [0, 1], KeyD: [1, 0] };

addEventListener("keydown", ({ code, repeat }) => {
  const avatar = [...client.entities.values()].find((entity) => entity.isOwned);
  const step = STEPS[code];
  if (avatar && step) client.moveTo([avatar.at[0] + step[0], avatar.at[1] + step[1]]);
  if (code === "KeyE" && !repeat) client.input("use");
});
