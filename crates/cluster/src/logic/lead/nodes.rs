//! What the lead knows of each node.

use std::collections::VecDeque;
use std::ops::{Index, IndexMut};
use std::time::Duration;

use foldhash::HashMap;
use purview_space::realm::Player;

use super::node_set::NodeSet;
use crate::logic::event::NodeId;
use crate::logic::wire::{TickUpdate, ToNode};

/// A node that is this far behind is given no more players.
const SLOW_LAG: Duration = Duration::from_millis(500);

/// A node that is further behind than this is expelled.
const MAX_LAG: Duration = Duration::from_secs(10);

/// A node's load is a moving average over about this many seconds.
const AVERAGING_SECONDS: f64 = 2.0;

/// One node, as the lead sees it.
#[derive(Debug, Default)]
pub(super) struct NodeState {
    pub(super) id: NodeId,
    pub(super) url: String,
    pub(super) outbox: Vec<ToNode>,
    pub(super) is_draining: bool,
    pub(super) has_had_update: bool,
    /// The settings and look-ahead that the node was last sent for each player.
    pub(super) known_players: HashMap<u64, (Player, f64)>,
    /// The average number of cores that the node keeps busy.
    pub(super) load: f64,
    /// The node's average number of players, over the same time as `load`.
    pub(super) mean_players: f64,
    /// The steps of the ticks that the node has yet to finish.
    unfinished: VecDeque<Duration>,
}

impl NodeState {
    pub(super) fn new(id: NodeId, url: String) -> Self {
        Self { id, url, ..Self::default() }
    }

    pub(super) fn send_update(&mut self, update: TickUpdate) {
        self.unfinished.push_back(update.step);
        self.outbox.push(ToNode::Tick(update.into()));
        self.has_had_update = true;
    }

    pub(super) fn finish_tick(&mut self, players: usize, cpu_seconds: f64) {
        let Some(step) = self.unfinished.pop_front() else { return };
        let step = step.as_secs_f64();
        let weight = (step / AVERAGING_SECONDS).min(1.0);
        // The sample is capped, since one slow tick, such as the first, says little about the next.
        let sample = (cpu_seconds / step).min(2.0 * self.load + 1.0);
        self.load += weight * (sample - self.load);
        self.mean_players += weight * (players as f64 - self.mean_players);
    }

    /// The game time that is queued behind the tick that the node is working on.
    fn lag(&self) -> Duration {
        self.unfinished.iter().skip(1).sum()
    }

    pub(super) fn accepts_players(&self) -> bool {
        !self.is_draining && self.lag() < SLOW_LAG
    }

    /// A few very long steps do not count, since they are quick to catch up on.
    pub(super) fn is_too_far_behind(&self) -> bool {
        self.lag() > MAX_LAG && self.unfinished.len() > 3
    }
}

/// The nodes of the cluster. Each keeps its index until it is removed.
#[derive(Debug, Default)]
pub(super) struct NodeTable(Vec<Option<NodeState>>);

impl NodeTable {
    /// Returns the node's index, or `None` if the table is full.
    pub(super) fn add(&mut self, node: NodeState) -> Option<usize> {
        if let Some(index) = self.0.iter().position(Option::is_none) {
            self.0[index] = Some(node);
            Some(index)
        } else if self.0.len() < NodeSet::CAPACITY {
            self.0.push(Some(node));
            Some(self.0.len() - 1)
        } else {
            None
        }
    }

    pub(super) fn remove(&mut self, index: usize) {
        self.0[index] = None;
    }

    /// Every node's index is below this.
    pub(super) fn index_limit(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub(super) fn index_of(&self, id: NodeId) -> Option<usize> {
        self.iter().find(|(_, node)| node.id == id).map(|(index, _)| index)
    }

    pub(super) fn all(&self) -> NodeSet {
        self.iter().fold(NodeSet::EMPTY, |all, (index, _)| all | NodeSet::single(index))
    }

    /// The URLs of the nodes that are not draining.
    pub(super) fn urls(&self) -> Vec<String> {
        let staying = self.iter().filter(|(_, node)| !node.is_draining);
        staying.map(|(_, node)| node.url.clone()).collect()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (usize, &NodeState)> {
        self.0.iter().enumerate().filter_map(|(index, node)| Some((index, node.as_ref()?)))
    }

    pub(super) fn iter_mut(&mut self) -> impl Iterator<Item = (usize, &mut NodeState)> {
        self.0.iter_mut().enumerate().filter_map(|(index, node)| Some((index, node.as_mut()?)))
    }
}

impl Index<usize> for NodeTable {
    type Output = NodeState;

    fn index(&self, index: usize) -> &NodeState {
        self.0[index].as_ref().expect("nothing refers to a node that has been removed")
    }
}

impl IndexMut<usize> for NodeTable {
    fn index_mut(&mut self, index: usize) -> &mut NodeState {
        self.0[index].as_mut().expect("nothing refers to a node that has been removed")
    }
}
