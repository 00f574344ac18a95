//! Two ways to map a space onto the channels of a network: one for each publisher, or for each tile.

mod per_publisher;
mod per_tile;

pub use per_publisher::Channels;
pub use per_tile::{ChannelChange, TileChannels};
