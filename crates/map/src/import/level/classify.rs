//! Decides what each surface of a scene stops, and which door it belongs to.

use super::conventions::{self, COLLIDER, Kind, kind_of_doubt, kind_of_material, kind_of_name};
use super::markers::{self, Role};
use super::scene::{Doubt, Material, Node, Scene, Surface};
use super::summary::{Choice, short_list};
use crate::import::importer::Override;
use crate::{Importer, InputError, Stops};

/// What is known about a node, from itself and its ancestors, or about a material. Each finding
/// comes with the name that led to it.
#[derive(Clone, Copy, Default)]
struct Findings<'a> {
    /// The index of the last `--stops` that matches.
    flag: Option<(usize, &'a str)>,
    property: Option<(Override, &'a str)>,
    kind: Option<(Kind, &'a str)>,
    /// The node that is the door.
    door: Option<usize>,
    role: Option<Role>,
}

pub(super) struct Classifier<'a> {
    importer: &'a Importer,
    nodes: Vec<Findings<'a>>,
    materials: Vec<Findings<'a>>,
}

impl<'a> Classifier<'a> {
    pub(super) fn new(scene: &'a Scene, importer: &'a Importer) -> Result<Self, InputError> {
        check_patterns(scene, importer)?;
        let mut classifier = Self { importer, nodes: Vec::new(), materials: Vec::new() };
        classifier.materials = scene.materials.iter().map(|it| classifier.material(it)).collect();
        let wraps_all = wrappers(scene);
        for (index, &is_wrapper) in wraps_all.iter().enumerate() {
            let findings = classifier.node(&scene.nodes, index, is_wrapper);
            classifier.nodes.push(findings);
        }
        Ok(classifier)
    }

    fn material(&self, material: &'a Material) -> Findings<'a> {
        let kind = kind_of_material(material).map(|kind| (kind, material.name.as_str()));
        Findings { flag: self.flag(&material.name), kind, ..Findings::default() }
    }

    /// A wrapper's name is the level's, such as "Sky Temple", so nothing is guessed from it.
    fn node(&self, nodes: &'a [Node], index: usize, is_wrapper: bool) -> Findings<'a> {
        let node = &nodes[index];
        let mut found = node.parent.map_or_else(Findings::default, |parent| self.nodes[parent]);
        let names = [node.name.as_str(), &node.mesh_name];
        let guessable = if is_wrapper { "" } else { names[0] };

        let is_flagged = self.importer.doors.iter().any(|pattern| matches(pattern, names[0]));
        let is_stated = is_flagged || node.open.is_some();
        let is_in_group = found.door.is_some_and(|door| {
            node.parent == Some(door) && conventions::is_door_group(&nodes[door].name)
        });
        if is_stated || is_in_group || (found.door.is_none() && conventions::is_door(guessable)) {
            found.door = Some(index);
        }

        // A door is expected to be animated, and the game says when it is open.
        let doubt = node.doubt.filter(|&doubt| doubt != Doubt::Animated || found.door.is_none());
        let by_doubt = doubt.map(|doubt| (kind_of_doubt(doubt), names[0]));
        let by_name = names.map(|name| kind_of_name(name).map(|kind| (kind, name)));
        let by_name = by_name.into_iter().flatten().filter(|(kind, _)| {
            let is_moving_door = found.door.is_some() && *kind == conventions::MOVING;
            !(is_moving_door || (is_wrapper && kind.is_guess))
        });
        let kinds = found.kind.into_iter().chain(by_doubt).chain(by_name);
        found.kind = kinds.min_by_key(|(kind, _)| kind.rank());
        found.flag = found.flag.max(self.flag(names[0])).max(self.flag(names[1]));
        found.property = node.stops.map(|stops| (stops, names[0])).or(found.property);
        found.role = markers::stated_role(guessable).or(found.role);
        found
    }

    fn flag(&self, name: &'a str) -> Option<(usize, &'a str)> {
        let index = self.importer.stops.iter().rposition(|(pattern, _)| matches(pattern, name))?;
        Some((index, name))
    }

    /// What a surface stops, and the name that decided it. A flag overrides a custom property, and
    /// that overrides the material and the names.
    pub(super) fn choice(&self, node: usize, material: Option<usize>) -> (Choice, &'a str) {
        let node = self.nodes[node];
        let material = material.map_or_else(Findings::default, |index| self.materials[index]);
        let stated = |stops, reason| Choice { stops, reason, is_guess: false };
        let kinds = material.kind.into_iter().chain(node.kind);
        if let Some((index, name)) = node.flag.max(material.flag) {
            (stated(self.importer.stops[index].1, "by --stops"), name)
        } else if let Some((property, name)) = node.property {
            (stated(property.stops(), "by the property `stops`"), name)
        } else if let Some((kind, name)) = kinds.min_by_key(|(kind, _)| kind.rank()) {
            (Choice { stops: kind.stops, reason: kind.label, is_guess: kind.is_guess }, name)
        } else {
            (stated(Some(Stops::Both), "opaque"), "")
        }
    }

    /// Takes colliders for ordinary surfaces if the file has none of those, since it is then a
    /// collision mesh. Returns whether it did.
    pub(super) fn promote_lone_colliders(&mut self, surfaces: &[Surface]) -> bool {
        let choices = || surfaces.iter().map(|it| self.choice(it.node, it.material).0);
        let is_collision_mesh = choices().any(|choice| choice.reason == COLLIDER.label)
            && !choices().any(|choice| choice.stops.is_some_and(Stops::sight));
        if is_collision_mesh {
            for findings in self.nodes.iter_mut().chain(&mut self.materials) {
                findings.kind.take_if(|(kind, _)| *kind == COLLIDER);
            }
        }
        is_collision_mesh
    }

    /// The node of the door that a node belongs to.
    pub(super) fn door(&self, node: usize) -> Option<usize> {
        self.nodes[node].door
    }

    /// What an empty is. One that the game does not have, such as a trigger, is nothing.
    pub(super) fn role(&self, node: usize, name: &str) -> Option<Role> {
        let findings = self.nodes[node];
        let (choice, _) = self.choice(node, None);
        // "ammo_clip" is no clip brush, and "water_bottle" is no water.
        let is_ordinary = choice.is_guess || choice.stops == Some(Stops::Both);
        let is_left_out = !is_ordinary && (choice.stops.is_none() || findings.role.is_none());
        let is_part_of_door = findings.door.is_some() && findings.role.is_none();
        markers::role(name, findings.role).filter(|_| !is_left_out && !is_part_of_door)
    }
}

/// For each node, whether it only wraps the level: every surface is below it, and there are several.
fn wrappers(scene: &Scene) -> Vec<bool> {
    let mut own = vec![0; scene.nodes.len()];
    for surface in &scene.surfaces {
        own[surface.node] += 1;
    }
    let mut below = vec![0; scene.nodes.len()];
    for (index, node) in scene.nodes.iter().enumerate().rev() {
        if let Some(parent) = node.parent {
            below[parent] += own[index] + below[index];
        }
    }
    below.into_iter().map(|count| count > 1 && count == scene.surfaces.len()).collect()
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
    for pattern in &importer.doors {
        check("node", pattern, &known)?;
    }
    known.extend(scene.materials.iter().map(|material| material.name.as_str()));
    known.extend(scene.nodes.iter().map(|node| node.mesh_name.as_str()));
    for (pattern, _) in &importer.stops {
        check("node, mesh or material", pattern, &known)?;
    }
    Ok(())
}

/// Whether a name fits a pattern, ignoring case. A `*` stands for any text.
fn matches(pattern: &str, name: &str) -> bool {
    let (pattern, name) = (pattern.trim().to_lowercase(), name.trim().to_lowercase());
    let Some((start, pieces)) = pattern.split_once('*') else { return pattern == name };
    let (middle, end) = pieces.rsplit_once('*').unwrap_or(("", pieces));
    let rest = name.strip_prefix(start).and_then(|rest| rest.strip_suffix(end));
    let skip_past = |rest, piece| str::split_once(rest, piece).map(|(_, after)| after);
    rest.and_then(|rest| middle.split('*').try_fold(rest, skip_past)).is_some()
}
