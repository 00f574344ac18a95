export { Atlas } from "./atlas.js";
export { type ErrorCode, PurviewError } from "./error.js";
export type * from "./geometry.js";
export type { EntitySettings, Interest, Obstacle, Role, Stance } from "./settings.js";
export { type Change, type Entity, type Explanation, type LeaveReason, Space } from "./space.js";
export { init } from "./wasm.js";
