//! Marks as stale the pairs that an edit of the store, or a tick of a space, could affect.

use super::{Rules, StalePair};
use crate::realm::store::{EntityRecord, RealmSpace, Store};
use crate::realm::{EntitySettings, Relevance};
use crate::{Change, LeaveReason};

impl Rules {
    pub(in crate::realm) fn entity_spawned_or_despawned(&mut self, store: &Store, slot: u32) {
        self.class_index.entity_changed(store, slot);
        for &player in store.players.with_eye(store.entities.get(slot).id) {
            self.stale_pairs.push(StalePair::new(player, slot));
            self.stale_players.insert(player);
        }
    }

    pub(in crate::realm) fn settings_changed(
        &mut self,
        store: &Store,
        slot: u32,
        old: &EntitySettings,
    ) {
        let EntityRecord { settings, parent, .. } = store.entities.get(slot);
        self.team_vision.entity_changed(store, slot);
        self.class_index.entity_changed(store, slot);
        self.tracker.settings_changed(store, slot);
        if old.detection != settings.detection {
            self.stale_players.extend(store.players.with_eye(store.entities.get(slot).id));
            for team in old.team.into_iter().chain(settings.team) {
                self.stale_players.extend(store.players.with_team_vision(team));
            }
        }
        for owner in old.owner.into_iter().chain(settings.owner) {
            self.owner_or_force_changed(store, owner, slot);
        }
        let was_always = self.always_relevant.remove(&slot);
        if settings.relevance == Relevance::Always {
            self.always_relevant.insert(slot);
        }
        if was_always || settings.relevance == Relevance::Always {
            self.recheck_for_all_players(store, slot);
        }
        for held in std::iter::once(slot).chain(*parent) {
            let holders = self.holdings.holders(held).iter();
            self.stale_pairs.extend(holders.map(|&player| StalePair::new(player, slot)));
        }
    }

    /// An eye's spaces decide which always-relevant entities its players get.
    pub(in crate::realm) fn spaces_changed(&mut self, store: &Store, slot: u32) {
        self.stale_players.extend(store.players.with_eye(store.entities.get(slot).id));
    }

    pub(in crate::realm) fn owner_or_force_changed(
        &mut self,
        store: &Store,
        player: u64,
        slot: u32,
    ) {
        let entity = store.entities.get(slot);
        let slots = self.owned_or_forced.entry(player).or_default();
        if entity.settings.owner == Some(player) || entity.forced.contains_key(&player) {
            slots.insert(slot);
        } else {
            slots.remove(&slot);
        }
        if slots.is_empty() {
            self.owned_or_forced.remove(&player);
        }
        self.stale_pairs.push(StalePair::new(player, slot));
    }

    /// Notes that a player was added, changed or removed. `eyes` has its old eyes and its new ones.
    pub(in crate::realm) fn player_changed(&mut self, store: &Store, player: u64, eyes: &[u32]) {
        for &eye in eyes {
            self.team_vision.entity_changed(store, eye);
        }
        if let Some(settings) = store.players.get(player) {
            let eyes = store.slots_of(&settings.eyes);
            self.stale_pairs.extend(eyes.map(|eye| StalePair::new(player, eye)));
            self.stale_players.insert(player);
        } else {
            self.holdings.remove_player(player);
            self.spectators.player_removed(player);
        }
    }

    pub(in crate::realm) fn class_changed(&mut self, store: &Store) {
        self.class_index.class_changed();
        self.stale_players.extend(store.players.ids());
    }

    pub(in crate::realm) fn recheck_for_all_players(&mut self, store: &Store, slot: u32) {
        let players = store.players.ids().into_iter();
        self.stale_pairs.extend(players.map(|player| StalePair::new(player, slot)));
    }

    /// Takes in the changes of a space's last tick.
    pub(in crate::realm) fn space_ticked(&mut self, store: &Store, space: &RealmSpace) {
        for &change in space.space.changes() {
            let ids = [change.subscriber(), change.publisher()];
            let [Some(eye), Some(slot)] = ids.map(|id| space.realm_slot(id.index())) else {
                continue;
            };
            self.tracker.pair_changed(eye, slot);
            let sees = matches!(change, Change::Enter { .. });
            // Only an eye that is in one space, and lost sight of the entity there, is sure not to
            // see it. An eye or an entity that left a space may be in another.
            let is_out_of_view =
                matches!(change, Change::Leave { reason: LeaveReason::OutOfView, .. })
                    && store.spaces.placement_count(eye) == 1;
            for &player in store.players.with_eye(store.entities.get(eye).id) {
                let has_one_eye = || store.players.get(player).is_some_and(|it| it.eyes.len() == 1);
                let is_seen = (sees || (is_out_of_view && has_one_eye())).then_some(sees);
                self.stale_pairs.push(StalePair { player, slot, is_seen });
            }
            if let Some(team) = self.team_vision.sight_changed(eye, slot, sees) {
                self.stale_pairs.extend(StalePair::of_team(store, team, slot));
            }
        }
        for change in space.space.perception_changes() {
            let ids = [change.subscriber, change.publisher];
            let [Some(eye), Some(slot)] = ids.map(|id| space.realm_slot(id.index())) else {
                continue;
            };
            self.tracker.pair_changed(eye, slot);
            let players = store.players.with_eye(store.entities.get(eye).id).iter();
            self.stale_pairs.extend(players.map(|&player| StalePair::new(player, slot)));
            if let Some(team) = self.team_vision.perception_changed(eye, slot, change) {
                self.stale_pairs.extend(StalePair::of_team(store, team, slot));
            }
        }
    }
}
