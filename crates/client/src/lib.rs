//! The Rust client for a Purview server: [`Client`] for a player, and [`Authority`] for the game's
//! own server.
//!
//! ```no_run
//! use purview_client::{Client, Event, Login};
//!
//! # async fn play() -> Result<(), purview_client::ClientError> {
//! let mut client = Client::connect("ws://127.0.0.1:7700", Login::Guest).await?;
//! client.move_to([12.0, 8.5, 0.0]).await;
//! for event in client.next_frame().await?.events {
//!     if let Event::Enter { entity, at } = event {
//!         println!("{entity} appears at {at:?}");
//!     }
//! }
//! # Ok(()) }
//! ```

mod authority;
mod client;
mod dial;
mod error;
mod link;
mod login;

pub use authority::Authority;
pub use client::Client;
pub use error::ClientError;
pub use login::Login;
pub use purview_protocol::{
    Audience, Event, Farewell, Frame, Goodbye, Held, LeaveReason, Op, PlayerSettings, Point,
    Precision, ProtocolError, RESERVED_IDS, Relevance, Replica, Report, Source, SpaceSettings,
    Traits, Welcome,
};
