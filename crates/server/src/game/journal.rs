//! What has happened to a game since the last tick, for the lead of a cluster to pass on.

use foldhash::HashMap;
use purview_protocol::{Op, Point};
use purview_space::realm::Traits;

#[derive(Debug, Default)]
pub(crate) struct Journal {
    /// By entity index.
    pub(crate) entries: Vec<Entry>,
    /// For an entity's index, the spaces that it has come into.
    pub(crate) entered: HashMap<usize, Vec<u32>>,
    /// The changes to classes, spaces and doors, in order.
    pub(crate) rules: Vec<Op>,
}

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Entry {
    pub(crate) id: u64,
    pub(crate) at: Point,
    pub(crate) is_alive: bool,
    /// It was spawned or teleported.
    pub(crate) jumped: bool,
    /// Anything about it may have changed.
    pub(crate) is_revised: bool,
    /// It has had another parent, even if it has the old one again.
    pub(crate) is_reparented: bool,
    /// A bit for each that has been set.
    pub(crate) attributes: u64,
}

impl Entry {
    pub(super) fn born(id: u64, at: Point) -> Self {
        Self { id, at, is_alive: true, jumped: true, is_revised: true, ..Self::default() }
    }

    /// Forgets what has happened, and keeps what is.
    #[inline]
    pub(crate) fn close(&mut self) {
        *self = Self { id: self.id, at: self.at, is_alive: self.is_alive, ..Self::default() };
    }
}

impl Journal {
    #[inline]
    pub(super) fn entry(&mut self, index: usize) -> &mut Entry {
        if index >= self.entries.len() {
            self.entries.resize(index + 1, Entry::default());
        }
        &mut self.entries[index]
    }

    pub(super) fn revise(&mut self, index: usize, old: &Traits, new: &Traits) {
        let entry = self.entry(index);
        entry.is_revised = true;
        entry.is_reparented |= old.parent != new.parent;
        for &space in new.present_in().iter().filter(|it| !old.present_in().contains(it)) {
            self.entered.entry(index).or_default().push(space);
        }
    }
}
