use std::io;
use std::net::SocketAddr;

use purview_space::realm::RealmError;

/// Why a server could not start.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ServerError {
    /// The interest settings are bad.
    #[error(transparent)]
    Interest(#[from] RealmError),
    /// The tick rate is out of range.
    #[error("the tick rate should be from 0.1 to 1000, not {0}")]
    BadTickRate(f64),
    /// The budget is too small for anything to fit.
    #[error("the budget should be at least 16 bytes, not {0}")]
    BadBudget(usize),
    /// One of the limits is out of range.
    #[error("the limit `{name}` should be from {least} to 2^28, not {value}")]
    BadLimit {
        /// Its field.
        name: &'static str,
        /// What it was set to.
        value: usize,
        /// The least that it may be.
        least: usize,
    },
    /// The viewer's avatar has no token, and moves itself.
    #[error("a playground needs the movement `roam`, and no secret")]
    BadPlayground,
    /// The cluster's settings are bad, or do not go with the others.
    #[error("in a cluster, {0}")]
    BadCluster(&'static str),
    /// The cluster could not be joined.
    #[error(transparent)]
    Broker(#[from] purview_cluster::BrokerError),
    /// The secret could be guessed.
    #[error("the secret should have at least 32 bytes")]
    ShortSecret,
    /// The certificate or its key is bad.
    #[error("cannot use TLS: {0}")]
    Tls(String),
    /// With no secret anyone who can connect can join, so only this machine may.
    #[error("cannot listen on {0}: with no secret, only a loopback address is allowed")]
    NotLoopback(SocketAddr),
    /// The address could not be bound.
    #[error("cannot listen on {0}: {1}")]
    Listen(SocketAddr, io::Error),
}
