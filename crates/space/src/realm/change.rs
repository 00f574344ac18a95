//! What a tick of a realm reports.

use super::hearing::round;
use crate::{LeaveReason, Perception, Position};

/// Names an entity from its spawn to its despawn. If its id is spawned again, the handle differs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Handle {
    pub(super) id: u64,
    pub(super) slot: u32,
}

impl Handle {
    /// The game's id for the entity.
    pub fn id(self) -> u64 {
        self.id
    }

    /// A small number for indexing your own lists. It is reused, but not before the tick that
    /// reports this entity's last leaves.
    #[inline]
    pub fn index(self) -> usize {
        self.slot as usize
    }
}

/// What one player may be told of one entity.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Access {
    /// A bit for each attribute that the player may see.
    pub attributes: u64,
    /// Whether the player owns the entity.
    pub owns: bool,
    /// How the player perceives the entity. It is [`Perception::Heard`] only if the entity's class
    /// has a [hearing](super::Realm::set_hearing). While it is quiet, send nothing more of it.
    pub perception: Perception,
    pub(super) position_exponent: Option<i8>,
}

impl Access {
    /// The entity is seen, and nothing but its position is sent.
    pub(super) const NO_ATTRIBUTES: Self =
        Self { attributes: 0, owns: false, perception: Perception::Seen, position_exponent: None };

    /// All that several players have of one entity, for a spectator of theirs.
    pub(super) fn for_spectator(each: impl Iterator<Item = Self>) -> Option<Self> {
        let merged = each.reduce(|one, other| {
            let best = if other.perception > one.perception { other } else { one };
            Self { attributes: one.attributes | other.attributes, ..best }
        });
        merged.map(|access| Self { owns: false, ..access })
    }

    /// What the entity's coordinates are to be rounded to a multiple of, unless they may be exact.
    #[inline]
    pub fn position_unit(self) -> Option<f64> {
        self.position_exponent.map(|exponent| 2_f64.powi(exponent.into()))
    }

    /// The entity's position, as the player may be told it.
    pub fn round(self, at: Position) -> Position {
        round(at, self.position_exponent)
    }
}

/// A change to what a player holds. For each player and entity, enter and leave alternate.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Change {
    /// Send the player all of the entity that `access` allows, and its updates from now on.
    Enter {
        /// Who receives.
        player: u64,
        /// What is sent.
        entity: Handle,
        /// How much of the entity is sent.
        access: Access,
    },
    /// Send the attributes that the player has gained, and take back those that it has lost. Its
    /// perception of the entity may have changed too.
    Access {
        /// Who receives.
        player: u64,
        /// What is sent.
        entity: Handle,
        /// How much of the entity is sent, from now on.
        access: Access,
    },
    /// Tell the player to forget the entity.
    Leave {
        /// Who received.
        player: u64,
        /// What was sent.
        entity: Handle,
        /// Why it left.
        reason: LeaveReason,
    },
}

impl Change {
    pub(super) fn pair(self) -> (u64, Handle) {
        let (Self::Enter { player, entity, .. }
        | Self::Access { player, entity, .. }
        | Self::Leave { player, entity, .. }) = self;
        (player, entity)
    }
}
