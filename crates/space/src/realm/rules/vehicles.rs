//! Lets an eye that is aboard a vehicle see that vehicle.
//!
//! An eye at the bow of a ship may be out of sight of the ship's origin. Its player would then lose
//! the ship, and with it every child, the eye included.

use std::collections::BTreeSet;

use crate::realm::Player;
use crate::realm::store::Store;

/// The roots that have a viewpoint aboard, as of the last tick.
#[derive(Debug, Default)]
pub(super) struct Vehicles {
    /// Each player with the slot of a root that one of its eyes is aboard.
    of_players: BTreeSet<(u64, u32)>,
    /// Each team with the slot of a root that one of its viewpoints is aboard.
    of_teams: BTreeSet<(u32, u32)>,
}

impl Vehicles {
    /// Reports each player and slot for which [`Self::is_seen`] may have changed.
    pub(super) fn update(&mut self, store: &Store, mut report: impl FnMut(u64, u32)) {
        let mut new = Self::default();
        for (viewpoint, root) in store.viewpoints_aboard() {
            let players = store.players.with_eye(store.entities.get(viewpoint).id);
            new.of_players.extend(players.iter().map(|&player| (player, root)));
            new.of_teams.extend(store.team_of_viewpoint(viewpoint).map(|team| (team, root)));
        }
        for &(player, root) in new.of_players.symmetric_difference(&self.of_players) {
            report(player, root);
        }
        for &(team, root) in new.of_teams.symmetric_difference(&self.of_teams) {
            store.players.with_team_vision(team).for_each(|player| report(player, root));
        }
        *self = new;
    }

    /// Whether a player sees through a viewpoint that is aboard this slot.
    #[inline]
    pub(super) fn is_seen(&self, id: u64, player: &Player, slot: u32) -> bool {
        self.of_players.contains(&(id, slot))
            || player.vision_team().is_some_and(|team| self.of_teams.contains(&(team, slot)))
    }

    /// The slots that a player sees in that way.
    pub(super) fn seen_by(&self, id: u64, player: &Player) -> impl Iterator<Item = u32> {
        let own = self.of_players.range((id, 0)..=(id, u32::MAX)).map(|&(_, slot)| slot);
        let team = player.vision_team().into_iter();
        let shared = team.flat_map(|team| self.of_teams.range((team, 0)..=(team, u32::MAX)));
        own.chain(shared.map(|&(_, slot)| slot))
    }
}
