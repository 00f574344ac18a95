//! How entities are named, and what a new one is made from.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::atomic::{self, AtomicU32};

use crate::{Position, Stance};

/// Tells the ids of one space from those of every other space in the process.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct SpaceTag(u32);

impl SpaceTag {
    pub(crate) fn unique() -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        Self(NEXT.fetch_add(1, atomic::Ordering::Relaxed))
    }
}

/// Names one entity of one space. No later entity of that space has the same id, and every other
/// space refuses it.
///
/// Comparing and hashing leave the space out, so that two spaces that get the same calls report
/// equal changes. To keep the ids of several spaces in one collection, pair each with its space.
#[derive(Debug, Clone, Copy)]
pub struct EntityId {
    pub(crate) space: SpaceTag,
    pub(crate) slot: u32,
    pub(crate) generation: u32,
}

impl EntityId {
    /// A small number for indexing your own lists. It is reused, but not before the tick that
    /// reports this entity's last leaves.
    #[inline]
    pub fn index(self) -> usize {
        self.slot as usize
    }

    #[inline]
    fn key(self) -> (u32, u32) {
        (self.slot, self.generation)
    }
}

impl PartialEq for EntityId {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for EntityId {}

impl PartialOrd for EntityId {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for EntityId {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.key().cmp(&other.key())
    }
}

impl Hash for EntityId {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

impl fmt::Display for EntityId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}v{}", self.slot, self.generation)
    }
}

/// An entity to spawn: where it starts, whether it subscribes and publishes, and its settings.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Entity {
    pub(crate) at: Position,
    pub(crate) subscribes: bool,
    pub(crate) publishes: bool,
    pub(crate) radius: Option<f64>,
    pub(crate) range: Option<f64>,
    /// It goes by its own radius even for publishers that have a range.
    pub(crate) ignores_ranges: bool,
    pub(crate) max_speed: Option<f64>,
    pub(crate) look_ahead: Option<f64>,
    pub(crate) body: f64,
    pub(crate) stance: Stance,
    /// The number by which obstacles follow it, in place of its slot. A realm gives one number to an
    /// entity, its descendants and their probes.
    pub(crate) carrier: Option<u32>,
}

impl Entity {
    /// An entity that sees and is seen.
    pub fn player(at: impl Into<Position>) -> Self {
        let at = at.into();
        Self {
            at,
            subscribes: true,
            publishes: true,
            radius: None,
            range: None,
            ignores_ranges: false,
            max_speed: None,
            look_ahead: None,
            body: 0.0,
            stance: Stance::default(),
            carrier: None,
        }
    }

    /// An entity that moves and is seen, but has no client: a monster, say, or a rocket.
    pub fn actor(at: impl Into<Position>) -> Self {
        Self { subscribes: false, ..Self::player(at) }
    }

    /// An entity that is seen, and is not expected to move.
    pub fn item(at: impl Into<Position>) -> Self {
        Self::actor(at).max_speed(0.0)
    }

    /// An entity that sees and is never seen.
    pub fn camera(at: impl Into<Position>) -> Self {
        Self { publishes: false, ..Self::player(at) }
    }

    /// Sets how far it sees, in place of the space's radius.
    #[must_use]
    pub fn radius(self, radius: f64) -> Self {
        Self { radius: Some(radius), ..self }
    }

    /// Sets how far away it is seen from. That takes the place of every subscriber's radius, whether
    /// it is smaller or larger. It has no effect on reach.
    #[must_use]
    pub fn range(self, range: f64) -> Self {
        Self { range: Some(range), ..self }
    }

    /// Sets its top speed, in place of the space's.
    #[must_use]
    pub fn max_speed(self, units_per_second: f64) -> Self {
        Self { max_speed: Some(units_per_second), ..self }
    }

    /// Sets the radius of its body, any part of which sees and is seen. On a level only its eye sees.
    /// The default, 0, stands for [`Interest::body_radius`](crate::Interest::body_radius).
    #[must_use]
    pub fn body(self, radius: f64) -> Self {
        Self { body: radius, ..self }
    }

    /// Sets the heights of its eye and its body on a level.
    #[must_use]
    pub fn stance(self, stance: Stance) -> Self {
        Self { stance, ..self }
    }
}
