//! A tick: from the realm's changes and the batches' messages to each player's record.

use std::collections::BTreeMap;

use purview_protocol::{Farewell, Goodbye, LeaveReason, Source};
use purview_space::realm::{Change, Realm};

use super::{BACKLOG_BYTES, Feed, Feeds};
use crate::game::{Game, Item, Recipients};

/// For each destroyed entity's index, the players who have yet to lose it.
type Doomed = BTreeMap<u32, Vec<u64>>;

impl Feeds {
    /// It must be called after each of the realm's ticks.
    pub(crate) fn follow(&mut self, game: &mut Game) {
        let doomed = self.follow_changes(&game.realm);
        self.follow_agenda(doomed, game);
    }

    fn follow_changes(&mut self, realm: &Realm) -> Doomed {
        let mut doomed = Doomed::new();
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
                    replicator.enter(index, access.attributes, access.owns)
                }
                Change::Leave { reason: purview_space::LeaveReason::Destroyed, .. } => {
                    doomed.entry(index).or_default().push(player)
                }
                Change::Leave { .. } => replicator.leave(index, LeaveReason::OutOfView),
            }
        }
        for (&player, feed) in self.by_player.iter_mut().filter(|(_, feed)| feed.is_new) {
            feed.begin(player, realm);
        }
        doomed
    }

    fn follow_agenda(&mut self, mut doomed: Doomed, game: &mut Game) {
        for item in std::mem::take(&mut game.agenda) {
            match item {
                Item::Despawned(index) => {
                    self.take_away(index, doomed.remove(&index), LeaveReason::Destroyed)
                }
                Item::Dropped(index) => {
                    self.take_away(index, doomed.remove(&index), LeaveReason::OutOfView)
                }
                Item::Kick(player, reason) => {
                    let goodbye = Goodbye::new(Farewell::Kicked, reason);
                    self.dismissals
                        .extend(self.by_player.get(&player).map(|it| (it.connection, goodbye)));
                }
                Item::MoveRefused(player) => {
                    self.by_player.entry(player).and_modify(|feed| feed.was_refused = true);
                }
                Item::Message(recipients, source, payload) => {
                    let (players, about) = self.resolve(recipients, &doomed, &game.realm);
                    // One player's updates must not get another cut off.
                    let is_update = matches!(source, Source::Update { .. });
                    for player in players {
                        if let Some(Feed { replicator, .. }) = self.by_player.get_mut(&player)
                            && !(is_update && replicator.backlog() >= BACKLOG_BYTES / 16)
                        {
                            replicator.send(&source, &payload, about, &game.channels);
                        }
                    }
                }
            }
        }
        for (index, players) in doomed {
            self.take_away(index, Some(players), LeaveReason::Destroyed);
        }
    }

    /// Gives the players, and the index of the entity that the message is about.
    fn resolve(
        &self,
        recipients: Recipients,
        doomed: &Doomed,
        realm: &Realm,
    ) -> (Vec<u64>, Option<u32>) {
        match recipients {
            Recipients::Holders(index) => {
                let mut players = doomed.get(&index).cloned().unwrap_or_default();
                // An enter written now could tell of a place that was never in sight.
                players.retain(|it| self.by_player[it].replicator.has_entered(index));
                players.extend(
                    realm.at_index(index as usize).into_iter().flat_map(|it| realm.holders(it)),
                );
                (players, Some(index))
            }
            Recipients::Within { space, at, reach } => {
                (realm.within_reach(space, at, reach).unwrap_or_default(), None)
            }
            Recipients::Players(players) => (players, None),
        }
    }

    fn take_away(&mut self, index: u32, players: Option<Vec<u64>>, reason: LeaveReason) {
        for player in players.into_iter().flatten() {
            self.by_player.entry(player).and_modify(|feed| feed.replicator.leave(index, reason));
        }
    }
}
