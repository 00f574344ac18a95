//! The little of each entity that a glance needs, packed close because every link reads one.

use glam::{DVec3, Vec3};
use purview_atlas::TileId;

use crate::policy::Policy;
use crate::world::World;
use crate::world::odometer::Odometer;

#[derive(Debug, Clone, Copy, Default)]
#[repr(align(32))]
pub(crate) struct Sketch {
    /// From the middle of the map, so that `f32` is enough.
    pub(crate) at: Vec3,
    /// What it adds to a subscriber's range.
    pub(crate) margin: f32,
    /// That, and as much of its last step as the look-ahead does not cover.
    pub(crate) spread: f32,
    pub(crate) tile: TileId,
    pub(crate) odometer: Odometer,
    /// Something other than a step has happened to it, so no verdict on it stands.
    pub(crate) jolted: bool,
}

#[derive(Debug, Default)]
pub(super) struct Sketches {
    origin: DVec3,
    by_slot: Vec<Sketch>,
    jolted: Vec<u32>,
}

impl Sketches {
    pub(super) fn new(world: &World) -> Self {
        let bounds = world.atlas.as_ref().map(|atlas| atlas.mesh().bounds());
        let origin = bounds.map_or(DVec3::ZERO, |[low, high]| low.midpoint(high).extend(0.0));
        Self { origin, ..Self::default() }
    }

    pub(super) fn redraw(&mut self, world: &World, policy: &impl Policy) {
        self.jolted.drain(..).for_each(|slot| self.by_slot[slot as usize].jolted = false);
        self.by_slot.resize(world.roster.slots(), Sketch::default());
        for &slot in world.roster.touched() {
            let record = &world.records[slot as usize];
            let (pose, margin) = (&record.pose, policy.margin(&record.pose).max(0.0));
            self.by_slot[slot as usize] = Sketch {
                at: (pose.at() - self.origin).as_vec3(),
                margin: margin as f32,
                spread: (margin + pose.overshoot()) as f32,
                tile: pose.tile(),
                odometer: record.odometer,
                jolted: false,
            };
            if pose.jumped || world.roster.member(slot).despawned {
                self.jolt(slot);
            }
        }
        world.resized.iter().for_each(|&slot| self.jolt(slot));
    }

    pub(super) fn jolt(&mut self, slot: u32) {
        self.by_slot[slot as usize].jolted = true;
        self.jolted.push(slot);
    }

    #[inline]
    pub(super) fn of(&self, slot: u32) -> &Sketch {
        &self.by_slot[slot as usize]
    }
}
