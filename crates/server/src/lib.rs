//! The replication server: it takes an authority and players over WebSocket, and sends each player one
//! frame a tick.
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
pub use config::{Clock, Config, Movement};
pub use error::ServerError;
pub use limits::Limits;
pub use purview_cluster::{Balance, Broker, BrokerError};
pub use purview_protocol::Role;
pub use secret::Secret;
pub use server::Server;
pub use transport::Tls;

// The server without its sockets, for simulations and benchmarks. Any release may change these.
#[doc(hidden)]
pub use {
    cluster::Member,
    feeds::{Delivery, Outlet},
    hub::{Hub, Letter},
};
