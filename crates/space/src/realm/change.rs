use crate::LeaveReason;

/// One life of one entity. An id that is used again has a new handle.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Handle {
    pub(super) id: u64,
    pub(super) slot: u32,
}

impl Handle {
    /// The game's id for it.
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
    /// A bit for each attribute.
    pub attributes: u64,
    /// Whether the player is its owner.
    pub owns: bool,
}

/// For each player and entity, enter and leave alternate.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Change {
    /// Send the player all of the entity that `access` allows, and its updates from now on.
    Enter {
        /// Who receives.
        player: u64,
        /// What is sent.
        entity: Handle,
        /// How much of it.
        access: Access,
    },
    /// Send the attributes that the player has gained, and take back those that it has lost.
    Access {
        /// Who receives.
        player: u64,
        /// What is sent.
        entity: Handle,
        /// How much of it, from now on.
        access: Access,
    },
    /// Tell the player to forget the entity.
    Leave {
        /// Who received.
        player: u64,
        /// What was sent.
        entity: Handle,
        /// Why.
        reason: LeaveReason,
    },
}
