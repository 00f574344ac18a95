//! Replicates a list of entities that is given afresh at each tick.

use purview_protocol::{LeaveReason, Replicator, VERSION};
use purview_space::realm::{Access, Handle, Realm};

use crate::feeds::{grant, memories};
use crate::game::Game;

/// This many bytes a frame let every entity of a large world move at each tick.
const BUDGET: usize = 1 << 20;

/// A replicator that finds its enters and leaves by comparing each list with the last.
#[derive(Debug)]
pub(super) struct Mirror {
    replicator: Replicator,
    /// The last list, in order of index, with each entity's class and parent, which only an enter gives.
    held: Vec<(Handle, (u32, Option<u64>))>,
}

impl Default for Mirror {
    fn default() -> Self {
        Self::new(VERSION)
    }
}

impl Mirror {
    /// Makes frames in this version of the protocol.
    pub(super) fn new(version: u64) -> Self {
        Self { replicator: Replicator::new(BUDGET).version(version), held: Vec::new() }
    }

    /// Sets what is held: entities in order of index, each with a bit for each attribute to send.
    pub(super) fn hold(
        &mut self,
        realm: &Realm,
        entities: impl IntoIterator<Item = (Handle, u64)>,
    ) {
        let mut previous = std::mem::take(&mut self.held).into_iter().peekable();
        let mut children = Vec::new();
        for (entity, attributes) in entities {
            let settings = realm.entity_settings(entity.id());
            let kind @ (_, parent) = settings.map_or((0, None), |it| (it.class, it.parent));
            let is_gone =
                |old: &(Handle, _)| old.0.index() <= entity.index() && *old != (entity, kind);
            while let Some((gone, _)) = previous.next_if(is_gone) {
                self.leave(realm, gone);
            }
            let is_new = previous.next_if_eq(&(entity, kind)).is_none();
            if parent.is_some() {
                children.push((entity.index() as u32, attributes));
            } else if is_new {
                self.replicator.enter(entity.index() as u32, attributes, false);
            }
            self.held.push((entity, kind));
        }
        for (gone, _) in previous {
            self.leave(realm, gone);
        }
        // Children come last, since an ancestor's leave takes with it even those that stay.
        for (index, attributes) in children {
            if !self.replicator.is_subscribed(index) {
                self.replicator.enter(index, attributes, false);
            }
        }
    }

    /// Limits an entity that is held to what a player may have of it.
    pub(super) fn limit(&mut self, entity: Handle, access: Access, game: &Game) {
        grant(&mut self.replicator, entity.index() as u32, access, game.precision);
    }

    /// Passes on all that a player remembers, or only what has changed at this tick.
    pub(super) fn remember(&mut self, realm: &Realm, player: u64, is_all: bool) {
        if is_all {
            return memories::send_all(&mut self.replicator, realm, player);
        }
        for &(_, entity) in realm.memory_changes().iter().filter(|it| it.0 == player) {
            memories::update(&mut self.replicator, realm, player, entity);
        }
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
