//! Whether a pair on a level is in sight, or could be within the look-ahead.
//!
//! A pair is hidden only by a proof. Proofs are slow, so each is first tried for *zones* around
//! where the two are heading, and then lasts until one of them leaves its zone.

use std::num::NonZeroU32;

use glam::{DVec2, DVec3, Vec2, Vec3A};
use purview_level::{BakedLevel, Blockers, Prover, Volume};

use super::zone::Zone;
use crate::geometry::solids::ObstructedSight;
use crate::geometry::{Obstacles, SightQuery};
use crate::pose::Pose;
use crate::verdict::Verdict;

/// The work that a pair's proof may take, in triangles for each second of the step. When that runs
/// out the pair is held, so the cost of a second of play is bounded at any tick rate.
const BUDGET_PER_SECOND: f32 = 64_000.0;
const BUDGET_RANGE: [f32; 2] = [512.0, 16_384.0];

/// Look-ahead gets this share of the budget, since its wide shafts gain less from being cut finely.
const LOOK_AHEAD_SHARE: f32 = 0.2;

/// It gets this share for a pair that was hidden the last time, whose proof is likelier to succeed.
const HIDDEN_LOOK_AHEAD_SHARE: f32 = 0.4;

/// The least and the most steps that zones reach ahead.
const HORIZON_RANGE: [f32; 2] = [2.0, 64.0];

/// What the horizon is multiplied by after a proof succeeds, and after one fails.
const HORIZON_GROWTH: f32 = 1.5;
const HORIZON_DECAY: f32 = 0.4;

/// What the horizon regains at each step while it is too short for zones. A pair that is only just
/// hidden usually stays so for a while, and zones would fail again.
const HORIZON_RECOVERY: f32 = 0.2;

/// Room to turn or to step up, as a share of how far the faster of the two is expected to go.
const SWERVE: f32 = 0.1;

/// How far a body starts above its feet, besides the tolerance: a millionth of the level's width.
const SOLE: f32 = 1.0 / 1024.0;

/// What is kept about a hidden pair.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Memo {
    blockers: Blockers,
    /// The eye's zone and the body's, which are hidden from each other.
    zones: [Zone; 2],
    /// The version of the obstacles that the zones were proved for, if they were.
    obstacles_version: Option<NonZeroU32>,
    /// How many steps ahead the next zones should reach.
    horizon: f32,
}

impl Default for Memo {
    fn default() -> Self {
        Self {
            blockers: Blockers::default(),
            zones: [Zone::default(); 2],
            obstacles_version: None,
            horizon: HORIZON_RANGE[0],
        }
    }
}

impl Memo {
    /// How far the eye and the body can move and stay in their zones, if they are in them.
    #[inline]
    fn room_in_zones(&self, [eye, body]: &[Volume; 2], obstacles: &Obstacles) -> Option<f32> {
        if self.obstacles_version != Some(obstacles.version()) {
            return None;
        }
        Some(self.zones[0].room_for(eye)?.min(self.zones[1].room_for(body)?))
    }
}

/// One question about sight on a level.
pub(super) struct SightTest<'a> {
    pub(super) level: &'a BakedLevel,
    pub(super) query: &'a SightQuery<'a>,
}

