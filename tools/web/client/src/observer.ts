/** An observer's side of the protocol, which the viewer is built on. */

import type { Login } from "./login.js";
import type { Notice } from "./notices.js";
import { Receiver, type ReceiverEvents } from "./receiver.js";
import { ReconnectingSocket } from "./reconnecting-socket.js";
import { view } from "./requests.js";

interface ObserverEvents extends ReceiverEvents {
  /** A page of the viewer's feed, which `docs/protocol.md` describes. */
  view: unknown;
}

/** A connection that holds every entity in space 0, hidden or not. */
export class Observer extends Receiver<ObserverEvents> {
  /** Connects to `ws://HOST:PORT` or `wss://HOST:PORT`. */
  static async connect(url: string, login: Login = {}): Promise<Observer> {
    return new Observer(await ReconnectingSocket.open(url, "observer", login));
  }

  /** Sends one of the viewer's commands. Returns false if disconnected. */
  sendCommand(command: object): boolean {
    return this.socket.send(view(JSON.stringify(command)));
  }

  /** @hidden The earlier name of `sendCommand`. */
  ask(command: object): boolean {
    return this.sendCommand(command);
  }

  /** @internal */
  protected override onNotice(notice: Notice): void {
    if (notice.type === "view") this.emit("view", JSON.parse(notice.json));
    else super.onNotice(notice);
  }
}
