//! The obstacles at one tick, as queries read them.

use std::f64::consts::SQRT_2;
use std::num::NonZeroU32;
use std::sync::Arc;

use glam::DVec3;
use purview_level::Filter;
use smallvec::SmallVec;

use super::clock::Clock;
use super::core::{BoundingSphere, Core};
use super::layer::{Layer, is_near};
use super::placed::{Label, Near, Part, Placed};
use super::solid::Solid;
use crate::pose::Pose;

/// No more parts than this are tried for one pair, which bounds the work and errs toward visible.
const MAX_PARTS: usize = 64;

/// The changeable obstacles at one tick. A clone is cheap, so the history keeps one for each tick.
#[derive(Debug, Clone)]
pub(crate) struct Obstacles {
    pub(crate) open_doors: Arc<[bool]>,
    pub(super) version: NonZeroU32,
    pub(super) layers: SmallVec<[Arc<Layer>; 4]>,
    pub(super) clock: Clock,
    pub(super) is_flat: bool,
}

impl Obstacles {
    /// A number that changes at each tick at which any door does.
    #[inline]
    pub(crate) fn version(&self) -> NonZeroU32 {
        self.version
    }

    /// Which of a level's triangles stop a query.
    #[inline]
    pub(crate) fn filter(&self) -> Filter<'_> {
        Filter { open_doors: &self.open_doors }
    }

    /// Whether anything lies on top of the baked world.
    #[inline]
    pub(crate) fn has_placed(&self) -> bool {
        !self.layers.is_empty()
    }

    /// Visits each part that may be within `margin` of a segment, with its obstacle.
    #[inline]
    pub(crate) fn visit<'a>(
        &'a self,
        segment: [DVec3; 2],
        margin: f64,
        mut visit: impl FnMut(&'a Placed, &'a Part),
    ) {
        for layer in &self.layers {
            layer.visit(segment, margin, |placed| {
                for part in placed.parts.iter().filter(|it| is_near(it.bounds, segment, margin)) {
                    visit(placed, part);
                }
            });
        }
    }

    /// Visits a sphere around each part that stops sight and may be within `margin` of a segment.
    #[inline]
    pub(crate) fn visit_spheres(
        &self,
        segment: [DVec3; 2],
        margin: f64,
        mut visit: impl FnMut(BoundingSphere, &Part),
    ) {
        self.visit(segment, margin, |placed, part| {
            if part.stops.sight() {
                visit(BoundingSphere::new(placed, part, &self.clock), part);
            }
        });
    }

    #[inline]
    pub(crate) fn core(&self, sphere: &BoundingSphere, subscriber: &Pose) -> Option<Core> {
        sphere.core(&self.clock, self.is_flat, subscriber)
    }

    /// Whether any part may block a pair's line of sight all through the look-ahead.
    #[inline]
    pub(crate) fn may_block(&self, poses: [&Pose; 2], line: [DVec3; 2]) -> bool {
        let width = poses[0].swept_radius().min(poses[1].swept_radius());
        let mut may_block = false;
        self.visit_spheres(line, 0.0, |sphere, part| {
            let hits = |Core { radius, is_alone }| {
                let depth = if is_alone { width } else { 0.0 };
                Solid::Sphere { centre: sphere.centre, radius }.hit_core(line, depth).is_some()
            };
            may_block = may_block
                || (self.core(&sphere, poses[0]).is_some_and(hits)
                    && part.solid.hit(line).is_some());
        });
        may_block
    }

    /// The parts that may hide a pair, neither of which spreads more than `margin` from its line of
    /// sight. The subscriber comes first.
    #[inline]
    pub(crate) fn near_pair(
        &self,
        poses: [&Pose; 2],
        line: [DVec3; 2],
        margin: f64,
    ) -> SmallVec<[Near<'_>; 4]> {
        let mut near = SmallVec::<[Near<'_>; 4]>::new();
        // A proof takes a square around each end, whose corners reach further.
        self.visit(line, margin * SQRT_2, |placed, part| {
            let motion = &placed.motion;
            let is_inside = |end: usize| {
                let start = line[end] + poses[end].from - poses[end].at() + motion.travel;
                part.contains(line[end]) || part.contains(start)
            };
            if !part.stops.sight()
                || placed.follows(|| poses.map(|pose| pose.carrier))
                || (part.stops.walking() && (0..2).any(is_inside))
            {
                return;
            }
            let speed = motion.speed(self.clock.step);
            let look_ahead_distance =
                self.clock.look_ahead_distance(speed, placed.ends_at, poses[0]);
            near.push(Near { part, motion, look_ahead_distance });
        });
        if near.len() > MAX_PARTS {
            near.sort_by_cached_key(|it| it.part.solid.hit(line).is_none());
            near.truncate(MAX_PARTS);
        }
        near
    }

    /// The first obstacle on a pair's line of sight, and how far along that it is.
    pub(crate) fn first_on_line(
        &self,
        poses: [&Pose; 2],
        line: [DVec3; 2],
    ) -> Option<(&Label, f64)> {
        let mut first: Option<(&Label, f64)> = None;
        self.visit(line, 0.0, |placed, part| {
            if let Some(fraction) = part.blocks(line)
                && !placed.follows(|| poses.map(|pose| pose.carrier))
                && first.is_none_or(|(_, nearest)| fraction < nearest)
            {
                first = Some((&placed.label, fraction));
            }
        });
        first
    }

    /// Whether a straight walk runs into an obstacle. One who starts inside one may walk out of it.
    pub(crate) fn stops_walk(
        &self,
        start: DVec3,
        line: [DVec3; 2],
        is_ignored: &dyn Fn(&str) -> bool,
    ) -> bool {
        let mut is_stopped = false;
        self.visit(line, 0.0, |placed, part| {
            is_stopped |= part.stops.walking()
                && part.solid.hit(line).is_some()
                && !part.touches(start)
                && !matches!(&placed.label, Label::Added(name) if is_ignored(name));
        });
        is_stopped
    }
}
