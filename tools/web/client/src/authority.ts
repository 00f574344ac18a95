/** The authority's side of the protocol: batches out, reports in. */

import { type ByType, Connection, type ConnectionEvents } from "./connection.js";
import type { Login } from "./login.js";
import type { Notice, Report } from "./notices.js";
import type { Op } from "./ops.js";
import { ReconnectingSocket } from "./reconnecting-socket.js";
import { batch } from "./requests.js";

/** Every connection starts with `connected`. Answer it with `resync` and the whole world. */
export interface AuthorityEvents extends ConnectionEvents, ByType<Report> {}

/** The connection through which the game's own server controls the world. */
export class Authority extends Connection<AuthorityEvents> {
  #batchCount = 0;

  /** Connects to `ws://HOST:PORT` or `wss://HOST:PORT`. */
  static async connect(url: string, login: Login = {}): Promise<Authority> {
    return new Authority(await ReconnectingSocket.open(url, "authority", login));
  }

  /** Sends a batch. Returns the number that its report will carry, or nothing if disconnected. */
  send(ops: readonly Op[]): number | undefined {
    const number = ++this.#batchCount;
    return this.socket.send(batch(number, ops)) ? number : undefined;
  }

  /** @internal */
  protected override onNotice(notice: Notice): void {
    if (notice.type === "report") this.emit(notice.report.type, notice.report);
  }
}
