//! The flags that make a server a node of a cluster. The config's `cluster` has the same fields.

use std::path::PathBuf;

use anyhow::{bail, ensure};
use clap::{Args, ValueEnum};
use purview_server::{Broker, Cluster};
use serde::Deserialize;

use crate::parse::not_negative;

#[derive(Debug, Default, PartialEq, Args, Deserialize)]
#[command(next_help_heading = "Cluster")]
#[serde(rename = "Cluster", default, deny_unknown_fields)]
pub(super) struct ClusterArgs {
    /// Share the world with the other servers at this NATS server, such as `nats://127.0.0.1:4222`
    #[arg(long, value_name = "URL")]
    nats: Option<String>,
    /// The cluster's name, so that several can share one NATS server [default: world]
    #[arg(long, value_name = "NAME")]
    cluster_name: Option<String>,
    /// Where clients reach this node [default: where it listens]
    #[arg(long, value_name = "URL")]
    advertise: Option<String>,
    /// Which node an overloaded one gives work to [default: neighbour]
    #[arg(long, value_enum)]
    balance: Option<Balance>,
    /// Work moves only to a node whose load is lower by this fraction [default: 0.1]
    #[arg(long, value_name = "F", value_parser = not_negative)]
    balance_threshold: Option<f64>,
    /// A NATS credentials file
    #[arg(long, value_name = "CREDS")]
    nats_credentials: Option<PathBuf>,
    /// The root certificates to verify NATS with
    #[arg(long, value_name = "PEM")]
    nats_ca: Option<PathBuf>,
    /// A client certificate for NATS
    #[arg(long, value_name = "PEM")]
    nats_certificate: Option<PathBuf>,
    /// That certificate's private key
    #[arg(long, value_name = "PEM")]
    nats_key: Option<PathBuf>,
}

#[derive(Debug, Clone, Copy, PartialEq, Deserialize, ValueEnum)]
pub(crate) enum Balance {
    /// No node: work is never moved
    None,
    /// The least loaded of all
    LeastLoaded,
    /// The least loaded of its neighbours
    Neighbour,
}

impl From<Balance> for purview_server::Balance {
    fn from(balance: Balance) -> Self {
        match balance {
            Balance::None => Self::None,
            Balance::LeastLoaded => Self::LeastLoaded,
            Balance::Neighbour => Self::Neighbour,
        }
    }
}

impl ClusterArgs {
    /// The settings that name files.
    pub(super) fn paths(&mut self) -> [&mut Option<PathBuf>; 4] {
        [
            &mut self.nats_credentials,
            &mut self.nats_ca,
            &mut self.nats_certificate,
            &mut self.nats_key,
        ]
    }

    /// Combines the flags with the config file. Returns `None` if neither names a NATS server.
    pub(super) fn resolve(self, file: Self) -> anyhow::Result<Option<Cluster>> {
        let Some(url) = self.nats.as_ref().or(file.nats.as_ref()) else {
            ensure!(self == Self::default(), "the flags of a cluster need --nats");
            return Ok(None);
        };
        let mut broker = Broker::new(url);
        broker.name = self.cluster_name.or(file.cluster_name).unwrap_or(broker.name);
        broker.credentials = self.nats_credentials.or(file.nats_credentials);
        broker.root_certificate = self.nats_ca.or(file.nats_ca);
        broker.client_certificate = match (
            self.nats_certificate.or(file.nats_certificate),
            self.nats_key.or(file.nats_key),
        ) {
            (Some(certificate), Some(key)) => Some((certificate, key)),
            (None, None) => None,
            _ => bail!("--nats-certificate and --nats-key go together"),
        };
        let mut cluster = Cluster::new(broker);
        cluster.advertise = self.advertise.or(file.advertise);
        cluster.balance = self.balance.or(file.balance).map_or(cluster.balance, Into::into);
        cluster.threshold =
            self.balance_threshold.or(file.balance_threshold).unwrap_or(cluster.threshold);
        Ok(Some(cluster))
    }
}
