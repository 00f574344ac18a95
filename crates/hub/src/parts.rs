//! The pieces of a [`Hub`](crate::Hub), for code that runs them on different machines.
//!
//! | part | job | in a cluster |
//! |---|---|---|
//! | [`Game`] | the world, as the authority has described it | whole on the lead, and in part on each node |
//! | [`Sessions`] | who is connected, and what their requests do to the game | on the lead |
//! | [`Feeds`] | each player's frames | on each node |
//! | [`Observers`] | the viewer's frames and pages | on each node |
//!
//! They serve `purview-cluster`, and like it they may change in any release.

pub use crate::feeds::Feeds;
pub use crate::game::{
    EntityExtras, Findings, Game, Journal, JournalEntry, PastState, Pending, PlayerExtras,
    Recipients, Viewers, player_from_wire, settings_from_wire, settings_to_wire, stance_from_wire,
    stance_to_wire,
};
pub use crate::observers::Observers;
pub use crate::sessions::Sessions;
