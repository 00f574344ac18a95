//! A tick: from the realm's changes and the batches' messages to each player's record.

use std::collections::BTreeMap;
use std::time::Duration;

use purview_protocol::{Farewell, Goodbye, LeaveReason};
use purview_space::realm::Change;

use super::{Hub, Session};
use crate::game::{Item, Recipients};

/// For each destroyed entity's index, the players who have yet to lose it.
type Doomed = BTreeMap<u32, Vec<u64>>;

impl Hub {
    /// Ends a step of this length. Follow it with [`Hub::deliver`].
    pub fn tick(&mut self, step: Duration) {
        (self.tick, self.time) = (self.tick + 1, self.time + step.as_secs_f64());
        for player in std::mem::take(&mut self.game.released) {
            if !self.sessions.contains_key(&player) && !self.game.enrolled.contains_key(&player) {
                self.game.realm.remove_player(player);
            }
        }
        self.game.realm.tick(step);
        let doomed = self.follow_changes();
        self.follow_agenda(doomed);
    }

    fn follow_changes(&mut self) -> Doomed {
        let (realm, mut doomed) = (&self.game.realm, Doomed::new());
        for &change in realm.changes() {
            let (Change::Enter { player, entity, .. }
            | Change::Access { player, entity, .. }
            | Change::Leave { player, entity, .. }) = change;
            let Some(Session { replicator, is_new: false, .. }) = self.sessions.get_mut(&player)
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
        for (&player, session) in self.sessions.iter_mut().filter(|(_, session)| session.is_new) {
            session.is_new = false;
            for (entity, access) in realm.held(player) {
                session.replicator.enter(entity.index() as u32, access.attributes, access.owns);
            }
        }
        doomed
    }

    fn follow_agenda(&mut self, mut doomed: Doomed) {
        for item in std::mem::take(&mut self.game.agenda) {
            match item {
                Item::Despawned(entity) => {
                    let index = entity.index() as u32;
                    self.destroy(index, doomed.remove(&index).unwrap_or_default());
                }
                Item::Kick(player, reason) => {
                    self.dismissals.extend(
                        self.sessions
                            .get(&player)
                            .map(|it| (it.connection, Goodbye::new(Farewell::Kicked, reason))),
                    );
                }
                Item::Message(recipients, source, payload) => {
                    let realm = &self.game.realm;
                    let (players, about) = match recipients {
                        Recipients::Holders(entity) => {
                            let index = entity.index() as u32;
                            let mut players = doomed.get(&index).cloned().unwrap_or_default();
                            // An enter written now could tell of a place that was never in sight.
                            players.retain(|it| self.sessions[it].replicator.has_entered(index));
                            players.extend(realm.holders(entity));
                            (players, Some(index))
                        }
                        Recipients::Within { space, at, reach } => {
                            (realm.within_reach(space, at, reach).unwrap_or_default(), None)
                        }
                        Recipients::Players(players) => (players, None),
                    };
                    for player in players {
                        self.sessions.entry(player).and_modify(|it| {
                            it.replicator.send(&source, &payload, about, &self.game.channels)
                        });
                    }
                }
            }
        }
        doomed.into_iter().for_each(|(index, players)| self.destroy(index, players));
    }

    fn destroy(&mut self, index: u32, players: Vec<u64>) {
        for player in players {
            self.sessions
                .entry(player)
                .and_modify(|it| it.replicator.leave(index, LeaveReason::Destroyed));
        }
    }
}
