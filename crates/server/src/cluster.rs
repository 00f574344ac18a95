//! The settings of a server that is one node of a cluster.

use std::net::SocketAddr;

use purview_cluster::logic::{Balance, Balancer};
use purview_cluster::nats::Broker;

use crate::error::ServerError;

/// How a server shares its world with others.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Cluster {
    /// Where NATS is.
    pub broker: Broker,
    /// The URL at which clients reach this node, if not the address that it listens on.
    pub advertise: Option<String>,
    /// Which node an overloaded one gives a work unit to.
    pub balance: Balance,
    /// Work moves only to a node whose load is lower by more than this share. It is Liu's λ.
    pub threshold: f64,
}

impl Cluster {
    /// A cluster that moves work between neighbours when their loads differ by a tenth.
    pub fn new(broker: Broker) -> Self {
        Self { broker, advertise: None, balance: Balance::default(), threshold: 0.1 }
    }

    pub(crate) fn balancer(&self) -> Balancer {
        Balancer::new(self.balance, self.threshold)
    }

    /// Checks that a node which listens on this address has a URL that clients can be sent to.
    pub(crate) fn check_url(&self, listen: SocketAddr) -> Result<(), ServerError> {
        let problem = match &self.advertise {
            Some(url) if !url.starts_with("ws://") && !url.starts_with("wss://") => {
                "the URL to advertise should start with ws:// or wss://"
            }
            None if listen.ip().is_unspecified() => {
                "a node that listens on every address needs a URL to advertise"
            }
            _ => return Ok(()),
        };
        Err(ServerError::BadCluster(problem))
    }
}
