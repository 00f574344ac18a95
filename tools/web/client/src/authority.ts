/** The authority's side of the protocol: batches out, reports in. */

import { type ByType, Connection, type ConnectionEvents } from "./connection.js";
import { SocketError } from "./errors.js";
import type { Login } from "./login.js";
import type { Notice, Report } from "./notices.js";
import { OpenQuestions } from "./open-questions.js";
import type { Op } from "./ops.js";
import type { Answer, Question, SightQuestion } from "./questions.js";
import { ReconnectingSocket } from "./reconnecting-socket.js";
import { batch, FIRST_VERSION, isOpInFirstVersion } from "./requests.js";
import type { Id } from "./wire.js";

/** Every connection starts with `connected`. Answer it with `resync` and the whole world. */
export interface AuthorityEvents extends ConnectionEvents, ByType<Report> {}

/** The connection through which the game's own server controls the world. */
export class Authority extends Connection<AuthorityEvents> {
  readonly #questions = new OpenQuestions();
  #batchCount = 0;

  /** Connects to `ws://HOST:PORT` or `wss://HOST:PORT`. */
  static async connect(url: string, login: Login = {}): Promise<Authority> {
    return new Authority(await ReconnectingSocket.open(url, "authority", login));
  }

  /**
   * Sends a batch. Returns the number that its report will carry, or nothing if disconnected. If the
   * server speaks only version 1, a batch with a later op is not sent, and its report is `refused`.
   */
  send(ops: readonly Op[]): number | undefined {
    const number = ++this.#batchCount;
    const request = batch(number, ops);
    const isOldServer = this.isConnected && this.welcome.version === FIRST_VERSION;
    const op = isOldServer ? ops.findIndex((it) => !isOpInFirstVersion(it)) : -1;
    if (op < 0) return this.socket.send(request) ? number : undefined;
    const reason = "the server speaks only version 1 of the protocol, which lacks this op";
    // Like any report, this waits until the caller has the batch's number. A listener that sends
    // the batch again must not starve the event loop, so it is no microtask.
    setTimeout(() => this.#report({ type: "refused", batch: number, op, reason }));
    return number;
  }

  /**
   * Asks who sees what, as of the tick that applies every batch sent so far. It rejects if the
   * question is refused, or if the connection is down or is lost before the answer.
   */
  ask(question: { heldBy: Id } | { holders: Id }): Promise<bigint[]>;
  ask(question: SightQuestion): Promise<boolean>;
  ask(question: Question): Promise<Answer>;
  async ask(question: Question): Promise<Answer> {
    const number = this.#questions.newNumber();
    const batchNumber = this.send([{ op: "ask", number, question }]);
    if (batchNumber === undefined) throw new SocketError("there is no connection to ask on");
    return this.#questions.waitFor(number, batchNumber);
  }

  /** @internal */
  protected override onNotice(notice: Notice): void {
    if (notice.type === "report") this.#report(notice.report);
  }

  /** @internal */
  protected override reset(): void {
    this.#questions.reject(new SocketError("the connection ended before the answer came"));
  }

  #report(report: Report): void {
    this.#questions.onReport(report);
    this.emit(report.type, report);
  }
}
