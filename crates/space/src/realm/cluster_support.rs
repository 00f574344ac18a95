//! What servers need to share a world: one keeps all of it, and each of the others copies a part.

use super::{Handle, Realm, RealmError, Spectated};
use crate::{LeaveReason, Position};

/// For a world that is spread over several realms.
impl Realm {
    /// A realm that stores all that it is told, but in which nobody sees or holds anything. It
    /// suits a server that keeps the whole world while others decide interest for their parts.
    pub fn passive() -> Self {
        let mut realm = Self::default();
        realm.store.is_passive = true;
        realm
    }

    /// Makes an entity that was just spawned count as having moved from here during the step, as
    /// when it has come from another realm's part of a space.
    pub fn set_previous_position(
        &mut self,
        entity: Handle,
        space: u32,
        from: Position,
    ) -> Result<(), RealmError> {
        let id = self.store.spaces.id_in(space, entity.slot);
        let (space, from) = (self.store.spaces.get_mut(space)?, from.check()?);
        if let Some(id) = id {
            space.set_previous_position(id, from);
        }
        Ok(())
    }

    /// The ids of the entities whose sight is [tracked](super::Tracking::sight).
    pub fn tracked_eyes(&self) -> impl Iterator<Item = u64> {
        self.rules.tracker().eyes().map(|slot| self.store.entities.get(slot).id)
    }

    /// The player whom a spectator follows, who may be a spectator too.
    pub fn spectated_player(&self, player: u64) -> Option<u64> {
        match self.player(player)?.spectates? {
            Spectated::Player(id) => Some(id),
            Spectated::Team(_) => None,
        }
    }

    /// Makes an entity leave all who hold it, as a new parent would. It enters again at the next
    /// tick wherever it is still relevant.
    pub fn resend(&mut self, id: u64) -> Result<(), RealmError> {
        let slot = self.store.entities.slot(id)?;
        self.rules.recheck_for_all_players(&self.store, slot);
        self.rules.revoke_subtree(&self.store, slot, LeaveReason::OutOfView);
        Ok(())
    }
}
