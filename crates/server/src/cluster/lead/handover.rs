//! Moving a player from one node to another, with no change in what it holds.
//!
//! The client opens a second connection, while the new node follows the player for as long as anything
//! lingers. From then on the two nodes agree, and the client can switch between any two ticks.

use std::time::Duration;

use purview_protocol::{Farewell, Goodbye, Notice, Request};

use super::Lead;
use super::seating::Address;
use crate::cluster::node::try_again;
use crate::cluster::wire::{Down, Order, Seat};

/// More would make a tick late, as when a node joins.
const STARTS_A_TICK: usize = 256;

/// Each player's place is looked at once in so many ticks. A late handover costs only a wider border.
const ROUNDS: u64 = 4;

/// The seconds that a client has to open its new connection, and then to close its old one.
const OPENING_TIME: f64 = 5.0;
const CLOSING_TIME: f64 = 2.0;

/// A client that sends more than this before it closes its old connection is not waited for.
const HELD_REQUESTS: usize = 1024;

#[derive(Debug)]
pub(super) enum Crossing {
    Warming {
        to: usize,
        ticket: Vec<u8>,
        since: f64,
        standby: Option<u64>,
    },
    /// What comes on the new connection waits for all that was sent on the old.
    Closing {
        old: Address,
        since: f64,
        held: Vec<Request>,
    },
}

impl Crossing {
    pub(super) fn other_node(&self) -> usize {
        match *self {
            Self::Warming { to, .. } => to,
            Self::Closing { old, .. } => old.0,
        }
    }
}

impl Lead {
    pub(super) fn hand_over(&mut self, step: Duration, orders: &mut [Order]) {
        let (now, realm) = (self.lobby.time, &self.lobby.game.realm);
        let lingers = realm.spaces().flat_map(|it| realm.space(it)).map(|it| it.interest().linger);
        let warm_up = lingers.fold(0.0, f64::max) + step.as_secs_f64() / 2.0;
        let (mut starts, mut switches, mut ends) = (Vec::new(), Vec::new(), Vec::new());
        for (&number, visitor) in &self.visitors {
            let Some(Seat { player, .. }) = visitor.seat else { continue };
            match visitor.crossing {
                None if (number + self.lobby.tick).is_multiple_of(ROUNDS)
                    && starts.len() < STARTS_A_TICK =>
                {
                    starts.extend(
                        self.better_node(Some(player), visitor.address.0).map(|to| (number, to)),
                    );
                }
                Some(Crossing::Warming { to, since, standby: Some(connection), .. })
                    if now >= since + warm_up && self.outposts[to].takes_players() =>
                {
                    switches.push((number, player, (to, connection)));
                }
                Some(Crossing::Warming { since, .. }) if now > since + warm_up + OPENING_TIME => {
                    ends.push(number)
                }
                Some(Crossing::Closing { since, .. }) if now > since + CLOSING_TIME => {
                    ends.push(number)
                }
                _ => {}
            }
        }
        starts.into_iter().for_each(|(number, to)| self.prepare(number, to));
        for (number, player, new) in switches {
            let Some(visitor) = self.visitors.get_mut(&number) else { continue };
            let old = std::mem::replace(&mut visitor.address, new);
            visitor.crossing = Some(Crossing::Closing { old, since: now, held: Vec::new() });
            orders[old.0].releases.push(player);
            orders[new.0].adoptions.push((player, new.1));
            self.tally.handovers += 1;
        }
        ends.into_iter()
            .for_each(|number| self.end_crossing(number, &try_again("the handover took too long")));
    }

    fn prepare(&mut self, number: u64, to: usize) {
        let mut ticket = vec![0; 16];
        let (Ok(()), Some(visitor)) =
            (getrandom::fill(&mut ticket), self.visitors.get_mut(&number))
        else {
            return;
        };
        let (address, since) = (visitor.address, self.lobby.time);
        visitor.crossing =
            Some(Crossing::Warming { to, ticket: ticket.clone(), since, standby: None });
        self.tickets.insert(ticket.clone(), number);
        self.write(address, &Notice::Prepare(self.outposts[to].url.clone(), ticket));
    }

    /// A ticket is good once, and only at the node that it was made for.
    pub(super) fn stand_by(&mut self, address @ (node, connection): Address, ticket: &[u8]) {
        if let Some(number) = self.tickets.remove(ticket)
            && let Some(visitor) = self.visitors.get_mut(&number)
            && let (Some(seat), Some(Crossing::Warming { to, standby, .. })) =
                (visitor.seat, &mut visitor.crossing)
            && *to == node
        {
            *standby = Some(connection);
            self.numbers.insert(address, number);
            self.outposts[node].outbox.push(Down::Standby(Seat { connection, ..seat }));
        } else {
            self.close(address, Goodbye::new(Farewell::Unauthorised, "there is no such handover"));
        }
    }

    /// Gives the request back if it is to be acted on now.
    pub(super) fn hold_back(
        &mut self,
        number: u64,
        from: Address,
        request: Request,
    ) -> Option<Request> {
        let visitor = self.visitors.get_mut(&number)?;
        match &mut visitor.crossing {
            Some(Crossing::Warming { .. }) if from != visitor.address => None,
            Some(Crossing::Closing { held, .. }) if from == visitor.address => {
                held.push(request);
                if held.len() > HELD_REQUESTS {
                    self.end_crossing(number, &try_again("the handover took too long"));
                }
                None
            }
            _ => Some(request),
        }
    }

    /// Leaves a visitor with only the connection that gets its frames.
    pub(super) fn end_crossing(&mut self, number: u64, goodbye: &Goodbye) {
        match self.visitors.get_mut(&number).and_then(|visitor| visitor.crossing.take()) {
            Some(Crossing::Warming { to, ticket, standby, .. }) => {
                self.tickets.remove(&ticket);
                standby
                    .into_iter()
                    .for_each(|connection| self.close((to, connection), goodbye.clone()));
            }
            Some(Crossing::Closing { old, held, .. }) => {
                self.close(old, goodbye.clone());
                held.into_iter().for_each(|request| self.lobby.request(number, request));
            }
            None => {}
        }
    }
}
