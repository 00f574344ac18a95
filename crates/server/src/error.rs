//! What can keep a server from starting.

use std::io;
use std::net::SocketAddr;

use purview_cluster::logic::MemberError;
use purview_cluster::nats::BrokerError;
use purview_hub::HubError;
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
    /// The budget is too small for any update to fit.
    #[error("the budget should be at least 16 bytes, not {0}")]
    BadBudget(usize),
    /// One of the limits is out of range.
    #[error("the limit `{name}` should be from {least} to 2^28, not {value}")]
    BadLimit {
        /// The limit's field in [`Limits`](crate::Limits).
        name: &'static str,
        /// What the limit was set to.
        value: usize,
        /// The least that the limit may be.
        least: usize,
    },
    /// The playground is on, but the viewer's avatar, which has no token, could not join or move.
    #[error("a playground needs the movement `roam`, and no secret")]
    BadPlayground,
    /// The cluster's settings are bad, or do not go with the server's other settings.
    #[error("in a cluster, {0}")]
    BadCluster(&'static str),
    /// The cluster could not be joined.
    #[error(transparent)]
    Broker(#[from] BrokerError),
    /// The secret is short enough to be guessed.
    #[error("the secret should have at least 32 bytes")]
    ShortSecret,
    /// The certificate or its key is bad.
    #[error("cannot use TLS: {0}")]
    Tls(String),
    /// With no secret, anyone who can connect can join, so only this machine may be able to connect.
    #[error("cannot listen on {0}: with no secret, only a loopback address is allowed")]
    NotLoopback(SocketAddr),
    /// The address could not be bound.
    #[error("cannot listen on {0}: {1}")]
    Listen(SocketAddr, io::Error),
    /// The hub refused a setting that has no variant of its own here.
    #[error(transparent)]
    #[non_exhaustive]
    Hub(HubError),
}

impl From<HubError> for ServerError {
    fn from(error: HubError) -> Self {
        match error {
            HubError::Interest(error) => Self::Interest(error),
            HubError::BadTickRate(rate) => Self::BadTickRate(rate),
            HubError::BadBudget(bytes) => Self::BadBudget(bytes),
            HubError::BadPlayground => Self::BadPlayground,
            other => Self::Hub(other),
        }
    }
}

impl From<MemberError> for ServerError {
    fn from(error: MemberError) -> Self {
        match error {
            MemberError::Hub(error) => error.into(),
            MemberError::BadCluster(problem) => Self::BadCluster(problem),
        }
    }
}
