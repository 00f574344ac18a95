//! A replicator that is told what to hold, and works out the enters and leaves for itself.

use purview_protocol::{LeaveReason, Replicator};
use purview_space::realm::{Handle, Realm};

use crate::game::Game;

/// Enough for every entity of a large world to move at each tick.
const BUDGET: usize = 1 << 20;

#[derive(Debug)]
pub(super) struct Mirror {
    replicator: Replicator,
    /// In order of index.
    held: Vec<Handle>,
}

impl Default for Mirror {
    fn default() -> Self {
        Self { replicator: Replicator::new(BUDGET), held: Vec::new() }
    }
}

impl Mirror {
    /// Takes entities in order of index, each with the attributes that are to enter with it.
    pub(super) fn follow(&mut self, realm: &Realm, now: impl Iterator<Item = (Handle, u64)>) {
        let mut before = std::mem::take(&mut self.held).into_iter().peekable();
        for (entity, attributes) in now {
            while let Some(gone) = before.next_if(|it| it.index() < entity.index()) {
                self.leave(realm, gone);
            }
            if before.next_if_eq(&entity).is_none() {
                self.replicator.enter(entity.index() as u32, attributes, false);
            }
            self.held.push(entity);
        }
        before.for_each(|gone| self.leave(realm, gone));
    }

    fn leave(&mut self, realm: &Realm, entity: Handle) {
        let lives = realm.handle(entity.id()) == Ok(entity);
        let reason = if lives { LeaveReason::OutOfView } else { LeaveReason::Destroyed };
        self.replicator.leave(entity.index() as u32, reason);
    }

    pub(super) fn frame(&mut self, tick: u64, game: &Game) -> Option<Vec<u8>> {
        self.replicator.frame(tick, &game.channels, [])
    }
}
