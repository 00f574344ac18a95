/** One WebSocket, read as a queue of notices. */

import { ProtocolError, SocketError } from "./errors.js";
import { type Notice, readNotice } from "./notices.js";
import { ping, type Request } from "./requests.js";

const PING_PERIOD_MS = 5000;
const MISSED_PINGS = 3;

async function webSocketClass(): Promise<typeof WebSocket> {
  // Node has none of its own before version 22.
  return globalThis.WebSocket ?? ((await import("ws")).default as unknown as typeof WebSocket);
}

export class Socket {
  readonly #socket: WebSocket;
  readonly #watchdog: ReturnType<typeof setInterval>;
  readonly #inbox: Uint8Array[] = [];
  #failure: Error | undefined;
  #wake: () => void = () => {};
  #silentPeriods = 0;

  /** Starts to connect. Any failure is left for `next` to give. */
  static async dial(url: string, first: Request, count: (bytes: number) => void): Promise<Socket> {
    if (!/^wss?:\/\/[^/]/.test(url) || !URL.canParse(url)) {
      throw new TypeError(
        `${JSON.stringify(url)} is not of the form ws://HOST:PORT or wss://HOST:PORT`,
      );
    }
    return new Socket(new (await webSocketClass())(url), first, count);
  }

  private constructor(socket: WebSocket, first: Request, count: (bytes: number) => void) {
    this.#socket = socket;
    socket.binaryType = "arraybuffer";
    socket.onopen = () => socket.send(first);
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>) => {
      if (typeof data === "string") return this.close(new ProtocolError("a message came as text"));
      count(data.byteLength);
      this.#silentPeriods = 0;
      this.#inbox.push(new Uint8Array(data));
      this.#wake();
    };
    socket.onerror = () => this.close(new SocketError(`the connection to ${socket.url} failed`));
    socket.onclose = () => this.close();
    // A browser hides the server's own pings, so a dead connection would look like a quiet one.
    this.#watchdog = setInterval(() => {
      if (++this.#silentPeriods > MISSED_PINGS) this.close(new SocketError("the server is silent"));
      else if (this.#silentPeriods > 1) this.send(ping());
    }, PING_PERIOD_MS);
  }

  send(request: Request): boolean {
    const isOpen = this.#socket.readyState === this.#socket.OPEN;
    if (isOpen) this.#socket.send(request);
    return isOpen;
  }

  /** What came before a failure is given first, since a goodbye may explain it. */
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
