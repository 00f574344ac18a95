//! What the tests of `purview-hub` and `purview-cluster` share: a small map and level, a hub with scripted
//! clients, random games, and a brute-force model of what each player should get.

mod audit;
pub mod events;
mod harness;
pub mod model;
pub mod ops;
mod random_ops;
mod random_poses;
pub mod rotations;
mod sink;
mod timeline;
mod world;

pub use audit::Audit;
pub use harness::{Harness, TestPlayer};
pub use random_ops::{PLAYER_COUNT, RandomOps};
pub use random_poses::rotation as random_rotation;
pub use sink::RecordingSink;
pub use timeline::Timeline;
pub use world::{STEP, THREE_ROOMS, World, at, sight_only};
