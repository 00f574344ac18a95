//! Plays the script through real servers, and writes down what each player got.

use std::convert::Infallible;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use anyhow::{Context, bail};
use futures_util::future::try_join_all;
use futures_util::{StreamExt, TryStreamExt, stream};
use purview_client::{Authority, Client, ClientError, Login, Report};
use tokio::sync::watch;
use tokio::task::JoinSet;
use tokio::time::{MissedTickBehavior, interval, sleep, timeout};

use super::reference::digest;
use super::script::{self, Script};
use crate::commands::bench::node::{Metrics, Node};
use crate::report::note;

/// Connections that are being made at one time.
const DIALLING: usize = 64;

/// A new connection starts with nothing lingering, so it differs from the reference for less than this.
const SETTLING_TIME: Duration = Duration::from_secs(1);

const JOINING_TIME: Duration = Duration::from_secs(30);

#[derive(Clone, Copy)]
pub(super) struct Plan<'a> {
    pub(super) atlas: &'a Path,
    pub(super) variables: &'a [(&'a str, &'a str)],
    pub(super) nodes: usize,
    pub(super) has_latecomer: bool,
    /// The first is the lead.
    pub(super) victim: Option<usize>,
    pub(super) seconds: f64,
}

#[derive(Default)]
pub(super) struct Outcome {
    pub(super) batches: Vec<Batch>,
    /// By player.
    pub(super) diaries: Vec<Diary>,
    /// The ticks to check, from the first to the last.
    pub(super) ticks: [u64; 2],
    pub(super) killed: Option<Instant>,
    pub(super) lead_was_killed: bool,
    pub(super) handovers: u64,
    pub(super) transfers: u64,
    pub(super) costs: Vec<Cost>,
}

pub(super) struct Batch {
    pub(super) is_whole: bool,
    /// It has none if it was lost.
    pub(super) tick: Option<u64>,
}

#[derive(Default)]
pub(super) struct Diary {
    /// Each frame's tick and digest, and when it came.
    pub(super) frames: Vec<(u64, u64, Instant)>,
    /// The tick of its last frame before it was first cut off.
    pub(super) cut_off_after: Option<u64>,
}

/// One node's, for each tick.
pub(super) struct Cost {
    pub(super) clients: f64,
    pub(super) entities: f64,
    pub(super) cpu_ms: f64,
    pub(super) apply_ms: f64,
    pub(super) received_kb: f64,
    pub(super) sent_kb: f64,
}

impl Cost {
    fn between(before: &Metrics, after: &Metrics) -> Self {
        let each =
            |name: &str| after.since(before, name) / after.since(before, "purview_ticks_total");
        Self {
            clients: after.get("purview_clients"),
            entities: after.get("purview_entities"),
            cpu_ms: each("process_cpu_seconds_total") * 1e3,
            apply_ms: each("purview_tick_phase_seconds_sum{phase=\"apply\"}") * 1e3,
            received_kb: each("purview_cluster_bytes_total{way=\"received\"}") / 1e3,
            sent_kb: each("purview_cluster_bytes_total{way=\"sent\"}") / 1e3,
        }
    }
}

async fn read_all(nodes: &[Node]) -> anyhow::Result<Vec<Metrics>> {
    try_join_all(nodes.iter().map(Node::metrics)).await
}

