/** One WebSocket, read as a queue of notices. */

import { ProtocolError, SocketError } from "./errors.js";
import { type Notice, readNotice } from "./notices.js";
import { ping, type Request } from "./requests.js";

const PING_PERIOD_MS = 5000;
/** After more ping periods than this with no message, the connection counts as dead. */
const MAX_SILENT_PERIODS = 3;

async function webSocketClass(): Promise<typeof WebSocket> {
  // Node has no WebSocket of its own before version 22.
  return globalThis.WebSocket ?? ((await import("ws")).default as unknown as typeof WebSocket);
}

export class Socket {
  readonly #socket: WebSocket;
  readonly #watchdog: ReturnType<typeof setInterval>;
  readonly #inbox: Uint8Array[] = [];
  #failure: Error | undefined;
  /** Resumes a call of `next` that is waiting for a message. */
  #wake: () => void = () => {};
  #silentPeriods = 0;

  /**
   * Starts to connect, and sends `firstRequest` once open. `next` throws any failure to connect.
   */
  static async open(
    url: string,
    firstRequest: Request,
    countBytes: (bytes: number) => void,
  ): Promise<Socket> {
    if (!/^wss?:\/\/[^/]/.test(url) || !URL.canParse(url)) {
      throw new TypeError(
        `${JSON.stringify(url)} is not of the form ws://HOST:PORT or wss://HOST:PORT`,
      );
    }
    return new Socket(new (await webSocketClass())(url), firstRequest, countBytes);
  }

  private constructor(
    socket: WebSocket,
    firstRequest: Request,
    countBytes: (bytes: number) => void,
  ) {
    this.#socket = socket;
    socket.binaryType = "arraybuffer";
    socket.onopen = () => socket.send(firstRequest);
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>) => {
      if (typeof data === "string") return this.close(new ProtocolError("a message came as text"));
      countBytes(data.byteLength);
      this.#silentPeriods = 0;
      this.#inbox.push(new Uint8Array(data));
      this.#wake();
    };
    socket.onerror = () => this.close(new SocketError(`the connection to ${socket.url} failed`));
    socket.onclose = () => this.close();
    // A browser hides the server's own pings, so a dead connection would look like a quiet one.
    this.#watchdog = setInterval(() => {
      this.#silentPeriods++;
      if (this.#silentPeriods > MAX_SILENT_PERIODS)
        this.close(new SocketError("the server is silent"));
      else if (this.#silentPeriods > 1) this.send(ping());
    }, PING_PERIOD_MS);
  }

  send(request: Request): boolean {
    const isOpen = this.#socket.readyState === this.#socket.OPEN;
    if (isOpen) this.#socket.send(request);
    return isOpen;
  }

  /**
   * Waits for a notice. Those that came before a failure are read first, as one may be a goodbye.
   */
  async next(): Promise<Notice> {
    for (;;) {
      const bytes = this.#inbox.shift();
      if (bytes) {
        const notice = readNotice(bytes);
        if (notice) return notice;
      } else if (this.#failure) {
        throw this.#failure;
      } else {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
    }
  }

  close(failure: Error = new SocketError("the connection closed")): void {
    if (this.#failure) return;
    this.#failure = failure;
    clearInterval(this.#watchdog);
    this.#socket.close();
    this.#wake();
  }
}
