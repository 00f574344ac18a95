/** How a client identifies itself to the server. */

import type { Id } from "./wire.js";

/** Who a client is. With neither field it is a guest, and the server gives a guest player an id. */
export interface Login {
  /** The player's id, for a server with no secret. */
  player?: Id;
  /** The token, for a server with a secret. A function is called again for each connection. */
  token?: string | (() => string | Promise<string>);
}
