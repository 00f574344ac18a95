//! The world as the authority has described it, and the batches that change it.

mod apply;
mod check;
mod convert;
mod journal;
mod pending;
mod state;

pub(crate) use check::BadOp;
pub use convert::{player_from_wire, settings_from_wire, settings_to_wire};
pub use journal::{Journal, JournalEntry};
pub use pending::{Pending, Recipients};
pub use state::Game;
