//! The lead: the lobby of the whole cluster, and its clock.

mod coverage;
mod handover;
mod outpost;
mod ownership;
mod profiles;
mod router;
mod seating;

use std::collections::BTreeMap;
use std::time::Duration;

use foldhash::HashMap;
use purview_cluster::{Leader, NodeId, Territory};
use purview_protocol::{Farewell, Goodbye, Request};
use purview_space::Atlas;
use purview_space::realm::{Realm, RealmError};
use serde::{Deserialize, Serialize};

use super::settings::new_territory;
use super::wire::{Down, Order, Roll, Up};
use crate::game::{Game, Item, Journal};
use crate::lobby::Lobby;
use crate::{Cluster, Config};
use outpost::{Nodes, Outpost, Outposts};
use router::Router;
use seating::{Address, Visitor};

/// A new lead gives the nodes and the authority this many seconds to find it.
const GRACE: f64 = 3.0;

/// A record may be this many seconds old, so a new lead's ticks start that far on from it.
const RECORD_AGE: f64 = 2.0;

#[derive(Debug)]
pub(super) struct Lead {
    id: NodeId,
    url: String,
    cluster: Cluster,
    lobby: Lobby,
    outposts: Outposts,
    territory: Territory,
    router: Router,
    /// By the lobby's number for its connection, which lasts through handovers.
    visitors: BTreeMap<u64, Visitor>,
    numbers: HashMap<Address, u64>,
    next_number: u64,
    /// For each handover's ticket, its visitor.
    tickets: HashMap<Vec<u8>, u64>,
    /// Seconds since it took the lead, with those in which it held back ticks.
    age: f64,
    next_review: f64,
    /// Nodes have an authority's world from the last lead. A tick before its first batch would empty it.
    awaits_batch: bool,
    has_batch: bool,
    is_successor: bool,
    tally: Tally,
}

/// What a lead leaves in the store for the next.
#[derive(Serialize, Deserialize)]
struct Record {
    territory: Territory,
    tick: u64,
}

/// What a lead has done.
#[derive(Debug, Default)]
pub struct Tally {
    /// Players who changed nodes.
    pub handovers: u64,
    /// Work units that did.
    pub transfers: u64,
    /// The nodes that follow it now, its own among them.
    pub nodes: usize,
    /// Nodes whose leases are to be ended.
    pub expelled: Vec<NodeId>,
    /// Who owns what, if that is to be stored again.
    pub record: Option<Vec<u8>>,
}

impl Lead {
    pub(super) fn new(
        leader: &Leader,
        atlas: Option<Atlas>,
        config: Config,
        cluster: Cluster,
    ) -> Result<Self, RealmError> {
        let record: Option<Record> = postcard::from_bytes(&leader.record).ok();
        let mut game = Game::new(Realm::ledger(), atlas.clone(), &config)?;
        game.journal = Some(Journal::default());
        let (radius, mut lobby) = (config.interest.radius, Lobby::new(game.furnish()?, config));
        if let Some(Record { tick, .. }) = record {
            lobby.tick = tick + (RECORD_AGE * lobby.config.tick_rate).ceil() as u64;
            // Nodes that are yet to join have ids from the last lead.
            lobby.next_id += (leader.id.0 % 254 + 1) << 32;
        }
        let (outposts, router, visitors, numbers, next_number, tickets) = Default::default();
        let (age, next_review, tally) = Default::default();
        Ok(Self {
            id: leader.id,
            url: leader.url.clone(),
            is_successor: record.is_some(),
            awaits_batch: false,
            has_batch: false,
            territory: record
                .map_or_else(|| new_territory(atlas.as_ref(), radius), |it| it.territory),
            cluster,
            lobby,
            outposts,
            router,
            visitors,
            numbers,
            next_number,
            tickets,
            age,
            next_review,
            tally,
        })
    }

    pub(super) fn hear(&mut self, from: NodeId, messages: Vec<Up>) {
        for message in messages {
            match (self.outposts.place(from), message) {
                (None, Up::Join(roll)) => self.admit(from, roll),
                (None, _) | (_, Up::Join(_)) => {}
                (Some(node), Up::Hello(connection, hello)) => {
                    self.greet((node, connection), &hello)
                }
                (Some(node), Up::Resume(connection, ticket)) => {
                    self.stand_by((node, connection), &ticket)
                }
                (Some(node), Up::Request(connection, request)) => {
                    self.has_batch |= from == self.id && matches!(request, Request::Batch(..));
                    self.request((node, connection), request);
                }
                (Some(node), Up::RoundTrip(connection, time)) => {
                    if let Some(&number) = self.numbers.get(&(node, connection)) {
                        self.lobby.round_trip(number, time);
                    }
                }
                (Some(node), Up::Part(connection)) => self.part((node, connection)),
                (Some(node), Up::Done { players, seconds }) => {
                    self.outposts[node].done(players, seconds)
                }
                (Some(node), Up::Drain) => {
                    self.outposts[node].is_draining = true;
                    self.disown(from);
                }
            }
            self.post();
        }
    }

