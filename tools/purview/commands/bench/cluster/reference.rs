//! Replays a run's batches on one server in this process, and compares every frame.

use std::collections::BTreeMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::sync::mpsc::{Sender, channel};
use std::time::Duration;

use purview_atlas::Atlas;
use purview_protocol::{Event, Frame, Hello, Notice, Point, Replica, Request, Role};
use purview_server::{Hub, Letter, Outlet};

use super::run::{Diary, Outcome};
use super::script::{Script, config};

const AUTHORITY: u64 = u64::MAX;

#[derive(Default)]
pub(super) struct Verdict {
    /// Ticks at which a player's frame was not the single server's, but for those of an outage.
    pub(super) mismatches: u64,
    pub(super) checked: u64,
    /// From the kill until the last player's frames are right for good.
    pub(super) recovery: Duration,
    pub(super) cut_off: u64,
    pub(super) first_fault: Option<String>,
}

/// Stands for all that happened in a frame, in any order, and all that is held after it.
pub(super) fn digest(frame: &Frame, replica: &Replica) -> u64 {
    fn hash(value: impl Hash) -> u64 {
        BuildHasherDefault::<DefaultHasher>::new().hash_one(value)
    }
    let placed = |kind: u8, entity: u64, at: Point| hash((kind, entity, at.map(f64::to_bits)));
    let events = frame.events.iter().map(|event| match *event {
        Event::Update { entity, jumped, .. } => hash((entity, jumped)),
        Event::Enter { entity, at } => placed(1, entity, at),
        ref other => hash(format!("{other:?}")),
    });
    events
        .chain(replica.iter().map(|held| placed(0, held.entity, held.at)))
        .fold(0, u64::wrapping_add)
}

struct Tray(Sender<(u64, Vec<u8>)>);

impl Outlet for Tray {
    fn has_room(&self, _: u64) -> bool {
        true
    }

    fn send(&self, connection: u64, frame: Vec<u8>) {
        _ = self.0.send((connection, frame));
    }
}

/// For each player, the digest of its frame at each tick.
fn replay(
    outcome: &Outcome,
    mut script: Script,
    atlas: Atlas,
) -> anyhow::Result<Vec<BTreeMap<u64, u64>>> {
    let (mut hub, period) =
        (Hub::new(Some(atlas), config())?, Duration::from_secs_f64(config().tick_rate.recip()));
    (0..script.players).for_each(|id| hub.connect(id, &Hello::new(Role::Player, Some(id))));
    let mut replicas = Vec::from_iter(hub.mail().filter_map(|(_, letter)| match letter {
        Letter::Message(bytes) => match Notice::decode(&bytes) {
            Ok(Notice::Welcome(welcome)) => Some(Replica::new(welcome.precision)),
            _ => None,
        },
        Letter::Goodbye(_) => None,
    }));
    hub.connect(AUTHORITY, &Hello::new(Role::Authority, None));
    let (mut digests, mut batches) =
        (vec![BTreeMap::new(); replicas.len()], outcome.batches.iter().peekable());
    let (tray, frames) = channel();
    for tick in 1..=outcome.ticks[1] {
        let mut applied = 0;
        while let Some(batch) = batches.next_if(|it| it.tick.is_none_or(|it| it <= tick)) {
            let ops = script.next(batch.is_whole);
            if batch.tick.is_some() {
                hub.request(AUTHORITY, Request::Batch(0, ops));
                applied += 1;
            }
        }
        hub.tick(period * applied.max(1));
        hub.deliver(&Tray(tray.clone()));
        hub.mail().for_each(drop);
        for (player, bytes) in frames.try_iter() {
            let replica = &mut replicas[player as usize];
            digests[player as usize].insert(tick, digest(&replica.apply(&bytes)?, replica));
        }
    }
    Ok(digests)
}

pub(super) fn judge(outcome: &Outcome, script: Script, atlas: Atlas) -> anyhow::Result<Verdict> {
    let (mut verdict, [first, last]) = (Verdict::default(), outcome.ticks);
    for (player, (diary, expected)) in
        outcome.diaries.iter().zip(replay(outcome, script, atlas)?).enumerate()
    {
        let Diary { frames, cut_off_after } = diary;
        let is_wrong = |tick: &u64| {
            let got = frames[frames.partition_point(|it| it.0 < *tick)..]
                .iter()
                .take_while(|it| it.0 == *tick);
            !got.map(|it| &it.1).eq(expected.get(tick))
        };
        let mut wrong = Vec::from_iter((first..=last).filter(is_wrong));
        verdict.checked += expected.range(first..).count() as u64;
        verdict.cut_off += u64::from(cut_off_after.is_some());
        if let Some(killed) = outcome.killed {
            // A kill excuses those whom it cut off. The lead's excuses all, as time stops without it.
            let before_kill = frames.iter().rfind(|it| it.2 < killed).map(|it| it.0);
            let outage = cut_off_after.or(before_kill.filter(|_| outcome.lead_was_killed));
            let last_wrong =
                wrong.last().filter(|&&tick| tick < last && outage.is_some_and(|it| tick > it));
            if let Some(right_again) =
                last_wrong.and_then(|&tick| frames.iter().find(|it| it.0 > tick))
            {
                verdict.recovery = verdict.recovery.max(right_again.2 - killed);
                wrong.retain(|&tick| Some(tick) <= outage);
            }
        }
        verdict.mismatches += wrong.len() as u64;
        let fault =
            |tick: &u64| format!("player {player} differs from a single server's at tick {tick}");
        verdict.first_fault = verdict.first_fault.or(wrong.first().map(fault));
    }
    Ok(verdict)
}
