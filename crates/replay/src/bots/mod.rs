//! Plays a trace through a server in real time, with a connection for each entity.

mod bot;
mod ledger;
mod witness;

use std::sync::Arc;

use futures_util::{StreamExt, TryStreamExt, stream};
use purview_client::{Client, Login};
use tokio::task::JoinSet;
use tokio::time::Instant;

use crate::error::check_positive;
use crate::playhead::{Playhead, Timeline};
use crate::{Playback, ReplayError, Timings, Trace};
use bot::Bot;
use ledger::Ledger;

/// Connections that are being made at one time.
const DIALLING: usize = 256;

/// What the bots received.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct BotTotals {
    /// Connections made.
    pub clients: u64,
    /// Entities that entered.
    pub enters: u64,
    /// Entities that left.
    pub leaves: u64,
    /// Moves of entities already held.
    pub updates: u64,
    /// The size of all messages, with their WebSocket framing.
    pub bytes: u64,
    /// Times that a rule of replication was broken.
    pub violations: u64,
    /// The first of those.
    pub first_violation: Option<String>,
    /// From one bot's sending a position to another's decoding it.
    pub latencies: Timings,
}

impl BotTotals {
    fn merge(&mut self, other: Self) {
        self.clients += other.clients;
        self.enters += other.enters;
        self.leaves += other.leaves;
        self.updates += other.updates;
        self.bytes += other.bytes;
        self.violations += other.violations;
        self.first_violation = self.first_violation.take().or(other.first_violation);
        self.latencies.merge(&other.latencies);
    }

    fn violate(&mut self, what: impl FnOnce() -> String) {
        self.violations += 1;
        self.first_violation.get_or_insert_with(what);
    }
}

/// Plays the first `seconds` of a trace, or all of it, at the server's own tick rate. Each bot
/// checks what it receives against what the others sent. `login` is asked for each, from 0.
pub async fn run_bots(
    url: &str,
    trace: &Trace,
    seconds: Option<f64>,
    max_gap: f64,
    login: impl Fn(u64) -> Login,
) -> Result<BotTotals, ReplayError> {
    let seconds = seconds
        .map_or(Ok(f64::INFINITY), |seconds| check_positive("length in seconds", seconds))?;
    let start = trace.start();
    let tracks: Vec<_> =
        trace.tracks.iter().filter(|track| track.rows[0].time - start <= seconds).collect();
    let failure = |bot: &str, cause| ReplayError::Bot { bot: bot.into(), url: url.into(), cause };
    let dials = (0..).zip(&tracks).map(async |(bot, track)| {
        Client::connect(url, login(bot))
            .await
            .map(Client::without_reconnecting)
            .map_err(|cause| failure(&track.name, cause))
    });
    let clients: Vec<Client> = stream::iter(dials).buffered(DIALLING).try_collect().await?;
    let Some(welcome) = clients.first().map(Client::welcome) else {
        return Ok(BotTotals::default());
    };

    let mut timeline =
        Timeline::new(trace, Playback::at(welcome.tick_rate).max_gap(max_gap), welcome.max_speed)?;
    timeline.ticks = timeline.ticks.min((seconds * welcome.tick_rate + 1.0) as u64);
    let ledger = Arc::new(Ledger::new(clients.iter().map(|client| client.welcome().avatar)));
    let begin = Instant::now() + timeline.step / 2;
    let mut bots = JoinSet::new();
    for (client, track) in clients.into_iter().zip(tracks) {
        let (bot, track) = (Bot::new(client, ledger.clone()), track.clone());
        bots.spawn(async move {
            let mut playhead = Playhead::default();
            let cues = (0..timeline.ticks).map(|tick| playhead.advance(&track, &timeline, tick));
            let outcome = bot.play(cues, begin, timeline.step).await;
            (track.name, outcome)
        });
    }
    let mut totals = BotTotals::default();
    for (name, outcome) in bots.join_all().await {
        totals.merge(outcome.map_err(|cause| failure(&name, cause))?);
    }
    Ok(totals)
}
