import type { Link } from "./link.js";
import type { Notice, Welcome } from "./notices.js";

export interface ConnectionEvents {
  /** The connection was lost, and is being dialled again. */
  disconnect: { error: Error };
  /** It is back. */
  reconnect: { welcome: Welcome };
  /** It has ended for good. There is no error if you closed it. */
  close: { error: Error | undefined };
}

/** For each `type` in a union, the member that has it. */
export type ByType<Union extends { type: string }> = {
  [Member in Union as Member["type"]]: Member;
};

/** What every role has: a link to the server, and typed events. */
export abstract class Connection<Events extends ConnectionEvents> {
  readonly #listeners = new Map<keyof Events, readonly ((event: never) => void)[]>();

  /** @internal */
  protected readonly link: Link;

  /** @internal */
  protected constructor(link: Link) {
    this.link = link;
    void link.run({
      hear: (notice) => {
        if (notice.type === "welcome") this.emit("reconnect", { welcome: notice.welcome });
        this.hear(notice);
      },
      lost: (error) => {
        this.forget();
        this.emit("disconnect", { error });
      },
      closed: (error) => {
        this.forget();
        this.emit("close", { error });
      },
    });
  }

  /** What the server said of itself. */
  get welcome(): Welcome {
    return this.link.welcome;
  }

  /** Whether it is connected, as far as it knows. */
  get isConnected(): boolean {
    return this.link.isOpen;
  }

  /** The size of all messages so far, with their WebSocket framing. */
  get bytesReceived(): number {
    return this.link.bytesReceived;
  }

  /** Listens for an event, and gives a function that stops listening. */
  on<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): () => void {
    this.#listeners.set(type, [...(this.#listeners.get(type) ?? []), listener]);
    return () => {
      this.#listeners.set(type, this.#listeners.get(type)?.filter((it) => it !== listener) ?? []);
    };
  }

  /** Ends the connection for good. */
  close(): void {
    this.link.close();
  }

  /** @internal */
  protected emit(type: keyof Events, event: unknown): void {
    for (const listener of this.#listeners.get(type) ?? []) {
      try {
        listener(event as never);
      } catch (error) {
        // It is reported as uncaught, and the other listeners and the connection go on.
        queueMicrotask(() => {
          throw error;
        });
      }
    }
  }

  /** @internal */
  protected abstract hear(notice: Notice): void;

  /** @internal */
  protected forget(): void {}
}
