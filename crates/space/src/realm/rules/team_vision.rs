//! What each team sees through all of its viewpoints together.
//!
//! The spaces could be asked about each viewpoint in turn, but a team may have thousands. So this
//! keeps a running count.

use std::collections::BTreeSet;
use std::collections::hash_map::Entry;

use foldhash::HashMap;

use crate::realm::store::Store;
use crate::{Perception, PerceptionChange};

#[derive(Debug, Default)]
pub(super) struct TeamVision {
    /// For each team and slot, by how many viewpoints in how many spaces the slot is seen.
    counts: HashMap<u32, HashMap<u32, u32>>,
    /// For each team, slot and perception other than seen, how many of those sightings are such.
    lesser_counts: HashMap<(u32, u32, Perception), i32>,
    /// For each viewpoint's slot, the team in whose counts it is included.
    teams: HashMap<u32, u32>,
    /// The slots that detect any stealth.
    detectors: BTreeSet<u32>,
    /// The slots that may have become a team's viewpoint, or stopped being one.
    stale: BTreeSet<u32>,
}

impl TeamVision {
    #[inline]
    pub(super) fn sees(&self, team: u32, slot: u32) -> bool {
        self.counts.get(&team).is_some_and(|counts| counts.contains_key(&slot))
    }

    /// The best perception that any of a team's viewpoints has of a slot.
    pub(super) fn perception(&self, team: u32, slot: u32) -> Option<Perception> {
        let all = *self.counts.get(&team)?.get(&slot)? as i32;
        let count =
            |perception| self.lesser_counts.get(&(team, slot, perception)).copied().unwrap_or(0);
        Some(match (count(Perception::Heard), count(Perception::Quiet)) {
            (heard, quiet) if heard + quiet < all => Perception::Seen,
            (0, _) => Perception::Quiet,
            _ => Perception::Heard,
        })
    }

    /// A team's viewpoints that detect any stealth.
    pub(super) fn detectors(&self, team: u32) -> impl Iterator<Item = u32> {
        self.detectors.iter().copied().filter(move |slot| self.teams.get(slot) == Some(&team))
    }

    /// The slots that a team sees, in no particular order.
    pub(super) fn seen_by(&self, team: u32) -> impl Iterator<Item = u32> {
        self.counts.get(&team).into_iter().flat_map(|counts| counts.keys().copied())
    }

    /// Counts a viewpoint that began or stopped seeing a slot. If that may change how its team
    /// perceives the slot, returns the team.
    #[inline]
    pub(super) fn sight_changed(&mut self, viewpoint: u32, slot: u32, sees: bool) -> Option<u32> {
        let team = *self.teams.get(&viewpoint)?;
        let may_change = self.count(team, slot, sees)
            || !self.lesser_counts.is_empty()
            || self.detectors.contains(&viewpoint);
        may_change.then_some(team)
    }

    /// Counts a viewpoint's new perception of a slot, and returns its team if it has one.
    pub(super) fn perception_changed(
        &mut self,
        viewpoint: u32,
        slot: u32,
        change: &PerceptionChange,
    ) -> Option<u32> {
        let team = *self.teams.get(&viewpoint)?;
        self.count_lesser(team, slot, change.old.unwrap_or_default(), -1);
        self.count_lesser(team, slot, change.new.unwrap_or_default(), 1);
        Some(team)
    }

    fn count_lesser(&mut self, team: u32, slot: u32, perception: Perception, change: i32) {
        if perception != Perception::Seen {
            let count = self.lesser_counts.entry((team, slot, perception)).or_default();
            *count += change;
            if *count == 0 {
                self.lesser_counts.remove(&(team, slot, perception));
            }
        }
    }

    /// Notes that an entity's team or detection may have changed, or whether it is a viewpoint.
    pub(super) fn entity_changed(&mut self, store: &Store, slot: u32) {
        if store.entities.get(slot).settings.detection == 0 {
            self.detectors.remove(&slot)
        } else {
            self.detectors.insert(slot)
        };
        if self.teams.get(&slot).copied() != store.team_of_viewpoint(slot) {
            self.stale.insert(slot);
        }
    }

    /// Moves the counts of each changed viewpoint to its new team. The spaces' changes must have
    /// been counted first. It reports each team and slot for which [`Self::perception`] may have changed.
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
                    if self.count(team, slot, sees)
                        || store.spaces.has_perceptions
                        || self.detectors.contains(&viewpoint)
                    {
                        report(team, slot);
                    }
                }
                let lists =
                    seen[&viewpoint].chunk_by(u32::eq).filter(|_| store.spaces.has_perceptions);
                for slot in lists.map(|once_for_each_space| once_for_each_space[0]) {
                    for perception in store.spaces.perceptions(viewpoint, slot) {
                        self.count_lesser(team, slot, perception, if sees { 1 } else { -1 });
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
