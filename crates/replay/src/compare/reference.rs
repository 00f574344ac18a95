//! Which of a trace's entities were in sight of each other during each step.

use glam::DVec2;
use purview_atlas::Atlas;
use rayon::prelude::*;

use super::exact::{Path, Walls};
use crate::Trace;
use crate::playhead::Cue;

/// A subscriber's track, and a publisher's.
pub(super) type TrackPair = [usize; 2];

pub(super) struct Reference<'a> {
    atlas: Atlas,
    trace: &'a Trace,
    walls: Walls,
    radius: f64,
    /// For each track that is present.
    steps: Vec<Option<Step>>,
}

#[derive(Clone, Copy)]
struct Step {
    /// `None` after a spawn or a teleport.
    from: Option<DVec2>,
    to: DVec2,
}

impl<'a> Reference<'a> {
    pub(super) fn new(atlas: Atlas, trace: &'a Trace, radius: f64) -> Self {
        Self {
            walls: Walls::of(&atlas),
            atlas,
            trace,
            radius,
            steps: vec![None; trace.tracks.len()],
        }
    }

    pub(super) fn follow(&mut self, cues: &[(usize, Cue)]) {
        self.steps.iter_mut().flatten().for_each(|step| step.from = Some(step.to));
        for &(track, cue) in cues {
            let from = self.steps[track].map(|step| step.to);
            self.steps[track] = match cue {
                Cue::Move(to) => Some(Step { from, to: to.into() }),
                Cue::Spawn(to) | Cue::Teleport(to) => Some(Step { from: None, to: to.into() }),
                Cue::Despawn => None,
            };
        }
    }

    fn is_open(&self, at: DVec2) -> bool {
        !self.atlas.mesh().is_solid(self.atlas.mesh().locate(at).tile)
    }

    /// For each track, whether it stands inside a wall or off the map.
    pub(super) fn sunk(&self) -> Vec<bool> {
        self.steps.iter().map(|step| step.is_some_and(|step| !self.is_open(step.to))).collect()
    }

    pub(super) fn in_sight(&self) -> Vec<TrackPair> {
        let present =
            self.steps.iter().enumerate().filter_map(|(track, step)| Some((track, (*step)?)));
        let mut present: Vec<(usize, Step)> = present.collect();
        present.sort_by(|a, b| a.1.to.x.total_cmp(&b.1.to.x));
        let longest = present.iter().filter_map(|(_, step)| Some(step.from?.distance(step.to)));
        let range = self.radius + 2.0 * longest.fold(0.0, f64::max);

        let (tracks, present) = (&self.trace.tracks, &present);
        let subscribers = present.par_iter().filter(|(track, _)| tracks[*track].subscribes);
        let pairs = subscribers.flat_map_iter(|&(subscriber, own)| {
            let first = present.partition_point(|(_, step)| step.to.x < own.to.x - range);
            let near =
                present[first..].iter().take_while(move |(_, step)| step.to.x <= own.to.x + range);
            let seen = near.filter(move |&&(publisher, step)| {
                publisher != subscriber
                    && tracks[publisher].publishes
                    && step.to.distance(own.to) <= range
                    && self.saw(own, step)
            });
            seen.map(move |&(publisher, _)| [subscriber, publisher])
        });
        pairs.collect()
    }

    fn saw(&self, one: Step, other: Step) -> bool {
        let (one_from, other_from) = one.from.zip(other.from).unwrap_or((one.to, other.to));
        let paths = [Path::new(one_from, one.to), Path::new(other_from, other.to)];
        let mut glimpses = self.walls.glimpses(paths[0], paths[1], self.radius).into_iter();
        glimpses.any(|time| paths.iter().all(|path| self.is_open(path.at(time))))
    }
}
