/** A socket that reconnects when it is lost, and follows a cluster from node to node. */

import { GoodbyeError, isRetryable, ProtocolError, SocketError } from "./errors.js";
import type { Login } from "./login.js";
import type { Notice, Welcome } from "./notices.js";
import {
  FIRST_VERSION,
  hello,
  isRequestInFirstVersion,
  type Request,
  type Role,
  resume,
  VERSION,
} from "./requests.js";
import { Socket } from "./socket.js";

/** The wait before reconnecting starts at the minimum, and doubles up to the maximum. */
const MIN_BACKOFF_MS = 50;
const MAX_BACKOFF_MS = 1000;
const MAX_REDIRECTS = 4;

/** The callbacks through which a `ReconnectingSocket` reports to its owner. */
export interface SocketListener {
  onNotice(notice: Notice): void;
  /** The connection was lost, and the socket is reconnecting. */
  onDisconnect(error: Error): void;
  /** The connection has ended for good. There is no error if `close` ended it. */
  onClose(error: Error | undefined): void;
}

export class ReconnectingSocket {
  /** The latest welcome. `open` does not return until the first has arrived. */
  welcome!: Welcome;
  bytesReceived = 0;
  #socket: Socket | undefined;
  /** The socket to the next node, while a cluster is handing this client over. */
  #standby: Socket | undefined;
  /** The URLs of the cluster's nodes, to try when reconnecting. */
  #peers: string[] = [];
  #isConnected = false;
  #isClosed = false;

  private constructor(
    private readonly url: string,
    private readonly role: Role,
    private readonly login: Login,
  ) {}

  /** Connects, and waits for the welcome. A failure of this first attempt is not retried. */
  static async open(url: string, role: Role, login: Login): Promise<ReconnectingSocket> {
    const socket = new ReconnectingSocket(url, role, { ...login });
    try {
      await socket.#handshake(url);
    } catch (error) {
      socket.close();
      throw error;
    }
    return socket;
  }

  get isConnected(): boolean {
    return this.#isConnected;
  }

  /** Returns false, and drops the request, if there is no connection or the server is too old for it. */
  send(request: Request): boolean {
    if (this.welcome.version === FIRST_VERSION && !isRequestInFirstVersion(request)) return false;
    return this.#isConnected && this.#socket?.send(request) === true;
  }

  close(): void {
    this.#isClosed = true;
    this.#disconnect();
  }

  /**
   * Passes every notice to the listener, reconnecting as needed, until the end of the connection.
   */
  async run(listener: SocketListener): Promise<void> {
    // Yields once, so that the caller of `connect` can add its listeners before the first event.
    await sleep(0);
    try {
      for (;;) {
        const error = await this.#receive(listener).catch((error: Error) => error);
        this.#disconnect();
        if (this.#isClosed || !isRetryable(error)) throw error;
        listener.onDisconnect(error);
        await this.#reconnect();
        listener.onNotice({ type: "welcome", welcome: this.welcome });
      }
    } catch (error) {
      const wasClosedByUser = this.#isClosed;
      this.close();
      listener.onClose(wasClosedByUser ? undefined : (error as Error));
    }
  }

  #disconnect(): void {
    this.#socket?.close();
    this.#standby?.close();
    this.#standby = undefined;
    this.#isConnected = false;
  }

  async #openSocket(url: string, firstRequest: Request): Promise<Socket> {
    const socket = await Socket.open(url, firstRequest, (bytes) => {
      this.bytesReceived += bytes + webSocketHeaderSize(bytes);
    });
    if (this.#isClosed) socket.close();
    return socket;
  }

  /** Refuses to go from `wss://` to `ws://`, which would send the token in the clear. */
  #refuseDowngrade(url: string): void {
    if (this.url.startsWith("wss:") && !url.startsWith("wss:")) {
      throw new ProtocolError("a secure server named one that is not");
    }
  }

  /** Says hello in the newest version, and again in the first to a server that speaks no other. */
  async #handshake(url: string): Promise<void> {
    try {
      await this.#sayHello(url, VERSION);
    } catch (error) {
      if (!(error instanceof GoodbyeError && error.reason === "wrongVersion")) throw error;
      this.#disconnect();
      await this.#sayHello(url, FIRST_VERSION);
    }
  }

  /** Sends the hello, and follows redirects until a server answers with a welcome. */
  async #sayHello(url: string, version: number, redirects = 0): Promise<void> {
    const { player, token } = this.login;
    const text = typeof token === "function" ? await token() : token;
    this.#socket = await this.#openSocket(url, hello(this.role, player, text, version));
    const notice = await this.#socket.next();
    if (notice.type === "redirect") {
      this.#disconnect();
      if (redirects === MAX_REDIRECTS) throw new SocketError("there were too many redirects");
      this.#refuseDowngrade(notice.url);
      return this.#sayHello(notice.url, version, redirects + 1);
    }
    if (notice.type !== "welcome") throw new ProtocolError("no welcome came first");
    this.welcome = notice.welcome;
    // A guest reconnects as the player that it was given.
    this.login.player = notice.welcome.player;
    this.#isConnected = true;
  }

  /** Reads notices and follows handovers. It ends only by throwing why the connection was lost. */
  async #receive(listener: SocketListener): Promise<never> {
    while (this.#socket && !this.#isClosed) {
      const notice = await this.#socket.next();
      if (notice.type === "peers") {
        for (const url of notice.urls) this.#refuseDowngrade(url);
        this.#peers = notice.urls;
      } else if (notice.type === "prepare") {
        this.#standby?.close();
        this.#refuseDowngrade(notice.url);
        this.#standby = await this.#openSocket(notice.url, resume(notice.ticket));
      } else if (notice.type === "switch") {
        this.#socket.close();
        this.#socket = this.#standby;
        this.#standby = undefined;
      }
      if (!this.#isClosed) listener.onNotice(notice);
    }
    throw new SocketError("the connection closed");
  }

  async #reconnect(): Promise<void> {
    const urls = [...new Set([this.url, ...this.#peers])];
    const firstUrl = Math.floor(Math.random() * urls.length);
    for (let attempt = 0; ; attempt++) {
      // The wait is random, so that clients that were cut off together do not return together.
      const backoff = Math.min(MIN_BACKOFF_MS * 2 ** attempt, MAX_BACKOFF_MS);
      await sleep((backoff * (1 + Math.random())) / 2);
      if (this.#isClosed) throw new SocketError("the connection closed");
      try {
        return await this.#handshake(urls[(firstUrl + attempt) % urls.length] ?? this.url);
      } catch (error) {
        this.#disconnect();
        if (!isRetryable(error)) throw error;
      }
    }
  }
}

/** The bytes that RFC 6455 puts before a server's message of this length. */
function webSocketHeaderSize(length: number): number {
  if (length < 126) return 2;
  return length < 65_536 ? 4 : 10;
}

function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
