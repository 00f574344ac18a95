//! The authority and the players: who is connected, and what their requests do to the game.

mod avatars;
mod corners;
mod requests;
mod state;

pub use state::Sessions;
