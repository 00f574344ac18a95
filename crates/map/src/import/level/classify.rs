//! Decides what each surface of a scene stops, and what each empty is.

use super::breakables::{BreakableLink, without_breakable};
use super::conventions::{
    COLLIDER, FOLIAGE, Kind, MOVING, WHOLE_LEVEL, kind_of_material, kind_of_name, kind_of_state,
};
use super::door_names::{is_door, is_piece_of};
use super::doors::DoorLink;
use super::markers::{self, Role};
use super::scene::{Material, Node, RuntimeState, Scene, Surface};
use super::summary::Choice;
use super::words::matches;
use crate::import::importer::Override;
use crate::import::names::short_list;
use crate::{Importer, InputError, Stops};

/// What is known about a node, from itself and its ancestors, or about a material. Each finding
/// comes with the name that led to it.
#[derive(Clone, Copy, Default)]
struct Findings<'a> {
    /// The index of the last `--stops` that matches.
    flag: Option<(usize, &'a str)>,
    property: Option<(Override, &'a str)>,
    kind: Option<(Kind, &'a str)>,
    /// A material's kind on a node that is known to break, or known not to.
    kind_if_settled: Option<(Kind, &'a str)>,
    is_settled: bool,
    is_in_door: bool,
    role: Option<Role>,
}

/// How much of the level is at or below a node. A node that holds it all has the level's name, such
/// as "Sky Temple", so nothing is guessed from that.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Extent {
    Portion,
    WholeAsGroup,
    WholeAsMesh,
}

pub(super) struct Classifier<'a> {
    importer: &'a Importer,
    nodes: Vec<Findings<'a>>,
    materials: Vec<Findings<'a>>,
}

impl<'a> Classifier<'a> {
    pub(super) fn new(
        scene: &'a Scene,
        doors: &[DoorLink],
        breakables: &[BreakableLink],
        importer: &'a Importer,
    ) -> Result<Self, InputError> {
        check_patterns(scene, importer)?;
        let mut classifier = Self { importer, nodes: Vec::new(), materials: Vec::new() };
        classifier.materials = scene.materials.iter().map(|it| classifier.material(it)).collect();
        for (index, (node, extent)) in scene.nodes.iter().zip(extents(scene)).enumerate() {
            let findings =
                classifier.node(node, doors[index], breakables[index].is_settled, extent);
            classifier.nodes.push(findings);
        }
        Ok(classifier)
    }

    fn material(&self, material: &'a Material) -> Findings<'a> {
        let kind = kind_of_material(material).map(|kind| (kind, material.name.as_str()));
        let plain = Material { name: without_breakable(&material.name), ..*material };
        let kind_if_settled = kind_of_material(&plain).map(|kind| (kind, material.name.as_str()));
        Findings { flag: self.flag(&material.name), kind, kind_if_settled, ..Findings::default() }
    }

    fn node(
        &self,
        node: &'a Node,
        door: DoorLink,
        is_settled: bool,
        extent: Extent,
    ) -> Findings<'a> {
        let above = node.parent.map_or_else(Findings::default, |parent| self.nodes[parent]);
        let name = node.name.as_str();
        let role = if extent == Extent::Portion { markers::stated_role(name) } else { None };
        let kinds = above.kind.into_iter().chain(kinds_of_node(node, door, is_settled, extent));
        Findings {
            flag: above.flag.max(self.flag(name)).max(self.flag(&node.mesh_name)),
            property: node.stops.map(|stops| (stops, name)).or(above.property),
            kind: kinds.min_by_key(|(kind, _)| kind.rank()),
            kind_if_settled: None,
            is_settled,
            is_in_door: door.door.is_some(),
            role: role.or(above.role),
        }
    }

    fn flag(&self, name: &'a str) -> Option<(usize, &'a str)> {
        let index = self.importer.stops.iter().rposition(|(pattern, _)| matches(pattern, name))?;
        Some((index, name))
    }

    /// What is known about a surface, from its node and its material.
    fn surface(&self, node: usize, material: Option<usize>) -> Findings<'a> {
        let node = self.nodes[node];
        let material = material.map_or_else(Findings::default, |index| self.materials[index]);
        let of_material = if node.is_settled { material.kind_if_settled } else { material.kind };
        let kind = of_material.into_iter().chain(node.kind).min_by_key(|(kind, _)| kind.rank());
        Findings { flag: node.flag.max(material.flag), kind, ..node }
    }

    /// What a surface stops, and the name that decided it. A flag overrides a custom property, and
    /// that overrides the material and the names.
    pub(super) fn choice(&self, node: usize, material: Option<usize>) -> (Choice, &'a str) {
        let Findings { flag, property, kind, .. } = self.surface(node, material);
        let stated = |stops, reason| Choice { stops, reason, is_guess: false };
        if let Some((index, name)) = flag {
            (stated(self.importer.stops[index].1, "by --stops"), name)
        } else if let Some((property, name)) = property {
            (stated(property.stops(), "by the property `stops`"), name)
        } else if let Some((kind, name)) = kind {
            (Choice { stops: kind.stops, reason: kind.label, is_guess: kind.is_guess }, name)
        } else {
            (stated(Some(Stops::Both), "opaque"), "")
        }
    }

    /// Takes colliders for ordinary surfaces if the file has none of those, since it is then a
    /// collision mesh. Returns whether it did.
    pub(super) fn promote_lone_colliders(&mut self, surfaces: &[Surface]) -> bool {
        let is_collider = |it: &Surface| {
            let Findings { flag, property, kind, .. } = self.surface(it.node, it.material);
            flag.is_none() && property.is_none() && kind.is_some_and(|(kind, _)| kind == COLLIDER)
        };
        let stops_sight =
            |it: &Surface| self.choice(it.node, it.material).0.stops.is_some_and(Stops::sight);
        let is_collision_mesh =
            surfaces.iter().any(is_collider) && !surfaces.iter().any(stops_sight);
        if is_collision_mesh {
            for findings in self.nodes.iter_mut().chain(&mut self.materials) {
                findings.kind.take_if(|(kind, _)| *kind == COLLIDER);
                findings.kind_if_settled.take_if(|(kind, _)| *kind == COLLIDER);
            }
        }
        is_collision_mesh
    }

    /// What an empty is. One that the game does not have, such as a trigger, is nothing.
    pub(super) fn role(&self, node: usize, name: &str) -> Option<Role> {
        let findings = self.nodes[node];
        let (choice, _) = self.choice(node, None);
        // "ammo_clip" is no clip brush, and "water_bottle" is no water.
        let is_ordinary = choice.is_guess || choice.stops == Some(Stops::Both);
        let is_left_out = !is_ordinary && (choice.stops.is_none() || findings.role.is_none());
        let is_part_of_door = findings.is_in_door && findings.role.is_none();
        markers::role(name, findings.role).filter(|_| !is_left_out && !is_part_of_door)
    }
}

