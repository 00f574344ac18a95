/** The user's avatar on a level, which the keys steer and the server is told about. */

import type { Client } from "purview-client";
import { Euler, MathUtils, Ray, Vector3 } from "three";
import type { Keys } from "../keys.js";
import { PERSON_HEIGHT } from "./frame.js";
import { firstHit, type LevelGeometry } from "./level-geometry.js";
import { findStart } from "./start.js";
import { Walker } from "./walker.js";

/** The avatar's share of the top speeds. It keeps a margin, as the server has its own clock. */
const SPEED_SHARE = 0.9;
/** However fast the server allows, the avatar goes no faster than a run. */
const RUN_SPEED = 6;
/** In radians a second. */
const TURN_SPEED = 2.2;
/** A crouching avatar has this share of its height, and of its speed. */
const CROUCH_SHARE = 0.62;
/** How quickly the eye follows the body up a step or into a crouch, for each second. */
const EYE_FOLLOW_RATE = 18;
/** A longer pause, as in a hidden tab, is not caught up on. */
const MAX_STEP_SECONDS = 0.25;

const KEYS = {
  forward: ["KeyW", "ArrowUp"],
  back: ["KeyS", "ArrowDown"],
  left: ["KeyA"],
  right: ["KeyD"],
  turnLeft: ["ArrowLeft"],
  turnRight: ["ArrowRight"],
  jump: ["Space"],
  crouch: ["KeyC"],
};

/** Moves locally, and sends its position at each tick for the server to check. */
export class Avatar {
  /** Where the avatar looks: x is the pitch, and y the heading. */
  readonly facing = new Euler(0, 0, 0, "YXZ");
  readonly eye = new Vector3();
  readonly #walker: Walker;
  readonly #start: Vector3;
  readonly #speed: number;
  readonly #sentFeet = new Vector3();
  #sentHeight = PERSON_HEIGHT;
  #sentHeading: number | undefined;
  #movedAt = performance.now();

  /** `players` are the positions of the other players. */
  constructor(
    private readonly client: Client,
    private readonly level: LevelGeometry,
    private readonly keys: Keys,
    players: Vector3[],
  ) {
    const share = SPEED_SHARE * level.frame.scale;
    this.#speed = Math.min(share * client.welcome.maxSpeed, RUN_SPEED);
    this.#walker = new Walker(level, client.welcome.avatar, share * level.data.maxVerticalSpeed);
    this.#start = findStart(level, players, (feet) => this.#walker.fits(feet, PERSON_HEIGHT));
    keys.listenTo(Object.values(KEYS).flat());
    client.on("reconnect", () => this.#sendTeleport());
    // The server checks a tick's walk as one straight line, which may cut a corner that was rounded.
    client.on("moveRefused", () => this.#sendTeleport());
    this.goTo(this.#start);
    this.#faceOpenSpace();
  }

  get feet(): Vector3 {
    return this.#walker.feet;
  }

  goTo(feet: Vector3): void {
    this.#walker.place(feet);
    this.eye.copy(this.feet).y += this.#eyeHeight;
    this.#sendTeleport();
  }

  /** Turns by these angles, in radians. */
  turn(left: number, up: number): void {
    this.facing.y += left;
    this.facing.x = MathUtils.clamp(this.facing.x + up, -1.5, 1.5);
  }

  /** Moves as the keys ask, up to the present. */
  advance(): void {
    const now = performance.now();
    const seconds = Math.min((now - this.#movedAt) / 1000, MAX_STEP_SECONDS);
    this.#movedAt = now;
    const codes = this.keys.read();
    const held = (action: keyof typeof KEYS): number =>
      Number(KEYS[action].some((code) => codes.has(code)));
    const walker = this.#walker;

    if (held("crouch")) walker.height = CROUCH_SHARE * PERSON_HEIGHT;
    else if (walker.fits(this.feet, PERSON_HEIGHT)) walker.height = PERSON_HEIGHT;
    if (held("jump")) walker.jump();
    this.turn((held("turnLeft") - held("turnRight")) * TURN_SPEED * seconds, 0);
    const velocity = new Vector3(held("right") - held("left"), 0, held("back") - held("forward"));
    velocity.applyEuler(new Euler(0, this.facing.y, 0)).setLength(this.#speed * this.#heightShare);
    walker.advance(velocity, seconds);

    const eyeY = MathUtils.damp(
      this.eye.y,
      this.feet.y + this.#eyeHeight,
      EYE_FOLLOW_RATE,
      seconds,
    );
    this.eye.copy(this.feet).setY(eyeY);
    const hasFallenOff = this.feet.y < this.level.bounds.min.y - 3 * PERSON_HEIGHT;
    if (hasFallenOff) this.goTo(this.#start);
  }

  /** Moves, and tells the server of any change. Called once a tick. */
  step(): void {
    this.advance();
    if (this.#walker.height !== this.#sentHeight) this.#sendStance();
    if (this.facing.y !== this.#sentHeading) this.#sendHeading();
    if (this.feet.distanceTo(this.#sentFeet) < 1e-4) return;
    this.#sentFeet.copy(this.feet);
    this.client.moveTo(this.level.frame.toOwn(this.feet));
  }

  get #heightShare(): number {
    return this.#walker.height / PERSON_HEIGHT;
  }

  get #eyeHeight(): number {
    return this.level.defaultBody.eyeHeight * this.#heightShare;
  }

  #sendStance(): void {
    const [, height, eyeHeight] = this.level.data.body;
    const share = this.#heightShare;
    this.#sentHeight = this.#walker.height;
    this.client.setStance({ bodyHeight: share * height, eyeHeight: share * eyeHeight });
  }

  #sendHeading(): void {
    this.#sentHeading = this.facing.y;
    // The camera looks along -z, and an entity is drawn facing along its x.
    const heading = this.facing.y + Math.PI / 2;
    this.client.turn(this.level.data.yUp ? { aboutY: heading } : heading);
  }

  #sendTeleport(): void {
    // This may spawn a new avatar, which has no heading yet.
    this.#sentHeading = undefined;
    this.#sentFeet.copy(this.feet);
    this.client.teleport(this.level.frame.toOwn(this.feet));
  }

  /** Turns to the one of eight headings that best points into the level, and not at a near wall. */
  #faceOpenSpace(): void {
    const walls = this.level.obstacles("stopsSight");
    const inward = this.level.bounds.getCenter(new Vector3()).sub(this.eye).normalize();
    const score = (heading: number): number => {
      const ray = new Ray(this.eye, new Vector3(-Math.sin(heading), 0, -Math.cos(heading)));
      return inward.dot(ray.direction) - (firstHit(walls, ray, PERSON_HEIGHT) ? 2 : 0);
    };
    const headings = Array.from({ length: 8 }, (_, index) => (index * Math.PI) / 4);
    this.facing.y = headings.reduce((best, heading) =>
      score(heading) > score(best) ? heading : best,
    );
  }
}
