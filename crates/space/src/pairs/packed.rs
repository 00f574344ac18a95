//! The few facts about each entity that the prefilter needs, packed because every pair reads them.

use glam::{DVec3, Vec3};
use purview_atlas::TileId;

use crate::policy::Policy;
use crate::prefetch::prefetch_all;
use crate::world::{Odometer, World};

/// No range adds more than this, which is further than any two positions are apart.
const MAX_ADDED: f64 = 1e15;

/// Eight words, to be loaded as one vector: x, y, z, margin, spread, tile, odometer and invalidated.
///
/// The *spread* is the margin, plus as much of the last step as the look-ahead does not cover.
#[derive(Debug, Clone, Copy, Default)]
#[repr(align(32))]
pub(super) struct PackedEntity(pub(super) [f32; 8]);

impl PackedEntity {
    /// The position, as an offset from the geometry's origin so that `f32` is enough.
    #[inline(always)]
    pub(super) fn at(&self) -> Vec3 {
        Vec3::from_slice(&self.0)
    }

    /// What the entity adds to a subscriber's range.
    #[inline(always)]
    pub(super) fn margin(&self) -> f32 {
        self.0[3]
    }

    #[inline(always)]
    pub(super) fn tile(&self) -> TileId {
        TileId(self.0[5].to_bits())
    }

    #[inline(always)]
    pub(super) fn odometer(&self) -> Odometer {
        Odometer(self.0[6].to_bits() as u16)
    }

    /// Whether something other than a move happened at this tick, which voids cached verdicts.
    #[inline(always)]
    pub(super) fn is_invalidated(&self) -> bool {
        self.0[7] > 0.0
    }

    fn set_invalidated(&mut self, is_invalidated: bool) {
        self.0[7] = is_invalidated.into();
    }
}

/// A publisher's range, and how much that adds to its region in the broad phase.
#[derive(Debug, Clone, Copy)]
pub(super) struct PackedRange {
    pub(super) range: f32,
    pub(super) added: f32,
}

#[derive(Debug, Default)]
pub(super) struct PackedEntities {
    origin: DVec3,
    by_slot: Vec<PackedEntity>,
    invalidated: Vec<u32>,
    /// By slot, up to the highest that has had a range.
    ranges: Vec<Option<PackedRange>>,
    /// How many slots have a range.
    range_count: usize,
    /// The widest spread of any entity so far. No range counts towards it.
    widest_spread: f32,
}

impl PackedEntities {
    pub(super) fn new(world: &World) -> Self {
        Self { origin: world.geometry.origin(), ..Self::default() }
    }

    /// Packs the entities that changed at this tick.
    pub(super) fn update(&mut self, world: &World, policy: &impl Policy) {
        for slot in self.invalidated.drain(..) {
            self.by_slot[slot as usize].set_invalidated(false);
        }
        self.by_slot.resize(world.entities.slot_count(), PackedEntity::default());
        for &slot in world.entities.dirty() {
            let record = world.record(slot);
            let (pose, margin) = (&record.pose, policy.margin(&record.pose).max(0.0));
            let Vec3 { x, y, z } = (pose.at() - self.origin).as_vec3();
            let spread = (margin + pose.step_beyond_look_ahead()) as f32;
            let [tile, odometer] = [pose.tile().0, record.odometer.0.into()].map(f32::from_bits);
            self.by_slot[slot as usize] =
                PackedEntity([x, y, z, margin as f32, spread, tile, odometer, 0.0]);
            self.widest_spread = self.widest_spread.max(spread);
            let has_despawned = world.entities.state(slot).despawned;
            if pose.jumped || has_despawned {
                self.invalidate(slot);
            }
            if self.has_ranges() || record.ranges().own.is_some() {
                self.set_range(slot, record.ranges().own.filter(|_| !has_despawned), policy);
            }
        }
        for &slot in &world.resized {
            self.invalidate(slot);
        }
    }

    #[inline(never)]
    fn set_range(&mut self, slot: u32, range: Option<f64>, policy: &impl Policy) {
        self.range_count -= usize::from(self.range(slot).is_some());
        if let Some(range) = range {
            let added = policy.range_added_by(range).unwrap_or(range).clamp(0.0, MAX_ADDED) as f32;
            self.ranges.resize(self.ranges.len().max(slot as usize + 1), None);
            self.ranges[slot as usize] = Some(PackedRange { range: range as f32, added });
            self.range_count += 1;
        } else if let Some(old) = self.ranges.get_mut(slot as usize) {
            *old = None;
        }
    }

    /// Whether any publisher has a range.
    #[inline]
    pub(super) fn has_ranges(&self) -> bool {
        self.range_count > 0
    }

    #[inline(always)]
    pub(super) fn range(&self, slot: u32) -> Option<PackedRange> {
        self.ranges.get(slot as usize).copied().flatten()
    }

    /// Voids the cached verdict of every pair that has this entity.
    pub(super) fn invalidate(&mut self, slot: u32) {
        self.by_slot[slot as usize].set_invalidated(true);
        self.invalidated.push(slot);
    }

    #[inline]
    pub(super) fn get(&self, slot: u32) -> &PackedEntity {
        &self.by_slot[slot as usize]
    }

    #[inline]
    pub(super) fn prefetch(&self) {
        prefetch_all(&*self.by_slot);
    }

    pub(super) fn widest_spread(&self) -> f64 {
        self.widest_spread.into()
    }
}
