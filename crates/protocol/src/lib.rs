//! The messages between a Purview server and its clients, and the state that each end keeps to
//! encode them. It does no I/O. `docs/protocol.md` gives the bytes.
//!
//! ```
//! use purview_protocol::{Channel, Event, Precision, Replica, Replicator};
//!
//! let precision = Precision::at_most(0.01);
//! let chest = Channel::new(7, "chest", precision.quantise([20.0, 3.0]));
//! let (mut server, mut client) = (Replicator::default(), Replica::new(precision));
//!
//! server.enter("any key");
//! let bytes = server.frame(1, |_| &chest).unwrap();
//! assert_eq!(client.apply(&bytes)?.events, [Event::Enter { entity: 7, at: [20.0, 3.0] }]);
//! # Ok::<(), purview_protocol::ProtocolError>(())
//! ```

mod channel;
mod error;
mod message;
mod precision;
mod replica;
mod replicator;
mod wire;

pub use channel::Channel;
pub use error::ProtocolError;
pub use message::{Farewell, Goodbye, LeaveReason, Notice, Request, VERSION, Welcome};
pub use precision::{Point, Precision, Quantised};
pub use replica::{Event, Frame, Held, Replica};
pub use replicator::Replicator;
