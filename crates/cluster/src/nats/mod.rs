//! The transport of a cluster. Leases and the choice of a lead come from the key-value store of NATS,
//! and lossless streams are built on its messages. [`Bus`] is the way in.

mod broker;
mod bus;
mod lease;
mod membership;
mod multiplexer;
mod shared;
mod stream;

pub use broker::{Broker, BrokerError};
pub use bus::Bus;
pub use shared::Traffic;
