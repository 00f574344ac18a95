//! Joins the connections at the nodes to the lead's sessions.

use purview_hub::Outgoing;
use purview_protocol::{DisconnectReason, Goodbye, Hello, Notice, Request, Role, Welcome};

use super::clients::{Address, Client};
use super::state::Lead;
use crate::logic::wire::{PlayerConnection, ToNode, try_again};

impl Lead {
    /// Welcomes a connection, or redirects it to the node where it belongs.
    pub(super) fn connect(&mut self, address: Address, hello: &Hello) {
        if let Some(url) = self.redirect_url(address.node, hello) {
            self.send(address, &Notice::Redirect(url));
            self.close(
                address,
                Goodbye::new(DisconnectReason::Replaced, "it belongs at another node"),
            );
            return;
        }
        let id = self.add_client(address, None);
        let welcome = self.sessions.connect(id, hello, 0);
        self.forward_outgoing();
        let Some(welcome) = welcome else { return };
        self.send(address, &Notice::Peers(self.nodes.urls()));
        if hello.role == Role::Player {
            let Address { node, connection } = address;
            let Welcome { player, avatar, version, .. } = welcome;
            let player = PlayerConnection { connection, player, avatar, version };
            if let Some(client) = self.clients.get_mut(&id) {
                client.player = Some(player);
            }
            self.nodes[node].outbox.push(ToNode::OpenFeed(player));
        }
    }

    /// The authority belongs at the lead, and a player at the node that owns its work unit.
    fn redirect_url(&self, node: usize, hello: &Hello) -> Option<String> {
        match hello.role {
            Role::Authority if self.nodes[node].id == self.id => None,
            Role::Authority => Some(self.url.clone()),
            _ => Some(self.nodes[self.better_node(hello.player, node)?].url.clone()),
        }
    }

    /// Takes on a player that a node has from the last lead.
    pub(super) fn restore_player(&mut self, node: usize, player: PlayerConnection) {
        let address = Address { node, connection: player.connection };
        // If the last lead died during a handover, two nodes claim the player. There is no telling
        // which of them the client reads, so it must reconnect.
        if let Some(duplicate) = self.sessions.connection(player.player) {
            self.sessions.close(duplicate, try_again("the cluster has a new lead"));
            self.close(address, try_again("the cluster has a new lead"));
            return;
        }
        let id = self.add_client(address, Some(player));
        self.sessions.restore_player(id, player.player, player.avatar);
    }

    fn add_client(&mut self, address: Address, player: Option<PlayerConnection>) -> u64 {
        self.last_client_id += 1;
        self.client_ids.insert(address, self.last_client_id);
        self.clients.insert(self.last_client_id, Client { address, player, handover: None });
        self.last_client_id
    }

    fn remove_client(&mut self, id: u64, goodbye: &Goodbye) {
        self.end_handover(id, goodbye);
        self.clients.remove(&id);
    }

    pub(super) fn request(&mut self, address: Address, request: Request) {
        let Some(&id) = self.client_ids.get(&address) else { return };
        if let Some(request) = self.filter_during_handover(id, address, request) {
            self.sessions.request(id, request);
        }
    }

    /// Forgets a connection. That ends its session, unless it was the spare one of a handover.
    pub(super) fn disconnect(&mut self, address: Address) {
        let Some(id) = self.client_ids.remove(&address) else { return };
        if self.clients[&id].address == address {
            self.sessions.disconnect(id);
            self.remove_client(id, &try_again("its other connection has closed"));
        } else {
            self.end_handover(id, &try_again("the handover is over"));
        }
    }

    /// Forgets every connection to a node that has gone, and every handover to or from it.
    pub(super) fn disconnect_all_at(&mut self, node: usize) {
        let mut addresses: Vec<Address> =
            self.client_ids.keys().copied().filter(|address| address.node == node).collect();
        // The order of the authority's reports should not depend on a hash table.
        addresses.sort_unstable();
        for address in addresses {
            self.disconnect(address);
        }
        let in_handover = self.clients.iter().filter(|(_, client)| client.hosts().contains(node));
        for id in Vec::from_iter(in_handover.map(|(&id, _)| id)) {
            self.end_handover(id, &try_again("the other node has gone"));
        }
    }

    /// Passes what the sessions have queued for clients to those clients' nodes.
    pub(super) fn forward_outgoing(&mut self) {
        // The lead has no feeds to close: each node closes its own when the connection goes.
        self.sessions.take_departed();
        for (id, outgoing) in self.sessions.take_outgoing() {
            let Some(&Client { address, .. }) = self.clients.get(&id) else { continue };
            match outgoing {
                Outgoing::Goodbye(goodbye) => {
                    self.remove_client(id, &goodbye);
                    self.close(address, goodbye);
                }
                Outgoing::Message(_) => self.forward(address, outgoing),
            }
        }
    }

    pub(super) fn send(&mut self, address: Address, notice: &Notice) {
        self.forward(address, Outgoing::Message(notice.encode()));
    }

    pub(super) fn close(&mut self, address: Address, goodbye: Goodbye) {
        self.client_ids.remove(&address);
        self.forward(address, Outgoing::Goodbye(goodbye));
    }

    fn forward(&mut self, address: Address, outgoing: Outgoing) {
        self.nodes[address.node].outbox.push(ToNode::Forward(address.connection, outgoing));
    }
}
