//! The rotations of a realm's entities, and where its relative children are in the world.
//!
//! An entity is *aboard* if it is a relative child, or a descendant of one. Any other is where its root is.

use std::collections::BTreeMap;

use glam::{DQuat, DVec3};

use super::entities::Entities;
use crate::error::LARGEST;
use crate::geometry::LeaderPose;
use crate::realm::Rotation;
use crate::{Position, Space};

/// Where a step began, unless it was a jump, and where it ended.
pub(crate) type Step = (Option<Position>, Position);

#[derive(Debug, Default)]
pub(crate) struct Poses {
    /// By slot. It is only as long as it has to be, so it is empty in a game where nothing turns.
    rotations: Vec<Option<Rotation>>,
    /// The slots that are marked relative, whether or not they have parents.
    relative: BTreeMap<u32, Track>,
}

/// Where a relative child was in the world. It is kept even for one that is no eye, so that one
/// which becomes an eye takes the same first step on every node of a cluster.
#[derive(Debug, Default)]
struct Track {
    /// At the last tick, unless it has jumped since.
    last: Option<Position>,
    /// At the tick before, unless it jumped between the two.
    before_last: Option<Position>,
}

impl Poses {
    pub(crate) fn rotation(&self, slot: u32) -> Option<Rotation> {
        self.rotations.get(slot as usize).copied().flatten()
    }

    #[inline]
    pub(crate) fn set_rotation(&mut self, slot: u32, rotation: Option<Rotation>) {
        if rotation.is_some() && self.rotations.len() <= slot as usize {
            self.rotations.resize(slot as usize + 1, None);
        }
        if let Some(old) = self.rotations.get_mut(slot as usize) {
            *old = rotation;
        }
    }

    pub(crate) fn is_relative(&self, slot: u32) -> bool {
        self.relative.contains_key(&slot)
    }

    /// Returns whether that is a change.
    pub(crate) fn set_relative(&mut self, slot: u32, is_relative: bool) -> bool {
        let has_changed = self.is_relative(slot) != is_relative;
        if is_relative {
            self.relative.entry(slot).or_default();
        } else {
            self.relative.remove(&slot);
        }
        has_changed
    }

    pub(crate) fn remove(&mut self, slot: u32) {
        self.set_rotation(slot, None);
        self.set_relative(slot, false);
    }

    /// Notes that an entity has jumped, and its descendants with it.
    pub(crate) fn note_jump(&mut self, entities: &Entities, slot: u32) {
        if self.relative.is_empty() {
            return;
        }
        for member in entities.subtree(slot) {
            self.relative.entry(member).and_modify(|track| track.last = None);
        }
    }

    pub(crate) fn set_previous_position(&mut self, slot: u32, at: Position) {
        self.relative.entry(slot).and_modify(|track| track.last = Some(at));
    }

    /// An entity's position and rotation in the world.
    pub(crate) fn in_world(&self, entities: &Entities, slot: u32) -> (Position, Option<Rotation>) {
        compose(ancestry(entities, slot).map(|member| {
            let is_placed = entities.get(member).parent.is_none() || self.is_relative(member);
            (is_placed.then(|| entities.position(member)), self.rotation(member))
        }))
    }

    /// How an entity carries the obstacles that follow it in a space.
    pub(crate) fn carrying(&self, entities: &Entities, slot: u32, space: &Space) -> LeaderPose {
        let (at, rotation) = self.in_world(entities, slot);
        let Some(mut rotation) = rotation.map(Rotation::to_glam) else {
            return LeaderPose::unturned(at);
        };
        if space.atlas().is_some_and(|atlas| !atlas.is_level()) {
            // On a flat map an obstacle cannot tilt, so it takes only the part of the turn that is about z.
            rotation = DQuat::from_rotation_z(2.0 * rotation.z.atan2(rotation.w));
        }
        LeaderPose { at, rotation }
    }

    /// Works out where each relative child is at the end of a step.
    pub(super) fn end_step(&mut self, entities: &Entities) {
        let now = |&slot: &u32| entities.get(slot).parent.map(|_| self.in_world(entities, slot).0);
        let positions = Vec::from_iter(self.relative.keys().map(now));
        for (track, at) in self.relative.values_mut().zip(positions) {
            track.before_last = std::mem::replace(&mut track.last, at);
        }
    }

    /// The step that has just ended, for an entity that is aboard.
    pub(crate) fn last_step(&self, entities: &Entities, slot: u32) -> Option<Step> {
        let track = ancestry(entities, slot).find_map(|member| self.relative.get(&member))?;
        Some((track.before_last, track.last?))
    }
}

/// An entity, then its parent, and so on up.
fn ancestry(entities: &Entities, slot: u32) -> impl Iterator<Item = u32> {
    std::iter::successors(Some(slot), |&member| entities.get(member).parent)
}

/// The position and rotation in the world of the first of these entities, each of which is a child
/// of the next. A child that is not relative has no position here.
pub(crate) fn compose(
    ancestry: impl Iterator<Item = (Option<Position>, Option<Rotation>)>,
) -> (Position, Option<Rotation>) {
    let (mut at, mut rotation) = (DVec3::ZERO, None);
    for (position, outer) in ancestry {
        if let Some(outer) = outer {
            if at != DVec3::ZERO {
                at = outer.to_glam() * at;
            }
            rotation = Some(rotation.map_or(outer, |inner| outer.compose(inner)));
        }
        at += position.unwrap_or_default().to_vector();
    }
    // Offsets that are each valid may add up to a position that no space would take.
    (at.map(|value| value.clamp(-LARGEST, LARGEST)).to_array().into(), rotation)
}
