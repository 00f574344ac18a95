//! The world as the game has described it. The store knows nothing of who holds what.
//!
//! Inside the realm an entity goes by its *slot*: its index in [`Entities`].

mod directory;
mod entities;
mod players;
mod spaces;

use foldhash::HashMap;

use super::Class;
pub(super) use entities::{Entities, EntityRecord};
use players::Players;
pub(super) use spaces::{RealmSpace, SeenBy};
use spaces::{Spaces, Viewpoint};

#[derive(Debug, Default)]
pub(super) struct Store {
    pub(super) entities: Entities,
    pub(super) players: Players,
    pub(super) spaces: Spaces,
    pub(super) classes: HashMap<u32, Class>,
    /// Nothing is put into the spaces and nobody holds anything, because other servers do that.
    pub(super) is_passive: bool,
}

impl Store {
    /// Brings an entity's copies in the spaces into line with its settings and its players.
    pub(super) fn update_placements(&mut self, slot: u32) {
        if self.is_passive {
            return;
        }
        let viewpoint = self.is_viewpoint(slot).then(|| {
            let id = self.entities.get(slot).id;
            Viewpoint { look_ahead: self.players.look_ahead_of_eye(id) }
        });
        let (settings, at) = (&self.entities.get(slot).settings, self.entities.position(slot));
        self.spaces.update_placements(slot, at, settings, viewpoint);
    }

    /// Whether anybody sees through an entity: a player as its eye, or its team as a watcher.
    pub(super) fn is_viewpoint(&self, slot: u32) -> bool {
        let entity = self.entities.get(slot);
        entity.settings.watches || !self.players.with_eye(entity.id).is_empty()
    }

    /// The slots of those of these entities that exist.
    pub(super) fn slots_of<'a>(&'a self, ids: &'a [u64]) -> impl Iterator<Item = u32> {
        ids.iter().filter_map(|&id| self.entities.find(id))
    }
}
