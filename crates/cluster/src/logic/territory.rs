//! Divides the world into square work units, each owned by one node.

use std::collections::BTreeMap;

use purview_map::Up;
use purview_space::{Atlas, Space};
use serde::{Deserialize, Serialize};

use super::event::NodeId;

/// A work unit is at most this many radii across, and at least one.
const MAX_RADII_PER_UNIT: f64 = 4.0;

/// Within those limits, units are sized so that the map's longer side has this many.
const UNITS_PER_MAP: f64 = 16.0;

/// In a space with no bounds, units are assigned in square blocks of this many a side.
const BLOCK_UNITS: i32 = 4;

/// One square of the ground of one space, with all that is above and below it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(super) struct WorkUnit {
    pub(super) space: u32,
    /// The square's column and row.
    pub(super) cell: [i32; 2],
}

/// Which node owns each work unit.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(super) struct Territory {
    unit_side: f64,
    /// The low and high corners of the map of space 0.
    bounds: Option<[[f64; 2]; 2]>,
    nodes: Vec<NodeId>,
    /// The owners of the units that have players. Every other unit has its default owner.
    pinned: BTreeMap<WorkUnit, NodeId>,
}

/// The indexes of the two coordinates along which a space is divided. Height is never one of them.
pub(super) fn ground_axes(space: &Space) -> [usize; 2] {
    space.atlas().and_then(Atlas::up).unwrap_or(Up::Z).ground_axes()
}

impl Territory {
    /// Makes a territory with no nodes yet.
    pub(super) fn new(unit_side: f64, bounds: Option<[[f64; 2]; 2]>) -> Self {
        Self { unit_side, bounds, nodes: Vec::new(), pinned: BTreeMap::new() }
    }

    /// Makes a territory whose units suit this map and radius.
    pub(super) fn for_map(atlas: Option<&Atlas>, radius: f64) -> Self {
        let bounds = atlas.map(Atlas::bounds);
        let longer_side =
            bounds.map_or(f64::MAX, |[low, high]| (high[0] - low[0]).max(high[1] - low[1]));
        let unit_side = (longer_side / UNITS_PER_MAP).clamp(radius, MAX_RADII_PER_UNIT * radius);
        Self::new(unit_side.max(1e-30), bounds)
    }

    /// The nodes, in the order in which they joined.
    pub(super) fn nodes(&self) -> &[NodeId] {
        &self.nodes
    }

    #[inline]
    pub(super) fn unit_at(&self, space: u32, at: [f64; 2]) -> WorkUnit {
        WorkUnit { space, cell: at.map(|value| (value / self.unit_side).floor() as i32) }
    }

    /// Returns `None` only if there are no nodes.
    #[inline]
    pub(super) fn owner(&self, unit: WorkUnit) -> Option<NodeId> {
        self.pinned.get(&unit).copied().or_else(|| self.default_owner(unit))
    }

    fn default_owner(&self, unit: WorkUnit) -> Option<NodeId> {
        match self.bounds {
            Some(bounds) if unit.space == 0 => self.owner_by_bisection(unit.cell, bounds),
            _ => self.owner_by_hash(unit),
        }
    }

    /// Cuts the map in two again and again, in proportion to the nodes on each side.
    fn owner_by_bisection(&self, cell: [i32; 2], bounds: [[f64; 2]; 2]) -> Option<NodeId> {
        let [mut low, mut high] = bounds;
        let mut nodes = &self.nodes[..];
        while nodes.len() > 1 {
            let axis = if high[1] - low[1] > high[0] - low[0] { 1 } else { 0 };
            let half = nodes.len() / 2;
            let cut = low[axis] + (high[axis] - low[axis]) * half as f64 / nodes.len() as f64;
            if (f64::from(cell[axis]) + 0.5) * self.unit_side < cut {
                nodes = &nodes[..half];
                high[axis] = cut;
            } else {
                nodes = &nodes[half..];
                low[axis] = cut;
            }
        }
        nodes.first().copied()
    }

    fn owner_by_hash(&self, WorkUnit { space, cell }: WorkUnit) -> Option<NodeId> {
        let [x, y] = cell.map(|value| value.div_euclid(BLOCK_UNITS) as u64);
        let mix = |hash: u64, part: u64| (hash ^ part).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 7;
        let hash = [space.into(), x, y].into_iter().fold(0, mix) >> 24;
        Some(self.nodes[hash.checked_rem(self.nodes.len() as u64)? as usize])
    }

