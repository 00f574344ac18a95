//! For servers that share a world: one keeps all of it, and each of the others copies a part.

use super::{Handle, Realm, RealmError};
use crate::Position;

#[doc(hidden)]
impl Realm {
    /// A realm that keeps all that it is told, but in which nobody sees or holds anything.
    pub fn ledger() -> Self {
        Self { is_ledger: true, ..Self::default() }
    }

    /// Says that an entity which has just been spawned was in a space all along, and moved from here.
    pub fn backdate(
        &mut self,
        entity: Handle,
        space: u32,
        from: Position,
    ) -> Result<(), RealmError> {
        let room = self.rooms.get_mut(&space).ok_or(RealmError::UnknownSpace(space))?;
        let placed = self.sites[entity.index()].placements.iter().find(|it| it.0 == space);
        let from = from.check()?;
        room.space.world.origins.extend(placed.map(|it| (it.1.slot, from)));
        Ok(())
    }

    /// What [`Realm::set_look_ahead`] was last given for a player.
    pub fn look_ahead(&self, player: u64) -> Option<f64> {
        self.players.get(&player)?.look_ahead
    }
}
