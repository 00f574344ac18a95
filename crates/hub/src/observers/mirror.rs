//! Replicates a list of entities that is given afresh at each tick.

use purview_protocol::{LeaveReason, Replicator};
use purview_space::realm::{Access, Handle, Realm};

use crate::feeds::grant;
use crate::game::Game;

/// This many bytes a frame let every entity of a large world move at each tick.
const BUDGET: usize = 1 << 20;

/// A replicator that finds its enters and leaves by comparing each list with the last.
#[derive(Debug)]
pub(super) struct Mirror {
    replicator: Replicator,
    /// The last list, in order of index, with each entity's class.
    held: Vec<(Handle, u32)>,
}

impl Default for Mirror {
    fn default() -> Self {
        Self { replicator: Replicator::new(BUDGET), held: Vec::new() }
    }
}

impl Mirror {
    /// Sets what is held: entities in order of index, each with a bit for each attribute to send.
    pub(super) fn hold(
        &mut self,
        realm: &Realm,
        entities: impl IntoIterator<Item = (Handle, u64)>,
    ) {
        let mut previous = std::mem::take(&mut self.held).into_iter().peekable();
        for (entity, attributes) in entities {
            let class = realm.entity_settings(entity.id()).map_or(0, |settings| settings.class);
            let is_gone =
                |old: &(Handle, u32)| old.0.index() <= entity.index() && *old != (entity, class);
            while let Some((gone, _)) = previous.next_if(is_gone) {
                self.leave(realm, gone);
            }
            if previous.next_if_eq(&(entity, class)).is_none() {
                self.replicator.enter(entity.index() as u32, attributes, false);
            }
            self.held.push((entity, class));
        }
        for (gone, _) in previous {
            self.leave(realm, gone);
        }
    }

    /// Limits an entity that is held to what a player may have of it.
    pub(super) fn limit(&mut self, entity: Handle, access: Access, game: &Game) {
        grant(&mut self.replicator, entity.index() as u32, access, game.precision);
    }

    fn leave(&mut self, realm: &Realm, entity: Handle) {
        let is_alive = realm.handle(entity.id()) == Ok(entity);
        let reason = if is_alive { LeaveReason::OutOfView } else { LeaveReason::Destroyed };
        self.replicator.leave(entity.index() as u32, reason);
    }

    pub(super) fn frame(&mut self, tick: u64, game: &Game) -> Option<Vec<u8>> {
        self.replicator.frame(tick, &game.channels, [])
    }
}
