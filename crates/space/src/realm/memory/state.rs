//! Makes a memory when a player loses sight of an entity, and ends it when the player sees the place again.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use foldhash::HashMap;

use super::own::OwnMemories;
use super::places::is_seen_alike;
use super::record::{Memory, State};
use crate::realm::rules::Rules;
use crate::realm::store::Store;
use crate::realm::{Access, Change, EntityCopy};

#[derive(Debug, Default)]
pub(crate) struct Memories {
    pub(crate) own: OwnMemories,
    /// For each spectator at the last tick, the newest that its sources remember of what none of them holds.
    copied: BTreeMap<u64, Copies>,
    /// By slot, each remembered entity that was held at the last tick, as it was then.
    pub(crate) last_seen: HashMap<u32, (Arc<EntityCopy>, Option<State>)>,
    /// The number of the last tick.
    pub(crate) tick: u64,
    pub(crate) changes: Vec<(u64, u64)>,
    /// The changes to the players' own memories, which a spectator's does not show.
    pub(crate) own_changes: Vec<(u64, u64)>,
    has_new_classes: bool,
}

#[derive(Debug, Default)]
struct Copies {
    /// `None` if they are all to be made afresh.
    sources: Option<Vec<u64>>,
    by_id: BTreeMap<u64, Memory>,
}

impl Memories {
    pub(crate) fn get(&self, player: u64, id: u64) -> Option<&Memory> {
        match self.copied.get(&player) {
            Some(copies) => copies.by_id.get(&id),
            None => self.own.get(player, id),
        }
    }

    pub(crate) fn of(&self, player: u64) -> Vec<&Memory> {
        match self.copied.get(&player) {
            Some(copies) => copies.by_id.values().collect(),
            None => self.own.of(player).collect(),
        }
    }

    pub(crate) fn class_changed(&mut self) {
        self.has_new_classes = true;
    }

    pub(crate) fn player_removed(&mut self, player: u64) {
        self.own.remove_where(player, |_| true);
        self.own.changed.retain(|it| it.0 != player);
        self.copied.remove(&player);
        for copies in self.copied.values_mut() {
            copies.sources.take_if(|sources| sources.contains(&player));
        }
    }

    /// Puts the places into a space that has replaced another, or forgets those of one that has gone.
    pub(crate) fn space_changed(&mut self, store: &mut Store, space: u32) {
        let mut lost = Vec::new();
        let is_removed = store.spaces.get(space).is_err();
        let places = self.own.places.by_slot.iter_mut();
        // In order, so that the same calls always give the same slots.
        for (&slot, place) in BTreeMap::from_iter(places.filter(|it| it.1.spaces.contains(&space)))
        {
            place.spaces.retain(|&other| !is_removed || other != space);
            store.place_copy(slot, &place.entity, &place.spaces);
            if place.spaces.is_empty() {
                lost.extend(place.players.iter().map(|&player| (player, place.entity.id)));
            }
        }
        lost.into_iter().for_each(|(player, id)| self.own.remove(player, id));
        // A new space may take the number before the tick, and must not be given the old one's places.
        for (entity, _) in self
            .last_seen
            .values_mut()
            .filter(|it| is_removed && it.0.settings.spaces.contains(&space))
        {
            Arc::make_mut(entity).settings.spaces.retain(|&other| other != space);
        }
    }

    /// Must come before the spaces tick.
    pub(crate) fn begin_tick(&mut self, store: &mut Store) {
        self.own.places.remove_unused(store);
    }

    /// Must follow the tick of the rules.
    pub(crate) fn end_tick(&mut self, store: &mut Store, rules: &Rules) {
        self.changes.clear();
        self.own_changes.clear();
        if std::mem::take(&mut self.has_new_classes) {
            for player in Vec::from_iter(self.own.players()) {
                self.own.remove_where(player, |it| !store.class(it.class()).is_remembered);
            }
        }
        if rules.class_index().has_memory || !self.own.changed.is_empty() {
            self.forget_what_is_seen(store, rules);
            self.remember_what_is_lost(store, rules);
            self.own_changes.extend(std::mem::take(&mut self.own.changed));
            self.update_spectators(store, rules);
        } else {
            self.copied.clear();
        }
        self.update_last_seen(store, rules);
        self.tick += 1;
    }

    fn forget_what_is_seen(&mut self, store: &Store, rules: &Rules) {
        if self.own.is_empty() {
            self.own.to_check.clear();
            return;
        }
        let is_active = |player| !store.players.is_spectator(player);
        for &change in rules.holdings().changes() {
            if let Change::Enter { player, entity, .. } = change
                && is_active(player)
            {
                self.own.remove(player, entity.id());
            }
        }
        for &player in self.copied.keys().filter(|&&player| is_active(player)) {
            self.own.remove_where(player, |it| holds(store, rules, player, it.id()));
        }
        let to_check = std::mem::take(&mut self.own.to_check).into_iter();
        for (player, slot) in BTreeSet::from_iter(to_check.chain(rules.unnamed_pairs())) {
            let Some(place) =
                self.own.places.by_slot.get(&slot).filter(|it| it.players.contains(&player))
            else {
                continue;
            };
            let id = place.entity.id;
            if !is_active(player) {
                continue;
            } else if holds(store, rules, player, id) {
                self.own.remove(player, id);
            } else if rules.sees(store, player, slot) {
                // Sight errs toward visible, so the place may be seen while an entity that is still there is not.
                if unmoved(store, &place.entity).is_some_and(|it| !rules.sees(store, player, it)) {
                    self.own.to_check.push((player, slot));
                } else {
                    self.own.remove(player, id);
                }
            }
        }
    }

