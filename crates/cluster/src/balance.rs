//! Load balancing, after section 6.5 of Liu's thesis: one unit a step, from a node that is overloaded.

use std::collections::BTreeMap;

use crate::{NodeId, Territory, Unit};

/// Nodes are neighbours across up to this many empty units.
const WIDEST_GAP: i32 = 32;

/// Which node an overloaded one gives a unit to.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Balance {
    /// None.
    None,
    /// The least loaded of all. It evens loads soonest, and scatters each node's units.
    LeastLoaded,
    /// The least loaded of its neighbours, which keeps borders short.
    #[default]
    Neighbour,
}

/// A unit that is to change hands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Transfer {
    /// Which.
    pub unit: Unit,
    /// Its new owner.
    pub to: NodeId,
}

impl Balance {
    /// One step. A node gives a unit to another whose load is less by more than the share
    /// `threshold` of its own. `weights` has the load that each unit with players makes.
    pub fn step(
        self,
        threshold: f64,
        territory: &Territory,
        loads: &BTreeMap<NodeId, f64>,
        weights: &BTreeMap<Unit, f64>,
    ) -> Option<Transfer> {
        let mut nodes = Vec::from_iter(loads.iter().map(|(&node, &load)| (node, load)));
        nodes.sort_by(|one, other| one.1.total_cmp(&other.1));
        let mean = loads.values().sum::<f64>() / loads.len() as f64;
        let has_room = |node: NodeId| loads.get(&node).is_some_and(|&load| load < mean);
        let givers = nodes.iter().rev().filter(|_| self != Self::None);
        let pairs = givers.flat_map(|giver| nodes.iter().map(move |taker| (giver, taker)));
        let mut pairs = pairs.filter(|(giver, taker)| giver.1 - taker.1 > threshold * giver.1);
        pairs.find_map(|(&(from, more), &(to, less))| {
            // Any heavier, and the two would only change places, give or take the noise.
            let fits = |&(&unit, &weight): &(&Unit, &f64)| {
                weight < (more - less) * 0.9 && territory.owner(unit) == Some(from)
            };
            let offers = weights.iter().filter(fits).filter_map(|(&unit, _)| {
                let around = surroundings(territory, weights, has_room, unit);
                let sides =
                    |node: NodeId| around.iter().filter(|&&it| it == Some(node)).count() as i32;
                (sides(to) > 0 || self == Self::LeastLoaded)
                    .then(|| (sides(to) - sides(from), unit))
            });
            // Liu takes the most crowded unit. This one leaves the shortest border, which costs less.
            offers.max().map(|(_, unit)| Transfer { unit, to })
        })
    }
}

/// Who is next to a unit on each side, past the empty units of nodes that have no room.
fn surroundings(
    territory: &Territory,
    weights: &BTreeMap<Unit, f64>,
    has_room: impl Fn(NodeId) -> bool,
    Unit { space, cell: [x, y] }: Unit,
) -> [Option<NodeId>; 4] {
    let counts =
        |it: &Unit| weights.contains_key(it) || territory.owner(*it).is_some_and(&has_room);
    [[1, 0], [-1, 0], [0, 1], [0, -1]].map(|[dx, dy]| {
        let cells =
            (1..=WIDEST_GAP).map(|far| [x.saturating_add(dx * far), y.saturating_add(dy * far)]);
        let mut line =
            cells.map(|cell| Unit { space, cell }).take_while(|&it| !territory.is_outside(it));
        territory.owner(line.find(counts)?)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Four nodes in a row, with all the players at the first. Gives the transfers, and the loads after.
    fn play(rule: Balance, threshold: f64) -> (Vec<Transfer>, Vec<f64>) {
        let mut territory = Territory::new(1.0, Some([[0.0; 2], [32.0, 4.0]]));
        (0..4).for_each(|node| _ = territory.join(NodeId(node)));
        let weights =
            BTreeMap::from_iter((0..24).map(|it| (Unit { space: 0, cell: [it / 4, it % 4] }, 1.0)));
        let mut transfers = Vec::new();
        loop {
            let owned =
                |node| weights.keys().filter(|&&it| territory.owner(it) == Some(node)).count();
            let loads =
                BTreeMap::from_iter((0..4).map(|it| (NodeId(it), owned(NodeId(it)) as f64)));
            let Some(transfer) = rule.step(threshold, &territory, &loads, &weights) else {
                return (transfers, loads.into_values().collect());
            };
            territory.assign(transfer.unit, transfer.to);
            transfers.push(transfer);
            assert!(transfers.len() < 100, "it never settles");
        }
    }

    #[test]
    fn the_least_loaded_node_takes_units_until_all_are_even() {
        let (transfers, loads) = play(Balance::LeastLoaded, 0.1);
        assert_eq!((transfers.len(), loads), (18, vec![6.0; 4]));
    }

    #[test]
    fn load_spreads_from_neighbour_to_neighbour() {
        let (transfers, loads) = play(Balance::Neighbour, 0.1);
        assert!(transfers[..6].iter().all(|it| it.to == NodeId(1)), "{transfers:?}");
        assert!(loads.iter().all(|&load| (4.0..=8.0).contains(&load)), "{loads:?}");
    }

    #[test]
    fn nothing_moves_below_the_threshold_or_with_no_rule() {
        assert_eq!(play(Balance::LeastLoaded, 0.5).1, [9.0, 5.0, 5.0, 5.0]);
        assert_eq!(play(Balance::None, 0.1).0, []);
    }
}
