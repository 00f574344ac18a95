// Checks that the package's earlier type names still compile. `npm run lint` type-checks this file.

import type { DisconnectReason, EntitySettings, Farewell, Traits } from "purview-client";

export const settings: EntitySettings = { owner: 1 } satisfies Traits;
export const reason: DisconnectReason = "kicked" satisfies Farewell;
