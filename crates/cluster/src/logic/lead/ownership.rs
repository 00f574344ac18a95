//! Decides which node each player belongs at, and which work units change owner.

use std::collections::BTreeMap;

use super::nodes::NodeState;
use super::state::{Checkpoint, GRACE_SECONDS, Lead};
use crate::logic::balance::Transfer;
use crate::logic::event::NodeId;
use crate::logic::territory::{WorkUnit, ground_axes};

/// A player stays with its node until it is this share of the radius beyond that node's units.
const HYSTERESIS: f64 = 0.25;

/// The seconds between two rounds of balancing.
const BALANCING_PERIOD: f64 = 0.5;

/// No unit moves unless some node keeps this share of a core busy, since lower loads are mostly noise.
const IDLE_LOAD: f64 = 0.02;

impl Lead {
    /// The space and ground position of the first eye that a player sees through and that is in a space.
    fn locate_player(&self, player: u64) -> Option<(u32, [f64; 2])> {
        let realm = &self.sessions.game.realm;
        let locate = |id: u64| realm.player(id)?.eyes.iter().find_map(|&eye| self.locate_eye(eye));
        match realm.player(player)?.spectates {
            None => locate(player),
            Some(_) => realm.sources(player).into_iter().find_map(locate),
        }
    }

    /// An eye's first space, and its ground position. An eye that is a child is where its root is.
    pub(super) fn locate_eye(&self, eye: u64) -> Option<(u32, [f64; 2])> {
        let realm = &self.sessions.game.realm;
        let root = realm.ancestors(eye).last().unwrap_or(eye);
        let space = *realm.entity_settings(root).ok()?.present_in().first()?;
        let at: [f64; 3] = realm.position(root).ok()?.into();
        Some((space, ground_axes(realm.space(space).ok()?).map(|axis| at[axis])))
    }

    /// The node that owns a ground position, or another if that one has yet to join.
    pub(super) fn owner_at(&self, space: u32, at: [f64; 2]) -> Option<usize> {
        let owner = self.territory.owner(self.territory.unit_at(space, at));
        owner.and_then(|id| self.nodes.index_of(id)).or_else(|| self.nodes.index_of(self.id))
    }

    /// The node for a player who has none.
    pub(super) fn node_for(&self, player: u64) -> Option<usize> {
        match self.locate_player(player) {
            Some((space, at)) => self.owner_at(space, at),
            None => self.emptiest_node(),
        }
    }

    /// The node that a player at `node` should move to, if it should move.
    pub(super) fn better_node(&self, player: Option<u64>, node: usize) -> Option<usize> {
        let current = &self.nodes[node];
        let Some((space, [x, y])) = player.and_then(|player| self.locate_player(player)) else {
            // A player with no position is as well off anywhere, so it leaves only a draining node.
            return if current.is_draining { self.emptiest_node() } else { None };
        };
        let owner_at = |at: [f64; 2]| self.territory.owner(self.territory.unit_at(space, at));
        let owner = owner_at([x, y])?;
        let margin = self.sessions.config().interest.radius * HYSTERESIS;
        let corners = [[-margin, -margin], [margin, -margin], [-margin, margin], [margin, margin]];
        if owner == current.id
            || corners.iter().any(|[dx, dy]| owner_at([x + dx, y + dy]) == Some(current.id))
        {
            return None;
        }
        self.nodes.index_of(owner).filter(|&index| self.nodes[index].accepts_players())
    }

    fn emptiest_node(&self) -> Option<usize> {
        let candidates = self.nodes.iter().filter(|(_, node)| node.accepts_players());
        candidates.min_by_key(|(_, node)| node.known_players.len()).map(|(index, _)| index)
    }

    /// If a round is due, moves at most one unit from an overloaded node, and writes a checkpoint.
    pub(super) fn balance_units(&mut self) {
        if self.age < self.next_balancing {
            return;
        }
        // The period is shortened a little, so that rounding does not put a round off by a whole tick.
        self.next_balancing = self.age + BALANCING_PERIOD * 0.999;
        let is_past_grace = self.age >= GRACE_SECONDS;
        if is_past_grace {
            // The last lead's checkpoint may name nodes that never joined this one.
            for id in self.territory.nodes().to_vec() {
                if self.nodes.index_of(id).is_none() {
                    self.share_out_units(id);
                }
            }
        }
        let player_counts = self.count_players_by_unit();
        // During the grace period, the last lead's players may have yet to come back to their units.
        if is_past_grace || !self.is_successor {
            self.territory.set_occupied(player_counts.keys().copied());
        }
        let tick = self.sessions.last_tick();
        if let Some(Transfer { unit, to }) = self.next_transfer(&player_counts) {
            tracing::info!(unit.space, ?unit.cell, %to, tick, "a work unit moved to another node");
            self.territory.assign(unit, to);
            self.report.transfers += 1;
        }
        let checkpoint = Checkpoint { territory: self.territory.clone(), tick };
        self.report.checkpoint = postcard::to_stdvec(&checkpoint).ok();
    }

    fn count_players_by_unit(&self) -> BTreeMap<WorkUnit, u32> {
        let mut counts = BTreeMap::new();
        for client in self.clients.values() {
            if let Some(player) = client.player
                && let Some((space, at)) = self.locate_player(player.player)
            {
                *counts.entry(self.territory.unit_at(space, at)).or_default() += 1;
            }
        }
        counts
    }

    fn next_transfer(&self, player_counts: &BTreeMap<WorkUnit, u32>) -> Option<Transfer> {
        let nodes: Vec<&NodeState> =
            self.nodes.iter().map(|(_, node)| node).filter(|node| !node.is_draining).collect();
        if !nodes.iter().any(|node| node.load > IDLE_LOAD) {
            return None;
        }
        let players = nodes.iter().map(|node| node.mean_players).sum::<f64>().max(1e-3);
        let load_per_player = nodes.iter().map(|node| node.load).sum::<f64>() / players;

        // Measured loads lag behind handovers. So each node's is corrected, by taking off the players
        // that it has had and adding those who are now in its units.
        let mut node_loads: BTreeMap<NodeId, f64> = (nodes.iter())
            .map(|node| (node.id, node.load - node.mean_players * load_per_player))
            .collect();
        let mut unit_loads = BTreeMap::new();
        for (&unit, &count) in player_counts {
            let unit_load = f64::from(count) * load_per_player;
            unit_loads.insert(unit, unit_load);
            if let Some(node_load) = node_loads.get_mut(&self.territory.owner(unit)?) {
                *node_load += unit_load;
            }
        }
        self.balancer.next_transfer(&self.territory, &node_loads, &unit_loads)
    }
}
