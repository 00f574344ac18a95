//! A record of what has changed in a game, for the lead of a cluster to pass on to its nodes.

use foldhash::HashMap;
use purview_protocol::{Op, Point};
use purview_space::realm::EntitySettings;

/// The changes to a game since [`Game::clear_journal`](super::Game::clear_journal).
#[derive(Debug, Default)]
pub struct Journal {
    entries: Vec<JournalEntry>,
    /// For an entity's index, the spaces that it has entered.
    entered_spaces: HashMap<usize, Vec<u32>>,
    rule_changes: Vec<Op>,
}

/// One entity's position, and what has happened to it.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct JournalEntry {
    /// The entity's id.
    pub id: u64,
    /// Where the entity is now.
    pub at: Point,
    /// Whether the entity exists. If not, its index is free.
    pub is_alive: bool,
    /// The entity was spawned or teleported.
    pub jumped: bool,
    /// The entity's settings, or who is forced to hold it, may have changed.
    pub settings_changed: bool,
    /// The entity's stance may have changed.
    pub stance_changed: bool,
    /// The entity's rotation may have changed.
    pub turned: bool,
    /// The entity has had another parent, even if it now has the old one again.
    pub parent_changed: bool,
    /// The entity has had another class, even if it now has the old one again.
    pub class_changed: bool,
    /// A bit for each attribute that has been set or cleared.
    pub changed_attributes: u64,
}

impl JournalEntry {
    pub(super) fn spawned(id: u64, at: Point) -> Self {
        Self { id, at, is_alive: true, jumped: true, settings_changed: true, ..Self::default() }
    }
}

impl Journal {
    /// An entry for each entity index, whether or not that entity has changed.
    #[inline]
    pub fn entries(&self) -> &[JournalEntry] {
        &self.entries
    }

    /// The spaces that the entity with this index has entered.
    pub fn entered_spaces(&self, index: usize) -> &[u32] {
        self.entered_spaces.get(&index).map_or(&[], Vec::as_slice)
    }

    /// The changes to classes, spaces, doors and obstacles, in order.
    pub fn rule_changes(&self) -> &[Op] {
        &self.rule_changes
    }

    #[inline]
    pub(super) fn entry_mut(&mut self, index: usize) -> &mut JournalEntry {
        if index >= self.entries.len() {
            self.entries.resize(index + 1, JournalEntry::default());
        }
        &mut self.entries[index]
    }

    pub(super) fn record_rule(&mut self, op: Op) {
        self.rule_changes.push(op);
    }

    pub(super) fn record_settings(
        &mut self,
        index: usize,
        old: &EntitySettings,
        new: &EntitySettings,
    ) {
        let entry = self.entry_mut(index);
        entry.settings_changed = true;
        entry.parent_changed |= old.parent != new.parent;
        entry.class_changed |= old.class != new.class;
        for space in new.present_in() {
            if !old.present_in().contains(space) {
                self.entered_spaces.entry(index).or_default().push(*space);
            }
        }
    }

    /// Forgets the changes, but keeps each entity's id and position.
    pub(super) fn clear(&mut self) {
        for entry in &mut self.entries {
            let JournalEntry { id, at, is_alive, .. } = *entry;
            *entry = JournalEntry { id, at, is_alive, ..JournalEntry::default() };
        }
        *self = Self { entries: std::mem::take(&mut self.entries), ..Self::default() };
    }
}