fn extents(scene: &Scene) -> Vec<Extent> {
    let extent =
        |count| if count == scene.surfaces.len() { Extent::WholeAsGroup } else { Extent::Portion };
    let mut extents: Vec<Extent> = scene.surface_counts().into_iter().map(extent).collect();
    for surface in &scene.surfaces {
        if extents[surface.node] == Extent::WholeAsGroup {
            extents[surface.node] = Extent::WholeAsMesh;
        }
    }
    extents
}

/// The kinds that a node's own state and names suggest, each with the name to report.
fn kinds_of_node(
    node: &Node,
    door: DoorLink,
    is_settled: bool,
    extent: Extent,
) -> Vec<(Kind, &str)> {
    let mut kinds = Vec::new();
    if let Some(state) = node.state.filter(|&state| !is_door_motion(state, door)) {
        kinds.push((kind_of_state(state), &*node.name));
    }
    for name in [&*node.name, &*node.mesh_name] {
        let kind =
            if is_settled { kind_of_name(&without_breakable(name)) } else { kind_of_name(name) };
        match kind {
            // A "Crate_Breakable" in a group of doors is still a crate.
            Some(MOVING) if door.moves_as_door && (door.is_stated || is_door(name)) => {}
            // A door's "Leaf" is no plant.
            Some(FOLIAGE) if door.moves_as_door && is_piece_of(name, "") => {}
            Some(kind) if kind.is_guess && extent == Extent::WholeAsGroup => {}
            Some(kind) if kind.is_guess && extent == Extent::WholeAsMesh => {
                kinds.push((WHOLE_LEVEL, name));
            }
            Some(kind) => kinds.push((kind, name)),
            None => {}
        }
    }
    kinds
}

/// Whether a state is only a door's way of opening, of which the game will tell.
fn is_door_motion(state: RuntimeState, door: DoorLink) -> bool {
    match state {
        RuntimeState::Animated | RuntimeState::Kinematic => door.moves_as_door,
        RuntimeState::Simulated => door.moves_as_door && door.is_stated,
        RuntimeState::Deformed | RuntimeState::Hidden => false,
    }
}

/// Refuses a name that the user gave and the level does not have, which is likely a typo.
fn check_patterns(scene: &Scene, importer: &Importer) -> Result<(), InputError> {
    let check = |what: &str, pattern: &str, known: &[&str]| {
        if known.iter().any(|name| matches(pattern, name)) {
            return Ok(());
        }
        let known = short_list(known.iter().copied());
        Err(InputError::new(format!("no {what} is named {pattern:?}; the level has {known}")))
    };
    let mut known: Vec<&str> = scene.nodes.iter().map(|node| node.name.as_str()).collect();
    for pattern in importer.doors.iter().chain(&importer.breakables) {
        check("node", pattern, &known)?;
    }
    known.extend(scene.materials.iter().map(|material| material.name.as_str()));
    known.extend(scene.nodes.iter().map(|node| &*node.mesh_name));
    for (pattern, _) in &importer.stops {
        check("node, mesh or material", pattern, &known)?;
    }
    Ok(())
}
