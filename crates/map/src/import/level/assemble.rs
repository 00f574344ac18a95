//! Turns a scene into a level, and reports each choice.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::breakables::{BreakableLink, link_breakables};
use super::classify::Classifier;
use super::doors::{DoorLink, link_doors};
use super::markers::Role;
use super::scene::{Mesh, Node, Scene};
use super::summary::Summary;
use crate::import::breakables::BREAKABLE;
use crate::import::doors::UniqueNames;
use crate::import::names::{HOW_TO_OVERRIDE, short_list};
use crate::{DoorState, ImportedLevel, Importer, InputError, Level, Marker, Part, Stops, Up};

pub(super) fn assemble(
    scene: Scene,
    up: Up,
    importer: &Importer,
) -> Result<ImportedLevel, InputError> {
    if scene.surfaces.iter().all(|surface| surface.mesh.triangles.is_empty()) {
        return Err(InputError::new("the file has no triangles"));
    }
    scene.check_names()?;
    let (notes, warnings) = (scene.notes.clone(), scene.warnings.clone());
    let mut imported = ImportedLevel { level: Level::new(up), notes, warnings };
    let mut doors = link_doors(&scene, &importer.doors);
    let breakables = link_breakables(&scene, &importer.breakables, &mut doors);
    let mut classifier = Classifier::new(&scene, &doors, &breakables, importer)?;
    if classifier.promote_lone_colliders(&scene.surfaces) {
        let guess = "the level has only colliders, so they were taken to stop sight";
        imported.warnings.push(format!("{guess}{HOW_TO_OVERRIDE}"));
    }
    let part_nodes = add_parts(&scene, &classifier, &doors, &breakables, &mut imported);
    report_doors(&scene, &doors, &part_nodes, &mut imported);
    report_breakables(&scene, &breakables, &part_nodes, &mut imported);
    add_markers(&scene, &classifier, &mut imported);

    let ImportedLevel { level, notes, warnings } = &mut imported;
    if level.parts.is_empty() {
        let choices = [&notes[..], warnings].concat().join(". ").replace(HOW_TO_OVERRIDE, "");
        return Err(InputError::new(format!(
            "every surface was left out. {choices}{HOW_TO_OVERRIDE}"
        )));
    }
    if !level.parts.iter().any(|part| part.stops.sight()) {
        warnings.push(format!("no surface stops sight{HOW_TO_OVERRIDE}"));
    }
    level.check()?;
    Ok(imported)
}

/// Adds a part for the surfaces of each node that stop the same things. Returns each part's node.
fn add_parts(
    scene: &Scene,
    classifier: &Classifier<'_>,
    doors: &[DoorLink],
    breakables: &[BreakableLink],
    imported: &mut ImportedLevel,
) -> Vec<usize> {
    let mut summary = Summary::default();
    let mut meshes: BTreeMap<(usize, u8), (Stops, Mesh)> = BTreeMap::new();
    for surface in scene.surfaces.iter().filter(|surface| !surface.mesh.triangles.is_empty()) {
        let (choice, name) = classifier.choice(surface.node, surface.material);
        summary.add(choice, name, surface.mesh.triangles.len());
        if let Some(stops) = choice.stops {
            let entry = meshes.entry((surface.node, stops as u8));
            entry.or_insert((stops, Mesh::default())).1.append(&surface.mesh);
        }
    }
    summary.add_to(imported);

    let part_nodes: Vec<usize> = meshes.keys().map(|&(node, _)| node).collect();
    let mut unique = UniqueNames::default();
    let mut door_names = HashMap::new();
    let parts = &mut imported.level.parts;
    for ((node, _), (stops, Mesh { vertices, triangles })) in meshes {
        let mut part = Part::new(&scene.nodes[node].name, vertices, triangles).stops(stops);
        if let Some(index) = doors[node].door {
            let door = &scene.nodes[index];
            part.name = door_names.entry(index).or_insert_with(|| unique.claim(&door.name)).clone();
            part.door = Some(doors[index].state());
        }
        parts.push(part);
    }
    // The doors are named first, so that marking a node breakable renames none of them.
    for (part, &node) in parts.iter_mut().zip(&part_nodes) {
        if let Some(index) = breakables[node].part {
            let name = Some(&*scene.nodes[index].name).filter(|name| !name.is_empty());
            let claim = || unique.claim(name.unwrap_or(BREAKABLE));
            part.name = door_names.entry(index).or_insert_with(claim).clone();
            part.door = Some(DoorState::Breakable);
        }
    }
    part_nodes
}

