//! Replays a live run's batches on one hub in this process, and compares every frame.

use std::collections::BTreeMap;
use std::sync::mpsc::{Sender, channel};
use std::time::Duration;

use purview_atlas::Atlas;
use purview_hub::{FrameSink, Hub, Outgoing};
use purview_protocol::{Hello, Notice, Replica, Request, Role};

use super::recording::{PlayerLog, Recording, digest};
use super::script::{Script, hub_config};
use crate::BenchError;

/// The authority's connection. Each player's connection has the player's id.
const AUTHORITY: u64 = u64::MAX;

/// The digest of one player's frame at each tick.
type Digests = BTreeMap<u64, u64>;

/// How the frames from a cluster compare with those from a single server.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Comparison {
    /// How many frames the single server sent during the ticks that were checked.
    pub frames_checked: u64,
    /// How many times a player's frame differed, not counting the outage after a kill.
    pub mismatches: u64,
    /// A description of the first mismatch.
    pub first_mismatch: Option<String>,
    /// The time from the kill until every player's frames were right and stayed right.
    pub recovery: Duration,
    /// How many players lost their connection.
    pub players_cut_off: u64,
}

pub(super) fn compare(
    recording: &Recording,
    script: Script,
    atlas: Atlas,
) -> Result<Comparison, BenchError> {
    let all_expected = replay(recording, script, atlas)?;
    let mut comparison = Comparison::default();
    for (player, (log, expected)) in recording.players.iter().zip(all_expected).enumerate() {
        let mut wrong_ticks: Vec<u64> = (recording.first_tick..=recording.last_tick)
            .filter(|&tick| !digests_at(log, tick).eq(expected.get(&tick)))
            .collect();
        if let Some(outage) = find_outage(recording, log, &wrong_ticks) {
            comparison.recovery = comparison.recovery.max(outage.recovery);
            wrong_ticks.retain(|&tick| tick <= outage.after_tick);
        }
        comparison.frames_checked += expected.range(recording.first_tick..).count() as u64;
        comparison.players_cut_off += u64::from(log.disconnected_after.is_some());
        comparison.mismatches += wrong_ticks.len() as u64;
        if let Some(tick) = wrong_ticks.first() {
            comparison.first_mismatch.get_or_insert_with(|| {
                format!("player {player} differs from a single server's at tick {tick}")
            });
        }
    }
    Ok(comparison)
}

/// The digests of the frames that a player received for one tick. More than one is a mismatch.
fn digests_at(log: &PlayerLog, tick: u64) -> impl Iterator<Item = &u64> {
    let first = log.frames.partition_point(|frame| frame.tick < tick);
    log.frames[first..]
        .iter()
        .take_while(move |frame| frame.tick == tick)
        .map(|frame| &frame.digest)
}

/// A period after a kill in which one player's frames are allowed to be wrong.
struct Outage {
    /// The last tick before the outage.
    after_tick: u64,
    /// The time from the kill to the first frame after the outage.
    recovery: Duration,
}

/// A kill causes an outage for the players that it disconnects. Killing the lead causes one for
/// every player, because no node ticks without a lead. An outage that lasts to the end is not
/// excused.
fn find_outage(recording: &Recording, log: &PlayerLog, wrong_ticks: &[u64]) -> Option<Outage> {
    let killed_at = recording.killed_at?;
    let after_tick = match log.disconnected_after {
        Some(tick) => tick,
        None if recording.lead_was_killed => {
            log.frames.iter().rfind(|frame| frame.received_at < killed_at)?.tick
        }
        None => return None,
    };
    let last_wrong = *wrong_ticks.last()?;
    if last_wrong <= after_tick || last_wrong >= recording.last_tick {
        return None;
    }
    let first_right = log.frames.iter().find(|frame| frame.tick > last_wrong)?;
    Some(Outage { after_tick, recovery: first_right.received_at - killed_at })
}

/// Passes the hub's frames to a channel, each with its connection.
struct FrameSender(Sender<(u64, Vec<u8>)>);

impl FrameSink for FrameSender {
    fn has_room(&self, _: u64) -> bool {
        true
    }

    fn send(&self, connection: u64, frame: Vec<u8>) {
        _ = self.0.send((connection, frame));
    }
}

/// Applies each batch at the tick at which the cluster did, and returns each player's digests.
fn replay(
    recording: &Recording,
    mut script: Script,
    atlas: Atlas,
) -> Result<Vec<Digests>, BenchError> {
    let config = hub_config();
    let period = Duration::from_secs_f64(config.tick_rate.recip());
    let mut hub = Hub::new(Some(atlas), config)?;
    for id in 0..script.players {
        hub.connect(id, &Hello::new(Role::Player, Some(id)));
    }
    let mut replicas = Vec::new();
    for (_, outgoing) in hub.take_outgoing() {
        if let Outgoing::Message(bytes) = outgoing
            && let Ok(Notice::Welcome(welcome)) = Notice::decode(&bytes)
        {
            replicas.push(Replica::new(welcome.precision));
        }
    }
    hub.connect(AUTHORITY, &Hello::new(Role::Authority, None));

    let mut digests = vec![Digests::new(); replicas.len()];
    let mut batches = recording.batches.iter().peekable();
    let (sender, frames) = channel();
    let sender = FrameSender(sender);
    for tick in 1..=recording.last_tick {
        let mut applied = 0;
        while let Some(batch) = batches.next_if(|batch| batch.tick.is_none_or(|due| due <= tick)) {
            // The script steps for a lost batch too, as it did in the live run.
            let ops = script.next_batch(batch.is_resync);
            if batch.tick.is_some() {
                hub.request(AUTHORITY, Request::Batch(0, ops));
                applied += 1;
            }
        }
        hub.tick(period * applied.max(1));
        hub.deliver(&sender);
        // The reports to the authority are not compared.
        hub.take_outgoing().for_each(drop);
        for (player, bytes) in frames.try_iter() {
            let replica = &mut replicas[player as usize];
            digests[player as usize].insert(tick, digest(&replica.apply(&bytes)?, replica));
        }
    }
    Ok(digests)
}
