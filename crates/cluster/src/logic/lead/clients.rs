//! What the lead knows of each client: which node has it, and how far any handover has got.

use purview_protocol::Request;

use super::node_set::NodeSet;
use crate::logic::wire::PlayerConnection;

/// Names one connection in the whole cluster.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Address {
    /// The node's index in the lead's table.
    pub(super) node: usize,
    /// That node's number for the connection.
    pub(super) connection: u64,
}

/// A player or the authority.
#[derive(Debug)]
pub(super) struct Client {
    /// Where the client's frames and messages go.
    pub(super) address: Address,
    /// A player's ids, as of its first connection. The authority has none.
    pub(super) player: Option<PlayerConnection>,
    pub(super) handover: Option<Handover>,
}

/// The stage of a player's move between nodes. `since` is the game time at which the stage began.
#[derive(Debug)]
pub(super) enum Handover {
    /// The new node is building up what the player holds, while the client opens a connection to it.
    Preparing { to: usize, ticket: Vec<u8>, since: f64, standby_connection: Option<u64> },
    /// The client has been told to switch. Requests on its new connection are delayed until the old
    /// one closes, so that they keep their order.
    Closing { old: Address, since: f64, delayed: Vec<Request> },
}

/// A node that goes on working out what a player holds or an eye sees, until a game time.
#[derive(Debug, Clone, Copy)]
pub(super) struct LastHost {
    pub(super) node: usize,
    pub(super) until: f64,
}

impl Client {
    /// The nodes that work out what this client holds: its own, and the other of any handover.
    pub(super) fn hosts(&self) -> NodeSet {
        let own = NodeSet::single(self.address.node);
        match self.handover {
            None => own,
            Some(Handover::Preparing { to, .. }) => own | NodeSet::single(to),
            Some(Handover::Closing { old, .. }) => own | NodeSet::single(old.node),
        }
    }
}
