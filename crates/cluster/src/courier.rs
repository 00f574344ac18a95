//! Carries the streams between the lead and its followers, on a subject for each node.

use std::collections::{BTreeMap, BTreeSet};
use std::convert::Infallible;
use std::error::Error;
use std::time::{Duration, Instant};

use bytes::Bytes;
use futures_util::StreamExt;
use tokio::sync::mpsc;
use tokio::time::{MissedTickBehavior, interval};

use crate::bus::Post;
use crate::stream::{Packet, Stream};
use crate::{Event, Leader, NodeId};

/// What has come is acknowledged, and what is overdue sent again, this often.
const BEAT: Duration = Duration::from_millis(50);

const PACKET_BYTES: usize = 256 << 10;

pub(crate) enum Errand {
    Send(NodeId, Vec<u8>),
    Follow(Leader),
    Forget(NodeId),
}

pub(crate) struct Courier<'a> {
    post: &'a Post,
    id: NodeId,
    leads: bool,
    streams: BTreeMap<NodeId, Stream>,
    forgotten: BTreeSet<NodeId>,
    started: Instant,
}

impl<'a> Courier<'a> {
    pub(crate) fn new(post: &'a Post, id: NodeId) -> Self {
        let (leads, streams, forgotten) = Default::default();
        Self { post, id, leads, streams, forgotten, started: Instant::now() }
    }

    fn subject(&self, node: NodeId) -> String {
        format!("purview.{}.{node}", self.post.broker.name)
    }

    pub(crate) async fn run(
        mut self,
        errands: &mut mpsc::UnboundedReceiver<(NodeId, Errand)>,
    ) -> Result<Infallible, Box<dyn Error + Send + Sync>> {
        let mut inbox = self.post.client.subscribe(self.subject(self.id)).await?;
        let room = PACKET_BYTES.min(self.post.client.server_info().max_payload / 2).max(64);
        let mut beats = interval(BEAT);
        beats.set_missed_tick_behavior(MissedTickBehavior::Delay);
        loop {
            tokio::select! {
                biased;
                message = inbox.next() => self.receive(message.ok_or("NATS has closed")?.payload),
                // Those of an earlier life are dropped.
                Some((own, errand)) = errands.recv() => if own == self.id {
                    self.obey(errand);
                },
                _ = beats.tick() => {
                    let now = self.started.elapsed();
                    let resent: u64 = self.streams.values_mut().map(|it| it.beat(now)).sum();
                    self.post.status().traffic.resent += resent;
                }
            }
            for (to, packet) in self.outgoing(room) {
                self.post.status().traffic.sent += packet.len() as u64;
                self.post.client.publish(self.subject(to), packet).await?;
            }
        }
    }

    fn outgoing(&mut self, room: usize) -> Vec<(NodeId, Bytes)> {
        let mut packets = Vec::new();
        for (&to, stream) in &mut self.streams {
            while let Some(packet) = stream.next_packet(room, self.started.elapsed()) {
                packets.push((to, packet.encode(self.id)));
            }
        }
        packets
    }

    fn receive(&mut self, bytes: Bytes) {
        self.post.status().traffic.received += bytes.len() as u64;
        let Some((from, packet)) = Packet::decode(&bytes) else { return };
        if self.leads && !self.forgotten.contains(&from) && !self.streams.contains_key(&from) {
            self.streams.insert(from, Stream::default());
            self.post.status().followers.insert(from);
        }
        let Some(stream) = self.streams.get_mut(&from) else { return };
        stream.receive(packet, self.started.elapsed());
        while let Some(message) = stream.next_message() {
            _ = self.post.events.send(Event::Message(from, message));
        }
    }

    fn obey(&mut self, errand: Errand) {
        match errand {
            Errand::Send(to, message) => {
                _ = self.streams.entry(to).and_modify(|it| it.send(&message))
            }
            Errand::Follow(leader) => {
                self.leads = leader.id == self.id;
                self.streams.clear();
                self.streams.extend((!self.leads).then(|| (leader.id, Stream::default())));
                _ = self.post.events.send(Event::Lead(leader));
            }
            Errand::Forget(node) => {
                self.streams.remove(&node);
                self.post.status().followers.remove(&node);
                if self.forgotten.insert(node) {
                    _ = self.post.events.send(Event::Lost(node));
                }
            }
        }
    }
}
