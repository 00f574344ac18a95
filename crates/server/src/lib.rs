//! The replication server: it takes WebSocket clients, ticks a space, and sends each client one
//! frame a tick.
//!
//! ```no_run
//! use purview_server::{Config, Server};
//! use purview_space::{Atlas, Interest};
//!
//! # async fn serve() -> Result<(), Box<dyn std::error::Error>> {
//! let config = Config::new(Interest::radius(30.0));
//! let server = Server::bind(Atlas::open("town.atlas")?, config).await?;
//! println!("listening on ws://{}", server.address());
//! server.run(std::future::pending()).await;
//! # Ok(()) }
//! ```

mod config;
mod connection;
mod hub;
mod server;
mod ticker;

pub use config::Config;
pub use server::{Server, ServerError};
