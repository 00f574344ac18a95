//! The authority and the players: who is connected, and what their requests do to the game.

mod answers;
mod avatars;
mod corners;
mod ledger;
mod requests;
mod state;

pub use state::Sessions;
