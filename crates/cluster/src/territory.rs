//! The world as square work units, each with one owner.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::NodeId;

/// Where there are no bounds to divide, units are dealt out in blocks of this many each way.
const BLOCK: i32 = 4;

/// One square of one space.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Unit {
    /// The space's number.
    pub space: u32,
    /// Its column and row.
    pub cell: [i32; 2],
}

/// Who owns which unit.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Territory {
    side: f64,
    /// Those of space 0.
    bounds: Option<[[f64; 2]; 2]>,
    nodes: Vec<NodeId>,
    /// The units with players in them. An empty one goes by the plain division among the nodes.
    settled: BTreeMap<Unit, NodeId>,
}

impl Territory {
    /// One with no nodes yet, whose units have this side.
    pub fn new(side: f64, bounds: Option<[[f64; 2]; 2]>) -> Self {
        Self { side, bounds, nodes: Vec::new(), settled: BTreeMap::new() }
    }

    /// In the order in which they joined.
    pub fn nodes(&self) -> &[NodeId] {
        &self.nodes
    }

    /// The unit that a point is in.
    #[inline]
    pub fn unit(&self, space: u32, at: [f64; 2]) -> Unit {
        Unit { space, cell: at.map(|value| (value / self.side).floor() as i32) }
    }

    /// It is `None` only if there are no nodes.
    #[inline]
    pub fn owner(&self, unit: Unit) -> Option<NodeId> {
        self.settled.get(&unit).copied().or_else(|| self.plain_owner(unit))
    }

    /// Halves the map again and again, in proportion to the nodes on each side.
    fn plain_owner(&self, Unit { space, cell }: Unit) -> Option<NodeId> {
        let Some([mut low, mut high]) = self.bounds.filter(|_| space == 0) else {
            let [x, y] = cell.map(|it| it.div_euclid(BLOCK) as u64);
            let mix = |all: u64, part: u64| (all ^ part).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 7;
            let hash = [space.into(), x, y].into_iter().fold(0, mix) >> 24;
            return Some(self.nodes[hash.checked_rem(self.nodes.len() as u64)? as usize]);
        };
        let mut nodes = &self.nodes[..];
        while nodes.len() > 1 {
            let (axis, half) = (usize::from(high[1] - low[1] > high[0] - low[0]), nodes.len() / 2);
            let cut = low[axis] + (high[axis] - low[axis]) * half as f64 / nodes.len() as f64;
            if (f64::from(cell[axis]) + 0.5) * self.side < cut {
                (nodes, high[axis]) = (&nodes[..half], cut);
            } else {
                (nodes, low[axis]) = (&nodes[half..], cut);
            }
        }
        nodes.first().copied()
    }

    /// Says which units have players. Each keeps its owner for as long as it has some.
    pub fn settle(&mut self, occupied: impl IntoIterator<Item = Unit>) {
        let owned = occupied.into_iter().filter_map(|unit| Some((unit, self.owner(unit)?)));
        self.settled = owned.collect();
    }

    /// Gives a unit to a node.
    pub fn assign(&mut self, unit: Unit, node: NodeId) {
        self.settled.extend(self.nodes.contains(&node).then_some((unit, node)));
    }

    /// Adds a node, which takes its plain share. Gives how many units with players that was.
    pub fn join(&mut self, node: NodeId) -> usize {
        if self.nodes.contains(&node) {
            return 0;
        }
        self.nodes.push(node);
        self.deal_again(|plain, _| plain == node)
    }

    /// Removes a node, and shares out its units. Gives how many of those had players.
    pub fn leave(&mut self, node: NodeId) -> usize {
        self.nodes.retain(|&other| other != node);
        self.deal_again(|_, owner| owner == node)
    }

    fn deal_again(&mut self, goes: impl Fn(NodeId, NodeId) -> bool) -> usize {
        let mut moved = 0;
        for (unit, owner) in std::mem::take(&mut self.settled) {
            if let Some(plain) = self.plain_owner(unit) {
                moved += usize::from(goes(plain, owner));
                self.settled.insert(unit, if goes(plain, owner) { plain } else { owner });
            }
        }
        moved
    }

    /// Whether a unit is wholly off the map.
    pub(crate) fn is_outside(&self, Unit { space, cell }: Unit) -> bool {
        let Some(bounds) = self.bounds.filter(|_| space == 0) else { return false };
        let [low, high] = bounds.map(|corner| self.unit(0, corner).cell);
        (0..2).any(|axis| !(low[axis]..=high[axis]).contains(&cell[axis]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn units() -> impl Iterator<Item = Unit> {
        (0..3600).map(|it| Unit { space: 0, cell: [it % 60, it / 60] })
    }

    #[test]
    fn any_number_of_nodes_share_a_world_evenly() {
        for bounds in [Some([[0.0; 2], [60.0; 2]]), None] {
            let mut territory = Territory::new(1.0, bounds);
            for count in 1..=6 {
                territory.join(NodeId(count));
                for node in 1..=count {
                    let owned = units().filter(|&it| territory.owner(it) == Some(NodeId(node)));
                    let share = (owned.count() as u64 * count) as f64 / 3600.0;
                    assert!(
                        (share - 1.0).abs() < if bounds.is_some() { 0.05 } else { 0.4 },
                        "{share}"
                    );
                }
            }
        }
    }

    #[test]
    fn only_a_joiner_gains_and_only_a_leaver_loses() {
        let mut territory = Territory::new(1.0, Some([[0.0; 2], [60.0; 2]]));
        (1..=3).for_each(|node| _ = territory.join(NodeId(node)));
        territory.settle(units());
        let owners = |it: &Territory| Vec::from_iter(units().map(|unit| it.owner(unit).unwrap().0));
        let first = owners(&territory);
        assert_eq!(territory.join(NodeId(4)), 900);
        let second = owners(&territory);
        assert!(first.iter().zip(&second).all(|(old, new)| old == new || *new == 4));
        territory.leave(NodeId(2));
        assert!(
            second.iter().zip(owners(&territory)).all(|(&old, new)| (old == new) != (old == 2))
        );
    }
}
