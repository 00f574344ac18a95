import { Authority } from "purview-client";

const authority = await Authority.connect("ws://127.0.0.1:7700");
authority.on("refused", ({ reason }) => console.error(`Purview refused a batch: ${reason}`));

const SPRITE = 0; // The number of the attribute that says how to draw an entity.
const coin = { id: 1n, x: 2.5, y: 10.5 };
const door = { id: 2n, x: 20, y: 10, isOpen: false };
const players = new Map();
let nextId = 3n;

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

authority.on("connected", () => {
  players.clear();
  door.isOpen = false;
  authority.send([
    { op: "resync" },
    { op: "spawn", entity: coin.id, at: [coin.x, coin.y], attributes: { [SPRITE]: "coin" } },
    { op: "spawn", entity: door.id, at: [door.x, door.y], attributes: { [SPRITE]: "closed-door" } },
    { op: "setTraits", entity: door.id, traits: { relevance: "always" } },
  ]);
  console.log("The game has started.");
});

authority.on("joined", ({ player }) => {
  const avatar = { id: nextId++, x: players.size % 2 === 0 ? 15.5 : 24.5, y: 10.5, coins: 0 };
  players.set(player, avatar);
  authority.send([
    { op: "spawn", entity: avatar.id, at: [avatar.x, avatar.y], traits: { owner: player } },
    { op: "setAttribute", entity: avatar.id, attribute: SPRITE, value: "player" },
    { op: "setPlayer", player, settings: { eyes: [avatar.id] } },
  ]);
});

authority.on("left", ({ player }) => {
  authority.send([
    { op: "despawn", entity: players.get(player).id },
    { op: "resetPlayer", player },
  ]);
  players.delete(player);
});

authority.on("moved", ({ avatar: id, at: [x, y] }) => {
  for (const [player, avatar] of players) {
    if (avatar.id !== id) continue;
    avatar.x = x;
    avatar.y = y;
    if (distance(avatar, coin) < 1) collectCoin(player, avatar);
  }
});

function collectCoin(player, avatar) {
  avatar.coins++;
  coin.x = 40 - coin.x;
  coin.y = 8 + 4 * Math.random();
  authority.send([
    { op: "teleport", entity: coin.id, at: [coin.x, coin.y] },
    { op: "emit", to: { player }, payload: `Coins: ${avatar.coins}` },
  ]);
}

authority.on("input", ({ player, payload }) => {
  const action = new TextDecoder().decode(payload);
  if (action !== "use" || distance(players.get(player), door) > 5) return;
  door.isOpen = !door.isOpen;
  const sprite = door.isOpen ? "open-door" : "closed-door";
  authority.send([
    { op: "setDoor", name: "door", open: door.isOpen },
    { op: "setAttribute", entity: door.id, attribute: SPRITE, value: sprite },
  ]);
});
