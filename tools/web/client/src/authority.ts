import { type ByType, Connection, type ConnectionEvents } from "./connection.js";
import { Link, type Login } from "./link.js";
import type { Notice, Report } from "./notices.js";
import type { Op } from "./ops.js";
import { batch } from "./requests.js";

/** Each new connection starts with `connected`, the cue to send the whole world after `resync`. */
export interface AuthorityEvents extends ConnectionEvents, ByType<Report> {}

/** The connection of the game's own server. */
export class Authority extends Connection<AuthorityEvents> {
  #batches = 0;

  /** Connects to `ws://HOST:PORT` or `wss://HOST:PORT`. */
  static async connect(url: string, login: Login = {}): Promise<Authority> {
    return new Authority(await Link.open(url, "authority", login));
  }

  /** Sends a batch, and gives the number that its report will carry, if there was a connection. */
  send(ops: readonly Op[]): number | undefined {
    return this.link.send(batch(++this.#batches, ops)) ? this.#batches : undefined;
  }

  /** @internal */
  protected override hear(notice: Notice): void {
    if (notice.type === "report") this.emit(notice.report.type, notice.report);
  }
}
