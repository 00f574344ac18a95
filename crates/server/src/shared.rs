//! What the tasks of all connections share.

use std::sync::Arc;

use tokio::sync::{mpsc, watch};

use crate::config::Config;
use crate::metrics::Metrics;
use crate::ticking::Command;

/// Each connection's task holds this, so the tick loop's channel closes when the last of them ends.
pub(crate) struct Shared {
    pub(crate) config: Config,
    pub(crate) metrics: Arc<Metrics>,
    /// Sends commands to the tick loop, each with its connection's number.
    pub(crate) commands: mpsc::Sender<(u64, Command)>,
    /// Becomes true when every connection should say goodbye.
    pub(crate) stopping: watch::Sender<bool>,
}
