//! Passes a tick's enters, leaves and messages to the feeds of the players whom they concern.

use std::collections::BTreeMap;

use purview_protocol::{DisconnectReason, Goodbye, LeaveReason, Source};
use purview_space::realm::{Change, Realm};

use super::state::{Feed, Feeds, MAX_BACKLOG_BYTES};
use crate::game::{Game, Pending, Recipients};

/// Other players' updates are dropped for a player with this backlog, so that they cannot get it
/// disconnected.
const MAX_UPDATE_BACKLOG_BYTES: usize = MAX_BACKLOG_BYTES / 16;

/// For each destroyed entity's index, the players who have yet to be told. Their leaves wait until
/// the entity's last messages have been sent.
type DelayedLeaves = BTreeMap<u32, Vec<u64>>;

impl Feeds {
    /// Takes the realm's changes and the game's pending queue. It must follow every tick of the realm.
    pub fn route(&mut self, game: &mut Game) {
        let delayed = self.route_changes(&game.realm);
        self.route_pending(delayed, game);
    }

    fn route_changes(&mut self, realm: &Realm) -> DelayedLeaves {
        let mut delayed = DelayedLeaves::new();
        for &change in realm.changes() {
            let (Change::Enter { player, entity, .. }
            | Change::Access { player, entity, .. }
            | Change::Leave { player, entity, .. }) = change;
            let Some(Feed { replicator, is_new: false, .. }) = self.by_player.get_mut(&player)
            else {
                continue;
            };
            let index = entity.index() as u32;
            match change {
                Change::Enter { access, .. } | Change::Access { access, .. } => {
                    replicator.enter(index, access.attributes, access.owns);
                }
                Change::Leave { reason: purview_space::LeaveReason::Destroyed, .. } => {
                    delayed.entry(index).or_default().push(player);
                }
                Change::Leave { .. } => replicator.leave(index, LeaveReason::OutOfView),
            }
        }
        for (&player, feed) in &mut self.by_player {
            if feed.is_new {
                feed.enter_all_held(player, realm);
            }
        }
        delayed
    }

    fn route_pending(&mut self, mut delayed: DelayedLeaves, game: &mut Game) {
        for pending in std::mem::take(&mut game.pending) {
            match pending {
                Pending::Despawned(index) => {
                    let players = delayed.remove(&index).unwrap_or_default();
                    self.leave(index, players, LeaveReason::Destroyed);
                }
                Pending::Dropped(index) => {
                    let players = delayed.remove(&index).unwrap_or_default();
                    self.leave(index, players, LeaveReason::OutOfView);
                }
                Pending::Kick(player, reason) => {
                    if let Some(connection) = self.connection(player) {
                        self.goodbyes
                            .push((connection, Goodbye::new(DisconnectReason::Kicked, reason)));
                    }
                }
                Pending::MoveRefused(player) => {
                    if let Some(feed) = self.by_player.get_mut(&player) {
                        feed.move_was_refused = true;
                    }
                }
                Pending::Message(recipients, source, payload) => {
                    let (players, about) = self.resolve(recipients, &delayed, &game.realm);
                    let is_update = matches!(source, Source::Update { .. });
                    for player in players {
                        if let Some(Feed { replicator, .. }) = self.by_player.get_mut(&player)
                            && !(is_update && replicator.backlog() >= MAX_UPDATE_BACKLOG_BYTES)
                        {
                            replicator.send(&source, &payload, about, &game.channels);
                        }
                    }
                }
            }
        }
        for (index, players) in delayed {
            self.leave(index, players, LeaveReason::Destroyed);
        }
    }

    /// Returns the players who get a message, and the index of any entity that it is about.
    fn resolve(
        &self,
        recipients: Recipients,
        delayed: &DelayedLeaves,
        realm: &Realm,
    ) -> (Vec<u64>, Option<u32>) {
        match recipients {
            Recipients::Holders(index) => {
                let mut players = delayed.get(&index).cloned().unwrap_or_default();
                // Sending a message first sends its entity's enter. For a destroyed one, that could reveal
                // a position which was never in sight.
                players.retain(|player| self.by_player[player].replicator.has_entered(index));
                if let Some(entity) = realm.at_index(index as usize) {
                    players.extend(realm.holders(entity));
                }
                (players, Some(index))
            }
            Recipients::Within { space, at, reach } => {
                (realm.within_reach(space, at, reach).unwrap_or_default(), None)
            }
            Recipients::Players(players) => (players, None),
        }
    }

    fn leave(&mut self, index: u32, players: Vec<u64>, reason: LeaveReason) {
        for player in players {
            if let Some(feed) = self.by_player.get_mut(&player) {
                feed.replicator.leave(index, reason);
            }
        }
    }
}
