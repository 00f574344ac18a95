//! One server of a cluster, except for its sockets, its clock and its link to the other servers.

use std::time::Duration;

use purview_hub::{Delivery, FrameSink, HubConfig, HubError, Outgoing};
use purview_protocol::{Hello, Request};
use purview_space::realm::Realm;
use purview_space::{Atlas, PolicyKind};
use serde::Serialize;

use super::balance::Balancer;
use super::error::MemberError;
use super::event::{Event, LeadInfo, NodeId};
use super::lead::{Lead, LeadReport};
use super::node::Node;
use super::wire::{ToLead, ToNode};

/// A node, and the lead too if it has been chosen. It is to a cluster what a
/// [`Hub`](purview_hub::Hub) is to a single server.
///
/// Give it its clients' requests and its transport's [events](Member::handle). On the lead, call
/// [`Member::lead_tick`] when a tick is due. Then call [`Member::advance`] until it returns `None`,
/// and send what [`Member::take_outgoing`] and [`Member::take_node_messages`] give.
#[derive(Debug)]
pub struct Member {
    atlas: Option<Atlas>,
    config: HubConfig,
    balancer: Balancer,
    id: NodeId,
    node: Node,
    /// The lead's state, while this member is the lead.
    lead: Option<Lead>,
    /// The id of the cluster's lead, once it is known.
    lead_id: Option<NodeId>,
    node_messages: Vec<(NodeId, Vec<u8>)>,
}

impl Member {
    /// Makes a member that has no lease yet. Clients reach it at `url`.
    pub fn new(
        atlas: Option<Atlas>,
        config: HubConfig,
        balancer: Balancer,
        url: String,
    ) -> Result<Self, MemberError> {
        config.check()?;
        check_for_cluster(&config, balancer).map_err(MemberError::BadCluster)?;
        Ok(Self {
            node: Node::new(atlas.clone(), config.clone(), url).map_err(HubError::from)?,
            atlas,
            config,
            balancer,
            id: NodeId::default(),
            lead: None,
            lead_id: None,
            node_messages: Vec::new(),
        })
    }

    /// The id of the member's current or last lease.
    pub fn id(&self) -> NodeId {
        self.id
    }

    /// Whether this member is the lead, which keeps the cluster's time.
    pub fn is_lead(&self) -> bool {
        self.lead.is_some()
    }

    /// This node's part of the world.
    pub fn realm(&self) -> &Realm {
        &self.node.game.realm
    }

    /// Takes news from the transport.
    pub fn handle(&mut self, event: Event) {
        match event {
            Event::Joined(id) => {
                self.id = id;
                self.node.has_lease = true;
            }
            Event::NewLead(lead) => self.follow(&lead),
            Event::Message(from, message) => {
                if let Err(error) = self.receive(from, &message) {
                    tracing::error!(%from, %error, "another node's message could not be read");
                }
            }
            Event::NodeLost(node) => {
                if let Some(lead) = &mut self.lead {
                    lead.remove_node(node);
                }
            }
            Event::LeaseLost => {
                self.lead = None;
                self.lead_id = None;
                self.node_messages.clear();
                self.node.lose_lease();
            }
        }
    }

    fn follow(&mut self, info: &LeadInfo) {
        let is_lead = info.id == self.id;
        tracing::info!(node = %self.id, lead = info.url, leads = is_lead, "joined the cluster");
        self.lead_id = Some(info.id);
        self.lead = is_lead.then(|| {
            Lead::new(info, self.atlas.clone(), self.config.clone(), self.balancer)
                .expect("the node was made with the same settings")
        });
        self.node.follow_new_lead();
        self.node.send_all_memories();
    }

    fn receive(&mut self, from: NodeId, message: &[u8]) -> postcard::Result<()> {
        if let Some(lead) = &mut self.lead {
            lead.receive(from, postcard::from_bytes(message)?);
        } else if self.lead_id == Some(from) {
            self.node.inbox.extend(postcard::from_bytes::<Vec<ToNode>>(message)?);
        }
        Ok(())
    }

    /// Accepts a connection that has said hello.
    pub fn connect(&mut self, connection: u64, hello: Hello) {
        self.node.connect(connection, hello);
    }

