use std::fmt;

use crate::Position;

/// Names one entity of one space. No later entity has the same id.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct EntityId {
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
}

impl fmt::Display for EntityId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}v{}", self.slot, self.generation)
    }
}

/// What to spawn.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Entity {
    pub(crate) at: Position,
    pub(crate) subscribes: bool,
    pub(crate) publishes: bool,
    pub(crate) radius: Option<f64>,
    pub(crate) max_speed: Option<f64>,
    pub(crate) look_ahead: Option<f64>,
    pub(crate) body: f64,
}

impl Entity {
    /// One that sees and is seen.
    pub fn player(at: impl Into<Position>) -> Self {
        let at = at.into();
        Self {
            at,
            subscribes: true,
            publishes: true,
            radius: None,
            max_speed: None,
            look_ahead: None,
            body: 0.0,
        }
    }

    /// One that moves and is seen, but has no client: a monster, say, or a rocket.
    pub fn actor(at: impl Into<Position>) -> Self {
        Self { subscribes: false, ..Self::player(at) }
    }

    /// One that is seen, and is not expected to move.
    pub fn item(at: impl Into<Position>) -> Self {
        Self::actor(at).max_speed(0.0)
    }

    /// One that sees and is never seen.
    pub fn camera(at: impl Into<Position>) -> Self {
        Self { publishes: false, ..Self::player(at) }
    }

    /// How far it sees, in place of the space's radius.
    #[must_use]
    pub fn radius(self, radius: f64) -> Self {
        Self { radius: Some(radius), ..self }
    }

    /// Its top speed, in place of the space's.
    #[must_use]
    pub fn max_speed(self, units_per_second: f64) -> Self {
        Self { max_speed: Some(units_per_second), ..self }
    }

    /// The radius of its body, any part of which sees and is seen. The default is 0.
    #[must_use]
    pub fn body(self, radius: f64) -> Self {
        Self { body: radius, ..self }
    }
}
