//! The little of each entity that a glance needs, packed close because every link reads one.

use glam::{DVec3, Vec3};
use purview_atlas::TileId;

use crate::policy::Policy;
use crate::world::World;
use crate::world::odometer::Odometer;

/// Eight words, to be loaded as one vector:
///
/// - x, y and z, from the middle of the map so that `f32` is enough
/// - the margin, which it adds to a subscriber's range
/// - the spread, which is that and as much of its last step as the look-ahead does not cover
/// - the bits of its tile, and of its odometer
/// - 1 if it is jolted: something other than a step has happened to it, so no verdict stands
#[derive(Debug, Clone, Copy, Default)]
#[repr(align(32))]
pub(super) struct Sketch(pub(super) [f32; 8]);

impl Sketch {
    #[inline(always)]
    pub(super) fn at(&self) -> Vec3 {
        Vec3::from_slice(&self.0)
    }

    #[inline(always)]
    pub(super) fn margin(&self) -> f32 {
        self.0[3]
    }

    #[inline(always)]
    pub(super) fn spread(&self) -> f32 {
        self.0[4]
    }

    #[inline(always)]
    pub(super) fn tile(&self) -> TileId {
        TileId(self.0[5].to_bits())
    }

    #[inline(always)]
    pub(super) fn odometer(&self) -> Odometer {
        Odometer(self.0[6].to_bits() as u16)
    }

    #[inline(always)]
    pub(super) fn is_jolted(&self) -> bool {
        self.0[7] > 0.0
    }

    fn set_jolted(&mut self, is_jolted: bool) {
        self.0[7] = is_jolted.into();
    }
}

#[derive(Debug, Default)]
pub(super) struct Sketches {
    origin: DVec3,
    by_slot: Vec<Sketch>,
    jolted: Vec<u32>,
}

impl Sketches {
    pub(super) fn new(world: &World) -> Self {
        let origin =
            world.atlas.as_ref().map_or(DVec3::ZERO, |atlas| atlas.mesh().middle().extend(0.0));
        Self { origin, ..Self::default() }
    }

    pub(super) fn redraw(&mut self, world: &World, policy: &impl Policy) {
        self.jolted.drain(..).for_each(|slot| self.by_slot[slot as usize].set_jolted(false));
        self.by_slot.resize(world.roster.slots(), Sketch::default());
        for &slot in world.roster.touched() {
            let record = &world.records[slot as usize];
            let (pose, margin) = (&record.pose, policy.margin(&record.pose).max(0.0));
            let Vec3 { x, y, z } = (pose.at() - self.origin).as_vec3();
            let [margin, spread] = [margin, margin + pose.overshoot()].map(|length| length as f32);
            let [tile, odometer] = [pose.tile().0, record.odometer.0.into()].map(f32::from_bits);
            self.by_slot[slot as usize] = Sketch([x, y, z, margin, spread, tile, odometer, 0.0]);
            if pose.jumped || world.roster.member(slot).despawned {
                self.jolt(slot);
            }
        }
        world.resized.iter().for_each(|&slot| self.jolt(slot));
    }

    pub(super) fn jolt(&mut self, slot: u32) {
        self.by_slot[slot as usize].set_jolted(true);
        self.jolted.push(slot);
    }

    #[inline]
    pub(super) fn of(&self, slot: u32) -> &Sketch {
        &self.by_slot[slot as usize]
    }
}