    /// Accepts the second connection of a handover, which brings a ticket in place of a hello.
    pub fn resume(&mut self, connection: u64, ticket: Vec<u8>) {
        self.node.resume(connection, ticket);
    }

    /// Acts on a request, or passes it to the lead.
    pub fn request(&mut self, connection: u64, request: Request) {
        self.node.request(connection, request);
    }

    /// Passes a new measurement of a connection's round trip to the lead.
    pub fn round_trip(&mut self, connection: u64, time: Duration) {
        self.node.outbox.push(ToLead::RoundTrip(connection, time));
    }

    /// Forgets a connection.
    pub fn disconnect(&mut self, connection: u64) {
        self.node.disconnect(connection);
    }

    /// Asks the lead to hand this node's players to the other nodes, so that it can stop.
    pub fn drain(&mut self) {
        self.node.drain();
    }

    /// Whether a draining node may stop: the lead has said so, or there is no lead to ask.
    pub fn is_drained(&self) -> bool {
        self.node.is_drained || (self.node.is_draining && !self.node.has_lease)
    }

    /// On the lead, ends a step of this length and writes each node's update. Elsewhere it does nothing.
    pub fn lead_tick(&mut self, step: Duration) {
        self.exchange_messages();
        if let Some(lead) = &mut self.lead {
            lead.tick(step);
        }
    }

    /// Acts on the lead's messages, up to and including the next tick. If there was a tick, it returns
    /// the step, and [`Member::deliver`] and [`Member::finish_tick`] must follow.
    pub fn advance(&mut self) -> Option<Duration> {
        self.exchange_messages();
        self.node.advance()
    }

    /// Sends the frames of the last tick. Call [`Member::take_outgoing`] before, and again after.
    pub fn deliver(&mut self, sink: &impl FrameSink) -> Delivery {
        self.node.deliver(sink)
    }

    /// Tells the lead that the last tick is done, and how much CPU time it took.
    pub fn finish_tick(&mut self, delivery: Delivery, cpu_time: Duration) {
        self.node.finish_tick(delivery.players, cpu_time);
    }

    /// Takes everything but frames that is waiting to be sent to clients, each with its connection.
    pub fn take_outgoing(&mut self) -> impl Iterator<Item = (u64, Outgoing)> {
        self.node.outgoing.drain(..)
    }

    /// Takes the encoded messages for other nodes, each with its recipient.
    pub fn take_node_messages(&mut self) -> impl Iterator<Item = (NodeId, Vec<u8>)> {
        self.exchange_messages();
        self.node_messages.drain(..)
    }

    /// Takes what the lead has done since the last call. It is empty on any other member.
    pub fn take_lead_report(&mut self) -> LeadReport {
        self.lead.as_mut().map(Lead::take_report).unwrap_or_default()
    }

    /// Empties the outboxes. Messages between the lead and its own node skip encoding and the transport.
    fn exchange_messages(&mut self) {
        let to_lead = std::mem::take(&mut self.node.outbox);
        if let Some(lead) = &mut self.lead {
            lead.receive(self.id, to_lead);
            for (to, messages) in lead.take_outboxes() {
                if to == self.id {
                    self.node.inbox.extend(messages);
                } else {
                    self.node_messages.push((to, encode(&messages)));
                }
            }
        } else if let Some(lead_id) = self.lead_id
            && !to_lead.is_empty()
        {
            self.node_messages.push((lead_id, encode(&to_lead)));
        }
    }
}

fn check_for_cluster(config: &HubConfig, balancer: Balancer) -> Result<(), &'static str> {
    // The other policies can hold entities at any distance, so every node would need the whole world.
    let policies = [PolicyKind::Combined, PolicyKind::Distance, PolicyKind::Ray];
    if !policies.contains(&config.interest.policy) {
        Err("the policy should be `combined`, `distance` or `ray`")
    } else if config.playground {
        Err("there is no playground")
    } else if !(0.0..=1.0).contains(&balancer.threshold) {
        Err("the threshold should be from 0 to 1")
    } else {
        Ok(())
    }
}

fn encode(messages: &impl Serialize) -> Vec<u8> {
    postcard::to_stdvec(messages).expect("numbers, lists and strings serialise")
}
