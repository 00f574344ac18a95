//! Plays the script through real servers, and records what each player receives.

use std::convert::Infallible;
use std::io;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use futures_util::future::try_join_all;
use futures_util::{StreamExt, TryStreamExt, stream};
use purview_client::{Authority, Client, ClientError, Login, Report};
use tokio::sync::watch;
use tokio::task::JoinSet;
use tokio::time::{MissedTickBehavior, interval, sleep, timeout};

use super::cost::NodeCost;
use super::recording::{BatchRecord, FrameRecord, PlayerLog, Recording, digest};
use super::script::{Script, server_flags};
use crate::server_process::{Metrics, ServerProcess};
use crate::{BenchError, Host};

/// How many players may be connecting at once.
const CONCURRENT_CONNECTS: usize = 64;

/// Nothing lingers for a new connection, so at first it differs from the reference. This wait is
/// longer than the linger.
const WARM_UP: Duration = Duration::from_secs(1);

/// A run goes on for at least this long after a kill, so that the recovery is recorded.
const RECOVERY_TIME: Duration = Duration::from_secs(8);

/// How long to wait for a node to join, or for the players' last frames.
const TIMEOUT: Duration = Duration::from_secs(30);

/// The servers to start for one run, and what happens to them during it.
#[derive(Clone, Copy)]
pub(super) struct LiveRun<'a> {
    pub(super) host: &'a Host,
    pub(super) atlas: &'a Path,
    /// The environment variables of each server.
    pub(super) variables: &'a [(&'static str, String)],
    pub(super) nodes: usize,
    /// The last node starts only once checking has begun.
    pub(super) last_joins_late: bool,
    /// An index in the order of starting, so 0 is the lead.
    pub(super) node_to_kill: Option<usize>,
    pub(super) seconds: f64,
}

/// One task for each player, which returns the player's id and its log.
type PlayerTasks = JoinSet<(u64, Result<PlayerLog, ClientError>)>;

impl LiveRun<'_> {
    pub(super) async fn play(self, script: Script) -> Result<Recording, BenchError> {
        let mut nodes = Vec::new();
        while nodes.len() < self.nodes - usize::from(self.last_joins_late) {
            nodes.push(self.start_node().await?);
        }
        let authority = Authority::connect(&nodes[0].url, Login::Guest).await?;
        let players = script.players;
        let mut batches = Vec::new();
        let (tick_sender, applied_tick) = watch::channel(0);
        let stop = (self.host.stop_signal)()?;
        let recording = tokio::select! {
            Err(error) = run_authority(authority, script, &mut batches, &tick_sender) => Err(error),
            recording = self.record(nodes, players, applied_tick) => recording,
            () = stop => Err(BenchError::Interrupted),
        };
        Ok(Recording { batches, ..recording? })
    }

    /// Starts a server, and waits for its first tick.
    async fn start_node(&self) -> Result<ServerProcess, BenchError> {
        let host = self.host.clone();
        let atlas = self.atlas.to_owned();
        let variables = self.variables.to_vec();
        let start = move || ServerProcess::start(&host, &atlas, &server_flags(), &variables);
        let node = tokio::task::spawn_blocking(start).await??;
        let first_tick = async {
            while node.metrics().await?.get("purview_ticks_total") == 0.0 {
                sleep(Duration::from_millis(50)).await;
            }
            io::Result::Ok(())
        };
        timeout(TIMEOUT, first_tick).await.map_err(BenchError::NodeDidNotJoin)??;
        Ok(node)
    }

    /// Connects the players, and runs the schedule: a late join at the start, a kill a quarter of
    /// the way through, and measurement over the second half. The caller fills in the batches.
    async fn record(
        &self,
        mut nodes: Vec<ServerProcess>,
        players: u64,
        mut applied_tick: watch::Receiver<u64>,
    ) -> Result<Recording, BenchError> {
        applied_tick.changed().await.expect("the caller keeps the sender");
        let stop_tick = Arc::new(AtomicU64::new(u64::MAX));
        let tasks = connect_players(&nodes, players, &stop_tick).await?;
        (self.host.log)(&format!("{players} clients have connected"));
        sleep(WARM_UP).await;

        let first_tick = *applied_tick.borrow();
        let quarter = Duration::from_secs_f64(self.seconds / 4.0);
        if self.last_joins_late {
            nodes.push(self.start_node().await?);
        }
        sleep(quarter).await;

        let mut killed_at = None;
        let mut killed_metrics = Metrics::default();
        if let Some(index) = self.node_to_kill {
            killed_metrics = nodes[index].metrics().await?;
            killed_at = Some(Instant::now());
            drop(nodes.remove(index));
        }
        sleep(quarter).await;

        let before = read_metrics(&nodes).await?;
        sleep(2 * quarter).await;
        let after = read_metrics(&nodes).await?;
        if let Some(killed_at) = killed_at {
            sleep(RECOVERY_TIME.saturating_sub(killed_at.elapsed())).await;
        }

        let last_tick = *applied_tick.borrow();
        stop_tick.store(last_tick, Ordering::Relaxed);
        let mut logs = timeout(TIMEOUT, tasks.join_all()).await.map_err(BenchError::NoFrames)?;
        logs.sort_unstable_by_key(|&(player, _)| player);
        let total = |name: &str| {
            after.iter().chain([&killed_metrics]).map(|metrics| metrics.get(name) as u64).sum()
        };
        let costs =
            before.iter().zip(&after).map(|(before, after)| NodeCost::between(before, after));
        Ok(Recording {
            batches: Vec::new(),
            players: logs.into_iter().map(|(_, log)| log).collect::<Result<_, _>>()?,
            first_tick,
            last_tick,
            killed_at,
            lead_was_killed: self.node_to_kill == Some(0),
            handovers: total("purview_cluster_handovers_total"),
            transfers: total("purview_cluster_transfers_total"),
            costs: costs.collect(),
        })
    }
}

