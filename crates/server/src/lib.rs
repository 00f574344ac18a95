//! The replication server: it takes an authority and players over WebSocket, and sends each player one
//! frame a tick.
//!
//! ```no_run
//! use purview_server::{Config, Server};
//! use purview_space::{Atlas, Interest};
//!
//! # async fn serve() -> Result<(), Box<dyn std::error::Error>> {
//! let config = Config::new(Interest::radius(30.0));
//! let server = Server::bind(Some(Atlas::open("town.atlas")?), config).await?;
//! println!("listening on ws://{}", server.address());
//! server.run(std::future::pending()).await;
//! # Ok(()) }
//! ```

mod config;
mod connection;
mod game;
mod hub;
mod server;
mod ticker;

pub use config::{Config, Movement};
pub use hub::{Hub, Letter};
pub use server::{Server, ServerError};
