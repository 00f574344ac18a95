//! A whole Purview server except for its sockets and its clock.
//!
//! A [`Hub`] takes its clients' requests, ticks when it is told to, and gives back the bytes to
//! send. `purview-server` runs one behind WebSockets. A simulation, a benchmark or another
//! transport can run one directly:
//!
//! ```
//! use std::sync::Mutex;
//! use std::time::Duration;
//!
//! use purview_hub::{FrameSink, Hub, HubConfig};
//! use purview_protocol::{Hello, Op, PlayerSettings, Request, Role};
//! use purview_space::Interest;
//!
//! #[derive(Default)]
//! struct Frames(Mutex<Vec<(u64, Vec<u8>)>>);
//!
//! impl FrameSink for Frames {
//!     fn has_room(&self, _connection: u64) -> bool {
//!         true
//!     }
//!
//!     fn send(&self, connection: u64, frame: Vec<u8>) {
//!         self.0.lock().unwrap().push((connection, frame));
//!     }
//! }
//!
//! let mut hub = Hub::new(None, HubConfig::new(Interest::radius(30.0)))?;
//! let (authority_connection, player_connection) = (1, 2);
//! hub.connect(authority_connection, &Hello::new(Role::Authority, None));
//! hub.connect(player_connection, &Hello::new(Role::Player, Some(7)));
//! assert!(hub.take_outgoing().count() >= 2, "each client is sent a welcome");
//!
//! // Player 7 sees through entity 100. Entity 101 is within its radius, and 102 is not.
//! let ops = vec![
//!     Op::spawn(100, [0.0, 0.0, 0.0], Default::default()),
//!     Op::spawn(101, [10.0, 0.0, 0.0], Default::default()),
//!     Op::spawn(102, [500.0, 0.0, 0.0], Default::default()),
//!     Op::SetPlayer(7, PlayerSettings { eyes: vec![100], ..Default::default() }.into()),
//! ];
//! hub.request(authority_connection, Request::Batch(1, ops));
//!
//! hub.tick(Duration::from_millis(100));
//! let frames = Frames::default();
//! let delivery = hub.deliver(&frames);
//! assert_eq!((delivery.players, delivery.pairs), (1, 2));
//! # Ok::<(), purview_hub::HubError>(())
//! ```
//!
//! The pieces that a hub is made of are in [`parts`], for a cluster to spread over its nodes.

mod config;
mod error;
mod feeds;
mod game;
mod hub;
mod observers;
mod output;
pub mod parts;
mod sessions;

pub use config::{HubConfig, HubLimits, Movement};
pub use error::HubError;
pub use feeds::Delivery;
pub use hub::Hub;
pub use output::{FrameSink, Outgoing};
