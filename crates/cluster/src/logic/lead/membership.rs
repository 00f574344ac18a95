//! The lead's dealings with its nodes: their messages, and their joining and leaving.

use purview_protocol::Request;

use super::clients::Address;
use super::node_set::NodeSet;
use super::nodes::NodeState;
use super::state::Lead;
use crate::logic::event::NodeId;
use crate::logic::wire::{NodeSummary, ToLead, ToNode};

impl Lead {
    /// Acts on a node's messages. All that it sends before it has joined is ignored.
    pub(crate) fn receive(&mut self, from: NodeId, messages: Vec<ToLead>) {
        for message in messages {
            if let Some(node) = self.nodes.index_of(from) {
                self.receive_from_joined(node, message);
            } else if let ToLead::Join(summary) = message {
                self.add_node(from, summary);
            }
            self.forward_outgoing();
        }
    }

    fn receive_from_joined(&mut self, node: usize, message: ToLead) {
        let address = |connection| Address { node, connection };
        match message {
            ToLead::Join(_) => {}
            ToLead::Hello(connection, hello) => self.connect(address(connection), &hello),
            ToLead::Resume(connection, ticket) => self.accept_standby(address(connection), &ticket),
            ToLead::Request(connection, request) => {
                if matches!(request, Request::Batch(..)) && self.nodes[node].id == self.id {
                    self.has_had_batch = true;
                }
                self.request(address(connection), request);
            }
            ToLead::RoundTrip(connection, time) => {
                if let Some(&client) = self.client_ids.get(&address(connection)) {
                    self.sessions.round_trip(client, time);
                }
            }
            ToLead::Disconnected(connection) => self.disconnect(address(connection)),
            ToLead::TickDone { players, cpu_seconds } => {
                self.nodes[node].finish_tick(players, cpu_seconds);
            }
            ToLead::Findings(findings) => self.sessions.add_findings(node, findings),
            ToLead::Memories(changes) => self.memories.receive(node, changes),
            ToLead::Drain => {
                self.nodes[node].is_draining = true;
                self.share_out_units(self.nodes[node].id);
            }
        }
    }

    fn add_node(&mut self, id: NodeId, summary: NodeSummary) {
        let Some(node) = self.nodes.add(NodeState::new(id, summary.url)) else {
            tracing::error!(node = %id, "a cluster has at most {} nodes", NodeSet::CAPACITY);
            self.report.expelled.push(id);
            return;
        };
        tracing::info!(node = %id, url = self.nodes[node].url, "a node has joined");
        self.sessions.skip_to_tick(summary.tick);
        self.expects_authority |= summary.has_authority;
        self.report.transfers += self.territory.join(id) as u64;
        for player in summary.players {
            self.restore_player(node, player);
        }
        self.announce_peers();
    }

    pub(crate) fn remove_node(&mut self, id: NodeId) {
        let Some(node) = self.nodes.index_of(id) else { return };
        tracing::info!(node = %id, url = self.nodes[node].url, "a node has gone");
        self.disconnect_all_at(node);
        self.sessions.remove_finder(node);
        self.memories.remove_node(node);
        self.forward_outgoing();
        self.nodes.remove(node);
        self.router.remove_node(node);
        self.share_out_units(id);
    }

    /// Gives a node's work units to the others, and stops telling clients of it.
    pub(super) fn share_out_units(&mut self, id: NodeId) {
        self.report.transfers += self.territory.leave(id) as u64;
        self.announce_peers();
    }

    fn announce_peers(&mut self) {
        let urls = self.nodes.urls();
        for (_, node) in self.nodes.iter_mut() {
            node.outbox.push(ToNode::Peers(urls.clone()));
        }
    }

    /// Lets a draining node stop once it has no players, or once no node is left to take them.
    pub(super) fn release_drained_nodes(&mut self) {
        let all_are_draining = self.territory.nodes().is_empty();
        for (index, node) in self.nodes.iter_mut().filter(|(_, node)| node.is_draining) {
            let is_player_here = |(address, client): (&Address, &u64)| {
                address.node == index && self.clients[client].player.is_some()
            };
            if all_are_draining || !self.client_ids.iter().any(is_player_here) {
                node.outbox.push(ToNode::Drained);
            }
        }
    }

    pub(super) fn expel_lagging_nodes(&mut self) {
        let others = self.nodes.iter().map(|(_, node)| node).filter(|node| node.id != self.id);
        let lagging = others.filter(|node| node.is_too_far_behind()).map(|node| node.id);
        for id in Vec::from_iter(lagging) {
            tracing::warn!(node = %id, "expelled a node that is too far behind");
            self.report.expelled.push(id);
            self.remove_node(id);
        }
    }
}
