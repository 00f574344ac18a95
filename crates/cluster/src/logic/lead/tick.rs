//! One tick of the lead, which ends with an update for every node.

use std::time::Duration;

use purview_hub::parts::Pending;
use purview_protocol::{DisconnectReason, Goodbye};

use super::state::{GRACE_SECONDS, Lead};
use crate::logic::wire::TickUpdate;

impl Lead {
    pub(crate) fn tick(&mut self, step: Duration) {
        self.age += step.as_secs_f64();
        // A tick before the authority has resent its world would empty the nodes' copies of it.
        if self.expects_authority && !self.has_had_batch && self.age < GRACE_SECONDS {
            return;
        }
        self.sessions.tick(step);
        self.balance_units();

        let questions = self.sessions.take_questions(self.nodes.all().bits());
        let empty_update = |_| TickUpdate {
            tick: self.sessions.last_tick(),
            step,
            has_authority: self.has_had_batch,
            questions: questions.clone(),
            ..TickUpdate::default()
        };
        let mut updates: Vec<TickUpdate> =
            (0..self.nodes.index_limit()).map(empty_update).collect();
        let kicks = self.take_kicks();
        // A player's messages go through the node that has it before this tick's handovers.
        let senders = self.player_table(|client| client.address.node);
        self.advance_handovers(step, &mut updates);
        let hosts = self.hosts(step.as_secs_f64());
        self.memories.write(&self.sessions.game.realm, &hosts, &mut updates);
        let tracked_eyes = self.tracked_eyes(step.as_secs_f64());
        self.router.route(
            &mut self.sessions.game,
            (&hosts, &tracked_eyes),
            &senders,
            &mut self.nodes,
            &mut updates,
        );
        for (index, node) in self.nodes.iter_mut() {
            node.send_update(std::mem::take(&mut updates[index]));
        }

        for (player, reason) in kicks {
            if let Some(client) = self.sessions.connection(player) {
                self.sessions.close(client, Goodbye::new(DisconnectReason::Kicked, reason));
            }
        }
        self.sessions.begin_step();
        self.forward_outgoing();
        self.release_drained_nodes();
        self.expel_lagging_nodes();
    }

    /// Takes the kicks out of the pending queue, since it is the lead that closes sessions.
    fn take_kicks(&mut self) -> Vec<(u64, String)> {
        let is_kick = |pending: &mut Pending| matches!(pending, Pending::Kick(..));
        let mut kicks = Vec::new();
        for pending in self.sessions.game.pending.extract_if(.., is_kick) {
            if let Pending::Kick(player, reason) = pending {
                kicks.push((player, reason));
            }
        }
        kicks
    }
}
