//! Gives attributes to a group, or only within a distance.

use crate::SpaceError;
use crate::error::check_amount;

/// Admits some players to some attributes. A player must meet every condition that is set.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct AttributeRule {
    /// A bit for each attribute.
    pub attributes: u64,
    /// The player is in the entity's team.
    pub team: bool,
    /// The player and the entity share a [group](super::EntitySettings::groups) of this kind.
    pub group: Option<u32>,
    /// One of the player's own eyes is no further from the entity than this.
    pub within: Option<f64>,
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

    pub(super) fn check(&self) -> Result<(), SpaceError> {
        check_amount("distance", self.within.unwrap_or(0.0))
    }
}
