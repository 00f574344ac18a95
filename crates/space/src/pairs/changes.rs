//! Collects what happened to the pairs at one tick.

use crate::world::World;
use crate::{Change, LeaveReason, Perception, PerceptionChange};

#[derive(Debug, Default)]
pub(crate) struct Changes {
    pub(crate) held: Vec<Change>,
    pub(crate) perceived: Vec<PerceptionChange>,
}

impl Changes {
    pub(crate) fn clear(&mut self) {
        self.held.clear();
        self.perceived.clear();
    }

    pub(super) fn append(&mut self, other: &mut Self) {
        self.held.append(&mut other.held);
        self.perceived.append(&mut other.perceived);
    }

    /// Notes that a pair entered or left.
    #[inline]
    pub(super) fn push(
        &mut self,
        world: &World,
        slots: [u32; 2],
        is_held: bool,
        has_despawned: bool,
    ) {
        let [subscriber, publisher] = slots.map(|slot| world.entities.id(slot));
        if is_held {
            return self.held.push(Change::Enter { subscriber, publisher });
        }
        let reason = if !has_despawned {
            LeaveReason::OutOfView
        } else if world.entities.state(publisher.slot).despawned {
            LeaveReason::Destroyed
        } else {
            LeaveReason::Unsubscribed
        };
        self.held.push(Change::Leave { subscriber, publisher, reason });
    }

    /// Notes that a pair's perception changed. It has none while it is not held.
    pub(super) fn push_perceived(
        &mut self,
        world: &World,
        slots: [u32; 2],
        [old, new]: [Option<Perception>; 2],
    ) {
        let [subscriber, publisher] = slots.map(|slot| world.entities.id(slot));
        self.perceived.push(PerceptionChange { subscriber, publisher, old, new });
    }
}
