//! What Purview servers need to share a world: leases and a lead from the key-value store of NATS,
//! lossless streams over its messages, and the division of the world into work units.
//!
//! It is internal to `purview-server`, and its API may change in any release.
//!
//! ```
//! use purview_cluster::{NodeId, Territory};
//!
//! let mut territory = Territory::new(10.0, Some([[0.0, 0.0], [100.0, 50.0]]));
//! territory.join(NodeId(1));
//! territory.join(NodeId(2));
//! assert_eq!(territory.owner(territory.unit(0, [80.0, 5.0])), Some(NodeId(2)));
//! ```

mod balance;
mod broker;
mod bus;
mod courier;
mod lease;
mod stream;
mod territory;

pub use balance::{Balance, Transfer};
pub use broker::{Broker, BrokerError};
pub use bus::{Bus, Event, Leader, NodeId, Traffic};
pub use territory::{Territory, Unit};
