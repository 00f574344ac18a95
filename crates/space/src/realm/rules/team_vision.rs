//! What each team sees through all of its viewpoints together.
//!
//! The spaces could be asked about each viewpoint in turn, but a team may have thousands. So this
//! keeps a running count.

use std::collections::BTreeSet;
use std::collections::hash_map::Entry;

use foldhash::HashMap;

use crate::realm::store::Store;

#[derive(Debug, Default)]
pub(super) struct TeamVision {
    /// For each team and slot, by how many viewpoints in how many spaces the slot is seen.
    counts: HashMap<u32, HashMap<u32, u32>>,
    /// For each viewpoint's slot, the team in whose counts it is included.
    teams: HashMap<u32, u32>,
    /// The slots that may have become a team's viewpoint, or stopped being one.
    stale: BTreeSet<u32>,
}

impl TeamVision {
    #[inline]
    pub(super) fn sees(&self, team: u32, slot: u32) -> bool {
        self.counts.get(&team).is_some_and(|counts| counts.contains_key(&slot))
    }

    /// The slots that a team sees, in no particular order.
    pub(super) fn seen_by(&self, team: u32) -> impl Iterator<Item = u32> {
        self.counts.get(&team).into_iter().flat_map(|counts| counts.keys().copied())
    }

    /// Counts a viewpoint that began or stopped seeing a slot. If that changes whether its team
    /// sees the slot, returns the team.
    #[inline]
    pub(super) fn sight_changed(&mut self, viewpoint: u32, slot: u32, sees: bool) -> Option<u32> {
        let team = *self.teams.get(&viewpoint)?;
        self.count(team, slot, sees).then_some(team)
    }

    /// Notes that an entity's team may have changed, or whether it is a viewpoint.
    pub(super) fn entity_changed(&mut self, store: &Store, slot: u32) {
        if self.teams.get(&slot).copied() != store.team_of_viewpoint(slot) {
            self.stale.insert(slot);
        }
    }

    /// Moves the counts of each changed viewpoint to its new team. The spaces' changes must have
    /// been counted first. It reports each team and slot for which [`Self::sees`] changed.
    pub(super) fn update_viewpoints(&mut self, store: &Store, mut report: impl FnMut(u32, u32)) {
        let stale = std::mem::take(&mut self.stale);
        let seen = store.spaces.seen_by(stale.iter().copied());
        for viewpoint in stale {
            let new = store.team_of_viewpoint(viewpoint);
            let old = match new {
                Some(team) => self.teams.insert(viewpoint, team),
                None => self.teams.remove(&viewpoint),
            };
            for (team, sees) in [(new, true), (old, false)] {
                let Some(team) = team else { continue };
                for &slot in &seen[&viewpoint] {
                    if self.count(team, slot, sees) {
                        report(team, slot);
                    }
                }
            }
        }
    }

    /// Counts one sighting more or one fewer, and returns whether it was the first or the last.
    fn count(&mut self, team: u32, slot: u32, is_more: bool) -> bool {
        match self.counts.entry(team).or_default().entry(slot) {
            Entry::Vacant(entry) => {
                debug_assert!(is_more, "a sighting ended that was never counted");
                entry.insert(1);
                true
            }
            Entry::Occupied(entry) if !is_more && *entry.get() == 1 => {
                entry.remove();
                true
            }
            Entry::Occupied(mut entry) => {
                *entry.get_mut() = if is_more { entry.get() + 1 } else { entry.get() - 1 };
                false
            }
        }
    }
}
