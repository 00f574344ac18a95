//! Which of a trace's entities were in sight of each other during each step.

use glam::DVec2;
use purview_atlas::Atlas;
use rayon::prelude::*;

use super::exact::{LinearMotion, Walls};
use crate::Trace;
use crate::playback::Action;

/// The indices of a subscriber's track and a publisher's.
pub(super) type TrackPair = [usize; 2];

/// The exact answer that the policies are scored against.
pub(super) struct ReferenceSight<'a> {
    atlas: Atlas,
    trace: &'a Trace,
    walls: Walls,
    radius: f64,
    /// Each track's last step, or `None` if its entity is absent.
    steps: Vec<Option<Step>>,
}

/// One entity's movement from one tick to the next.
#[derive(Clone, Copy)]
struct Step {
    /// `None` after a spawn or a teleport.
    from: Option<DVec2>,
    to: DVec2,
}

impl<'a> ReferenceSight<'a> {
    pub(super) fn new(atlas: Atlas, trace: &'a Trace, radius: f64) -> Self {
        Self {
            walls: Walls::new(&atlas),
            atlas,
            trace,
            radius,
            steps: vec![None; trace.tracks.len()],
        }
    }

    /// Advances by one tick. A track with no action stands still.
    pub(super) fn apply(&mut self, actions: &[(usize, Action)]) {
        for step in self.steps.iter_mut().flatten() {
            step.from = Some(step.to);
        }
        for &(track, action) in actions {
            let from = self.steps[track].map(|step| step.to);
            self.steps[track] = match action {
                Action::Move([x, y, _]) => Some(Step { from, to: DVec2::new(x, y) }),
                Action::Spawn([x, y, _]) | Action::Teleport([x, y, _]) => {
                    Some(Step { from: None, to: DVec2::new(x, y) })
                }
                Action::Despawn => None,
            };
        }
    }

    fn is_open(&self, at: DVec2) -> bool {
        !self.atlas.mesh().is_solid(self.atlas.mesh().locate(at).tile)
    }

    /// For each track, whether it stands inside a wall or off the map.
    pub(super) fn inside_walls(&self) -> Vec<bool> {
        self.steps.iter().map(|step| step.is_some_and(|step| !self.is_open(step.to))).collect()
    }

    /// The pairs that were in sight at some instant of the last step.
    pub(super) fn in_sight(&self) -> Vec<TrackPair> {
        let present =
            self.steps.iter().enumerate().filter_map(|(track, step)| Some((track, (*step)?)));
        let mut present: Vec<(usize, Step)> = present.collect();
        present.sort_by(|a, b| a.1.to.x.total_cmp(&b.1.to.x));
        let longest = present.iter().filter_map(|(_, step)| Some(step.from?.distance(step.to)));
        // Two entities that end the step further apart than this were never within the radius.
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
                    && self.were_in_sight(own, step)
            });
            seen.map(move |&(publisher, _)| [subscriber, publisher])
        });
        pairs.collect()
    }

    fn were_in_sight(&self, one: Step, other: Step) -> bool {
        // If either has spawned or teleported, only the end of the step counts.
        let (one_from, other_from) = one.from.zip(other.from).unwrap_or((one.to, other.to));
        let motions =
            [LinearMotion::new(one_from, one.to), LinearMotion::new(other_from, other.to)];
        let mut times = self.walls.visible_times(motions[0], motions[1], self.radius).into_iter();
        times.any(|time| motions.iter().all(|motion| self.is_open(motion.at(time))))
    }
}
