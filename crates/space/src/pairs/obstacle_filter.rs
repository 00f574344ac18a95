//! Tells the prefilter which of a subscriber's lines of sight a placed obstacle may block.

use fearless_simd::f32x16;
use fearless_simd::prelude::*;
use glam::Vec4;

use super::cache::Mask;
use crate::pose::Pose;
use crate::world::World;

/// With more parts in range than this, every line counts as blocked and is left to the policy.
const MAX_SPHERES: usize = 16;

#[derive(Default)]
pub(super) struct ObstacleFilter {
    /// For each part in range, the offset of its core from the subscriber, and the square
    /// of that sphere's radius.
    spheres: Vec<Vec4>,
    /// Some part in range is new at this tick or has moved, so it may hide what was in sight.
    pub(super) has_changed: bool,
}

impl ObstacleFilter {
    /// Finds the parts within a distance of a subscriber.
    #[inline]
    pub(super) fn set_subscriber(&mut self, pose: &Pose, distance: f64, world: &World) {
        self.spheres.clear();
        self.has_changed = false;
        let obstacles = world.obstacles.current();
        obstacles.visit([pose.at(); 2], distance, |placed, part| {
            self.has_changed |= placed.since == world.tick;
            if self.spheres.len() <= MAX_SPHERES
                && let Some((centre, radius)) = obstacles.core(placed, part, pose)
            {
                self.spheres.push((centre - pose.at()).extend(radius * radius).as_vec4());
            }
        });
    }

    /// Of some lanes, those whose line to an offset from the subscriber touches no sphere.
    #[inline(always)]
    pub(super) fn clear_lanes<S: Simd>(&self, mut lanes: Mask, [x, y, z]: [f32x16<S>; 3]) -> Mask {
        if self.spheres.is_empty() || lanes == 0 {
            return lanes;
        } else if self.spheres.len() > MAX_SPHERES {
            return 0;
        }
        let length_squared = x * x + y * y + z * z;
        for sphere in &self.spheres {
            // These are all scaled by the square of the line's length, which saves dividing by it.
            let along = x * sphere.x + y * sphere.y + z * sphere.z;
            let nearest = along.min(length_squared).max(0.0);
            let outside = length_squared * (sphere.truncate().length_squared() - sphere.w);
            lanes &= outside.simd_gt(nearest * (along + along - nearest)).to_bitmask() as Mask;
        }
        lanes
    }
}
