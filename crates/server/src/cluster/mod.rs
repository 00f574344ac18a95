//! Several servers, one world.
//!
//! Every server is a [node](node::Node), which matches and replicates for its own players. One is also
//! the [lead](lead::Lead), which has the authority, keeps the whole world without matching any of it,
//! and at each tick sends each node the part that its players could hold.

mod lead;
mod member;
mod node;
mod settings;
mod wire;

pub(crate) use lead::Tally;
pub use member::Member;
pub use settings::Cluster;
pub(crate) use settings::fingerprint;
