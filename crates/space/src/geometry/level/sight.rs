//! Whether a pair on a level is in sight, or could be within the look-ahead.

use std::num::NonZeroU32;

use glam::{Vec3, Vec3A};
use purview_level::{BakedLevel, Blockers, Filter, Outcome, Prover, Volume};

use crate::geometry::SightQuery;
use crate::pose::Pose;
use crate::verdict::Verdict;

fn knob(index: usize) -> f32 {
    static K: std::sync::LazyLock<Vec<f32>> = std::sync::LazyLock::new(|| {
        std::env::var("K")
            .unwrap_or("8000 2000 300 16 1.3 0.5 0.2".into())
            .split(' ')
            .map(|x| x.parse().unwrap())
            .collect()
    });
    K[index]
}

/// An upright cylinder in which a volume is known to be hidden, wherever its path goes.
#[derive(Debug, Clone, Copy, Default)]
struct Zone {
    base: Vec3,
    radius: f32,
    height: f32,
}

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Memo {
    blockers: Blockers,
    zones: [Zone; 2],
    strays: [[f32; 2]; 2],
    obstacles_version: Option<NonZeroU32>,
    horizon: f32,
}

impl Zone {
    fn covers(&self, volume: &Volume) -> bool {
        volume.path.iter().all(|&at| {
            let offset = at - Vec3A::from(self.base);
            offset.truncate().length() + volume.radius <= self.radius
                && offset.z >= 0.0
                && offset.z + volume.height <= self.height
        })
    }

    fn ahead(volume: &Volume, step: Vec3A, steps: f32) -> Self {
        let travel = step * steps;
        let length = travel.truncate().length();
        let margin = length * 0.6 + 1e-3;
        let vertical = length * knob(6) * 0.5 + 1e-3;
        let base =
            (volume.path[1] + travel * 0.5).with_z(volume.path[1].z + travel.z.min(0.0) - vertical);
        Self {
            base: base.into(),
            radius: volume.radius + margin,
            height: volume.height + travel.z.abs() + 2.0 * vertical,
        }
    }

    fn volume(&self, like: &Volume) -> Volume {
        Volume { path: [self.base.into(); 2], radius: self.radius, height: self.height, ..*like }
    }
}

pub(super) struct Judge<'a> {
    pub(super) level: &'a BakedLevel,
    pub(super) stray_shares: [f64; 2],
    pub(super) query: &'a SightQuery<'a>,
}

impl Judge<'_> {
    pub(super) fn judge(&self, memo: &mut Memo) -> Verdict {
        let SightQuery { subscriber, publisher, obstacles, .. } = *self.query;
        let poses = [subscriber, publisher];
        let range =
            subscriber.radius + subscriber.look_ahead_distance + publisher.look_ahead_distance;
        let beyond_range = self.query.distance() - range;
        let looks_ahead = subscriber.look_ahead_distance + publisher.look_ahead_distance > 0.0;
        let has_step =
            !(subscriber.jumped || publisher.jumped) && poses.iter().any(|it| it.moved());
        let step_is_covered = !has_step
            || poses.iter().all(|pose| {
                let step = pose.at() - pose.from;
                let [across, vertical] =
                    self.stray_shares.map(|share| share * pose.look_ahead_distance);
                step.length() <= pose.look_ahead_distance
                    && step.truncate().length() <= across
                    && step.z.abs() <= vertical
            });
        let filter = Filter { open_doors: &obstacles.open_doors };
        let soup = self.level.sight();
        if beyond_range <= 0.0 && (looks_ahead || step_is_covered) {
            let volumes = self.volumes([1.0; 2], 1.0);
            let strays = volumes.map(|it| [it.stray_across, it.stray_vertical]);
            let is_known = memo.obstacles_version == Some(obstacles.version())
                && memo.strays == strays
                && (0..2).all(|end| memo.zones[end].covers(&volumes[end]));
            if !is_known {
                let mut prover = Prover { soup, filter, blockers: &mut memo.blockers };
                let steps = poses
                    .map(|pose| ((pose.at() - pose.from) / self.level.frame().unit).as_vec3a());
                if memo.horizon == 0.0 {
                    memo.horizon = knob(3);
                }
                loop {
                    let is_last = memo.horizon < 1.0;
                    let horizon = if is_last { 0.0 } else { memo.horizon };
                    let zones = [0, 1].map(|end| Zone::ahead(&volumes[end], steps[end], horizon));
                    let budget = if is_last { knob(1) } else { knob(2) };
                    match prover.prove(
                        zones[0].volume(&volumes[0]),
                        zones[1].volume(&volumes[1]),
                        budget as usize,
                    ) {
                        Outcome::Hidden => {
                            (memo.zones, memo.strays, memo.obstacles_version) =
                                (zones, strays, Some(obstacles.version()));
                            memo.horizon = (memo.horizon * knob(4)).min(64.0);
                            break;
                        }
                        _ if is_last => return Verdict::new(true),
                        _ => memo.horizon *= knob(5),
                    }
                }
            }
        }
        if !step_is_covered && let Some(time) = self.query.time_within(subscriber.radius) {
            let [eye, body] = self.volumes(time, 0.0);
            let mut prover = Prover { soup, filter, blockers: &mut memo.blockers };
            if prover.prove(eye, body, knob(0) as usize) != Outcome::Hidden {
                return Verdict::new(true);
            }
        }
        Verdict::new(false).with_slack((beyond_range / 2.0).max(0.0))
    }

    /// The eye's volume and the body's, over an interval of the step.
    fn volumes(&self, time: [f64; 2], look_ahead_share: f64) -> [Volume; 2] {
        let SightQuery { subscriber, publisher, .. } = *self.query;
        let frame = self.level.frame();
        let volume = |pose: &Pose, lift: f32, extra: f32| {
            let [stray_across, stray_vertical] = self.stray_shares.map(|share| {
                frame.length(pose.look_ahead_distance * look_ahead_share * share + f64::from(extra))
            });
            let path = time.map(|time| {
                frame.to_local(pose.from.lerp(pose.at(), time))
                    + Vec3A::Z * frame.length(lift.into())
            });
            Volume { path, stray_across, stray_vertical, ..Volume::default() }
        };
        let eye = volume(subscriber, subscriber.stature.eye_height, subscriber.stature.eye_radius);
        let (radius, height) =
            (frame.length(publisher.body), frame.length(publisher.stature.body_height.into()));
        [eye, Volume { radius, height, ..volume(publisher, 0.0, 0.0) }]
    }
}
