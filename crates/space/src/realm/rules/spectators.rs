//! Gives each spectator all that its *sources* hold: the player whom it follows, or a team's players.

use std::collections::{BTreeMap, BTreeSet};

use foldhash::HashMap;

use super::holdings::Holdings;
use crate::realm::Access;
use crate::realm::store::Store;

#[derive(Debug, Default)]
pub(super) struct Spectators {
    /// Each spectator's sources at the last tick. One that is missing is brought up to date in full.
    sources: BTreeMap<u64, Vec<u64>>,
}

impl Spectators {
    /// A removed player's holdings go without a report, so its spectators must start afresh.
    pub(super) fn player_removed(&mut self, player: u64) {
        self.sources.retain(|&id, sources| id != player && !sources.contains(&player));
    }

    /// Follows the changes that the other players have just had.
    pub(super) fn tick(&mut self, store: &Store, holdings: &mut Holdings) {
        let old = std::mem::take(&mut self.sources);
        self.sources.extend(store.players.spectators().map(|id| (id, store.players.sources(id))));
        let mut stale = BTreeSet::new();
        let mut by_source = HashMap::<u64, Vec<u64>>::default();
        for (&id, sources) in &self.sources {
            if old.get(&id) == Some(sources) {
                sources.iter().for_each(|&source| by_source.entry(source).or_default().push(id));
            } else {
                let held = sources.iter().chain([&id]).flat_map(|&player| holdings.held(player));
                stale.extend(held.map(|(slot, _)| (id, slot)));
            }
        }
        if !by_source.is_empty() {
            for (player, entity) in holdings.changes().iter().map(|change| change.pair()) {
                stale.extend(
                    by_source.get(&player).into_iter().flatten().map(|&id| (id, entity.slot)),
                );
            }
        }

        // Children leave before their parents, and enter after them.
        let mut parents_first = Vec::from_iter(stale.into_iter().map(|(id, slot)| {
            let copied = self.sources[&id].iter().filter_map(|&it| holdings.access(it, slot));
            (id, store.entities.handle(slot), Access::for_spectator(copied))
        }));
        parents_first.sort_by_cached_key(|it| store.entities.depth(it.1.slot));
        for &(id, entity, _) in parents_first.iter().rev().filter(|it| it.2.is_none()) {
            holdings.revoke(id, entity);
        }
        for (id, entity, access) in parents_first {
            if let Some(access) = access {
                holdings.grant(id, entity, access);
            }
        }
    }
}
