//! The lead's state, and what it leaves for the next lead.

use std::collections::BTreeMap;

use foldhash::HashMap;
use purview_hub::HubConfig;
use purview_hub::parts::{Game, Sessions};
use purview_space::Atlas;
use purview_space::realm::RealmError;
use serde::{Deserialize, Serialize};

use super::clients::{Address, Client, LastHost};
use super::memories::MemoryStore;
use super::nodes::NodeTable;
use super::router::Router;
use crate::logic::balance::Balancer;
use crate::logic::event::{LeadInfo, NodeId};
use crate::logic::territory::Territory;
use crate::logic::wire::ToNode;

/// A new lead gives the nodes and the authority this many seconds to find it.
pub(super) const GRACE_SECONDS: f64 = 3.0;

/// A checkpoint may be this many seconds old, so a new lead starts its ticks that far beyond it.
const MAX_CHECKPOINT_AGE: f64 = 2.0;

/// Applies every request, and shares the world out among the nodes. It works out no interest itself.
#[derive(Debug)]
pub(crate) struct Lead {
    pub(super) id: NodeId,
    pub(super) url: String,
    pub(super) balancer: Balancer,
    /// The sessions of the whole cluster. Their connection numbers are client ids.
    pub(super) sessions: Sessions,
    pub(super) nodes: NodeTable,
    pub(super) territory: Territory,
    pub(super) router: Router,
    pub(super) memories: MemoryStore,
    /// By player, while any class is remembered.
    pub(super) last_hosts: HashMap<u64, LastHost>,
    /// By the id of each entity whose sight is tracked.
    pub(super) eye_hosts: HashMap<u64, Vec<LastHost>>,
    /// The clients by id. An id stays the same through handovers.
    pub(super) clients: BTreeMap<u64, Client>,
    /// For each connection, its client. A client has two during a handover.
    pub(super) client_ids: HashMap<Address, u64>,
    pub(super) last_client_id: u64,
    /// For each handover's ticket, its client.
    pub(super) tickets: HashMap<Vec<u8>, u64>,
    /// The seconds since this node became the lead, including any in which it skipped ticks.
    pub(super) age: f64,
    /// The value of `age` at which the work units are next balanced.
    pub(super) next_balancing: f64,
    /// Some node has an authority's world from the last lead.
    pub(super) expects_authority: bool,
    pub(super) has_had_batch: bool,
    /// This lead started from an earlier one's checkpoint.
    pub(super) is_successor: bool,
    pub(super) report: LeadReport,
}

/// What a lead stores for the next one to start from.
#[derive(Serialize, Deserialize)]
pub(super) struct Checkpoint {
    pub(super) territory: Territory,
    pub(super) tick: u64,
}

/// What a lead has done since its last report, and what it needs its transport to do.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct LeadReport {
    /// The number of players who changed nodes.
    pub handovers: u64,
    /// The number of work units with players that changed nodes.
    pub transfers: u64,
    /// The number of nodes now, including the lead's own.
    pub nodes: usize,
    /// The nodes whose leases are to be ended.
    pub expelled: Vec<NodeId>,
    /// A new value to store as [`LeadInfo::checkpoint`].
    pub checkpoint: Option<Vec<u8>>,
}

impl Lead {
    pub(crate) fn new(
        info: &LeadInfo,
        atlas: Option<Atlas>,
        config: HubConfig,
        balancer: Balancer,
    ) -> Result<Self, RealmError> {
        let mut territory = Territory::for_map(atlas.as_ref(), config.interest.radius);
        let mut sessions = Sessions::new(Game::with_journal(atlas, &config)?, config)?;
        let checkpoint = postcard::from_bytes::<Checkpoint>(&info.checkpoint).ok();
        let is_successor = checkpoint.is_some();
        if let Some(checkpoint) = checkpoint {
            territory = checkpoint.territory;
            let missed_ticks = (MAX_CHECKPOINT_AGE * sessions.config().tick_rate).ceil() as u64;
            sessions.skip_to_tick(checkpoint.tick + missed_ticks);
            // Nodes that have yet to join have players with ids from the last lead, so this lead gives
            // out ids from a block picked by its own random id.
            sessions.skip_ids((info.id.0 % 254 + 1) << 32);
        }
        Ok(Self {
            id: info.id,
            url: info.url.clone(),
            balancer,
            sessions,
            nodes: NodeTable::default(),
            territory,
            router: Router::default(),
            memories: MemoryStore::default(),
            last_hosts: HashMap::default(),
            eye_hosts: HashMap::default(),
            clients: BTreeMap::new(),
            client_ids: HashMap::default(),
            last_client_id: 0,
            tickets: HashMap::default(),
            age: 0.0,
            next_balancing: 0.0,
            expects_authority: false,
            has_had_batch: false,
            is_successor,
            report: LeadReport::default(),
        })
    }

    /// Takes the messages for each node that has any.
    pub(crate) fn take_outboxes(&mut self) -> impl Iterator<Item = (NodeId, Vec<ToNode>)> {
        let with_messages = self.nodes.iter_mut().filter(|(_, node)| !node.outbox.is_empty());
        with_messages.map(|(_, node)| (node.id, std::mem::take(&mut node.outbox)))
    }

    pub(crate) fn take_report(&mut self) -> LeadReport {
        LeadReport { nodes: self.nodes.iter().count(), ..std::mem::take(&mut self.report) }
    }
}
