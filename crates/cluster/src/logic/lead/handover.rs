//! Moves a player from one node to another, with no change in what it holds.
//!
//! The client opens a second connection, while the new node tracks the player for as long as anything
//! lingers. From then on the two nodes agree, and the client can switch between any two ticks.

use std::time::Duration;

use purview_protocol::{DisconnectReason, Goodbye, Notice, Request};

use super::clients::{Address, Handover};
use super::state::Lead;
use crate::logic::wire::{PlayerConnection, TickUpdate, ToNode, try_again};

/// Starting more handovers than this at once, as when a node joins, would make the tick late.
const MAX_STARTS_PER_TICK: usize = 256;

/// Each player's position is checked once in this many ticks. A late handover only widens a border.
const CHECK_PERIOD_TICKS: u64 = 4;

/// The seconds that a client has to open its new connection.
const OPEN_TIMEOUT: f64 = 5.0;

/// The seconds that a client has to close its old connection.
const CLOSE_TIMEOUT: f64 = 2.0;

/// A client that sends more requests than this before closing its old connection is not waited for.
const MAX_DELAYED_REQUESTS: usize = 1024;

impl Lead {
    /// Starts the handovers that are due, switches those that are ready, and ends those that are late.
    pub(super) fn advance_handovers(&mut self, step: Duration, updates: &mut [TickUpdate]) {
        let now = self.sessions.time();
        let warm_up = self.warm_up_seconds(step.as_secs_f64());
        self.restart_for_new_sources();
        let mut to_start = Vec::new();
        let mut to_switch = Vec::new();
        let mut to_end = Vec::new();
        for (&id, client) in &self.clients {
            let Some(PlayerConnection { player, .. }) = client.player else { continue };
            match client.handover {
                None => {
                    if (id + self.sessions.last_tick()).is_multiple_of(CHECK_PERIOD_TICKS)
                        && to_start.len() < MAX_STARTS_PER_TICK
                        && let Some(to) = self.better_node(Some(player), client.address.node)
                    {
                        to_start.push((id, to));
                    }
                }
                Some(Handover::Preparing { to, since, standby_connection, .. }) => {
                    if let Some(connection) = standby_connection
                        && now >= since + warm_up
                        && self.nodes[to].accepts_players()
                    {
                        to_switch.push((id, player, Address { node: to, connection }));
                    } else if self.nodes[to].is_draining {
                        // That node will never take the player, and cannot stop while it stands by.
                        to_end.push((id, "the node is stopping"));
                    } else if now > since + warm_up + OPEN_TIMEOUT {
                        to_end.push((id, "the handover took too long"));
                    }
                }
                Some(Handover::Closing { since, .. }) => {
                    if now > since + CLOSE_TIMEOUT {
                        to_end.push((id, "the handover took too long"));
                    }
                }
            }
        }

        for (id, to) in to_start {
            self.start_handover(id, to);
        }
        for (id, player, new) in to_switch {
            let Some(client) = self.clients.get_mut(&id) else { continue };
            let old = std::mem::replace(&mut client.address, new);
            client.handover = Some(Handover::Closing { old, since: now, delayed: Vec::new() });
            updates[old.node].handovers_out.push(player);
            updates[new.node].handovers_in.push((player, new.connection));
            self.report.handovers += 1;
        }
        for (id, reason) in to_end {
            self.end_handover(id, &try_again(reason));
        }
    }

    /// Both nodes need time to catch up on a new source, and would differ until then.
    fn restart_for_new_sources(&mut self) {
        for client in self.clients.values_mut() {
            if let Some(Handover::Preparing { since, sources, .. }) = &mut client.handover
                && let Some(PlayerConnection { player, .. }) = client.player
            {
                let new = self.sessions.game.realm.sources(player);
                if new != *sources {
                    (*since, *sources) = (self.sessions.time(), new);
                }
            }
        }
    }

    fn start_handover(&mut self, id: u64, to: usize) {
        // The ticket stands in for the player's token, so it must not be guessable.
        let mut ticket = vec![0; 16];
        if getrandom::fill(&mut ticket).is_err() {
            return;
        }
        let Some(client) = self.clients.get_mut(&id) else { return };
        client.handover = Some(Handover::Preparing {
            to,
            ticket: ticket.clone(),
            since: self.sessions.time(),
            standby_connection: None,
            sources: client
                .player
                .map(|it| self.sessions.game.realm.sources(it.player))
                .unwrap_or_default(),
        });
        let address = client.address;
        self.tickets.insert(ticket.clone(), id);
        self.send(address, &Notice::Prepare(self.nodes[to].url.clone(), ticket));
    }

    /// Accepts a client's second connection. A ticket works once, and only at the node that it is for.
    pub(super) fn accept_standby(&mut self, address: Address, ticket: &[u8]) {
        let Address { node, connection } = address;
        if let Some(id) = self.tickets.remove(ticket)
            && let Some(client) = self.clients.get_mut(&id)
            && let Some(player) = client.player
            && let Some(Handover::Preparing { to, standby_connection, .. }) = &mut client.handover
            && *to == node
        {
            *standby_connection = Some(connection);
            self.client_ids.insert(address, id);
            self.nodes[node]
                .outbox
                .push(ToNode::Standby(PlayerConnection { connection, ..player }));
        } else {
            self.close(
                address,
                Goodbye::new(DisconnectReason::Unauthorised, "there is no such handover"),
            );
        }
    }

    /// Returns the request if it is to be acted on now. One on a client's new connection is dropped
    /// before the switch, and delayed after it until the old connection closes.
    pub(super) fn filter_during_handover(
        &mut self,
        id: u64,
        from: Address,
        request: Request,
    ) -> Option<Request> {
        let client = self.clients.get_mut(&id)?;
        match &mut client.handover {
            Some(Handover::Preparing { .. }) if from != client.address => None,
            Some(Handover::Closing { delayed, .. }) if from == client.address => {
                delayed.push(request);
                if delayed.len() > MAX_DELAYED_REQUESTS {
                    self.end_handover(id, &try_again("the handover took too long"));
                }
                None
            }
            _ => Some(request),
        }
    }

    /// Leaves a client with only the connection that gets its frames, and closes the other.
    pub(super) fn end_handover(&mut self, id: u64, goodbye: &Goodbye) {
        match self.clients.get_mut(&id).and_then(|client| client.handover.take()) {
            Some(Handover::Preparing { to, ticket, standby_connection, .. }) => {
                self.tickets.remove(&ticket);
                if let Some(connection) = standby_connection {
                    self.close(Address { node: to, connection }, goodbye.clone());
                }
            }
            Some(Handover::Closing { old, delayed, .. }) => {
                self.close(old, goodbye.clone());
                for request in delayed {
                    self.sessions.request(id, request);
                }
            }
            None => {}
        }
    }
}
