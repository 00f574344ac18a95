/** The ways in which a connection can fail. */

/** The reasons for a goodbye, in the order of their numbers on the wire. */
export const DISCONNECT_REASONS = [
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

/** Why the server ended a connection. `other` is a reason that this release does not know. */
export type DisconnectReason = (typeof DISCONNECT_REASONS)[number] | "other";

/** The server ended the connection, and said why. */
export class GoodbyeError extends Error {
  override readonly name = "GoodbyeError";

  constructor(
    readonly reason: DisconnectReason,
    readonly detail: string,
  ) {
    super(`the server said goodbye: ${detail}`);
  }
}

/** The server sent a message that is malformed, or that breaks the protocol's rules. */
export class ProtocolError extends Error {
  override readonly name = "ProtocolError";
}

/** The network failed, or the connection closed with no goodbye. */
export class SocketError extends Error {
  override readonly name = "SocketError";
}

const RETRYABLE_REASONS: DisconnectReason[] = ["shuttingDown", "tooSlow", "timedOut", "full"];

/** Whether reconnecting could help. */
export function isRetryable(error: unknown): boolean {
  if (error instanceof GoodbyeError) return RETRYABLE_REASONS.includes(error.reason);
  return error instanceof SocketError;
}
