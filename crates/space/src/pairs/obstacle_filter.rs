//! Tells the prefilter which of a subscriber's lines of sight a placed obstacle may block.

use fearless_simd::f32x16;
use fearless_simd::prelude::*;
use glam::{DVec3, Vec3};

use super::cache::Mask;
use crate::geometry::BoundingSphere;
use crate::pose::Pose;
use crate::world::World;

/// With more parts in range than this, every line counts as blocked and is left to the policy.
const MAX_SPHERES: usize = 16;

/// A search for parts goes this many times as far as it must, so that it serves the next subscribers
/// too. They are sorted by position.
const SEARCH_FACTOR: f64 = 3.0;

#[derive(Default)]
pub(super) struct ObstacleFilter {
    search: Search,
    cores: Vec<NearCore>,
    /// The radius of the subscriber's disc, and the least share of its margin that a publisher's is.
    own_width: f32,
    margin_share: f32,
    /// Some part in range is new at this tick or has moved, so it may hide what was in sight.
    pub(super) has_changed: bool,
    /// Some part in range may hide a pair together with baked walls, though it is off their line.
    pub(super) may_join_walls: bool,
}

/// The parts that were within a distance of a point at one tick.
#[derive(Default)]
struct Search {
    /// 0, which no tick is, if there has been no search.
    tick: u64,
    centre: DVec3,
    distance: f64,
    found: Vec<BoundingSphere>,
}

struct NearCore {
    /// From the subscriber.
    offset: Vec3,
    radius: f32,
    /// 1 if the part must cover both discs by itself, or else 0.
    width_share: f32,
}

impl ObstacleFilter {
    /// Forgets the last search, which may have been in another space.
    pub(super) fn forget_search(&mut self) {
        self.search.tick = 0;
    }

    /// Finds the parts within a distance of a subscriber.
    #[inline]
    pub(super) fn set_subscriber(&mut self, pose: &Pose, distance: f64, world: &World) {
        self.cores.clear();
        (self.has_changed, self.may_join_walls) = (false, false);
        if world.obstacles.current().has_placed() {
            self.find_cores(pose, distance, world);
        }
    }

    #[inline(never)]
    fn find_cores(&mut self, pose: &Pose, distance: f64, world: &World) {
        let (obstacles, at, search) = (world.obstacles.current(), pose.at(), &mut self.search);
        if search.tick != world.tick
            || (at - search.centre).abs().max_element() + distance > search.distance
        {
            (search.tick, search.centre, search.distance) =
                (world.tick, at, distance * SEARCH_FACTOR);
            search.found.clear();
            obstacles
                .visit_spheres([at; 2], search.distance, |sphere, _| search.found.push(sphere));
        }
        self.own_width = pose.scale_look_ahead(pose.look_ahead_share).swept_radius() as f32;
        self.margin_share = pose.look_ahead_share;
        for sphere in &search.found {
            let offset = sphere.centre - at;
            if offset.length_squared() > (distance + sphere.radius).powi(2) {
                continue;
            }
            self.has_changed |= sphere.has_changed;
            let core = obstacles.core(sphere, pose);
            self.may_join_walls |= core.is_some_and(|it| !it.is_alone);
            if let Some(core) = core.filter(|_| self.cores.len() <= MAX_SPHERES) {
                let (offset, radius) = (offset.as_vec3(), core.radius as f32);
                self.cores.push(NearCore { offset, radius, width_share: core.is_alone.into() });
            }
        }
    }

    /// The lanes whose line of sight no core blocks, given each publisher's offset and margin.
    #[inline(always)]
    pub(super) fn clear_lanes<S: Simd>(
        &self,
        [x, y, z]: [f32x16<S>; 3],
        margin: f32x16<S>,
    ) -> Mask {
        if self.cores.is_empty() {
            return Mask::MAX;
        } else if self.cores.len() > MAX_SPHERES {
            return 0;
        }
        let width = (margin * self.margin_share).min(self.own_width);
        let length_squared = x * x + y * y + z * z;
        let mut lanes = Mask::MAX;
        for &NearCore { offset, radius, width_share } in &self.cores {
            let radius = (width * -width_share + radius).max(0.0);
            // These are all scaled by the square of the line's length, which saves dividing by it.
            let along = x * offset.x + y * offset.y + z * offset.z;
            let nearest = along.min(length_squared).max(0.0);
            let outside = length_squared * (-radius * radius + offset.length_squared());
            lanes &= outside.simd_gt(nearest * (along + along - nearest)).to_bitmask() as Mask;
        }
        lanes
    }
}
