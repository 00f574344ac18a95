//! Fog memory: a player keeps the last state that it saw of an entity, until it sees the place again.

mod own;
mod places;
mod record;
mod state;

pub use record::Memory;
pub(super) use state::Memories;