async fn read_metrics(nodes: &[ServerProcess]) -> io::Result<Vec<Metrics>> {
    try_join_all(nodes.iter().map(ServerProcess::metrics)).await
}

/// Sends a batch at each tick, and publishes the tick at which the latest one was applied.
async fn run_authority(
    mut authority: Authority,
    mut script: Script,
    batches: &mut Vec<BatchRecord>,
    applied_tick: &watch::Sender<u64>,
) -> Result<Infallible, BenchError> {
    let mut timer = interval(Duration::from_secs_f64(authority.welcome().tick_rate.recip()));
    timer.set_missed_tick_behavior(MissedTickBehavior::Skip);
    loop {
        let is_resync = tokio::select! {
            biased;
            report = authority.next_report() => match report? {
                Report::Connected => true,
                Report::Applied(number, tick) => {
                    batches[number as usize - 1].tick = Some(tick);
                    applied_tick.send_replace(tick);
                    continue;
                }
                Report::Refused { batch, reason, .. } => {
                    // A new lead refuses the moves that reach it before the resync does.
                    if batches[batch as usize..].iter().any(|later| later.is_resync) {
                        continue;
                    }
                    return Err(BenchError::BatchRefused(reason));
                }
                _ => continue,
            },
            _ = timer.tick(), if !batches.is_empty() => false,
        };
        batches.push(BatchRecord { is_resync, tick: None });
        authority.send(script.next_batch(is_resync)).await;
    }
}

/// Connects the players, spread evenly over the nodes, and starts logging their frames.
async fn connect_players(
    nodes: &[ServerProcess],
    players: u64,
    stop_tick: &Arc<AtomicU64>,
) -> Result<PlayerTasks, ClientError> {
    let connect = async |id: u64| {
        let url = &nodes[id as usize % nodes.len()].url;
        Client::connect(url, id).await.map(|client| (id, client))
    };
    let mut clients = stream::iter(0..players).map(connect).buffer_unordered(CONCURRENT_CONNECTS);
    let mut tasks = JoinSet::new();
    while let Some((id, client)) = clients.try_next().await? {
        let stop_tick = stop_tick.clone();
        tasks.spawn(async move { (id, log_frames(client, &stop_tick).await) });
    }
    Ok(tasks)
}

/// Logs a player's frames until one reaches `stop_tick`.
async fn log_frames(mut client: Client, stop_tick: &AtomicU64) -> Result<PlayerLog, ClientError> {
    let mut log = PlayerLog::default();
    while log.frames.last().is_none_or(|last| last.tick < stop_tick.load(Ordering::Relaxed)) {
        let frame = client.next_frame().await?;
        if client.is_connected() {
            log.frames.push(FrameRecord {
                tick: frame.tick,
                digest: digest(&frame, client.replica()),
                received_at: Instant::now(),
            });
        } else {
            log.disconnected_after.get_or_insert(frame.tick);
        }
    }
    Ok(log)
}
