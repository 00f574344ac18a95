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
//! println!("listening on {}", server.url());
//! server.run(std::future::pending()).await;
//! # Ok(()) }
//! ```

mod cluster;
mod config;
mod connection;
mod error;
mod feeds;
mod game;
mod http;
mod hub;
mod limits;
mod line;
mod lobby;
mod metrics;
mod secret;
mod server;
mod ticking;
mod transport;
mod viewer;

pub use cluster::Cluster;
#[doc(hidden)]
pub use cluster::Member;
pub use config::{Clock, Config, Movement};
pub use error::ServerError;
pub use feeds::{Delivery, Outlet};
pub use hub::{Hub, Letter};
pub use limits::Limits;
pub use purview_cluster::{Balance, Broker, BrokerError};
pub use purview_protocol::Role;
pub use secret::Secret;
pub use server::Server;
pub use transport::Tls;
