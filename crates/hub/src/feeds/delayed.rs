//! The enters and leaves of a tick that have to wait for their place in the pending queue.

use std::collections::BTreeMap;

use foldhash::HashSet;
use purview_protocol::LeaveReason;
use purview_space::realm::Access;

use crate::game::{Game, Pending, Recipients};

/// For the index of each entity that the pending queue is about, the changes that wait.
pub(super) type DelayedChanges = BTreeMap<u32, Delayed>;

/// The changes to who holds one entity.
#[derive(Debug, Default)]
pub(super) struct Delayed {
    /// The players who have the entity and are to lose it, if only to get it afresh.
    pub(super) leaving: HashSet<u64>,
    pub(super) is_destroyed: bool,
    /// The players for whom the entity goes quiet once the queue is done. Until then it is as if
    /// they were to lose it.
    pub(super) going_quiet: HashSet<u64>,
    /// The players for whom it stops being quiet at this tick, as if it entered.
    pub(super) were_quiet: HashSet<u64>,
    /// The players for whom the entity enters at this tick.
    pub(super) entering: BTreeMap<u64, Access>,
    /// How many more times the queue replaces the entity. Nobody enters before the last.
    pub(super) replacements: u32,
}

impl Delayed {
    /// Whether a player is told nothing more of the entity after the queue.
    pub(super) fn is_losing(&self, player: u64) -> bool {
        self.leaving.contains(&player) || self.going_quiet.contains(&player)
    }

    pub(super) fn leave_reason(&self) -> LeaveReason {
        if self.is_destroyed { LeaveReason::Destroyed } else { LeaveReason::OutOfView }
    }
}

/// Makes an empty entry for each entity that the queue has news of, and for its ancestors, since a
/// parent's leave takes its children with it.
pub(super) fn entities_with_news(game: &Game, queue: &[Pending]) -> DelayedChanges {
    let mut delayed = DelayedChanges::new();
    for state in game.past.values() {
        delayed.entry(state.index).or_default();
    }
    for pending in queue {
        match *pending {
            Pending::Replaced(index) => delayed.entry(index).or_default().replacements += 1,
            Pending::Message(Recipients::Holders { index, .. }, ..) => {
                let parent = |&index: &u32| game.channels[index as usize].parent;
                for member in std::iter::successors(Some(index), parent) {
                    delayed.entry(member).or_default();
                }
            }
            _ => {}
        }
    }
    delayed
}