    fn remember_what_is_lost(&mut self, store: &mut Store, rules: &Rules) {
        for &(player, slot, access) in rules.holdings().losses() {
            // One that vanishes in plain sight, as by stealth, is seen to be gone.
            let is_in_view = |entity: &EntityCopy| {
                holds(store, rules, player, entity.id)
                    || unmoved(store, entity).is_some_and(|it| rules.sees(store, player, it))
            };
            if let Some((entity, state)) = self.last_seen.get(&slot)
                && store.class(entity.settings.class).is_remembered
                && !self.copied.contains_key(&player)
                // A player who has just begun to spectate has lost all of its own view.
                && (store.players.is_spectator(player) || !is_in_view(entity))
            {
                let access = Access { owns: false, ..access };
                let memory = Memory {
                    entity: entity.clone(),
                    state: state.clone(),
                    access,
                    tick: self.tick,
                };
                self.own.insert(store, player, memory);
            }
        }
    }

    /// Brings each spectator's copies up to date, and lists what has changed for every player.
    fn update_spectators(&mut self, store: &Store, rules: &Rules) {
        let mut changes = BTreeSet::from_iter(
            self.own_changes.iter().copied().filter(|it| !store.players.is_spectator(it.0)),
        );
        let mut old = std::mem::take(&mut self.copied);
        // The ids that each player has begun or ceased to hold or to remember.
        let mut touched = HashMap::<u64, Vec<u64>>::default();
        if store.players.spectators().next().is_some() {
            let held =
                rules.holdings().changes().iter().map(|it| it.pair()).map(|it| (it.0, it.1.id()));
            for (player, id) in held.chain(self.own_changes.iter().copied()) {
                touched.entry(player).or_default().push(id);
            }
        }
        for player in store.players.spectators() {
            let sources = store.players.sources(player);
            let own = || Copies {
                sources: None,
                by_id: self.own.of(player).map(|it| (it.id(), it.clone())).collect(),
            };
            let mut copies = old.remove(&player).unwrap_or_else(own);
            let mut stale = BTreeSet::from_iter(
                sources.iter().flat_map(|it| touched.get(it)).flatten().copied(),
            );
            if copies.sources.as_ref() != Some(&sources) {
                stale.extend(copies.by_id.keys());
                stale.extend(sources.iter().flat_map(|&it| self.own.of(it)).map(Memory::id));
                changes.extend(self.own_changes.iter().filter(|it| it.0 == player));
            }
            for id in stale {
                let newest =
                    sources.iter().filter_map(|&it| self.own.get(it, id)).max_by_key(|it| it.tick);
                let is_changed = match newest.filter(|_| !holds(store, rules, player, id)) {
                    Some(new) => {
                        copies.by_id.insert(id, new.clone()).is_none_or(|old| !old.is_same(new))
                    }
                    None => copies.by_id.remove(&id).is_some(),
                };
                if is_changed {
                    changes.insert((player, id));
                }
            }
            self.copied.insert(player, Copies { sources: Some(sources), ..copies });
        }
        for (player, copies) in old {
            let ids = copies.by_id.into_keys().chain(self.own.of(player).map(Memory::id));
            changes.extend(ids.map(|id| (player, id)));
        }
        self.changes.extend(changes);
    }

    fn update_last_seen(&mut self, store: &Store, rules: &Rules) {
        let mut old = std::mem::take(&mut self.last_seen);
        for &slot in rules
            .class_index()
            .remembered
            .iter()
            .filter(|&&it| !rules.holdings().holders(it).is_empty())
        {
            let entity = store.entities.get(slot);
            let (copy, state) = old.remove(&slot).filter(|it| it.0.id == entity.id).unzip();
            let is_current = |copy: &Arc<EntityCopy>| {
                copy.settings.class == entity.settings.class
                    && copy.rotation == store.poses.rotation(slot)
                    && unmoved(store, copy).is_some()
            };
            let copy = copy.filter(is_current).unwrap_or_else(|| store.copy_entity(slot).into());
            self.last_seen.insert(slot, (copy, state.flatten()));
        }
    }
}

fn holds(store: &Store, rules: &Rules, player: u64, id: u64) -> bool {
    store.entities.find(id).is_some_and(|slot| rules.holdings().holds(player, slot))
}

/// The slot of the entity that has a copy's id, if it is seen just when the copy would be.
fn unmoved(store: &Store, copy: &EntityCopy) -> Option<u32> {
    let entities = &store.entities;
    entities.find(copy.id).filter(|&slot| {
        is_seen_alike(
            copy,
            entities.position(slot),
            &entities.get(slot).settings,
            entities.stance(slot),
        )
    })
}
