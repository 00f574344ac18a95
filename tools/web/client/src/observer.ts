import { Link, type Login } from "./link.js";
import type { Notice } from "./notices.js";
import { Receiver, type ReceiverEvents } from "./receiver.js";
import { view } from "./requests.js";

interface ObserverEvents extends ReceiverEvents {
  /** A page of the viewer's feed, which `docs/protocol.md` describes. */
  view: unknown;
}

/** A connection that holds every entity in space 0, hidden or not. */
export class Observer extends Receiver<ObserverEvents> {
  /** Connects to `ws://HOST:PORT` or `wss://HOST:PORT`. */
  static async connect(url: string, login: Login = {}): Promise<Observer> {
    return new Observer(await Link.open(url, "observer", login));
  }

  /** Sends one of the viewer's commands, and says whether there was a connection to send it on. */
  ask(command: object): boolean {
    return this.link.send(view(JSON.stringify(command)));
  }

  /** @internal */
  protected override hear(notice: Notice): void {
    if (notice.type === "view") this.emit("view", JSON.parse(notice.json));
    else super.hear(notice);
  }
}
