//! What each eye and each team sees, over all the spaces.

use std::time::Duration;

use foldhash::HashMap;

use super::Realm;
use super::spaces::Room;
use crate::Change;

/// For each entity's slot, in how many ways it is seen.
#[derive(Debug, Default)]
pub(super) struct Tally(HashMap<u32, u32>);

impl Tally {
    /// Counts one way more or one fewer, and says whether that was the first or the last.
    #[inline]
    fn count(&mut self, slot: u32, is_more: bool) -> bool {
        let ways = self.0.entry(slot).or_default();
        *ways = if is_more { *ways + 1 } else { ways.saturating_sub(1) };
        if *ways == 0 { self.0.remove(&slot).is_some() } else { is_more && *ways == 1 }
    }

    #[inline]
    pub(super) fn has(&self, slot: u32) -> bool {
        self.0.contains_key(&slot)
    }

    /// In order, so that the changes that come of them are too.
    pub(super) fn slots(&self) -> Vec<u32> {
        let mut slots: Vec<u32> = self.0.keys().copied().collect();
        slots.sort_unstable();
        slots
    }
}

impl Realm {
    pub(super) fn tick_spaces(&mut self, step: Duration) {
        let mut rooms = std::mem::take(&mut self.rooms);
        rooms.values_mut().for_each(|room| self.tick_room(room, step));
        self.rooms = rooms;
    }

    pub(super) fn tick_room(&mut self, Room { space, slots }: &mut Room, step: Duration) {
        for &change in space.tick(step) {
            let [eye, seen] = [change.subscriber(), change.publisher()].map(|id| slots[id.index()]);
            self.note_sight(eye, seen, matches!(change, Change::Enter { .. }));
        }
    }

    #[inline]
    pub(super) fn note_sight(&mut self, eye: u32, seen: u32, begins: bool) {
        let body = &mut self.bodies[eye as usize];
        if body.sight.as_mut().is_some_and(|sight| sight.count(seen, begins)) {
            let users = self.users.get(&body.id).into_iter().flatten();
            self.doubtful_pairs.extend(users.map(|&player| (player, seen)));
            self.team_of_eye(eye)
                .into_iter()
                .for_each(|team| self.note_team_sight(team, seen, begins));
        }
    }

    /// The team that an entity sees for, if any.
    #[inline]
    fn team_of_eye(&self, slot: u32) -> Option<u32> {
        let body = &self.bodies[slot as usize];
        body.traits.team.filter(|_| body.traits.watches || self.users.contains_key(&body.id))
    }

    fn note_team_sight(&mut self, team: u32, seen: u32, begins: bool) {
        let (tally, members) = self.teams.entry(team).or_default();
        if tally.count(seen, begins) {
            self.doubtful_pairs.extend(members.iter().map(|&player| (player, seen)));
        }
    }

    /// Adds all that an entity sees to its team's vision, or takes it out.
    pub(super) fn lend_sight(&mut self, slot: u32, lends: bool) {
        let Some(team) = self.team_of_eye(slot) else { return };
        let seen = self.bodies[slot as usize].sight.as_ref().map(Tally::slots).unwrap_or_default();
        seen.into_iter().for_each(|seen| self.note_team_sight(team, seen, lends));
    }
}
