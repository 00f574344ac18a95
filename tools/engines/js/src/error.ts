/** The kind of a failure. After `"internal"`, which is a bug, make a new space. */
export type ErrorCode =
  "notReady" | "staleHandle" | "badArgument" | "unknownName" | "badWorld" | "full" | "internal";

/** Why a call was refused. A refused call changes nothing. */
export class PurviewError extends Error {
  override readonly name = "PurviewError";

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}
