//! A real server under a load of real connections, all on loopback.

mod authority;
mod bare;
mod player;
mod truth;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use anyhow::{Context, ensure};
use clap::Args;
use glam::Vec2;
use purview_bake::Options;
use purview_client::{Authority, Client, ClientError, Login};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;
use tokio::sync::{Semaphore, watch};
use tokio::task::JoinSet;
use tokio::time::sleep;

use super::city::{City, MAX_SPEED, RADIUS};
use super::node::{Metrics, Node};
use super::walkers::{Spread, Walkers};
use crate::parse::{not_negative, positive};
use crate::report::{Report, note};
use crate::world::bake;
use authority::Mover;
use player::{Player, Tally};
use truth::Truth;

/// Connections that are being made at one time.
const DIALLING: usize = 128;

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct LoadBench {
    /// How many players connect
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = clap::value_parser!(u32).range(1..=50_000))]
    clients: u32,
    /// How many entities move, the players' avatars among them [default: ten for each client]
    #[arg(long, value_name = "M", value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    entities: Option<u32>,
    /// Ticks a second
    #[arg(long, value_name = "HZ", default_value_t = 10.0, value_parser = positive)]
    tick_rate: f64,
    /// How long to measure, once all have connected
    #[arg(long, value_name = "S", default_value_t = 10.0, value_parser = positive)]
    seconds: f64,
    /// How many of the players stand on one spot
    #[arg(long, value_name = "N", default_value_t = 0)]
    crowd: u32,
    /// The share of the players who reconnect in a second, and of the others who respawn
    #[arg(long, value_name = "F", default_value_t = 0.0, value_parser = not_negative)]
    churn: f64,
    /// The server's byte budget for each player
    #[arg(long, value_name = "BYTES", default_value_t = 8192)]
    budget: usize,
}

/// What one player's task needs.
struct Lobby {
    url: String,
    truth: watch::Receiver<Truth>,
    dialling: Semaphore,
    crowd: Option<Vec2>,
    /// The mean number of frames between reconnections.
    lifetime: f64,
    is_over: AtomicBool,
}

impl LoadBench {
    pub(super) fn run(self) -> anyhow::Result<Report> {
        let entities = self.entities.unwrap_or(self.clients * 10) as usize;
        ensure!(
            self.clients as usize <= entities,
            "each client needs an entity, so --entities must be at least --clients"
        );
        ensure!(self.crowd <= self.clients, "--crowd must be at most --clients");
        ensure!(
            self.churn <= 1.0 && self.seconds <= 86_400.0,
            "--churn must be at most 1, and --seconds at most a day"
        );
        let mut random = Pcg64Mcg::seed_from_u64(1);
        let (city, folder) = (City::for_walkers(entities, &mut random), tempfile::tempdir()?);
        let atlas = folder.path().join("city.atlas");
        bake(&city.map(), &Options::default().radius(RADIUS.into()))?.save(&atlas)?;
        let flags = format!(
            "--clock authority --max-speed {MAX_SPEED} --tick-rate {} --budget {}",
            self.tick_rate, self.budget
        );
        let node = Node::start(&atlas, &flags, &[])?;
        drop(folder);
        let walkers = Walkers::new(&city, entities, Spread::Crowd(self.crowd as usize), random);
        let runtime = tokio::runtime::Builder::new_multi_thread()
            .worker_threads(rayon::current_num_threads().div_ceil(2))
            .enable_all()
            .build()?;
        runtime.block_on(async {
            tokio::select! {
                report = self.measure(node, &city, walkers) => report,
                () = crate::signals::stop_signal()? => anyhow::bail!("interrupted"),
            }
        })
    }

    async fn measure(&self, node: Node, city: &City, walkers: Walkers) -> anyhow::Result<Report> {
        let (authority, (truth, watcher)) =
            (Authority::connect(&node.url, Login::Guest).await?, watch::channel(Truth::default()));
        let (players, churn) = (self.clients as usize, self.churn);
        let mut mover = Mover { authority, city, walkers, players, churn, truth, deaths: 0.0 };
        mover.begin().await?;
        let lobby = Arc::new(Lobby {
            url: node.url.clone(),
            truth: watcher,
            dialling: Semaphore::new(DIALLING),
            crowd: (self.crowd > 0).then(|| city.crossroads(Vec2::splat(0.5))),
            lifetime: self.tick_rate / self.churn,
            is_over: AtomicBool::new(false),
        });
        let mut tasks =
            JoinSet::from_iter((0..self.clients.into()).map(|id| attend(id, lobby.clone())));
        let counts = AtomicBool::new(false);
        let samples = tokio::select! {
            Err(error) = mover.run(|| counts.load(Ordering::Relaxed)) => return Err(error),
            Some(ended) = tasks.join_next() => return Err(ended?.err().context("a player stopped")?).context("a player was cut off"),
            samples = self.sample(&node, &counts) => samples?,
        };
        lobby.is_over.store(true, Ordering::Relaxed);
        drop((mover, node));
        let mut tallies = <[Tally; 2]>::default();
        for outcome in tasks.join_all().await {
            let ([elsewhere, in_crowd], [more, more_in_crowd]) = (tallies, outcome?);
            tallies = [elsewhere.merge(more), in_crowd.merge(more_in_crowd)];
        }
        tallies[0].audit(city);
        self.report(tallies, &samples).await
    }

