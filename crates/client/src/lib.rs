//! The Rust client for a Purview server: [`Client`] for a player, and [`Authority`] for the game's
//! own server.
//!
//! ```
//! use purview_client::{Client, Event, Login};
//! # use purview_server::{Config, Movement, Server};
//! # tokio::runtime::Runtime::new()?.block_on(async {
//! # let mut config = Config::new(purview_space::Interest::radius(30.0));
//! # (config.listen, config.movement) = ("127.0.0.1:0".parse()?, Movement::Roam);
//! # let server = Server::bind(None, config).await?;
//! # let url = server.url();
//! # tokio::spawn(server.run(std::future::pending()));
//!
//! let mut client = Client::connect(&url, Login::Guest).await?;
//! client.move_to([12.0, 8.5, 0.0]).await;
//! while client.replica().get(client.welcome().avatar).is_none() {
//!     for event in client.next_frame().await?.events {
//!         if let Event::Enter { entity, at } = event {
//!             println!("{entity} appears at {at:?}");
//!         }
//!     }
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(()) })?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod authority;
mod client;
mod clock;
mod connect;
mod connection;
mod error;
mod login;

pub use authority::Authority;
pub use client::Client;
pub use error::ClientError;
pub use login::Login;
pub use purview_protocol::{
    Answer, AttributeRule, Audience, DisconnectReason, Emission, EntitySettings, Event, Frame,
    Goodbye, Hearing, Held, Interpolator, LeaveReason, Member, Obstacle, ObstacleShape, Op,
    Perception, PlayerSettings, Point, Precision, ProtocolError, Question, RESERVED_IDS, Relevance,
    Replica, Report, Rotation, Source, SpaceSettings, Spectated, Stance, Stops, Tracking,
    Visibility, Welcome,
};

// The earlier names, which released programs use.
#[doc(hidden)]
pub use {DisconnectReason as Farewell, EntitySettings as Traits};
