//! One server of a cluster but its sockets, its clock and NATS.

use std::time::Duration;

use purview_cluster::{Leader, NodeId};
use purview_protocol::{Hello, Request};
use purview_space::Atlas;
use purview_space::realm::Realm;
use serde::Serialize;

use super::lead::{Lead, Tally};
use super::node::Node;
use super::wire::{Down, Up};
use crate::{Cluster, Config, Delivery, Letter, Outlet, ServerError};

/// A node, and the lead too if it has been chosen.
#[derive(Debug)]
pub struct Member {
    atlas: Option<Atlas>,
    config: Config,
    cluster: Cluster,
    id: NodeId,
    pub(super) node: Node,
    lead: Option<Lead>,
    leader: Option<NodeId>,
    outbox: Vec<(NodeId, Vec<u8>)>,
}

fn encode(messages: &impl Serialize) -> Vec<u8> {
    postcard::to_stdvec(messages).expect("numbers, lists and strings serialise")
}

impl Member {
    /// One that has no lease yet. Clients reach it at `url`.
    pub fn new(atlas: Option<Atlas>, config: Config, url: String) -> Result<Self, ServerError> {
        let cluster =
            config.cluster.clone().ok_or(ServerError::BadCluster("there are settings"))?;
        config.check()?;
        cluster.check(&config)?;
        let node = Node::new(atlas.clone(), config.clone(), url)?;
        let (id, lead, leader, outbox) = Default::default();
        Ok(Self { atlas, config, cluster, id, node, lead, leader, outbox })
    }

    /// Its id, in this life.
    pub fn id(&self) -> NodeId {
        self.id
    }

    /// Whether it is the lead, and so keeps the time.
    pub fn leads(&self) -> bool {
        self.lead.is_some()
    }

    /// Its part of the world.
    pub fn realm(&self) -> &Realm {
        &self.node.game.realm
    }

    /// It has been given a lease.
    pub fn begin(&mut self, id: NodeId) {
        (self.id, self.node.has_lease) = (id, true);
    }

    /// Its lease has run out, so it sends all its clients away.
    pub fn lapse(&mut self) {
        (self.lead, self.leader) = (None, None);
        self.outbox.clear();
        self.node.lapse();
    }

    /// There is a new lead.
    pub fn follow(&mut self, leader: &Leader) {
        tracing::info!(node = %self.id, lead = leader.url, leads = leader.id == self.id, "joined the cluster");
        self.leader = Some(leader.id);
        self.lead = (leader.id == self.id).then(|| {
            Lead::new(leader, self.atlas.clone(), self.config.clone(), self.cluster.clone())
                .expect("the node was made of the same settings")
        });
        self.node.follow_new_lead();
    }

    /// Takes a message from another node.
    pub fn hear(&mut self, from: NodeId, message: &[u8]) {
        let outcome = match &mut self.lead {
            Some(lead) => postcard::from_bytes(message).map(|ups: Vec<Up>| lead.hear(from, ups)),
            None if self.leader == Some(from) => {
                postcard::from_bytes(message).map(|downs: Vec<Down>| self.node.inbox.extend(downs))
            }
            None => Ok(()),
        };
        if let Err(error) = outcome {
            tracing::error!(%from, %error, "another node's message could not be read");
        }
    }

    /// Another node's lease has run out.
    pub fn lose(&mut self, node: NodeId) {
        self.lead.iter_mut().for_each(|lead| lead.lose(node));
    }

    /// Lets in a connection that has said hello.
    pub fn connect(&mut self, connection: u64, hello: Hello) {
        self.node.connect(connection, hello);
    }

    /// Lets in the second connection of a handover.
    pub fn resume(&mut self, connection: u64, ticket: Vec<u8>) {
        self.node.resume(connection, ticket);
    }

    /// Passes on a request.
    pub fn request(&mut self, connection: u64, request: Request) {
        self.node.request(connection, request);
    }

    /// Passes on a new measure of a connection's round trip.
    pub fn round_trip(&mut self, connection: u64, time: Duration) {
        self.node.outbox.push(Up::RoundTrip(connection, time));
    }

    /// Forgets a connection.
    pub fn disconnect(&mut self, connection: u64) {
        self.node.disconnect(connection);
    }

    /// Asks for its players to be handed to the other nodes.
    pub fn drain(&mut self) {
        self.node.drain();
    }

    /// Whether it has been told that it may stop, or has nobody to ask.
    pub fn is_drained(&self) -> bool {
        self.node.is_drained || (self.node.is_draining && !self.node.has_lease)
    }

    /// For the lead: ends a step of this length, and writes each node's order.
    pub fn order_tick(&mut self, step: Duration) {
        self.exchange();
        self.lead.iter_mut().for_each(|lead| lead.tick(step));
    }

    /// Takes the messages for other nodes.
    pub fn outbox(&mut self) -> impl Iterator<Item = (NodeId, Vec<u8>)> {
        self.exchange();
        self.outbox.drain(..)
    }

    /// The lead and its own node talk with no encoding, and no broker.
    fn exchange(&mut self) {
        let ups = std::mem::take(&mut self.node.outbox);
        let Some(lead) = &mut self.lead else {
            self.outbox
                .extend(self.leader.filter(|_| !ups.is_empty()).map(|to| (to, encode(&ups))));
            return;
        };
        lead.hear(self.id, ups);
        for (to, downs) in lead.outboxes() {
            if to == self.id {
                self.node.inbox.extend(downs);
            } else {
                self.outbox.push((to, encode(&downs)));
            }
        }
    }

    /// Does what the lead has said, up to the next tick. If there was one, it gives its step, and
    /// [`Member::deliver`] must follow.
    pub fn advance(&mut self) -> Option<Duration> {
        self.exchange();
        self.node.advance()
    }

    /// Sends the frames of the last tick. Take the mail before, and again after.
    pub fn deliver(&mut self, outlet: &impl Outlet) -> Delivery {
        self.node.deliver(outlet)
    }

    /// Tells the lead how much CPU time the last tick took. It must follow each delivery.
    pub fn report(&mut self, delivery: Delivery, cpu_time: Duration) {
        self.node.gallery.tick_time = cpu_time;
        self.node
            .outbox
            .push(Up::Done { players: delivery.players, seconds: cpu_time.as_secs_f64() });
    }

    /// Takes all but the frames that is to be sent to clients.
    pub fn mail(&mut self) -> impl Iterator<Item = (u64, Letter)> {
        self.node.mail.drain(..)
    }

    /// For the lead: takes what it has done since this was last called.
    pub fn tally(&mut self) -> Tally {
        self.lead.as_mut().map(Lead::take_tally).unwrap_or_default()
    }
}
