//! Decides which nodes of a scene are doors, and which belong to one.

use super::conventions::kind_of_name;
use super::door_names::{is_door, is_piece_of, is_plural, says_open};
use super::scene::{Node, Scene};
use super::words::matches;
use crate::DoorState;

/// How a node relates to doors.
#[derive(Clone, Copy, Default)]
pub(super) struct DoorLink {
    /// The door that the node is, or is below.
    pub(super) door: Option<usize>,
    /// Whether a flag or a property names that door or its group, so that it is no guess.
    pub(super) is_stated: bool,
    /// Whether the node is that door or a piece of it, and so is expected to move as it opens.
    pub(super) moves_as_door: bool,
    /// Whether the node is a door that the designer would expect to stop something.
    pub(super) needs_parts: bool,
    /// How the door starts, if the node or a group of doors above it says.
    open: Option<bool>,
}

impl DoorLink {
    pub(super) fn state(self) -> DoorState {
        if self.open == Some(true) { DoorState::Open } else { DoorState::Closed }
    }
}

/// What suggests that a node is a door.
#[derive(Clone, Copy, Default)]
struct Evidence {
    is_stated: bool,
    is_named: bool,
    /// Whether each of the node's children is a door.
    is_group: bool,
    is_in_group: bool,
    /// Whether the node is named as a piece of the nearest possible door above it.
    is_piece: bool,
    /// Whether the node has surfaces, and is not named as a trigger or the like.
    is_drawn: bool,
    has_door_below: bool,
}

impl Evidence {
    fn suggests_door(self) -> bool {
        self.is_stated || self.is_in_group || (self.is_named && !self.is_piece)
    }
}

/// The link of each node. `patterns` are the names given with `--door`.
pub(super) fn link_doors(scene: &Scene, patterns: &[String]) -> Vec<DoorLink> {
    let mut links: Vec<DoorLink> = Vec::new();
    for (index, (node, evidence)) in scene.nodes.iter().zip(gather(scene, patterns)).enumerate() {
        let Evidence { is_stated, is_named, is_group, is_in_group, .. } = evidence;
        let above = node.parent.map_or_else(DoorLink::default, |parent| links[parent]);
        let may_be_door = is_stated || is_in_group || (is_named && above.door.is_none());
        let open = if may_be_door { starts_open(node).or(above.open) } else { above.open };
        links.push(if !may_be_door {
            let moves_as_door = above.door.is_some() && evidence.is_piece;
            DoorLink { moves_as_door, needs_parts: false, ..above }
        } else if evidence.has_door_below && !is_stated && !is_group {
            // A "NorthGate" that has a door in it is a building.
            DoorLink { open, ..DoorLink::default() }
        } else {
            DoorLink {
                door: Some(index),
                is_stated: is_stated || above.is_stated,
                moves_as_door: !is_group,
                needs_parts: !is_group && (is_stated || evidence.is_drawn),
                open,
            }
        });
    }
    links
}

fn starts_open(node: &Node) -> Option<bool> {
    node.open.or_else(|| says_open(&node.name))
}

fn gather(scene: &Scene, patterns: &[String]) -> Vec<Evidence> {
    let counts = scene.surface_counts();
    let mut has_surfaces_below = vec![false; counts.len()];
    for (node, &count) in scene.nodes.iter().zip(&counts) {
        if let Some(parent) = node.parent {
            has_surfaces_below[parent] |= count > 0;
        }
    }

    let mut all: Vec<Evidence> = Vec::new();
    // For each node, the name of the nearest possible door at or above it.
    let mut nearest: Vec<Option<&str>> = Vec::new();
    for (index, Node { name, parent, open, .. }) in scene.nodes.iter().enumerate() {
        let door_above = parent.and_then(|parent| nearest[parent]);
        let is_stated = open.is_some() || patterns.iter().any(|pattern| matches(pattern, name));
        // A node that holds the whole level has the level's name, such as "Sky Gate".
        let is_named = counts[index] < scene.surfaces.len() && is_door(name);
        let mut evidence = Evidence {
            is_stated,
            is_named,
            is_in_group: parent.is_some_and(|parent| all[parent].is_group),
            is_piece: door_above.is_some_and(|door| is_piece_of(name, door)),
            ..Evidence::default()
        };
        let suggests_door = evidence.suggests_door();
        if suggests_door || is_named {
            evidence.is_group = suggests_door && has_surfaces_below[index] && is_plural(name);
            evidence.is_drawn =
                counts[index] > 0 && kind_of_name(name).is_none_or(|it| it.is_guess);
        }
        nearest.push(if suggests_door { Some(name) } else { door_above });
        all.push(evidence);
    }

    for (index, node) in scene.nodes.iter().enumerate().rev() {
        let evidence = all[index];
        if let Some(parent) = node.parent {
            all[parent].has_door_below |=
                evidence.has_door_below || (evidence.suggests_door() && evidence.is_drawn);
        }
    }
    all
}
