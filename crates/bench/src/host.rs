//! What the benchmarks need from the program that runs them.

use std::io;
use std::path::PathBuf;
use std::pin::Pin;

use purview_atlas::Atlas;
use purview_bake::{BakeError, Options};
use purview_map::Map;

/// [`purview_bake::bake`], or a wrapper of it that shows progress.
pub type BakeFn = fn(&Map, &Options) -> Result<Atlas, BakeError>;

/// A future that completes when the user asks to stop.
pub type StopSignal = Pin<Box<dyn Future<Output = ()>>>;

/// The hooks of the benchmarks that start real servers.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Host {
    /// The `purview` executable, which is run as `purview serve` for each server.
    pub program: PathBuf,
    /// Bakes the map that the servers use.
    pub bake: BakeFn,
    /// Receives progress messages, and each line that the servers log.
    pub log: fn(&str),
    /// Starts listening for a request to stop, so that the servers are killed and not orphaned. It
    /// is called inside a Tokio runtime.
    pub stop_signal: fn() -> io::Result<StopSignal>,
}

impl Host {
    /// A host that shows no progress, drops the log, and never asks to stop.
    pub fn new(program: PathBuf) -> Self {
        Self {
            program,
            bake: purview_bake::bake,
            log: |_| {},
            stop_signal: || Ok(Box::pin(std::future::pending())),
        }
    }
}
