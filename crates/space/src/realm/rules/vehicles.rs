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
    /// Each player with the slots of a root and of one of its eyes that is aboard that.
    of_players: BTreeSet<(u64, u32, u32)>,
    /// Each team with the slots of a root and of one of its viewpoints that is aboard that.
    of_teams: BTreeSet<(u32, u32, u32)>,
}

impl Vehicles {
    /// Reports each player and slot for which [`Self::eyes_aboard`] may have changed.
    pub(super) fn update(&mut self, store: &Store, mut report: impl FnMut(u64, u32)) {
        let mut new = Self::default();
        for (eye, root) in store.viewpoints_aboard() {
            let players = store.players.with_eye(store.entities.get(eye).id);
            new.of_players.extend(players.iter().map(|&player| (player, root, eye)));
            new.of_teams.extend(store.team_of_viewpoint(eye).map(|team| (team, root, eye)));
        }
        for &(player, root, _) in new.of_players.symmetric_difference(&self.of_players) {
            report(player, root);
        }
        for &(team, root, _) in new.of_teams.symmetric_difference(&self.of_teams) {
            store.players.with_team_vision(team).for_each(|player| report(player, root));
        }
        *self = new;
    }

    /// The viewpoints aboard a root that a player sees through.
    #[inline]
    pub(super) fn eyes_aboard(&self, id: u64, player: &Player, root: u32) -> impl Iterator<Item = u32> {
        let own = self.of_players.range((id, root, 0)..=(id, root, u32::MAX)).map(|it| it.2);
        let team = player.vision_team().into_iter();
        let shared = team.flat_map(move |team| self.of_teams.range((team, root, 0)..=(team, root, u32::MAX)));
        own.chain(shared.map(|it| it.2))
    }

    /// The roots that have any such viewpoint aboard. One may be listed more than once.
    pub(super) fn seen_by(&self, id: u64, player: &Player) -> impl Iterator<Item = u32> {
        let own = self.of_players.range((id, 0, 0)..=(id, u32::MAX, u32::MAX)).map(|it| it.1);
        let team = player.vision_team().into_iter();
        let shared = team.flat_map(|team| self.of_teams.range((team, 0, 0)..=(team, u32::MAX, u32::MAX)));
        own.chain(shared.map(|it| it.1))
    }
}
