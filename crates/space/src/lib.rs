//! Decides who gets which entity. Feed a [`Space`] positions, tick it, and pass its changes to
//! your own netcode.
//!
//! ```
//! use purview_space::{Change, Entity, Interest, Space};
//! # use std::time::Duration;
//! # let map = purview_map::Map::new(purview_map::Shape::rect([0.0, 0.0], [30.0, 30.0]));
//! # let atlas = purview_bake::bake(&map, &Default::default())?;
//!
//! let mut space = Space::new(atlas, Interest::radius(30.0))?;
//! let alice = space.spawn(Entity::player([12.0, 8.5]))?;
//! let chest = space.spawn(Entity::item([20.0, 3.0]))?;
//! space.move_to(alice, [12.4, 8.5])?;
//! let changes = space.tick(Duration::from_millis(100));
//! assert_eq!(changes, [Change::Enter { subscriber: alice, publisher: chest }]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod change;
mod channels;
mod entity;
mod error;
mod explanation;
mod geometry;
mod held_index;
mod interest;
mod matcher_kind;
mod obstacle;
mod pairs;
mod perception;
pub mod policy;
mod policy_kind;
mod pose;
mod position;
mod prefetch;
pub mod realm;
mod space;
mod stance;
mod tile_channel;
mod tile_set;
mod verdict;
mod world;

pub use change::{Change, LeaveReason};
pub use channels::{ChannelChange, Channels, TileChannels};
pub use entity::{Entity, EntityId};
pub use error::SpaceError;
pub use explanation::Explanation;
pub use interest::Interest;
pub use matcher_kind::{MatcherKind, UnknownMatcher};
pub use obstacle::{Obstacle, ObstacleShape};
pub use perception::{Perception, PerceptionChange};
pub use policy_kind::PolicyKind;
pub use position::{Point, Position};
pub use purview_atlas::Atlas;
pub use purview_map::Stops;
pub use space::Space;
pub use stance::Stance;
pub use tile_channel::TileChannel;

// The earlier name, which released programs use.
#[doc(hidden)]
pub use ChannelChange as Tuning;

#[doc(hidden)]
pub use world::DefaultEntity;