impl SightTest<'_> {
    #[inline]
    pub(super) fn run(&self, memo: &mut Memo) -> Verdict {
        let SightQuery { subscriber, publisher, .. } = *self.query;
        let margins = subscriber.look_ahead_margins() + publisher.look_ahead_margins();
        let gap = across_and_vertical(publisher.at() - subscriber.at()) - margins;
        let look_ahead = subscriber.look_ahead_distance + publisher.look_ahead_distance;
        let least_distance = gap.max(DVec2::ZERO).length().max(self.query.distance() - look_ahead);
        let beyond_range = least_distance - subscriber.radius;
        // The look-ahead reaches back over the step too, unless that was the longer of the two.
        let has_step = !subscriber.jumped && !publisher.jumped;
        let needs_sweep = has_step && !(covers_step(subscriber) && covers_step(publisher));
        let sweep = needs_sweep.then(|| self.query.time_within(subscriber.radius)).flatten();
        if beyond_range > 0.0 && sweep.is_none() {
            return Verdict::new(false).with_slack(beyond_range / 2.0);
        }

        let everywhere = self.volumes([if needs_sweep { 0.0 } else { 1.0 }, 1.0], 1.0);
        let room = memo.room_in_zones(&everywhere, self.query.obstacles);
        if let Some(room) = room.or_else(|| self.prove_zones(everywhere, memo)) {
            return Verdict::new(false).with_slack(f64::from(room) * self.level.frame().unit);
        }

        let was_hidden = self.query.wants_slack && !memo.blockers.is_empty();
        let look_ahead_share = if was_hidden { HIDDEN_LOOK_AHEAD_SHARE } else { LOOK_AHEAD_SHARE };
        let mut prover = self.prover(&mut memo.blockers);
        let budget = self.budget();
        let looks_ahead = look_ahead > 0.0;
        // With no look-ahead, a sweep ends with the present and so answers for it.
        let may_see_now = beyond_range <= 0.0 && (looks_ahead || !needs_sweep) && {
            let share = if looks_ahead { look_ahead_share } else { 1.0 };
            !prover.is_hidden(self.volumes([1.0; 2], 1.0), (budget * share) as usize)
        };
        let may_have_seen = |time| !prover.is_hidden(self.volumes(time, 0.0), budget as usize);
        Verdict::new(may_see_now || sweep.is_some_and(may_have_seen))
    }

    /// Whether the placed obstacles hide the pair, with the level's help.
    pub(super) fn is_obstructed(&self) -> bool {
        let SightQuery { subscriber, publisher, .. } = *self.query;
        ObstructedSight::new(self.level.sight(), self.level.frame(), self.query).is_some_and(|it| {
            let covers_steps = covers_step(subscriber) && covers_step(publisher);
            let budget = (self.budget() * HIDDEN_LOOK_AHEAD_SHARE) as usize;
            it.hides_pair(|time, share| self.volumes(time, share), covers_steps, budget)
        })
    }

    fn budget(&self) -> f32 {
        (self.query.step_seconds * BUDGET_PER_SECOND).clamp(BUDGET_RANGE[0], BUDGET_RANGE[1])
    }

    fn prover<'a>(&'a self, blockers: &'a mut Blockers) -> Prover<'a> {
        let filter = self.query.obstacles.filter();
        Prover { soup: self.level.sight(), filter, blockers }
    }

    /// Tries to prove new zones hidden by the known blockers: as far ahead as the memo suggests, and
    /// failing that less far. Returns the room that the two have in them.
    fn prove_zones(&self, volumes: [Volume; 2], memo: &mut Memo) -> Option<f32> {
        let SightQuery { subscriber, publisher, obstacles, wants_slack, .. } = *self.query;
        if !wants_slack || memo.blockers.is_empty() {
            return None;
        }
        let steps = [subscriber, publisher]
            .map(|pose| ((pose.at() - pose.from) / self.level.frame().unit).as_vec3a());
        let longer_step = steps[0].truncate().length().max(steps[1].truncate().length());
        let mut prover = self.prover(&mut memo.blockers);
        while memo.horizon >= HORIZON_RANGE[0] {
            let room = longer_step * memo.horizon * SWERVE;
            let zones =
                [0, 1].map(|end| Zone::ahead(&volumes[end], steps[end] * memo.horizon, room));
            if prover.is_hidden_as_before(zones.map(|zone| zone.volume())) {
                (memo.zones, memo.obstacles_version) = (zones, Some(obstacles.version()));
                memo.horizon = (memo.horizon * HORIZON_GROWTH).min(HORIZON_RANGE[1]);
                return Some(room);
            }
            memo.horizon *= HORIZON_DECAY;
        }
        memo.horizon += HORIZON_RECOVERY;
        None
    }

    /// The eye's volume and the body's over an interval of the step, with a share of the look-ahead.
    #[inline]
    fn volumes(&self, time: [f64; 2], look_ahead_share: f64) -> [Volume; 2] {
        let SightQuery { subscriber, publisher, .. } = *self.query;
        let frame = self.level.frame();
        let point = |pose: &Pose, height: f32, eye_radius: f32| {
            let margins = pose.look_ahead_margins().extend(pose.look_ahead_distance);
            let margins = margins * look_ahead_share + f64::from(eye_radius);
            let [margin_across, margin_vertical, margin] =
                margins.to_array().map(|it| frame.length(it));
            let lift = Vec3A::Z * frame.length(height.into());
            let path = time.map(|time| frame.to_local(pose.from.lerp(pose.at(), time)) + lift);
            Volume { path, margin, margin_across, margin_vertical, ..Volume::default() }
        };
        let anchor = |pose: &Pose| {
            let is_confined =
                if time[0] < 1.0 { pose.has_confined_step() } else { pose.is_confined };
            is_confined.then_some(Vec2::ZERO)
        };
        let eye = point(subscriber, subscriber.level.eye_height, subscriber.level.eye_radius);
        // An eye above the body can go through the lintel of a door that the body goes under.
        let is_in_body = subscriber.level.eye_height <= subscriber.level.body_height;
        let eye = Volume { anchor: anchor(subscriber).filter(|_| is_in_body), ..eye };
        let [radius, height] =
            [publisher.body, publisher.level.body_height.into()].map(|it| frame.length(it));
        // Feet that rest right on a floor of no thickness must not show through it from below.
        let sole = (self.level.parts().tolerance + SOLE).min(height);
        let feet = point(publisher, 0.0, 0.0);
        let path = feet.path.map(|at| at + Vec3A::Z * sole);
        [eye, Volume { path, radius, height: height - sole, anchor: anchor(publisher), ..feet }]
    }
}

/// How long a vector is across the ground, and how long vertically.
#[inline]
fn across_and_vertical(vector: DVec3) -> DVec2 {
    DVec2::new(vector.truncate().length(), vector.z.abs())
}

/// Whether an entity could get back to the start of its step within the look-ahead.
#[inline]
fn covers_step(pose: &Pose) -> bool {
    pose.can_retrace_step()
        && pose.step_length() <= pose.look_ahead_distance
        && across_and_vertical(pose.at() - pose.from).cmple(pose.look_ahead_margins()).all()
}
