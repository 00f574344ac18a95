//! The Rust client for a Purview server.
//!
//! ```no_run
//! use purview_client::{Client, Event};
//!
//! # async fn play() -> Result<(), purview_client::ClientError> {
//! let mut client = Client::connect("ws://127.0.0.1:7700").await?;
//! client.move_to([12.0, 8.5]).await?;
//! for event in client.next_frame().await?.events {
//!     if let Event::Enter { entity, at } = event {
//!         println!("{entity} appears at {at:?}");
//!     }
//! }
//! # Ok(()) }
//! ```

mod client;
mod error;

pub use client::Client;
pub use error::ClientError;
pub use purview_protocol::{
    Event, Farewell, Frame, Goodbye, Held, LeaveReason, Point, Precision, ProtocolError, Replica,
    Welcome,
};
