/** Earlier names of exported types, kept so that programs which use them still compile. */

import type { DisconnectReason } from "./errors.js";
import type { EntitySettings } from "./ops.js";

/** @hidden */
export type Farewell = DisconnectReason;

/** @hidden */
export type Traits = EntitySettings;
