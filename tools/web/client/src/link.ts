/** A connection that dials again when it is lost, and follows a cluster from node to node. */

import { mayPass, ProtocolError, SocketError } from "./errors.js";
import type { Notice, Welcome } from "./notices.js";
import { hello, type Request, type Role, resume } from "./requests.js";
import { Socket } from "./socket.js";
import type { Id } from "./wire.js";

/** The wait before dialling again doubles from the first of these to the second. */
const PAUSES_MS = [50, 1000] as const;
const REDIRECT_LIMIT = 4;

/** Who a client says that it is. With nothing, it is a guest, and a player is given an id. */
export interface Login {
  /** For a server with no secret. */
  player?: Id;
  /** For a server with one. A function is called each time that a token is needed. */
  token?: string | (() => string | Promise<string>);
}

export interface Listener {
  hear(notice: Notice): void;
  /** The connection is being dialled again. */
  lost(error: Error): void;
  /** It has ended for good. There is no error if it was asked to. */
  closed(error: Error | undefined): void;
}

export class Link {
  /** Set by `greet`, before anyone has the link. */
  welcome!: Welcome;
  bytesReceived = 0;
  #socket: Socket | undefined;
  #standby: Socket | undefined;
  #peers: string[] = [];
  #isWelcome = false;
  #isClosed = false;

  private constructor(
    private readonly url: string,
    private readonly role: Role,
    private readonly login: Login,
  ) {}

  static async open(url: string, role: Role, login: Login): Promise<Link> {
    const link = new Link(url, role, { ...login });
    await link.#greet(url).catch((error: unknown) => {
      link.close();
      throw error;
    });
    return link;
  }

  get isOpen(): boolean {
    return this.#isWelcome;
  }

  send(request: Request): boolean {
    return this.#isWelcome && this.#socket?.send(request) === true;
  }

  close(): void {
    this.#isClosed = true;
    this.#hangUp();
  }

  /** Passes on all that comes, until the link has closed. */
  async run(listener: Listener): Promise<void> {
    // The caller adds its listeners first.
    await pause(0);
    try {
      for (;;) {
        const error = await this.#listen(listener).catch((error: Error) => error);
        this.#hangUp();
        if (this.#isClosed || !mayPass(error)) throw error;
        listener.lost(error);
        await this.#redial();
        listener.hear({ type: "welcome", welcome: this.welcome });
      }
    } catch (error) {
      const wasAsked = this.#isClosed;
      this.close();
      listener.closed(wasAsked ? undefined : (error as Error));
    }
  }

  #hangUp(): void {
    this.#socket?.close();
    this.#standby?.close();
    [this.#standby, this.#isWelcome] = [undefined, false];
  }

  async #dial(url: string, first: Request): Promise<Socket> {
    const socket = await Socket.dial(url, first, (bytes) => {
      this.bytesReceived += bytes + (bytes < 126 ? 2 : bytes < 65_536 ? 4 : 10);
    });
    if (this.#isClosed) socket.close();
    return socket;
  }

  /** A token that went to a secure address never goes to a plain one. */
  #trusted(url: string): string {
    if (this.url.startsWith("wss:") && !url.startsWith("wss:")) {
      throw new ProtocolError("a secure server named one that is not");
    }
    return url;
  }

  async #greet(url: string, redirects = 0): Promise<void> {
    const { player, token } = this.login;
    const first = hello(this.role, player, typeof token === "function" ? await token() : token);
    this.#socket = await this.#dial(url, first);
    const notice = await this.#socket.next();
    if (notice.type === "redirect") {
      this.#hangUp();
      if (redirects === REDIRECT_LIMIT) throw new SocketError("there were too many redirects");
      return this.#greet(this.#trusted(notice.url), redirects + 1);
    }
    if (notice.type !== "welcome") throw new ProtocolError("no welcome came first");
    [this.welcome, this.login.player, this.#isWelcome] = [
      notice.welcome,
      notice.welcome.player,
      true,
    ];
  }

  async #listen(listener: Listener): Promise<never> {
    while (this.#socket && !this.#isClosed) {
      const notice = await this.#socket.next();
      if (notice.type === "peers") {
        this.#peers = notice.urls.map((url) => this.#trusted(url));
      } else if (notice.type === "prepare") {
        this.#standby?.close();
        this.#standby = await this.#dial(this.#trusted(notice.url), resume(notice.ticket));
      } else if (notice.type === "switch") {
        this.#socket.close();
        [this.#socket, this.#standby] = [this.#standby, undefined];
      }
      if (!this.#isClosed) listener.hear(notice);
    }
    throw new SocketError("the connection closed");
  }

  async #redial(): Promise<void> {
    const urls = [...new Set([this.url, ...this.#peers])];
    const first = Math.floor(Math.random() * urls.length);
    for (let attempt = 0; ; attempt++) {
      // Those who were cut off together should not all come back together.
      const longest = Math.min(PAUSES_MS[0] * 2 ** attempt, PAUSES_MS[1]);
      await pause((longest * (1 + Math.random())) / 2);
      if (this.#isClosed) throw new SocketError("the connection closed");
      try {
        return await this.#greet(urls[(first + attempt) % urls.length] ?? this.url);
      } catch (error) {
        this.#hangUp();
        if (!mayPass(error)) throw error;
      }
    }
  }
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
