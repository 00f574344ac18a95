/**
 * The client for a Purview server: `Client` for a player, and `Authority` for the game's server.
 */

export { Authority, type AuthorityEvents } from "./authority.js";
export { Client } from "./client.js";
export type * from "./compat.js";
export type { Entity, Perception } from "./entity.js";
export { type DisconnectReason, GoodbyeError, ProtocolError } from "./errors.js";
export type { Login } from "./login.js";
export type { Memory } from "./memories.js";
export type { Welcome } from "./notices.js";
export { Observer } from "./observer.js";
export type { Obstacle, ObstacleShape } from "./obstacle.js";
export type {
  Audience,
  EntitySettings,
  Hearing,
  Op,
  PlayerSettings,
  SpaceSettings,
} from "./ops.js";
export type { Answer, Question, SightQuestion } from "./questions.js";
export type { ReceiverEvents } from "./receiver.js";
export type { LeaveReason, Source } from "./replica.js";
export { type Quaternion, type Rotation, rotate, toQuaternion } from "./rotation.js";
export type {
  AttributeRule,
  Emission,
  Group,
  Spectated,
  Tracking,
  Visibility,
} from "./rule-ops.js";
export type { Stance } from "./stance.js";
export type { Bytes, Id, Point, PointLike } from "./wire.js";
