//! Carries the streams between the lead and its followers. Each node listens on one NATS subject.

use std::collections::{BTreeMap, BTreeSet};
use std::convert::Infallible;
use std::error::Error;
use std::time::{Duration, Instant};

use bytes::Bytes;
use futures_util::StreamExt;
use tokio::time::{MissedTickBehavior, interval};

use super::shared::{Command, CommandReceiver, Shared};
use super::stream::{Packet, Stream};
use crate::logic::{Event, NodeId};

/// How often the streams acknowledge what has come, and resend what is overdue.
const TIMER_PERIOD: Duration = Duration::from_millis(50);

const MAX_PACKET_BYTES: usize = 256 << 10;

/// A node's streams, for as long as it has one id. The lead has one to each follower, and a follower
/// has one to the lead.
pub(super) struct Multiplexer<'a> {
    shared: &'a Shared,
    id: NodeId,
    is_lead: bool,
    streams: BTreeMap<NodeId, Stream>,
    /// The nodes whose leases have expired. A late packet from one must not open a new stream.
    forgotten: BTreeSet<NodeId>,
    started: Instant,
}

impl<'a> Multiplexer<'a> {
    pub(super) fn new(shared: &'a Shared, id: NodeId) -> Self {
        Self {
            shared,
            id,
            is_lead: false,
            streams: BTreeMap::new(),
            forgotten: BTreeSet::new(),
            started: Instant::now(),
        }
    }

    fn subject(&self, node: NodeId) -> String {
        format!("purview.{}.{node}", self.shared.broker.name)
    }

    /// Sends and receives until NATS fails.
    pub(super) async fn run(
        mut self,
        commands: &mut CommandReceiver,
    ) -> Result<Infallible, Box<dyn Error + Send + Sync>> {
        let client = &self.shared.client;
        let mut inbox = client.subscribe(self.subject(self.id)).await?;
        let packet_bytes = MAX_PACKET_BYTES.min(client.server_info().max_payload / 2).max(64);
        let mut timer = interval(TIMER_PERIOD);
        timer.set_missed_tick_behavior(MissedTickBehavior::Delay);
        loop {
            tokio::select! {
                biased;
                message = inbox.next() => self.receive(message.ok_or("NATS has closed")?.payload),
                Some((own_id, command)) = commands.recv() => {
                    // Commands that were given under an earlier id are dropped.
                    if own_id == self.id {
                        self.execute(command);
                    }
                }
                _ = timer.tick() => self.on_timer(),
            }
            for (to, packet) in self.take_packets(packet_bytes) {
                self.shared.status().traffic.sent += packet.len() as u64;
                client.publish(self.subject(to), packet).await?;
            }
        }
    }

    fn on_timer(&mut self) {
        let now = self.started.elapsed();
        for stream in self.streams.values_mut() {
            self.shared.status().traffic.resent += stream.on_timer(now);
        }
    }

    fn take_packets(&mut self, max_bytes: usize) -> Vec<(NodeId, Bytes)> {
        let mut packets = Vec::new();
        for (&to, stream) in &mut self.streams {
            while let Some(packet) = stream.next_packet(max_bytes, self.started.elapsed()) {
                packets.push((to, packet.encode(self.id)));
            }
        }
        packets
    }

    fn receive(&mut self, bytes: Bytes) {
        self.shared.status().traffic.received += bytes.len() as u64;
        let Some((from, packet)) = Packet::decode(&bytes) else { return };
        if self.is_lead && !self.forgotten.contains(&from) && !self.streams.contains_key(&from) {
            self.streams.insert(from, Stream::default());
            self.shared.status().followers.insert(from);
        }
        let Some(stream) = self.streams.get_mut(&from) else { return };
        stream.receive(packet, self.started.elapsed());
        while let Some(message) = stream.next_message() {
            self.shared.emit(Event::Message(from, message));
        }
    }

    fn execute(&mut self, command: Command) {
        match command {
            Command::Send(to, message) => {
                if let Some(stream) = self.streams.get_mut(&to) {
                    stream.send(&message);
                }
            }
            Command::Follow(lead) => {
                self.is_lead = lead.id == self.id;
                self.streams.clear();
                if !self.is_lead {
                    self.streams.insert(lead.id, Stream::default());
                }
                self.shared.emit(Event::NewLead(lead));
            }
            Command::Forget(node) => {
                self.streams.remove(&node);
                self.shared.status().followers.remove(&node);
                if self.forgotten.insert(node) {
                    self.shared.emit(Event::NodeLost(node));
                }
            }
        }
    }
}
