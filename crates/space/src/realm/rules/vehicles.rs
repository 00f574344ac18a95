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
    /// Each player with the slots of a root, and of one of its eyes that is aboard that.
    of_players: BTreeSet<(u64, u32, u32)>,
    /// The same for each team and its viewpoints.
    of_teams: BTreeSet<(u32, u32, u32)>,
}

impl Vehicles {
    /// Reports each player and slot for which [`Self::is_seen`] may have changed.
    pub(super) fn update(&mut self, store: &Store, mut report: impl FnMut(u64, u32)) {
        let mut new = Self::default();
        for (viewpoint, root) in store.viewpoints_aboard() {
            let players = store.players.with_eye(store.entities.get(viewpoint).id);
            new.of_players.extend(players.iter().map(|&player| (player, root, viewpoint)));
            new.of_teams
                .extend(store.team_of_viewpoint(viewpoint).map(|team| (team, root, viewpoint)));
        }
        for &(player, root, _) in new.of_players.symmetric_difference(&self.of_players) {
            report(player, root);
        }
        for &(team, root, _) in new.of_teams.symmetric_difference(&self.of_teams) {
            store.players.with_team_vision(team).for_each(|player| report(player, root));
        }
        *self = new;
    }

    /// Whether a player sees through a viewpoint that is aboard an entity's root, and detects this stealth.
    #[inline]
    pub(super) fn is_seen(
        &self,
        store: &Store,
        (id, player): (u64, &Player),
        slot: u32,
        stealth: u32,
    ) -> bool {
        let detects = |(_, viewpoint)| store.entities.get(viewpoint).settings.detects(stealth);
        !(self.of_players.is_empty() && self.of_teams.is_empty())
            && self.between(id, player, [store.entities.root(slot); 2]).any(detects)
    }

    /// The slots that a player sees in that way.
    pub(super) fn seen_by(&self, id: u64, player: &Player) -> impl Iterator<Item = u32> {
        self.between(id, player, [0, u32::MAX]).map(|(root, _)| root)
    }

    /// A player's roots in a range of slots, each with a viewpoint.
    fn between(
        &self,
        id: u64,
        player: &Player,
        [first, last]: [u32; 2],
    ) -> impl Iterator<Item = (u32, u32)> {
        let own = self.of_players.range((id, first, 0)..=(id, last, u32::MAX));
        let team = player.vision_team().into_iter();
        let shared =
            team.flat_map(move |it| self.of_teams.range((it, first, 0)..=(it, last, u32::MAX)));
        own.map(|it| (it.1, it.2)).chain(shared.map(|it| (it.1, it.2)))
    }
}
