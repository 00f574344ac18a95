//! Which node has each client.

use foldhash::HashMap;
use purview_protocol::{Farewell, Goodbye, Hello, Notice, Request, Role};

use super::Lead;
use super::handover::Crossing;
use super::outpost::Nodes;
use crate::Letter;
use crate::cluster::node::try_again;
use crate::cluster::wire::{Down, Seat};

/// A node's place, and its number for a connection.
pub(super) type Address = (usize, u64);

/// A player or the authority.
#[derive(Debug)]
pub(super) struct Visitor {
    /// Where its frames and letters go.
    pub(super) address: Address,
    /// The authority has none.
    pub(super) seat: Option<Seat>,
    pub(super) crossing: Option<Crossing>,
}

impl Lead {
    pub(super) fn write(&mut self, (node, connection): Address, notice: &Notice) {
        self.outposts[node].outbox.push(Down::Letter(connection, Letter::Message(notice.encode())));
    }

    pub(super) fn close(&mut self, address @ (node, connection): Address, goodbye: Goodbye) {
        self.numbers.remove(&address);
        self.outposts[node].outbox.push(Down::Letter(connection, Letter::Goodbye(goodbye)));
    }

    fn enter(&mut self, address: Address, seat: Option<Seat>) -> u64 {
        self.next_number += 1;
        self.numbers.insert(address, self.next_number);
        self.visitors.insert(self.next_number, Visitor { address, seat, crossing: None });
        self.next_number
    }

    pub(super) fn greet(&mut self, address @ (node, connection): Address, hello: &Hello) {
        let elsewhere = match hello.role {
            Role::Authority => (self.outposts[node].id != self.id).then(|| self.url.clone()),
            _ => self.better_node(hello.player, node).map(|it| self.outposts[it].url.clone()),
        };
        if let Some(url) = elsewhere {
            self.write(address, &Notice::Redirect(url));
            return self
                .close(address, Goodbye::new(Farewell::Replaced, "it belongs at another node"));
        }
        let number = self.enter(address, None);
        let welcome = self.lobby.connect(number, hello, 0);
        self.post();
        let Some(welcome) = welcome else { return };
        self.write(address, &Notice::Peers(self.outposts.urls()));
        if hello.role == Role::Player {
            let seat = Seat { connection, player: welcome.player, avatar: welcome.avatar };
            self.visitors.entry(number).and_modify(|visitor| visitor.seat = Some(seat));
            self.outposts[node].outbox.push(Down::Seat(seat));
        }
    }

    /// Takes in a player that a node has from the last lead.
    pub(super) fn reseat(&mut self, node: usize, seat @ Seat { connection, player, avatar }: Seat) {
        // If the last lead died during a handover, there is no telling which node the client reads.
        if let Some(twin) = self.lobby.connection(player) {
            self.lobby.dismiss(twin, try_again("the cluster has a new lead"));
            return self.close((node, connection), try_again("the cluster has a new lead"));
        }
        [player, avatar].into_iter().for_each(|id| self.lobby.reserve(id));
        let number = self.enter((node, connection), Some(seat));
        self.lobby.seat_player(number, player, avatar);
    }

    pub(super) fn request(&mut self, address: Address, request: Request) {
        let Some(&number) = self.numbers.get(&address) else { return };
        if let Some(request) = self.hold_back(number, address, request) {
            self.lobby.request(number, request);
        }
    }

    pub(super) fn part(&mut self, address: Address) {
        let Some(number) = self.numbers.remove(&address) else { return };
        if self.visitors[&number].address == address {
            self.lobby.disconnect(number);
            self.forget(number, &try_again("its other connection has closed"));
        } else {
            self.end_crossing(number, &try_again("the handover is over"));
        }
    }

    fn forget(&mut self, number: u64, goodbye: &Goodbye) {
        self.end_crossing(number, goodbye);
        self.visitors.remove(&number);
    }

    /// Forgets every connection to a node that has gone, and every handover to or from it.
    pub(super) fn abandon(&mut self, node: usize) {
        let mut addresses = Vec::from_iter(self.numbers.keys().copied().filter(|it| it.0 == node));
        addresses.sort_unstable();
        addresses.into_iter().for_each(|address| self.part(address));
        let crossings = self.visitors.iter().filter(|(_, it)| it.nodes().has(node));
        for number in Vec::from_iter(crossings.map(|(&number, _)| number)) {
            self.end_crossing(number, &try_again("the other node has gone"));
        }
    }

    /// Sends the lobby's mail on to the nodes.
    pub(super) fn post(&mut self) {
        self.lobby.departed.clear();
        for (number, letter) in std::mem::take(&mut self.lobby.mail) {
            let Some(&Visitor { address, .. }) = self.visitors.get(&number) else { continue };
            match letter {
                Letter::Goodbye(goodbye) => {
                    self.forget(number, &goodbye);
                    self.close(address, goodbye);
                }
                letter => self.outposts[address.0].outbox.push(Down::Letter(address.1, letter)),
            }
        }
    }

    /// For each player, the node that makes its frames.
    pub(super) fn feeders(&self) -> HashMap<u64, usize> {
        self.visitors.values().filter_map(|it| Some((it.seat?.player, it.address.0))).collect()
    }

    /// For each player, the nodes that work out what it holds.
    pub(super) fn hosts(&self) -> HashMap<u64, Nodes> {
        self.visitors.values().filter_map(|it| Some((it.seat?.player, it.nodes()))).collect()
    }
}

impl Visitor {
    fn nodes(&self) -> Nodes {
        let other = self.crossing.as_ref().map_or(self.address.0, Crossing::other_node);
        Nodes::one(self.address.0) | Nodes::one(other)
    }
}