fn report_doors(
    scene: &Scene,
    doors: &[DoorLink],
    part_nodes: &[usize],
    imported: &mut ImportedLevel,
) {
    let ImportedLevel { level, notes, warnings } = imported;
    for (state, label) in [(DoorState::Closed, "closed doors"), (DoorState::Open, "open doors")] {
        let parts = level.parts.iter().filter(|part| part.door == Some(state));
        notes.extend(list(label, parts.map(|part| part.name.as_str()).collect()));
    }

    let (mut guessed, mut with_other_nodes) = (Vec::new(), Vec::new());
    for (part, &node) in level.parts.iter().zip(part_nodes) {
        let DoorLink { door, is_stated, moves_as_door, .. } = doors[node];
        if door.is_some() && !is_stated {
            guessed.push(part.name.as_str());
            if !moves_as_door {
                with_other_nodes.push(part.name.as_str());
            }
        }
    }
    notes.extend(list("doors guessed from their names", guessed));
    if let Some(line) =
        list("groups taken for one door each, with all that is in them", with_other_nodes)
    {
        warnings.push(format!("{line}; bake with --door NAME to confirm one, or rename it"));
    }

    let with_parts: HashSet<usize> =
        part_nodes.iter().filter_map(|&node| doors[node].door).collect();
    let lost =
        (0..doors.len()).filter(|node| doors[*node].needs_parts && !with_parts.contains(node));
    let lost = lost.map(|node| scene.nodes[node].name.as_str()).collect();
    if let Some(line) = list("doors left out, since nothing in them stops anything", lost) {
        warnings.push(line + HOW_TO_OVERRIDE);
    }
}

fn report_breakables(
    scene: &Scene,
    links: &[BreakableLink],
    part_nodes: &[usize],
    imported: &mut ImportedLevel,
) {
    let ImportedLevel { level, notes, warnings } = imported;
    let (mut all, mut guessed, mut with_parts) = (Vec::new(), Vec::new(), HashSet::new());
    for (part, &node) in level.parts.iter().zip(part_nodes) {
        let BreakableLink { part: Some(index), is_stated, .. } = links[node] else { continue };
        with_parts.insert(index);
        all.push(part.name.as_str());
        if !is_stated {
            guessed.push(part.name.as_str());
        }
    }
    notes.extend(list("breakable parts", all));
    let label = "breakable parts guessed from their names, which block until the game breaks them";
    if let Some(line) = list(label, guessed) {
        warnings.push(format!(
            "{line}; bake with --breakable NAME to confirm one, or --stops NAME=nothing to leave it out"
        ));
    }

    let (mut lost, mut overruled) = (Vec::new(), Vec::new());
    for (index, (link, Node { name, .. })) in links.iter().zip(&scene.nodes).enumerate() {
        let needs_parts = link.part == Some(index) && link.is_stated && !link.is_group;
        if link.is_overruled {
            overruled.push(name.as_str());
        } else if needs_parts && !with_parts.contains(&index) {
            lost.push(name.as_str());
        }
    }
    if let Some(line) = list("breakable parts left out, since nothing in them stops anything", lost)
    {
        warnings.push(line + HOW_TO_OVERRIDE);
    }
    warnings.extend(list("not breakable, since they are doors or in doors", overruled));
}

fn add_markers(scene: &Scene, classifier: &Classifier<'_>, imported: &mut ImportedLevel) {
    let Level { items, spawns, .. } = &mut imported.level;
    let mut unused = Vec::new();
    for (index, Node { name, empty_at, .. }) in scene.nodes.iter().enumerate() {
        let Some(at) = *empty_at else { continue };
        match classifier.role(index, name) {
            Some(Role::Spawn) => spawns.push(Marker::new(name, at)),
            Some(Role::Item) => items.push(Marker::new(name, at)),
            None if name.is_empty() => {}
            None => unused.push(name.as_str()),
        }
    }
    for (label, markers) in [("spawn points", spawns), ("items", items)] {
        imported.notes.extend(list(label, markers.iter().map(|it| it.name.as_str()).collect()));
    }
    imported.notes.extend(list("empties that are neither spawn points nor items", unused));
}

/// A line that lists some names, if there are any.
fn list(label: &str, names: Vec<&str>) -> Option<String> {
    (!names.is_empty()).then(|| format!("{label}: {}", short_list(names)))
}
