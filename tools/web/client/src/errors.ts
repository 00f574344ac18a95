export const FAREWELLS = [
  "shuttingDown",
  "wrongVersion",
  "badMessage",
  "forbidden",
  "kicked",
  "replaced",
  "tooSlow",
  "unauthorised",
  "overLimit",
  "timedOut",
  "full",
] as const;

/** Why the server ended a connection. `other` is one that this release does not know. */
export type Farewell = (typeof FAREWELLS)[number] | "other";

/** The server ended the connection. */
export class GoodbyeError extends Error {
  override readonly name = "GoodbyeError";

  constructor(
    readonly reason: Farewell,
    readonly detail: string,
  ) {
    super(`the server said goodbye: ${detail}`);
  }
}

/** The server sent what it should not have. */
export class ProtocolError extends Error {
  override readonly name = "ProtocolError";
}

/** The network failed, or the connection closed with no goodbye. */
export class SocketError extends Error {
  override readonly name = "SocketError";
}

/** Whether dialling again could help. */
export function mayPass(error: unknown): boolean {
  const passing: Farewell[] = ["shuttingDown", "tooSlow", "timedOut", "full"];
  return error instanceof GoodbyeError
    ? passing.includes(error.reason)
    : error instanceof SocketError;
}
