//! Which of a trace's entities were in sight of each other during each step.

use glam::{DVec2, DVec3};
use purview_space::{Atlas, Space};
use rayon::prelude::*;

use super::exact::{LinearMotion, Walls};
use super::sampled::SampledSight;
use crate::Trace;
use crate::playback::Action;

/// The indices of a subscriber's track and a publisher's.
pub(super) type TrackPair = [usize; 2];

/// The answer that the policies are scored against.
pub(super) struct ReferenceSight<'a> {
    atlas: Atlas,
    trace: &'a Trace,
    method: Method,
    radius: f64,
    /// Each track's last step, or `None` if its entity is absent.
    steps: Vec<Option<Step>>,
}

/// How sight is decided.
enum Method {
    /// On a flat map.
    Exact(Walls),
    /// On a level.
    Sampled(SampledSight),
}

/// One entity's movement from one tick to the next.
#[derive(Clone, Copy)]
struct Step {
    /// `None` after a spawn or a teleport.
    from: Option<DVec3>,
    to: DVec3,
}

impl<'a> ReferenceSight<'a> {
    /// Takes the radius and the bodies from `space`, which is on `atlas`.
    pub(super) fn new(atlas: Atlas, trace: &'a Trace, space: &Space) -> Self {
        Self {
            method: SampledSight::new(space)
                .map_or_else(|| Method::Exact(Walls::new(&atlas)), Method::Sampled),
            atlas,
            trace,
            radius: space.interest().radius,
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
                Action::Move(to) => Some(Step { from, to: to.into() }),
                Action::Spawn(to) | Action::Teleport(to) => {
                    Some(Step { from: None, to: to.into() })
                }
                Action::Despawn => None,
            };
        }
    }

    fn is_open(&self, at: DVec2) -> bool {
        !self.atlas.mesh().is_solid(self.atlas.mesh().locate(at).tile)
    }

    /// For each track, whether it stands inside a wall or off the map. A level has no inside.
    pub(super) fn inside_walls(&self) -> Vec<bool> {
        let is_flat = matches!(self.method, Method::Exact(_));
        let is_inside = |step: Step| is_flat && !self.is_open(step.to.truncate());
        self.steps.iter().map(|step| step.is_some_and(is_inside)).collect()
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
        let steps = [[one_from, one.to], [other_from, other.to]];
        match &self.method {
            Method::Sampled(sight) => sight.saw(steps[0], steps[1], self.radius),
            Method::Exact(walls) => {
                let motions =
                    steps.map(|[from, to]| LinearMotion::new(from.truncate(), to.truncate()));
                let mut times =
                    walls.visible_times(motions[0], motions[1], self.radius).into_iter();
                times.any(|time| motions.iter().all(|motion| self.is_open(motion.at(time))))
            }
        }
    }
}
