//! A tick: from the realm's changes to one frame for each player.

use std::collections::BTreeMap;
use std::time::Duration;

use purview_protocol::{Farewell, Goodbye, LeaveReason};
use purview_space::realm::Change;

use super::{BACKLOG_BYTES, Hub, Letter, Session};
use crate::game::{Item, Recipients};

/// For each destroyed entity's index, the players who have yet to lose it.
type Doomed = BTreeMap<u32, Vec<u64>>;

impl Hub {
    /// Ends a step. A connection that has no room is skipped, and later gets the newest state.
    pub fn tick(&mut self, has_room: impl Fn(u64) -> bool) {
        self.tick += 1;
        for player in std::mem::take(&mut self.game.released) {
            if !self.sessions.contains_key(&player) && !self.game.enrolled.contains_key(&player) {
                self.game.realm.remove_player(player);
            }
        }
        self.game.realm.tick(Duration::from_secs_f64(self.config.tick_rate.recip()));
        let doomed = self.follow_changes();
        let mut dismissals = self.follow_agenda(doomed);
        self.send_frames(has_room, &mut dismissals);
        dismissals.into_iter().for_each(|(connection, goodbye)| self.dismiss(connection, goodbye));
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

    /// Gives the connections that are to be kicked.
    fn follow_agenda(&mut self, mut doomed: Doomed) -> Vec<(u64, Goodbye)> {
        let mut kicks = Vec::new();
        for item in std::mem::take(&mut self.game.agenda) {
            match item {
                Item::Despawned(entity) => {
                    let index = entity.index() as u32;
                    self.destroy(index, doomed.remove(&index).unwrap_or_default());
                }
                Item::Kick(player, reason) => {
                    kicks.extend(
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
        kicks
    }

    fn destroy(&mut self, index: u32, players: Vec<u64>) {
        for player in players {
            self.sessions
                .entry(player)
                .and_modify(|it| it.replicator.leave(index, LeaveReason::Destroyed));
        }
    }

    fn send_frames(
        &mut self,
        has_room: impl Fn(u64) -> bool,
        dismissals: &mut Vec<(u64, Goodbye)>,
    ) {
        let (realm, channels, longest_stride) =
            (&self.game.realm, &self.game.channels, self.longest_stride());
        let mut eyes = Vec::new();
        for (&player, session) in &mut self.sessions {
            session.stride = (session.stride + self.config.tick_rate.recip()).min(longest_stride);
            if has_room(session.connection) {
                if std::mem::take(&mut session.was_refused) {
                    session.replicator.refuse_move();
                }
                let handles = realm
                    .player(player)
                    .into_iter()
                    .flat_map(|it| &it.eyes)
                    .flat_map(|&eye| realm.handle(eye));
                eyes.clear();
                eyes.extend(handles.map(|eye| channels[eye.index()].position()));
                let frame = session.replicator.frame(self.tick, channels, &eyes);
                self.mail.extend(frame.map(|bytes| (session.connection, Letter::Message(bytes))));
            } else if session.replicator.backlog() > BACKLOG_BYTES {
                dismissals.push((
                    session.connection,
                    Goodbye::new(Farewell::TooSlow, "over 1 MiB of messages is waiting"),
                ));
            }
        }
    }
}
