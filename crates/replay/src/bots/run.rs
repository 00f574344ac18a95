//! Connects the bots, starts them together, and adds up their results.

use std::sync::Arc;

use futures_util::{StreamExt, TryStreamExt, stream};
use purview_client::{Client, ClientError, Login};
use tokio::task::JoinSet;
use tokio::time::Instant;

use super::bot::Bot;
use super::sent_log::SentLog;
use super::totals::BotTotals;
use crate::error::check_positive;
use crate::playback::{Timeline, TrackCursor, combined_speed};
use crate::trace::Track;
use crate::{Playback, ReplayError, Trace};

/// How many bots may be connecting at once.
const CONCURRENT_CONNECTS: usize = 256;

/// Plays the first `seconds` of a trace, or all of it, at the server's own tick rate. Each bot
/// checks what it receives against what the others sent. `login` is called with each bot's number,
/// counting from 0.
pub async fn run_bots(
    url: &str,
    trace: &Trace,
    seconds: Option<f64>,
    max_gap: f64,
    login: impl Fn(u64) -> Login,
) -> Result<BotTotals, ReplayError> {
    let seconds = match seconds {
        Some(seconds) => check_positive("length in seconds", seconds)?,
        None => f64::INFINITY,
    };
    let start = trace.start();
    let tracks: Vec<_> =
        trace.tracks.iter().filter(|track| track.rows[0].time - start <= seconds).collect();
    let failure = |bot: &str, cause| ReplayError::Bot { bot: bot.into(), url: url.into(), cause };
    let connects = (0..).zip(&tracks).map(async |(bot, track)| {
        Client::connect(url, login(bot))
            .await
            .map(Client::without_reconnecting)
            .map_err(|cause| failure(&track.name, cause))
    });
    let clients: Vec<Client> =
        stream::iter(connects).buffered(CONCURRENT_CONNECTS).try_collect().await?;
    let Some(welcome) = clients.first().map(Client::welcome) else {
        return Ok(BotTotals::default());
    };

    let projection = trace.projection(welcome.is_on_level)?;
    let playback = Playback::at(welcome.tick_rate).max_gap(max_gap);
    let max_speed = combined_speed(welcome.max_speed, welcome.max_vertical_speed);
    let mut timeline = Timeline::new(trace, playback, projection, max_speed)?;
    timeline.ticks = timeline.ticks.min((seconds * welcome.tick_rate + 1.0) as u64);
    let bots = spawn_bots(clients, tracks, timeline);
    let mut totals = BotTotals::default();
    for (name, outcome) in bots.join_all().await {
        totals.merge(outcome.map_err(|cause| failure(&name, cause))?);
    }
    let warnings = [
        trace.height_warning(projection),
        trace.speed_warning(projection, max_gap, max_speed, "the server's --max-speed"),
        totals.refusal_warning(),
    ];
    totals.warnings = warnings.into_iter().flatten().collect();
    Ok(totals)
}

/// Starts a task for each bot, which ends with the bot's name and outcome. This is neither generic
/// nor async, so that the bots are compiled and optimised with this crate, not with its caller.
fn spawn_bots(
    clients: Vec<Client>,
    tracks: Vec<&Track>,
    timeline: Timeline,
) -> JoinSet<(String, Result<BotTotals, ClientError>)> {
    let sent_log = Arc::new(SentLog::new(clients.iter().map(|client| client.welcome().avatar)));
    let first_tick = Instant::now() + timeline.step / 2;
    let mut bots = JoinSet::new();
    for (client, track) in clients.into_iter().zip(tracks) {
        let bot = Bot::new(client, sent_log.clone());
        let track = track.clone();
        bots.spawn(async move {
            let mut cursor = TrackCursor::default();
            let actions = (0..timeline.ticks).map(|tick| cursor.advance(&track, &timeline, tick));
            let outcome = bot.play(actions, first_tick, timeline.step).await;
            (track.name, outcome)
        });
    }
    bots
}
