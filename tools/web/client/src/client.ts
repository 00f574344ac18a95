import { Link, type Login } from "./link.js";
import { Receiver, type ReceiverEvents } from "./receiver.js";
import * as requests from "./requests.js";
import type { Bytes, Id, PointLike } from "./wire.js";

/** A player's connection. Each method that sends says whether there was a connection to send on. */
export class Client extends Receiver<ReceiverEvents> {
  /** Connects to `ws://HOST:PORT` or `wss://HOST:PORT`. */
  static async connect(url: string, login: Login = {}): Promise<Client> {
    return new Client(await Link.open(url, "player", login));
  }

  /** Sends bytes to the authority. */
  input(payload: Bytes): boolean {
    return this.link.send(requests.input(payload));
  }

  /** Sends bytes to the owner of an entity that it holds. */
  update(entity: Id, payload: Bytes): boolean {
    return this.link.send(requests.update(entity, payload));
  }

  /** Where the server allows: moves the avatar in a straight line, or spawns one. */
  moveTo(at: PointLike): boolean {
    return this.link.send(requests.move(at));
  }

  /** Where the server allows: moves the avatar without its passing anywhere between. */
  teleport(at: PointLike): boolean {
    return this.link.send(requests.teleport(at));
  }

  /** Where the server allows: removes the avatar that it spawned. */
  despawn(): boolean {
    return this.link.send(requests.despawn());
  }
}
