//! The world as the authority has described it, and the batches that change it.

mod apply;
mod check;
mod classes;
mod convert;
mod edits;
mod extras;
mod findings;
mod journal;
mod messages;
mod obstacle_check;
mod obstacles;
mod order;
mod past;
mod pending;
mod stance_table;
mod stances;
mod state;

pub(crate) use check::BadOp;
pub use convert::{
    player_from_wire, settings_from_wire, settings_to_wire, stance_from_wire, stance_to_wire,
};
pub use extras::{EntityExtras, PlayerExtras};
pub(crate) use findings::Fact;
pub use findings::Findings;
pub use journal::{Journal, JournalEntry};
pub use past::PastState;
pub use pending::{Pending, Recipients, Viewers};
pub use state::Game;