    /// Waits for all to connect and settle, then reads the server's metrics up to twenty times.
    async fn sample(&self, node: &Node, counts: &AtomicBool) -> anyhow::Result<Vec<Metrics>> {
        while node.metrics().await?.get("purview_clients")
            < f64::from(self.clients) * (1.0 - self.churn / 2.0)
        {
            sleep(Duration::from_millis(200)).await;
        }
        note(format_args!("{} clients have connected", self.clients));
        sleep(Duration::from_secs(2)).await;
        counts.store(true, Ordering::Relaxed);
        let (mut samples, parts) = (vec![node.metrics().await?], self.seconds.ceil().min(20.0));
        for _ in 0..parts as usize {
            sleep(Duration::from_secs_f64(self.seconds / parts)).await;
            samples.push(node.metrics().await?);
        }
        Ok(samples)
    }

    async fn report(
        &self,
        [elsewhere, in_crowd]: [Tally; 2],
        samples: &[Metrics],
    ) -> anyhow::Result<Report> {
        let grown = |name: &str| samples[samples.len() - 1].since(&samples[0], name);
        let ticks = grown("purview_ticks_total");
        let phase_ms = |phase: &str| {
            grown(&format!("purview_tick_phase_seconds_sum{{phase=\"{phase}\"}}")) * 1e3 / ticks
        };
        let memory = Vec::from_iter(
            samples.iter().map(|it| (it.get("process_resident_memory_bytes") / 1e5).round() / 10.0),
        );
        let cpu = grown("process_cpu_seconds_total") * 1e6 / ticks / f64::from(self.clients);
        let apart = [&elsewhere, &in_crowd].map(|tally| tally.latencies.percentile_ms(99.0));
        let all = elsewhere.merge(in_crowd);
        let frame_bytes = (all.bytes / all.frames.max(1)).max(1) as usize;
        let bare = bare::write_micros((self.clients as usize).min(5000), frame_bytes).await?;
        let mut report = Report::default()
            .with("clients", self.clients)
            .with("violations", all.violations)
            .with("overruns", grown("purview_overruns_total") as u64)
            .with("ticks", ticks as u64)
            .with("latency_ms_median", all.latencies.percentile_ms(50.0))
            .with("latency_ms_p99", all.latencies.percentile_ms(99.0))
            .with("bytes_per_update", all.bytes as f64 / all.updates as f64)
            .with("visible_mean", all.held as f64 / all.frames as f64)
            .with("deferred_updates", grown("purview_deferred_updates_total") as u64)
            .with("server_cpu_us_per_client_tick", cpu)
            .with("bare_write_us", bare)
            .with("ratio_to_bare_write", cpu / bare)
            .with("apply_ms", phase_ms("apply"))
            .with("interest_ms", phase_ms("interest"))
            .with("send_ms", phase_ms("send"))
            .with("server_rss_mb", memory.iter().copied().fold(0.0, f64::max));
        if self.crowd > 0 {
            report = report
                .with("latency_ms_p99_elsewhere", apart[0])
                .with("latency_ms_p99_in_crowd", apart[1]);
        }
        if self.churn > 0.0 {
            report = report.with("server_rss_mb_over_time", memory);
        }
        Ok(report
            .failing(all.first_violation.map(|first| format!("the server broke a rule: {first}"))))
    }
}

/// Plays as one player, through all its connections. Gives its tallies away from the crowd and in it.
async fn attend(id: u64, lobby: Arc<Lobby>) -> Result<[Tally; 2], ClientError> {
    let (mut random, mut tallies) = (Pcg64Mcg::seed_from_u64(id), <[Tally; 2]>::default());
    while !lobby.is_over.load(Ordering::Relaxed) {
        let turn = lobby.dialling.acquire().await;
        let mut outcome = Client::connect(&lobby.url, id)
            .await
            .map(|client| Player::new(id, client.without_reconnecting(), lobby.crowd));
        drop(turn);
        let frames = (lobby.lifetime * random.random_range(0.01..2.0)).ceil() as u64;
        let ending = match &mut outcome {
            Ok(player) => player.play(lobby.truth.clone(), frames).await,
            Err(_) => Ok(()),
        };
        let ending = outcome.and_then(|player| {
            let [elsewhere, in_crowd] = std::mem::take(&mut tallies);
            tallies = [elsewhere.merge(player.elsewhere), in_crowd.merge(player.in_crowd)];
            ending
        });
        if !lobby.is_over.load(Ordering::Relaxed) {
            ending?;
        }
    }
    Ok(tallies)
}
