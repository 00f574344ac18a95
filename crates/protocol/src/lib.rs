//! The messages between a Purview server and its clients, and the state that each end keeps to
//! encode them. It does no I/O. `docs/protocol.md` gives the bytes.
//!
//! ```
//! use purview_protocol::{Channel, Event, Precision, Replica, Replicator};
//!
//! let precision = Precision::at_most(0.01);
//! let channels = [Channel::new(7, 0, precision.quantise([20.0, 3.0, 0.0]))];
//! let (mut server, mut client) = (Replicator::new(1000), Replica::new(precision));
//!
//! server.enter(0, u64::MAX, false);
//! let bytes = server.frame(1, &channels, []).unwrap();
//! let events = client.apply(&bytes)?.events;
//! assert_eq!(events, [Event::Enter { entity: 7, at: [20.0, 3.0, 0.0] }, Event::Ready]);
//! # Ok::<(), purview_protocol::ProtocolError>(())
//! ```

mod batch;
mod channel;
mod codec;
mod emission;
mod error;
mod event;
mod growable;
mod interpolator;
mod message;
mod obstacle;
mod perception;
mod pose;
mod precision;
mod quantised_rotation;
mod question;
mod record;
mod replica;
mod replicator;
mod rotation;
mod rules;
mod stance;
mod version;
mod wire;

pub use batch::{
    Audience, EntitySettings, Op, PlayerSettings, RESERVED_IDS, Relevance, SpaceSettings,
};
pub use channel::Channel;
pub use emission::Emission;
pub use error::ProtocolError;
pub use event::{Event, Frame, LeaveReason, Source};
pub use interpolator::Interpolator;
pub use message::{DisconnectReason, Goodbye, Hello, Notice, Report, Request, Role, Welcome};
pub use obstacle::{Obstacle, ObstacleShape, Stops};
pub use perception::{Hearing, Perception};
pub use precision::{Point, Precision, Quantised};
pub use question::{Answer, Question, Tracking};
pub use replica::{Held, Replica};
pub use replicator::Replicator;
pub use rotation::Rotation;
pub use rules::{AttributeRule, Member, Spectated, Visibility};
pub use stance::Stance;
pub use version::{FIRST_VERSION, VERSION};

// The earlier names, which released programs use.
#[doc(hidden)]
pub use {DisconnectReason as Farewell, EntitySettings as Traits};
