//! Plays one trace through a space for each policy, and counts what each holds and misses.

use foldhash::HashSet;
use purview_space::{Atlas, Change, ChannelChange, Interest, PolicyKind, TileChannels};

use super::reference::{ReferenceSight, TrackPair};
use crate::{Playback, Replay, ReplayError, Totals, Trace};

/// A trace being played through several spaces, tick for tick.
pub struct Comparison<'a> {
    reference: ReferenceSight<'a>,
    runs: Vec<PolicyRun<'a>>,
    /// Pairs in sight, summed over the ticks. Entities inside walls are left out.
    in_sight: u64,
}

/// One policy's replay, and its running counts.
struct PolicyRun<'a> {
    replay: Replay<'a>,
    held: HashSet<TrackPair>,
    channels: TileChannels,
    missed: u64,
    /// Pairs held, summed over the ticks. Entities inside walls are left out.
    held_outside_walls: u64,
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
}

impl<'a> Comparison<'a> {
    /// Sets up a replay for each interest. Exact sight uses the radius of the first of `interests`.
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
        let radius = interests.first().map_or(0.0, |interest| interest.radius);
        Ok(Self { reference: ReferenceSight::new(atlas.clone(), trace, radius), runs, in_sight: 0 })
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
        let tick = tick?;
        self.reference.apply(self.runs[0].replay.actions());
        let in_sight = self.reference.in_sight();
        let is_in_wall = self.reference.inside_walls();
        let is_outside_walls = |pair: &&TrackPair| pair.iter().all(|&track| !is_in_wall[track]);
        self.in_sight += in_sight.iter().filter(is_outside_walls).count() as u64;
        for run in &mut self.runs {
            run.apply_changes();
            run.missed += in_sight.iter().filter(|&pair| !run.held.contains(pair)).count() as u64;
            run.held_outside_walls += run.held.iter().filter(is_outside_walls).count() as u64;
        }
        Some(tick)
    }

    /// The scores so far, in the order of the interests.
    pub fn scores(&self) -> Vec<Score> {
        let scores = self.runs.iter().map(|run| Score {
            policy: run.replay.space().interest().policy,
            totals: run.replay.totals().clone(),
            tile_joins: run.tile_joins,
            missed: run.missed,
            ratio: (self.in_sight > 0)
                .then(|| run.held_outside_walls as f64 / self.in_sight as f64),
        });
        scores.collect()
    }
}

impl<'a> PolicyRun<'a> {
    fn new(replay: Replay<'a>) -> Self {
        Self {
            replay,
            held: HashSet::default(),
            channels: TileChannels::default(),
            missed: 0,
            held_outside_walls: 0,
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
