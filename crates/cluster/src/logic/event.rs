//! What a transport tells a member about its cluster.

use std::fmt;

use bytes::Bytes;
use serde::{Deserialize, Serialize};

/// Names a node for the length of one lease. A node whose lease expires comes back under another id,
/// so that its earlier messages are ignored.
#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct NodeId(pub u64);

/// What the lead publishes about itself.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LeadInfo {
    /// The lead's id.
    pub id: NodeId,
    /// Where clients connect to the lead.
    pub url: String,
    /// A hash of the release, maps and settings, which every node must share.
    pub fingerprint: u64,
    /// The encoded tick and owners of the work units. A new lead starts from the last that it saw.
    pub checkpoint: Vec<u8>,
}

/// News for one node.
#[derive(Debug)]
pub enum Event {
    /// This node has a lease, under this id.
    Joined(NodeId),
    /// There is a new lead, which may be this node. Nothing more comes from the old one.
    NewLead(LeadInfo),
    /// A message from another node. Each sender's messages come once, and in order.
    Message(NodeId, Bytes),
    /// Another node's lease has expired. Only the lead is told.
    NodeLost(NodeId),
    /// This node's own lease has expired, so it must stop serving its clients.
    LeaseLost,
}

impl fmt::Display for NodeId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:016x}", self.0)
    }
}
