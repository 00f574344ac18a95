//! What a node does with each message from its lead.

use std::time::Duration;

use purview_hub::Outgoing;
use purview_protocol::{Hello, Notice, Role};

use super::state::{ConnectionState, Node};
use crate::logic::wire::{TickUpdate, ToLead, ToNode};

impl Node {
    /// Acts on the inbox up to and including the next tick, and returns that tick's step.
    pub(crate) fn advance(&mut self) -> Option<Duration> {
        while let Some(message) = self.inbox.pop_front() {
            match message {
                ToNode::Forward(connection, outgoing) => self.forward(connection, outgoing),
                ToNode::OpenFeed(player) => {
                    if let Some(state) = self.connections.get_mut(&player.connection) {
                        *state = ConnectionState::Player(player);
                        self.feeds.open(
                            player.player,
                            player.connection,
                            player.version,
                            self.tick,
                        );
                    }
                }
                ToNode::Standby(player) => {
                    if let Some(state) = self.connections.get_mut(&player.connection) {
                        *state = ConnectionState::Player(player);
                    }
                }
                ToNode::Peers(urls) => self.announce_peers(urls),
                ToNode::Drained => self.is_drained = true,
                ToNode::Tick(update) => return Some(self.run_tick(*update)),
            }
        }
        None
    }

    fn forward(&mut self, connection: u64, outgoing: Outgoing) {
        if let Outgoing::Goodbye(goodbye) = outgoing {
            self.close(connection, goodbye);
            return;
        }
        // The lead's first message to the authority is its welcome.
        if let Some(state @ ConnectionState::Waiting(Hello { role: Role::Authority, .. })) =
            self.connections.get_mut(&connection)
        {
            *state = ConnectionState::Authority;
        }
        self.outgoing.push((connection, outgoing));
    }

    fn announce_peers(&mut self, urls: Vec<String>) {
        let bytes = Notice::Peers(urls).encode();
        for (&connection, state) in &self.connections {
            if matches!(state, ConnectionState::Player(_) | ConnectionState::Authority) {
                self.outgoing.push((connection, Outgoing::Message(bytes.clone())));
            }
        }
    }

    fn run_tick(&mut self, mut update: TickUpdate) -> Duration {
        if let Err(error) = self.apply_update(&mut update) {
            tracing::error!(%error, "the lead's update failed; please report this");
        }
        self.tick = update.tick;
        self.has_authority = update.has_authority;
        self.handovers_out = update.handovers_out;
        self.handovers_in = update.handovers_in;
        self.merge_memories(update.memories);
        self.game.realm.set_next_tick(update.tick);
        self.game.tick(update.step);
        let findings = self.game.findings(&update.questions, update.is_full);
        if !findings.is_empty() {
            self.outbox.push(ToLead::Findings(findings));
        }
        self.send_memory_changes();
        self.feeds.route(&mut self.game);
        update.step
    }
}
