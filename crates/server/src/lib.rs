//! The replication server: it accepts an authority and players over WebSocket, and sends each player
//! one frame a tick.
//!
//! ```
//! use purview_server::{Config, Server};
//! use purview_space::Interest;
//! # let map = purview_map::Map::new(purview_map::Shape::rect([0.0, 0.0], [30.0, 30.0]));
//! # let atlas = purview_bake::bake(&map, &Default::default())?;
//! # let stop = async {};
//! # tokio::runtime::Runtime::new()?.block_on(async {
//!
//! let mut config = Config::new(Interest::radius(30.0));
//! config.listen = "127.0.0.1:0".parse()?;
//! let server = Server::bind(Some(atlas), config).await?;
//! println!("listening on {}", server.url());
//! server.run(stop).await;
//! # Ok::<(), Box<dyn std::error::Error>>(()) })?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! This crate has the sockets, HTTP, TLS, tokens, metrics and the tick loop. The game's state and its
//! replication are in [`purview_hub`], which a simulation or a benchmark can run without any of those.

mod cluster;
mod config;
mod connection;
mod error;
mod http;
mod limits;
mod metrics;
mod process;
mod secret;
mod server;
mod shared;
mod socket;
mod ticking;
mod tls;
mod transport;

pub use cluster::Cluster;
pub use config::{Clock, Config};
pub use error::ServerError;
pub use limits::Limits;
pub use purview_cluster::logic::Balance;
pub use purview_cluster::nats::{Broker, BrokerError};
pub use purview_hub::Movement;
pub use purview_protocol::Role;
pub use secret::Secret;
pub use server::Server;
pub use tls::Tls;

// Earlier names and paths, kept so that existing programs compile.
#[doc(hidden)]
pub use {
    purview_cluster::logic::Member,
    purview_hub::{Delivery, FrameSink as Outlet, Hub, Outgoing as Letter},
};