    /// Pins the units that have players to their present owners, and unpins the rest.
    pub(super) fn set_occupied(&mut self, units: impl IntoIterator<Item = WorkUnit>) {
        let owners = units.into_iter().filter_map(|unit| Some((unit, self.owner(unit)?)));
        self.pinned = owners.collect();
    }

    /// Gives a unit to a node, if that node has joined.
    pub(super) fn assign(&mut self, unit: WorkUnit, node: NodeId) {
        if self.nodes.contains(&node) {
            self.pinned.insert(unit, node);
        }
    }

    /// Adds a node, which takes its default share. Returns how many of those units have players.
    pub(super) fn join(&mut self, node: NodeId) -> usize {
        if self.nodes.contains(&node) {
            return 0;
        }
        self.nodes.push(node);
        self.reset_owners(|_, default_owner| default_owner == node)
    }

    /// Removes a node, and shares out its units. Returns how many of those have players.
    pub(super) fn leave(&mut self, node: NodeId) -> usize {
        self.nodes.retain(|&other| other != node);
        self.reset_owners(|owner, _| owner == node)
    }

    /// Gives a pinned unit to its default owner where `should_reset(owner, default_owner)`, and counts
    /// those units.
    fn reset_owners(&mut self, should_reset: impl Fn(NodeId, NodeId) -> bool) -> usize {
        let mut count = 0;
        for (unit, mut owner) in std::mem::take(&mut self.pinned) {
            let Some(default_owner) = self.default_owner(unit) else { continue };
            if should_reset(owner, default_owner) {
                owner = default_owner;
                count += 1;
            }
            self.pinned.insert(unit, owner);
        }
        count
    }

    /// Whether a unit is wholly off the map.
    pub(super) fn is_outside(&self, WorkUnit { space, cell }: WorkUnit) -> bool {
        let Some(bounds) = self.bounds.filter(|_| space == 0) else { return false };
        let [low, high] = bounds.map(|corner| self.unit_at(0, corner).cell);
        (0..2).any(|axis| !(low[axis]..=high[axis]).contains(&cell[axis]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const BOUNDS: [[f64; 2]; 2] = [[0.0; 2], [60.0; 2]];

    fn units() -> impl Iterator<Item = WorkUnit> {
        (0..3600).map(|index| WorkUnit { space: 0, cell: [index % 60, index / 60] })
    }

    fn owners(territory: &Territory) -> Vec<u64> {
        units().map(|unit| territory.owner(unit).unwrap().0).collect()
    }

    #[test]
    fn two_nodes_split_a_map_across_its_longer_side() {
        let mut territory = Territory::new(10.0, Some([[0.0, 0.0], [100.0, 50.0]]));
        territory.join(NodeId(1));
        territory.join(NodeId(2));
        assert_eq!(territory.owner(territory.unit_at(0, [80.0, 5.0])), Some(NodeId(2)));
    }

    #[test]
    fn any_number_of_nodes_share_a_world_evenly() {
        for (bounds, tolerance) in [(Some(BOUNDS), 0.05), (None, 0.4)] {
            let mut territory = Territory::new(1.0, bounds);
            for count in 1..=6 {
                territory.join(NodeId(count));
                for node in 1..=count {
                    let owned = owners(&territory).iter().filter(|&&owner| owner == node).count();
                    let share = (owned as u64 * count) as f64 / 3600.0;
                    assert!((share - 1.0).abs() < tolerance, "{share}");
                }
            }
        }
    }

    #[test]
    fn units_move_only_to_a_node_that_joins_or_from_one_that_leaves() {
        let mut territory = Territory::new(1.0, Some(BOUNDS));
        for node in 1..=3 {
            territory.join(NodeId(node));
        }
        territory.set_occupied(units());
        let first = owners(&territory);

        assert_eq!(territory.join(NodeId(4)), 900);
        let second = owners(&territory);
        assert!(first.iter().zip(&second).all(|(old, new)| old == new || *new == 4));

        territory.leave(NodeId(2));
        let third = owners(&territory);
        assert!(second.iter().zip(&third).all(|(old, new)| (old != new) == (*old == 2)));
    }
}
