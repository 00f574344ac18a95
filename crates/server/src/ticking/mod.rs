//! The tick loop. It has a thread of its own, and never waits for a socket.

mod clustered;
mod command;
mod pacer;
mod sockets;
mod standalone;
mod ticker;

pub(crate) use clustered::run_clustered;
pub(crate) use command::Command;
pub(crate) use standalone::run_standalone;
pub(crate) use ticker::Ticker;
