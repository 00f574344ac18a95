//! Game rules beyond an entity's and a player's settings. The order of variants and of fields is the
//! wire format.

use serde::{Deserialize, Serialize};

/// From how far an entity is seen, what hides it, and what hidden entities it sees.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Visibility {
    /// How far away it is seen from, in place of each eye's radius.
    pub range: Option<f64>,
    /// A bit for each kind of stealth that it has. An enemy sees it only with an eye that detects them all.
    pub stealth: u32,
    /// A bit for each kind of stealth that it sees through.
    pub detection: u32,
}

/// Whose groups an op sets.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Member {
    /// This entity.
    Entity(u64),
    /// This player.
    Player(u64),
}

/// Admits some players to some attributes. A player must meet every condition that is set.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct AttributeRule {
    /// A bit for each attribute.
    pub attributes: u64,
    /// The player is in the entity's team.
    pub team: bool,
    /// The player and the entity share a group of this kind.
    pub group: Option<u32>,
    /// One of the player's own eyes is no further from the entity than this.
    pub within: Option<f64>,
}

/// What a spectator gets a copy of.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Spectated {
    /// All that this player gets.
    Player(u64),
    /// All that any player of this team gets.
    Team(u32),
}

impl Visibility {
    /// Sets [`Visibility::range`].
    #[must_use]
    pub fn range(self, range: f64) -> Self {
        Self { range: Some(range), ..self }
    }

    /// Sets [`Visibility::stealth`].
    #[must_use]
    pub fn stealth(self, stealth: u32) -> Self {
        Self { stealth, ..self }
    }

    /// Sets [`Visibility::detection`].
    #[must_use]
    pub fn detection(self, detection: u32) -> Self {
        Self { detection, ..self }
    }
}

impl AttributeRule {
    /// A rule for these attributes, with no condition yet.
    pub fn new(attributes: u64) -> Self {
        Self { attributes, ..Self::default() }
    }

    /// Sets [`AttributeRule::team`].
    #[must_use]
    pub fn team(self) -> Self {
        Self { team: true, ..self }
    }

    /// Sets [`AttributeRule::group`].
    #[must_use]
    pub fn group(self, kind: u32) -> Self {
        Self { group: Some(kind), ..self }
    }

    /// Sets [`AttributeRule::within`].
    #[must_use]
    pub fn within(self, distance: f64) -> Self {
        Self { within: Some(distance), ..self }
    }
}
