//! Several policies on one trace, scored against exact sight.

mod exact;
mod reference;

use foldhash::HashSet;
use purview_space::{Atlas, Change, Interest, PolicyKind, TileChannels, Tuning};

use crate::{Playback, Replay, ReplayError, Totals, Trace};
use reference::{Reference, TrackPair};

/// A trace being played through several spaces, tick for tick.
pub struct Comparison<'a> {
    reference: Reference<'a>,
    entrants: Vec<Entrant<'a>>,
    in_sight: u64,
}

struct Entrant<'a> {
    replay: Replay<'a>,
    held: HashSet<TrackPair>,
    channels: TileChannels,
    missed: u64,
    held_in_the_open: u64,
    tile_joins: u64,
}

/// How one policy has done so far.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Score {
    /// The policy.
    pub policy: PolicyKind,
    /// What it sent. With a channel for each publisher, each enter is one channel joined.
    pub totals: Totals,
    /// Channels joined, with a channel for each tile.
    pub tile_joins: u64,
    /// Pairs that were in sight at some instant of a step and not held after it, over all ticks.
    pub missed: u64,
    /// Pairs held over pairs in sight, leaving out entities inside walls. `None` if none were seen.
    pub ratio: Option<f64>,
}

impl<'a> Comparison<'a> {
    /// Sight is judged with the radius of the first of `interests`.
    pub fn new(
        atlas: &Atlas,
        interests: &[Interest],
        trace: &'a Trace,
        playback: Playback,
    ) -> Result<Self, ReplayError> {
        let entrants = interests.iter().map(|&interest| {
            let replay = Replay::new(atlas.clone(), interest, trace, playback)?;
            let (held, channels, missed, held_in_the_open, tile_joins) = Default::default();
            Ok(Entrant { replay, held, channels, missed, held_in_the_open, tile_joins })
        });
        let entrants = entrants.collect::<Result<_, ReplayError>>()?;
        let radius = interests.first().map_or(0.0, |interest| interest.radius);
        Ok(Self { reference: Reference::new(atlas.clone(), trace, radius), entrants, in_sight: 0 })
    }

    /// How many ticks there are to play in all.
    pub fn length(&self) -> u64 {
        self.entrants.first().map_or(0, |entrant| entrant.replay.length())
    }

    /// Plays the next tick and gives its number, or `None` at the end of the trace.
    pub fn tick(&mut self) -> Option<u64> {
        let tick = self.entrants.iter_mut().fold(None, |_, entrant| entrant.replay.tick())?;
        self.reference.follow(self.entrants[0].replay.cues());
        let (in_sight, sunk) = (self.reference.in_sight(), self.reference.sunk());
        let counts = |pair: &&TrackPair| pair.iter().all(|&track| !sunk[track]);
        self.in_sight += in_sight.iter().filter(counts).count() as u64;
        for entrant in &mut self.entrants {
            entrant.follow();
            entrant.missed +=
                in_sight.iter().filter(|&pair| !entrant.held.contains(pair)).count() as u64;
            entrant.held_in_the_open += entrant.held.iter().filter(counts).count() as u64;
        }
        Some(tick)
    }

    /// In the order of the interests.
    pub fn scores(&self) -> Vec<Score> {
        let scores = self.entrants.iter().map(|entrant| Score {
            policy: entrant.replay.space().interest().policy,
            totals: entrant.replay.totals().clone(),
            tile_joins: entrant.tile_joins,
            missed: entrant.missed,
            ratio: (self.in_sight > 0)
                .then(|| entrant.held_in_the_open as f64 / self.in_sight as f64),
        });
        scores.collect()
    }
}

impl Entrant<'_> {
    fn follow(&mut self) {
        for change in self.replay.space().changes() {
            let pair = [change.subscriber(), change.publisher()].map(|id| self.replay.track(id));
            match change {
                Change::Enter { .. } => self.held.insert(pair),
                Change::Leave { .. } => self.held.remove(&pair),
            };
        }
        let tunings = self.channels.update(self.replay.space()).iter();
        self.tile_joins +=
            tunings.filter(|tuning| matches!(tuning, Tuning::Join(..))).count() as u64;
    }
}
