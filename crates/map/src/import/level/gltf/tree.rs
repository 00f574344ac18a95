//! Walks the nodes of a glTF file's scene, without recursion.

use glam::DAffine3;

use super::document::{Document, lookup};
use crate::InputError;

/// A node of the scene.
pub(super) struct Placed {
    /// The node's index in the file.
    pub(super) index: usize,
    /// Where its parent is in the list of placed nodes.
    pub(super) parent: Option<usize>,
    pub(super) to_level: DAffine3,
}

/// The nodes of the default scene, parents first. A file with no scene gives all its nodes.
pub(super) fn place_nodes(document: &Document) -> Result<Vec<Placed>, InputError> {
    let Document { nodes, scenes, scene, .. } = document;
    let mut has_parent = vec![false; nodes.len()];
    for (index, node) in nodes.iter().enumerate() {
        for &child in &node.children {
            lookup(nodes, child, "node").map_err(|error| error.at(node.place(index)))?;
            if std::mem::replace(&mut has_parent[child], true) {
                let cause = "it has two parents, or is in a cycle; nodes must form a tree";
                return Err(InputError::new(cause).at(nodes[child].place(child)));
            }
        }
    }
    let (all, is_reached) = walk(document, (0..nodes.len()).filter(|&node| !has_parent[node]));
    if let Some(index) = is_reached.iter().position(|reached| !reached) {
        let cause = "its ancestors form a cycle; nodes must form a tree";
        return Err(InputError::new(cause).at(nodes[index].place(index)));
    }
    if scenes.is_empty() {
        return Ok(all);
    }
    let mut roots = lookup(scenes, scene.unwrap_or(0), "scene")?.nodes.clone();
    for &root in &roots {
        lookup(nodes, root, "node").map_err(|error| error.at("the scene"))?;
    }
    // Some exporters list children in the scene too. Those are placed under their parents.
    roots.sort_by_key(|&root| has_parent[root]);
    Ok(walk(document, roots.into_iter()).0)
}

/// The nodes below some roots, depth first, and whether each node of the file is among them.
fn walk(document: &Document, roots: impl Iterator<Item = usize>) -> (Vec<Placed>, Vec<bool>) {
    let mut is_reached = vec![false; document.nodes.len()];
    let mut placed: Vec<Placed> = Vec::new();
    let mut pending: Vec<(usize, Option<usize>)> = roots.map(|root| (root, None)).collect();
    pending.reverse();
    while let Some((index, parent)) = pending.pop() {
        if std::mem::replace(&mut is_reached[index], true) {
            continue;
        }
        let node = &document.nodes[index];
        let outer = parent.map_or(DAffine3::IDENTITY, |parent| placed[parent].to_level);
        pending.extend(node.children.iter().rev().map(|&child| (child, Some(placed.len()))));
        placed.push(Placed { index, parent, to_level: outer * node.transform() });
    }
    (placed, is_reached)
}
