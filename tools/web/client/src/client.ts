/** A player's side of the protocol: input and moves out, frames in. */

import type { Login } from "./login.js";
import type { Notice } from "./notices.js";
import { Receiver, type ReceiverEvents } from "./receiver.js";
import { ReconnectingSocket } from "./reconnecting-socket.js";
import * as requests from "./requests.js";
import type { Rotation } from "./rotation.js";
import type { Stance } from "./stance.js";
import type { Bytes, Id, PointLike } from "./wire.js";

/** A player's connection. Each method that sends returns false if it is disconnected. */
export class Client extends Receiver<ReceiverEvents> {
  /** The last request for a stance, which each new socket must repeat. */
  #stanceRequest: requests.Request | undefined;

  /** Connects to `ws://HOST:PORT` or `wss://HOST:PORT`. */
  static async connect(url: string, login: Login = {}): Promise<Client> {
    return new Client(await ReconnectingSocket.open(url, "player", login));
  }

  /** Sends bytes to the authority. */
  input(payload: Bytes): boolean {
    return this.socket.send(requests.input(payload));
  }

  /** Sends bytes to the owner of an entity that this player holds. */
  update(entity: Id, payload: Bytes): boolean {
    return this.socket.send(requests.update(entity, payload));
  }

  /**
   * Walks the avatar in a straight line. Needs the movement `walk`, or `roam`, which can spawn one.
   */
  moveTo(at: PointLike): boolean {
    return this.socket.send(requests.move(at));
  }

  /** Puts the avatar somewhere else, with no path between. Needs the movement `roam`. */
  teleport(at: PointLike): boolean {
    return this.socket.send(requests.teleport(at));
  }

  /** Turns the avatar, or with no rotation takes that away. Needs the movement `walk` or `roam`. */
  turn(rotation?: Rotation): boolean {
    return this.socket.send(requests.turn(rotation));
  }

  /**
   * Crouches or leans the avatar on a level, as far as the server allows, and asks again on
   * reconnecting. Needs the movement `walk` or `roam`.
   */
  setStance(stance: Stance): boolean {
    this.#stanceRequest = requests.setStance(stance);
    return this.socket.send(this.#stanceRequest);
  }

  /** Removes the avatar that this player spawned. Needs the movement `roam`. */
  despawn(): boolean {
    return this.socket.send(requests.despawn());
  }

  /** @internal */
  protected override onNotice(notice: Notice): void {
    const isNewSocket = notice.type === "welcome" || notice.type === "switch";
    if (isNewSocket && this.#stanceRequest) this.socket.send(this.#stanceRequest);
    super.onNotice(notice);
  }
}