    fn admit(&mut self, id: NodeId, Roll { url, tick, has_authority, seats }: Roll) {
        let Some(node) = self.outposts.add(Outpost::new(id, url)) else {
            tracing::error!(node = %id, "a cluster has at most {} nodes", Nodes::LIMIT);
            return self.tally.expelled.push(id);
        };
        tracing::info!(node = %id, url = self.outposts[node].url, "a node has joined");
        self.lobby.tick = self.lobby.tick.max(tick);
        self.awaits_batch |= has_authority;
        self.tally.transfers += self.territory.join(id) as u64;
        seats.into_iter().for_each(|seat| self.reseat(node, seat));
        self.announce_peers();
    }

    pub(super) fn lose(&mut self, id: NodeId) {
        let Some(node) = self.outposts.place(id) else { return };
        tracing::info!(node = %id, url = self.outposts[node].url, "a node has gone");
        self.abandon(node);
        self.post();
        self.outposts.remove(node);
        self.router.forget(node);
        self.disown(id);
    }

    fn disown(&mut self, id: NodeId) {
        self.tally.transfers += self.territory.leave(id) as u64;
        self.announce_peers();
    }

    fn announce_peers(&mut self) {
        let urls = self.outposts.urls();
        self.outposts.iter_mut().for_each(|(_, it)| it.outbox.push(Down::Peers(urls.clone())));
    }

    pub(super) fn tick(&mut self, step: Duration) {
        self.age += step.as_secs_f64();
        if self.awaits_batch && !self.has_batch && self.age < GRACE {
            return;
        }
        self.lobby.tick(step);
        self.review_ownership();
        let (tick, mut orders) = (self.lobby.tick, Vec::new());
        let has_authority = self.has_batch;
        orders.resize_with(self.outposts.places(), || Order {
            tick,
            step,
            has_authority,
            ..Order::default()
        });
        let kicks = self.lobby.game.agenda.extract_if(.., |item| matches!(item, Item::Kick(..)));
        let kicks = Vec::from_iter(kicks);
        // A tick's messages go through the node that has the player as it starts.
        let feeders = self.feeders();
        self.hand_over(step, &mut orders);
        let hosts = self.hosts();
        self.router.route(&mut self.lobby.game, &hosts, &feeders, &mut self.outposts, &mut orders);
        for (node, outpost) in self.outposts.iter_mut() {
            outpost.order(std::mem::take(&mut orders[node]));
        }
        for kick in kicks {
            let Item::Kick(player, reason) = kick else { continue };
            if let Some(number) = self.lobby.connection(player) {
                self.lobby.dismiss(number, Goodbye::new(Farewell::Kicked, reason));
            }
        }
        self.post();
        self.see_off();
    }

    /// Lets drained nodes stop, and expels any that is too far behind to catch up.
    fn see_off(&mut self) {
        let is_last = self.territory.nodes().is_empty();
        for (node, outpost) in self.outposts.iter_mut().filter(|(_, it)| it.is_draining) {
            let has_player = |(address, number): (&Address, &u64)| {
                address.0 == node && self.visitors[number].seat.is_some()
            };
            if is_last || !self.numbers.iter().any(has_player) {
                outpost.outbox.push(Down::Drained);
            }
        }
        let stragglers =
            self.outposts.iter().filter(|(_, it)| it.is_hopeless() && it.id != self.id);
        for id in Vec::from_iter(stragglers.map(|(_, it)| it.id)) {
            tracing::warn!(node = %id, "expelled a node that is too far behind");
            self.tally.expelled.push(id);
            self.lose(id);
        }
    }

    pub(super) fn outboxes(&mut self) -> impl Iterator<Item = (NodeId, Vec<Down>)> {
        let full = self.outposts.iter_mut().filter(|(_, it)| !it.outbox.is_empty());
        full.map(|(_, it)| (it.id, std::mem::take(&mut it.outbox)))
    }

    pub(super) fn take_tally(&mut self) -> Tally {
        Tally { nodes: self.outposts.iter().count(), ..std::mem::take(&mut self.tally) }
    }
}
