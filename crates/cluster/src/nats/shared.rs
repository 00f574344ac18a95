//! The state that a bus shares with its background task.

use std::collections::BTreeSet;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use async_nats::Client;
use tokio::sync::mpsc;

use super::broker::Broker;
use crate::logic::{Event, LeadInfo, NodeId};

/// What has gone through NATS, in bytes.
#[derive(Debug, Clone, Copy, Default)]
pub struct Traffic {
    /// The bytes sent to other nodes.
    pub sent: u64,
    /// The part of `sent` that was sent again because it was not acknowledged.
    pub resent: u64,
    /// The bytes received from other nodes.
    pub received: u64,
}

/// A job for the multiplexer.
pub(super) enum Command {
    Send(NodeId, Vec<u8>),
    /// Drop every stream, and start again with this lead.
    Follow(LeadInfo),
    /// Drop the stream of a node whose lease has expired.
    Forget(NodeId),
}

/// Commands, each with the id that this node had when it gave the command.
pub(super) type CommandReceiver = mpsc::UnboundedReceiver<(NodeId, Command)>;

pub(super) struct Shared {
    pub(super) broker: Broker,
    pub(super) client: Client,
    /// Where clients reach this node.
    pub(super) url: String,
    pub(super) fingerprint: u64,
    pub(super) events: mpsc::UnboundedSender<Event>,
    pub(super) commands: mpsc::UnboundedSender<(NodeId, Command)>,
    pub(super) status: Mutex<Status>,
}

/// The part of the shared state that changes.
#[derive(Debug, Default)]
pub(super) struct Status {
    /// This node's id, and the time until which no other node can have taken its place.
    pub(super) lease: Option<(NodeId, Instant)>,
    /// The newest checkpoint that this node has made or read.
    pub(super) checkpoint: Vec<u8>,
    /// On the lead, the nodes that have a stream to it.
    pub(super) followers: BTreeSet<NodeId>,
    /// On the lead, the nodes whose keys are to be deleted.
    pub(super) expelled: BTreeSet<NodeId>,
    pub(super) traffic: Traffic,
}

impl Shared {
    pub(super) fn status(&self) -> MutexGuard<'_, Status> {
        self.status.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Queues an event for the bus, unless the bus has been dropped.
    pub(super) fn emit(&self, event: Event) {
        _ = self.events.send(event);
    }

    /// Queues a command for the multiplexer, unless the task has ended.
    pub(super) fn command(&self, own_id: NodeId, command: Command) {
        _ = self.commands.send((own_id, command));
    }
}
