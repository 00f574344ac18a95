//! Lists the entities whose classes need work at every tick.

use std::collections::BTreeSet;

use crate::realm::store::Store;

#[derive(Debug, Default)]
pub(crate) struct ClassIndex {
    /// The slots with an attribute that is sent only within a distance.
    pub(crate) with_distance_rule: BTreeSet<u32>,
    /// The slots that players remember.
    pub(crate) remembered: BTreeSet<u32>,
    /// Whether any class is remembered.
    pub(crate) has_memory: bool,
    /// Whether any class has entities in the lists, or could have.
    is_in_use: bool,
    is_stale: bool,
}

impl ClassIndex {
    pub(super) fn class_changed(&mut self) {
        self.is_stale = true;
    }

    pub(super) fn entity_changed(&mut self, store: &Store, slot: u32) {
        if !self.is_in_use {
            return;
        }
        let entity = store.entities.get(slot);
        let class = store.class(entity.settings.class);
        let is_placed = !entity.settings.present_in().is_empty();
        for (list, is_listed) in [
            (&mut self.with_distance_rule, class.has_distance_rule()),
            (&mut self.remembered, class.is_remembered && is_placed),
        ] {
            if is_listed && entity.is_alive {
                list.insert(slot)
            } else {
                list.remove(&slot)
            };
        }
    }

    /// Makes the lists afresh if a class has changed.
    pub(super) fn update(&mut self, store: &Store) {
        if self.is_stale {
            let has_memory = store.classes.values().any(|class| class.is_remembered);
            let is_in_use = has_memory || store.classes.values().any(|it| it.has_distance_rule());
            *self = Self { has_memory, is_in_use, ..Self::default() };
            (0..store.entities.slot_count()).for_each(|slot| self.entity_changed(store, slot));
        }
    }
}
