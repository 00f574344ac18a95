//! Load balancing, after section 6.5 of Liu's thesis: an overloaded node gives up one work
//! unit at a time.

use std::collections::BTreeMap;

use super::event::NodeId;
use super::territory::{Territory, WorkUnit};

/// Two nodes count as neighbours across up to this many empty units.
const MAX_GAP_UNITS: i32 = 32;

/// A unit moves only if its load is under this share of the gap between two nodes' loads. A heavier
/// one would just swap their places, give or take the noise.
const MAX_SHARE_OF_GAP: f64 = 0.9;

/// Which node an overloaded one gives a work unit to.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Balance {
    /// No node: units do not move for the sake of load.
    None,
    /// The least loaded of all nodes. This evens loads soonest, but scatters each node's units.
    LeastLoaded,
    /// The least loaded of its neighbours, which keeps borders short.
    #[default]
    Neighbour,
}

/// Decides when a work unit moves, and where to.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Balancer {
    /// Which node gets the unit.
    pub rule: Balance,
    /// A node gives a unit only to one whose load is lower by more than this share, from 0 to 1.
    pub threshold: f64,
}

/// A unit that is to change owner.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Transfer {
    pub(super) unit: WorkUnit,
    pub(super) to: NodeId,
}

impl Balancer {
    /// Makes a balancer. The threshold is Liu's λ.
    pub fn new(rule: Balance, threshold: f64) -> Self {
        Self { rule, threshold }
    }

    /// Picks the next unit to move, if any should. `unit_loads` has every unit with players.
    pub(super) fn next_transfer(
        self,
        territory: &Territory,
        node_loads: &BTreeMap<NodeId, f64>,
        unit_loads: &BTreeMap<WorkUnit, f64>,
    ) -> Option<Transfer> {
        if self.rule == Balance::None {
            return None;
        }
        let mean_load = node_loads.values().sum::<f64>() / node_loads.len() as f64;
        let loads = Loads { territory, node_loads, unit_loads, mean_load };
        let mut lightest_first = Vec::from_iter(node_loads);
        lightest_first.sort_by(|(_, one), (_, other)| one.total_cmp(other));
        for &(&from, from_load) in lightest_first.iter().rev() {
            for &(&to, to_load) in &lightest_first {
                let gap = from_load - to_load;
                if gap > self.threshold * from_load
                    && let Some(unit) = loads.best_unit(self.rule, from, to, gap * MAX_SHARE_OF_GAP)
                {
                    return Some(Transfer { unit, to });
                }
            }
        }
        None
    }
}

/// The inputs of one balancing decision.
struct Loads<'a> {
    territory: &'a Territory,
    node_loads: &'a BTreeMap<NodeId, f64>,
    unit_loads: &'a BTreeMap<WorkUnit, f64>,
    mean_load: f64,
}

impl Loads<'_> {
    /// Picks a unit of `from` to give to `to`. Liu takes the most crowded one. This takes the one that
    /// leaves the shortest border, since entities near a border are sent to both nodes.
    fn best_unit(&self, rule: Balance, from: NodeId, to: NodeId, limit: f64) -> Option<WorkUnit> {
        let candidates = (self.unit_loads.iter())
            .filter(|&(&unit, &load)| load < limit && self.territory.owner(unit) == Some(from));
        let scored = candidates.filter_map(|(&unit, _)| {
            let neighbours =
                [[1, 0], [-1, 0], [0, 1], [0, -1]].map(|way| self.neighbour(unit, way));
            let sides =
                |node| neighbours.iter().filter(|&&other| other == Some(node)).count() as i32;
            let is_allowed = sides(to) > 0 || rule == Balance::LeastLoaded;
            is_allowed.then(|| (sides(to) - sides(from), unit))
        });
        scored.max().map(|(_, unit)| unit)
    }

    /// The node next to a unit in one direction. It looks past the empty units of busy nodes.
    fn neighbour(&self, unit: WorkUnit, [dx, dy]: [i32; 2]) -> Option<NodeId> {
        let WorkUnit { space, cell: [x, y] } = unit;
        for distance in 1..=MAX_GAP_UNITS {
            let cell = [x.saturating_add(dx * distance), y.saturating_add(dy * distance)];
            let other = WorkUnit { space, cell };
            if self.territory.is_outside(other) {
                break;
            }
            let owner = self.territory.owner(other)?;
            let has_room = self.node_loads.get(&owner).is_some_and(|&load| load < self.mean_load);
            if has_room || self.unit_loads.contains_key(&other) {
                return Some(owner);
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Balances four nodes in a row, with all the players at the first. Returns the transfers and the
    /// final loads.
    fn balance(rule: Balance, threshold: f64) -> (Vec<Transfer>, Vec<f64>) {
        let nodes = [0, 1, 2, 3].map(NodeId);
        let mut territory = Territory::new(1.0, Some([[0.0; 2], [32.0, 4.0]]));
        for node in nodes {
            territory.join(node);
        }
        let units = (0..24).map(|index| WorkUnit { space: 0, cell: [index / 4, index % 4] });
        let unit_loads = BTreeMap::from_iter(units.map(|unit| (unit, 1.0)));
        let balancer = Balancer::new(rule, threshold);
        let mut transfers = Vec::new();
        loop {
            let load = |node| {
                unit_loads.keys().filter(|&&unit| territory.owner(unit) == Some(node)).count()
            };
            let loads = BTreeMap::from(nodes.map(|node| (node, load(node) as f64)));
            let Some(transfer) = balancer.next_transfer(&territory, &loads, &unit_loads) else {
                return (transfers, loads.into_values().collect());
            };
            territory.assign(transfer.unit, transfer.to);
            transfers.push(transfer);
            assert!(transfers.len() < 100, "the transfers never end");
        }
    }

    #[test]
    fn the_least_loaded_node_takes_units_until_all_are_even() {
        let (transfers, loads) = balance(Balance::LeastLoaded, 0.1);
        assert_eq!((transfers.len(), loads), (18, vec![6.0; 4]));
    }

    #[test]
    fn load_spreads_from_neighbour_to_neighbour() {
        let (transfers, loads) = balance(Balance::Neighbour, 0.1);
        assert!(transfers[..6].iter().all(|transfer| transfer.to == NodeId(1)), "{transfers:?}");
        assert!(loads.iter().all(|&load| (4.0..=8.0).contains(&load)), "{loads:?}");
    }

    #[test]
    fn nothing_moves_below_the_threshold_or_with_no_rule() {
        assert_eq!(balance(Balance::LeastLoaded, 0.5).1, [9.0, 5.0, 5.0, 5.0]);
        assert_eq!(balance(Balance::None, 0.1).0, []);
    }
}
