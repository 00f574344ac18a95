/** What the connections of a player, the authority and an observer have in common. */

import type { Notice, Welcome } from "./notices.js";
import type { ReconnectingSocket } from "./reconnecting-socket.js";

/** The events that every role has. */
export interface ConnectionEvents {
  /** The connection was lost, and the client is reconnecting. */
  disconnect: { error: Error };
  /** The connection is back. */
  reconnect: { welcome: Welcome };
  /** The connection has ended for good. There is no error if you closed it. */
  close: { error: Error | undefined };
}

/** Turns a tagged union into a map from each `type` to the member that has it. */
export type ByType<Union extends { type: string }> = {
  [Member in Union as Member["type"]]: Member;
};

/** A connection to the server that emits typed events. */
export abstract class Connection<Events extends ConnectionEvents> {
  readonly #listeners = new Map<keyof Events, readonly ((event: never) => void)[]>();

  /** @internal */
  protected readonly socket: ReconnectingSocket;

  /** @internal */
  protected constructor(socket: ReconnectingSocket) {
    this.socket = socket;
    void socket.run({
      onNotice: (notice) => {
        if (notice.type === "welcome") this.emit("reconnect", { welcome: notice.welcome });
        this.onNotice(notice);
      },
      onDisconnect: (error) => {
        this.reset();
        this.emit("disconnect", { error });
      },
      onClose: (error) => {
        this.reset();
        this.emit("close", { error });
      },
    });
  }

  /** The player's id and the server's settings, from the latest connection. */
  get welcome(): Welcome {
    return this.socket.welcome;
  }

  /** Whether the connection is up. One that dies silently takes some seconds to notice. */
  get isConnected(): boolean {
    return this.socket.isConnected;
  }

  /** The size of all messages received so far, with their WebSocket framing. */
  get bytesReceived(): number {
    return this.socket.bytesReceived;
  }

  /** Listens for an event, and returns a function that stops listening. */
  on<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): () => void {
    // The list is replaced rather than changed, so listeners may come and go during an event.
    this.#listeners.set(type, [...(this.#listeners.get(type) ?? []), listener]);
    return () => {
      const others = this.#listeners.get(type)?.filter((other) => other !== listener);
      this.#listeners.set(type, others ?? []);
    };
  }

  /** Ends the connection for good. */
  close(): void {
    this.socket.close();
  }

  /** @internal */
  protected emit(type: keyof Events, event: unknown): void {
    for (const listener of this.#listeners.get(type) ?? []) {
      try {
        listener(event as never);
      } catch (error) {
        // Rethrown later as uncaught, so that it stops neither other listeners nor the connection.
        queueMicrotask(() => {
          throw error;
        });
      }
    }
  }

  /** @internal */
  protected abstract onNotice(notice: Notice): void;

  /** @internal Drops any state that belonged to the connection that has just ended. */
  protected reset(): void {}
}
