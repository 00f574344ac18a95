//! Each player's feed: what it has been sent, and what it has yet to be sent.
//!
//! After each tick, `routing` tells the feeds what has changed, and `delivery` turns that into frames.

mod access;
mod delayed;
mod delivery;
mod memories;
mod routing;
mod state;

pub(crate) use access::grant;
pub use delivery::Delivery;
pub use state::Feeds;
