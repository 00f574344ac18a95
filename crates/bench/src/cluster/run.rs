//! The cluster benchmark's settings and results, and the order of its stages.

use std::time::UNIX_EPOCH;

use purview_cluster::logic::Balance;
use purview_cluster::nats::Broker;

use super::cost::NodeCost;
use super::live::LiveRun;
use super::reference::{Comparison, compare};
use super::script::Script;
use crate::error::{check_entities, check_settings};
use crate::{BenchError, Host};

/// The workload.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Settings {
    /// How many servers to start.
    pub nodes: u8,
    /// How long to check frames for. Costs are measured over the second half.
    pub seconds: f64,
    /// How many players connect.
    pub clients: u32,
    /// How many entities move, the players' avatars among them. The default is ten for each client.
    pub entities: Option<u32>,
    /// The node to kill, a quarter of the way through.
    pub kill: Option<Kill>,
    /// Keeps every entity in the four corners of a larger city, so that the load is uneven.
    pub skewed: bool,
    /// Which node an overloaded one gives work units to.
    pub balance: Balance,
    /// Also runs the world on one server with no NATS, to compare CPU time.
    pub baseline: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            nodes: 3,
            seconds: 20.0,
            clients: 600,
            entities: None,
            kill: None,
            skewed: false,
            balance: Balance::Neighbour,
            baseline: false,
        }
    }
}

/// Which node to kill.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kill {
    /// The lead.
    Lead,
    /// A node that is not the lead.
    Follower,
}

/// Whether the cluster was right, and what it cost.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Results {
    /// How the players' frames compared with a single server's.
    pub comparison: Comparison,
    /// How many times a player's connection moved to another node.
    pub handovers: u64,
    /// How many times a work unit moved to another node.
    pub transfers: u64,
    /// The cost of each node that ran to the end.
    pub nodes: Vec<NodeCost>,
    /// The cost of a single server, if the settings asked for a baseline.
    pub baseline: Option<NodeCost>,
}

/// Runs the benchmark against a running NATS server with JetStream. It builds its own Tokio
/// runtime, so it must not be called from one.
pub fn run(nats_url: &str, settings: &Settings, host: &Host) -> Result<Results, BenchError> {
    let entities = check_entities(settings.entities, settings.clients)?;
    check_settings(
        settings.nodes > 1 || settings.kill.is_none(),
        "killing a node needs --nodes 2 or more",
    )?;
    check_settings(settings.seconds <= 3600.0, "--seconds must be at most an hour")?;
    let script = || Script::new(entities, settings.clients.into(), settings.skewed);
    let atlas = script().city.bake(host.bake)?;
    let folder = tempfile::tempdir()?;
    let atlas_path = folder.path().join("city.atlas");
    atlas.save(&atlas_path)?;

    // A unique name keeps this cluster apart from any other on the same NATS.
    let mut broker = Broker::new(nats_url);
    broker.name = format!("bench-{}", UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos());
    let cluster = LiveRun {
        host,
        atlas: &atlas_path,
        variables: &[
            ("PURVIEW_NATS", broker.url.clone()),
            ("PURVIEW_CLUSTER_NAME", broker.name.clone()),
            ("PURVIEW_BALANCE", flag_value(settings.balance)?.into()),
        ],
        nodes: settings.nodes.into(),
        // A node that joins late forces transfers, however even the load is.
        last_joins_late: settings.nodes > 1 && !settings.skewed && settings.kill.is_none(),
        node_to_kill: settings.kill.map(|kill| match kill {
            Kill::Lead => 0,
            Kill::Follower => 1,
        }),
        seconds: settings.seconds,
    };
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    let recording = runtime.block_on(cluster.play(script()));
    // The cluster's bucket is removed from NATS even if the run failed.
    _ = runtime.block_on(broker.clean_up());
    let recording = recording?;

    let mut baseline = None;
    if settings.baseline {
        let single = LiveRun {
            variables: &[],
            nodes: 1,
            last_joins_late: false,
            node_to_kill: None,
            ..cluster
        };
        baseline = runtime.block_on(single.play(script()))?.costs.pop();
    }
    (host.log)("replaying on a single server");
    Ok(Results {
        comparison: compare(&recording, script(), atlas)?,
        handovers: recording.handovers,
        transfers: recording.transfers,
        nodes: recording.costs,
        baseline,
    })
}

/// The value that `purview serve --balance` takes for a rule.
fn flag_value(balance: Balance) -> Result<&'static str, BenchError> {
    match balance {
        Balance::None => Ok("none"),
        Balance::LeastLoaded => Ok("least-loaded"),
        Balance::Neighbour => Ok("neighbour"),
        _ => Err(BenchError::Settings("the benchmark does not support this --balance")),
    }
}
