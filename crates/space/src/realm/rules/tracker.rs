//! Works out what the tracked entities see, and who holds them.
//!
//! What is reported goes by ids, so that it ends properly even for an entity that has been despawned.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use foldhash::HashSet;

use super::holdings::Holdings;
use crate::Perception;
use crate::realm::Tracked;
use crate::realm::store::Store;

#[derive(Debug, Default)]
pub(crate) struct Tracker {
    /// By slot, for each entity whose sight is tracked, a list that has all that the spaces hold for it.
    candidates: BTreeMap<u32, BTreeSet<u32>>,
    /// The slots whose holders are tracked.
    with_holders: BTreeSet<u32>,
    /// The slots whose settings have changed since the last tick, or that hold something else.
    changed: HashSet<u32>,
    stale_eyes: BTreeSet<u32>,
    /// The eyes whose candidates have yet to be listed.
    new_eyes: BTreeSet<u32>,
    /// By id, what each eye sees and who holds each entity, in order.
    seen: BTreeMap<u64, Vec<u64>>,
    holders: BTreeMap<u64, Vec<u64>>,
    changes: Vec<(Tracked, bool)>,
}

impl Tracker {
    pub(crate) fn changes(&self) -> &[(Tracked, bool)] {
        &self.changes
    }

    /// The slots whose sight is tracked.
    pub(crate) fn eyes(&self) -> impl Iterator<Item = u32> {
        self.candidates.keys().copied()
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = Tracked> {
        let seen = self
            .seen
            .iter()
            .flat_map(|(&eye, all)| all.iter().map(move |&entity| Tracked::Sight { eye, entity }));
        let held = self.holders.iter().flat_map(|(&entity, all)| {
            all.iter().map(move |&player| Tracked::Holder { player, entity })
        });
        seen.chain(held)
    }

    pub(super) fn settings_changed(&mut self, store: &Store, slot: u32) {
        let tracking = &store.entities.get(slot).settings.tracking;
        if tracking.holders {
            self.with_holders.insert(slot)
        } else {
            self.with_holders.remove(&slot)
        };
        if !tracking.sight {
            self.candidates.remove(&slot);
        } else if let Entry::Vacant(entry) = self.candidates.entry(slot) {
            entry.insert(BTreeSet::new());
            self.new_eyes.insert(slot);
        }
        if !self.candidates.is_empty() {
            self.changed.insert(slot);
        }
    }

    /// Notes that a space holds a pair in some new way, or no longer.
    #[inline]
    pub(super) fn pair_changed(&mut self, eye: u32, slot: u32) {
        if let Some(candidates) = self.candidates.get_mut(&eye) {
            candidates.insert(slot);
            self.stale_eyes.insert(eye);
        }
    }

    pub(super) fn tick(&mut self, store: &Store, holdings: &Holdings) {
        self.changes.clear();
        self.update_sight(store);
        self.update_holders(store, holdings);
    }

    fn update_sight(&mut self, store: &Store) {
        let listed = store.spaces.seen_by(std::mem::take(&mut self.new_eyes).into_iter());
        let (stale, changed) =
            (std::mem::take(&mut self.stale_eyes), std::mem::take(&mut self.changed));
        let mut old = std::mem::take(&mut self.seen);
        for (&slot, candidates) in &mut self.candidates {
            candidates.extend(listed.get(&slot).into_iter().flatten());
            let (eye, is_changed) = (store.entities.get(slot).id, |slot| changed.contains(slot));
            let mut seen = old.remove(&eye).unwrap_or_default();
            if stale.contains(&slot)
                || (!changed.is_empty() && candidates.iter().chain([&slot]).any(is_changed))
            {
                let new = seen_by(store, slot, candidates);
                push_differences(
                    &seen,
                    &new,
                    |entity| Tracked::Sight { eye, entity },
                    &mut self.changes,
                );
                seen = new;
            }
            self.seen.insert(eye, seen);
        }
        for (eye, seen) in old {
            push_differences(
                &seen,
                &[],
                |entity| Tracked::Sight { eye, entity },
                &mut self.changes,
            );
        }
    }

    fn update_holders(&mut self, store: &Store, holdings: &Holdings) {
        let mut old = std::mem::take(&mut self.holders);
        for &slot in &self.with_holders {
            let (entity, mut new) = (store.entities.get(slot).id, holdings.holders(slot).to_vec());
            new.sort_unstable();
            let old = old.remove(&entity).unwrap_or_default();
            push_differences(
                &old,
                &new,
                |player| Tracked::Holder { player, entity },
                &mut self.changes,
            );
            if !new.is_empty() {
                self.holders.insert(entity, new);
            }
        }
        for (entity, old) in old {
            push_differences(
                &old,
                &[],
                |player| Tracked::Holder { player, entity },
                &mut self.changes,
            );
        }
    }
}

/// The sorted ids of the candidates that an eye sees. Those that it does not even hold are dropped.
fn seen_by(store: &Store, slot: u32, candidates: &mut BTreeSet<u32>) -> Vec<u64> {
    let (eye, root) = (&store.entities.get(slot).settings, store.entities.root(slot));
    let mut seen = Vec::new();
    candidates.retain(|&other| {
        let perception = store.spaces.perceptions(slot, other).max();
        let entity = store.entities.get(other);
        if perception == Some(Perception::Seen)
            && entity.is_alive
            && other != root
            && entity.parent.is_none()
            && (eye.detects(entity.settings.stealth) || entity.settings.is_in_team(eye.team))
            && eye.tracking.classes.as_ref().is_none_or(|it| it.contains(&entity.settings.class))
        {
            seen.push(entity.id);
        }
        perception.is_some()
    });
    seen.sort_unstable();
    seen
}

/// Adds how one sorted list of ids differs from another: first what has gone, and then what is new.
fn push_differences(
    old: &[u64],
    new: &[u64],
    name: impl Fn(u64) -> Tracked,
    changes: &mut Vec<(Tracked, bool)>,
) {
    for (these, others, is_true) in [(old, new, false), (new, old, true)] {
        let differing = these.iter().filter(|id| others.binary_search(id).is_err());
        changes.extend(differing.map(|&id| (name(id), is_true)));
    }
}
