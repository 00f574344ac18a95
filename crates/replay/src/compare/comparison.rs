//! Plays one trace through a space for each policy, and counts what each holds and misses.

use foldhash::HashSet;
use purview_space::{Atlas, Change, ChannelChange, Interest, PolicyKind, TileChannels};

use super::reference::{ReferenceSight, TrackPair};
use crate::{Playback, Replay, ReplayError, Totals, Trace};

/// A trace being played through several spaces, tick for tick.
pub struct Comparison<'a> {
    /// `None` if there are no policies to score.
    reference: Option<ReferenceSight<'a>>,
    runs: Vec<PolicyRun<'a>>,
    in_sight: PairCounts,
}

/// Pairs, summed over the ticks. Entities inside walls are left out.
#[derive(Clone, Copy, Default)]
struct PairCounts {
    all: u64,
    enemies: u64,
}

/// One policy's replay, and its running counts.
struct PolicyRun<'a> {
    replay: Replay<'a>,
    held: HashSet<TrackPair>,
    channels: TileChannels,
    missed: u64,
    held_counts: PairCounts,
    tile_joins: u64,
}

/// How one policy has done so far.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Score {
    /// The policy.
    pub policy: PolicyKind,
    /// What the policy sent. With a channel for each publisher, each enter is one channel joined.
    pub totals: Totals,
    /// Channels joined, with a channel for each tile.
    pub tile_joins: u64,
    /// Pairs that were in sight at some instant of a step and not held after it, over all ticks.
    pub missed: u64,
    /// Pairs held over pairs in sight, leaving out entities inside walls. `None` if none were seen.
    pub ratio: Option<f64>,
    /// The same ratio over pairs on different teams, which is what a wallhack gains. `None` if none
    /// were seen, as in a trace with no teams.
    pub enemy_ratio: Option<f64>,
}

impl<'a> Comparison<'a> {
    /// Sets up a replay for each interest. The reference for sight, which is exact on a flat map
    /// and sampled on a level, takes the radius and the bodies from the first of `interests`.
    pub fn new(
        atlas: &Atlas,
        interests: &[Interest],
        trace: &'a Trace,
        playback: Playback,
    ) -> Result<Self, ReplayError> {
        let mut runs = Vec::new();
        for &interest in interests {
            runs.push(PolicyRun::new(Replay::new(atlas.clone(), interest, trace, playback)?));
        }
        let reference =
            runs.first().map(|run| ReferenceSight::new(atlas.clone(), trace, run.replay.space()));
        Ok(Self { reference, runs, in_sight: PairCounts::default() })
    }

    /// How many ticks there are to play in all.
    pub fn length(&self) -> u64 {
        self.runs.first().map_or(0, |run| run.replay.length())
    }

    /// Plays the next tick and returns its number, or `None` at the end of the trace.
    pub fn tick(&mut self) -> Option<u64> {
        let mut tick = None;
        for run in &mut self.runs {
            tick = run.replay.tick();
        }
        let (tick, reference) = (tick?, self.reference.as_mut()?);
        reference.apply(self.runs[0].replay.actions());
        let (in_sight, is_in_wall) = (reference.in_sight(), reference.inside_walls());
        let teams = self.runs[0].replay.teams(tick);
        self.in_sight.add(&in_sight, &is_in_wall, &teams);
        for run in &mut self.runs {
            run.apply_changes();
            run.missed += in_sight.iter().filter(|&pair| !run.held.contains(pair)).count() as u64;
            run.held_counts.add(&run.held, &is_in_wall, &teams);
        }
        Some(tick)
    }

    /// The scores so far, in the order of the interests.
    pub fn scores(&self) -> Vec<Score> {
        let ratio = |held: u64, seen: u64| (seen > 0).then(|| held as f64 / seen as f64);
        let scores = self.runs.iter().map(|run| Score {
            policy: run.replay.space().interest().policy,
            totals: run.replay.totals().clone(),
            tile_joins: run.tile_joins,
            missed: run.missed,
            ratio: ratio(run.held_counts.all, self.in_sight.all),
            enemy_ratio: ratio(run.held_counts.enemies, self.in_sight.enemies),
        });
        scores.collect()
    }
}

impl PairCounts {
    /// `is_in_wall` and `teams` are indexed by track.
    fn add<'a>(
        &mut self,
        pairs: impl IntoIterator<Item = &'a TrackPair>,
        is_in_wall: &[bool],
        teams: &[Option<&str>],
    ) {
        for &[one, other] in pairs {
            if !is_in_wall[one] && !is_in_wall[other] {
                self.all += 1;
                self.enemies +=
                    u64::from(teams[one].zip(teams[other]).is_some_and(|(a, b)| a != b));
            }
        }
    }
}

impl<'a> PolicyRun<'a> {
    fn new(replay: Replay<'a>) -> Self {
        Self {
            replay,
            held: HashSet::default(),
            channels: TileChannels::default(),
            missed: 0,
            held_counts: PairCounts::default(),
            tile_joins: 0,
        }
    }

    /// Brings the held pairs and the tile channels up to date with the last tick.
    fn apply_changes(&mut self) {
        for change in self.replay.space().changes() {
            let pair = [change.subscriber(), change.publisher()].map(|id| self.replay.track(id));
            match change {
                Change::Enter { .. } => self.held.insert(pair),
                Change::Leave { .. } => self.held.remove(&pair),
            };
        }
        let changes = self.channels.update(self.replay.space()).iter();
        self.tile_joins +=
            changes.filter(|change| matches!(change, ChannelChange::Join(..))).count() as u64;
    }
}
