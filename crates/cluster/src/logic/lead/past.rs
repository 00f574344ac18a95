//! Passes the past states of a tick to the nodes whose players could have held them.

use std::collections::BTreeMap;

use purview_hub::parts::PastState;
use purview_protocol::Point;
use purview_space::Position;

use super::demand::{Demand, Path};
use super::node_set::NodeSet;
use crate::logic::wire::{EntitySnapshot, PastSnapshot, TickUpdate};

/// Which nodes have been sent the past states of a tick.
#[derive(Default)]
pub(super) struct PastPlacements {
    by_number: BTreeMap<u32, NodeSet>,
    /// For an entity's index, the nodes that have any of its past states.
    by_index: BTreeMap<u32, NodeSet>,
}

impl PastPlacements {
    /// Writes each state for the nodes that need it. `last_tick` gives, for an entity's index, its
    /// position and its nodes at the last tick.
    pub(super) fn write(
        states: &BTreeMap<u32, PastState>,
        demand: &Demand<'_>,
        last_tick: impl Fn(u32) -> (Point, NodeSet),
        updates: &mut [TickUpdate],
    ) -> Self {
        let mut placements = Self::default();
        for (&number, state) in states {
            let (last_position, last_nodes) = last_tick(state.index);
            let Position { x, y, z, .. } = state.entity.at;
            let (from, to) = (state.keeps_holders.then_some(last_position), [x, y, z]);
            let nodes = match state.parent {
                Some(parent) => placements.of_state(parent),
                None => {
                    let path = Path { from: from.unwrap_or(to), to };
                    demand.nodes_for_past(&state.entity, path) | last_nodes
                }
            };
            for node in nodes.iter() {
                updates[node].past.push(snapshot(number, state, from));
            }
            placements.by_number.insert(number, nodes);
            *placements.by_index.entry(state.index).or_default() |= nodes;
        }
        placements
    }

    pub(super) fn of_state(&self, number: u32) -> NodeSet {
        self.by_number.get(&number).copied().unwrap_or_default()
    }

    pub(super) fn of_entity(&self, index: u32) -> NodeSet {
        self.by_index.get(&index).copied().unwrap_or_default()
    }
}

fn snapshot(number: u32, state: &PastState, from: Option<Point>) -> PastSnapshot {
    let &PastState { index, parent, jumps, keeps_holders, ref entity, ref channel, .. } = state;
    let entity = EntitySnapshot { index, from, ..EntitySnapshot::of_copy(entity, channel) };
    PastSnapshot { number, parent, jumps, keeps_holders, entity }
}
