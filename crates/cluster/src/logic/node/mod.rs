//! What every server of a cluster does: it keeps a copy of its part of the world, and serves its clients.

mod memories;
mod messages;
mod past;
mod state;
mod update;

pub(super) use state::Node;