impl Plan<'_> {
    pub(super) async fn play(self, script: Script) -> anyhow::Result<Outcome> {
        let mut nodes = Vec::new();
        while nodes.len() < self.nodes - usize::from(self.has_latecomer) {
            self.add_node(&mut nodes).await?;
        }
        let authority = Authority::connect(&nodes[0].url, Login::Guest).await?;
        let (players, mut batches, (tick, ticks)) = (script.players, Vec::new(), watch::channel(0));
        let outcome = tokio::select! {
            Err(error) = direct(authority, script, &mut batches, tick) => Err(error),
            outcome = self.watch(nodes, players, ticks) => outcome,
            () = crate::signals::stop_signal()? => bail!("interrupted"),
        };
        Ok(Outcome { batches, ..outcome? })
    }

    async fn add_node(&self, nodes: &mut Vec<Node>) -> anyhow::Result<()> {
        let (atlas, variables) = (self.atlas.to_owned(), self.variables.iter());
        let variables =
            Vec::from_iter(variables.map(|&(name, value)| [name, value].map(String::from)));
        let start = move || {
            let variables =
                Vec::from_iter(variables.iter().map(|[name, value]| (&**name, &**value)));
            Node::start(&atlas, &script::flags(), &variables)
        };
        nodes.push(tokio::task::spawn_blocking(start).await??);
        let has_ticked = async {
            while nodes[nodes.len() - 1].metrics().await?.get("purview_ticks_total") == 0.0 {
                sleep(Duration::from_millis(50)).await;
            }
            Ok(())
        };
        timeout(JOINING_TIME, has_ticked).await.context("a node did not join")?
    }

    async fn watch(
        &self,
        mut nodes: Vec<Node>,
        players: u64,
        mut tick: watch::Receiver<u64>,
    ) -> anyhow::Result<Outcome> {
        tick.changed().await?;
        let (last_tick, mut tasks) = (Arc::new(AtomicU64::new(u64::MAX)), JoinSet::new());
        let dial = async |id: u64| {
            Ok::<_, ClientError>((
                id,
                Client::connect(&nodes[id as usize % nodes.len()].url, id).await?,
            ))
        };
        let mut clients = stream::iter(0..players).map(dial).buffer_unordered(DIALLING);
        while let Some((id, client)) = clients.try_next().await? {
            let diary = attend(client, last_tick.clone());
            tasks.spawn(async move { (id, diary.await) });
        }
        drop(clients);
        note(format_args!("{players} clients have connected"));
        sleep(SETTLING_TIME).await;
        let (first_tick, quarter) = (*tick.borrow(), Duration::from_secs_f64(self.seconds / 4.0));
        if self.has_latecomer {
            self.add_node(&mut nodes).await?;
        }
        sleep(quarter).await;
        let mut counters = Vec::new();
        if let Some(victim) = self.victim {
            counters.push(nodes[victim].metrics().await?);
        }
        let killed = self.victim.map(|victim| (Instant::now(), nodes.remove(victim)).0);
        sleep(quarter).await;
        let before = read_all(&nodes).await?;
        sleep(2 * quarter).await;
        let after = read_all(&nodes).await?;
        if let Some(killed) = killed {
            // However short the run, recovery gets time to show.
            sleep(Duration::from_secs(8).saturating_sub(killed.elapsed())).await;
        }
        last_tick.store(*tick.borrow(), Ordering::Relaxed);
        let mut diaries =
            timeout(JOINING_TIME, tasks.join_all()).await.context("a player gets no frames")?;
        diaries.sort_unstable_by_key(|it| it.0);
        let total = |name: &str| counters.iter().chain(&after).map(|it| it.get(name) as u64).sum();
        Ok(Outcome {
            batches: Vec::new(),
            diaries: diaries.into_iter().map(|it| it.1).collect::<Result<_, _>>()?,
            ticks: [first_tick, last_tick.load(Ordering::Relaxed)],
            killed,
            lead_was_killed: self.victim == Some(0),
            handovers: total("purview_cluster_handovers_total"),
            transfers: total("purview_cluster_transfers_total"),
            costs: before
                .iter()
                .zip(&after)
                .map(|(before, after)| Cost::between(before, after))
                .collect(),
        })
    }
}

/// Sends a batch at each tick, and tells `tick` of the last that was applied.
async fn direct(
    mut authority: Authority,
    mut script: Script,
    batches: &mut Vec<Batch>,
    tick: watch::Sender<u64>,
) -> anyhow::Result<Infallible> {
    let mut beats = interval(Duration::from_secs_f64(authority.welcome().tick_rate.recip()));
    beats.set_missed_tick_behavior(MissedTickBehavior::Skip);
    loop {
        let is_whole = tokio::select! {
            biased;
            report = authority.next_report() => match report? {
                Report::Connected => true,
                Report::Applied(number, applied) => {
                    batches[number as usize - 1].tick = Some(applied);
                    tick.send_replace(applied);
                    continue;
                }
                // Moves that were sent to a new lead before it had the world.
                Report::Refused { batch, .. } if batches[batch as usize..].iter().any(|it| it.is_whole) => continue,
                Report::Refused { reason, .. } => bail!("a batch was refused: {reason}"),
                _ => continue,
            },
            _ = beats.tick(), if !batches.is_empty() => false,
        };
        batches.push(Batch { is_whole, tick: None });
        authority.send(script.next(is_whole)).await;
    }
}

async fn attend(mut client: Client, last_tick: Arc<AtomicU64>) -> Result<Diary, ClientError> {
    let mut diary = Diary::default();
    while diary.frames.last().is_none_or(|last| last.0 < last_tick.load(Ordering::Relaxed)) {
        let frame = client.next_frame().await?;
        if client.is_connected() {
            diary.frames.push((frame.tick, digest(&frame, client.replica()), Instant::now()));
        } else {
            diary.cut_off_after.get_or_insert(frame.tick);
        }
    }
    Ok(diary)
}
