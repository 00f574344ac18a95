//! Decides which nodes of a scene are breakable parts, and which belong to one.

use super::doors::DoorLink;
use super::scene::Scene;
use super::words::{has_any, matches, words};
use crate::import::names::is_one_of;

const WORDS: &[&str] = &["breakable", "destructible"];

/// How a node relates to breakable parts.
#[derive(Clone, Copy, Default)]
pub(super) struct BreakableLink {
    /// The part that the node is, or is below.
    pub(super) part: Option<usize>,
    /// Whether a flag or a property names that part or its group, so that it is no guess.
    pub(super) is_stated: bool,
    /// Whether each of the node's children is a part.
    pub(super) is_group: bool,
    /// Whether the node stays a door or a piece of one, though it is stated to be breakable.
    pub(super) is_overruled: bool,
    /// Whether it is known if the node breaks, so that "breakable" in a name says no more.
    pub(super) is_settled: bool,
}

/// The link of each node. `patterns` are the names given with `--breakable`. A node that turns out
/// to be breakable loses its link in `doors`.
pub(super) fn link_breakables(
    scene: &Scene,
    patterns: &[String],
    doors: &mut [DoorLink],
) -> Vec<BreakableLink> {
    let counts = scene.surface_counts();
    let mut has_surfaces_below = vec![false; counts.len()];
    for (node, &count) in scene.nodes.iter().zip(&counts) {
        if let Some(parent) = node.parent {
            has_surfaces_below[parent] |= count > 0;
        }
    }

    let mut links: Vec<BreakableLink> = Vec::new();
    for (index, node) in scene.nodes.iter().enumerate() {
        let above = node.parent.map_or_else(BreakableLink::default, |parent| links[parent]);
        let is_flagged = patterns.iter().any(|pattern| matches(pattern, &node.name));
        let stated = if is_flagged { Some(true) } else { node.breakable };
        let (door, words) = (doors[index], words(&node.name));
        // A node that holds the whole level has the level's name. One that repeats the word inside
        // a part, as a mesh below its object often does, is a piece of that part.
        let is_named = (1..scene.surfaces.len()).contains(&counts[index])
            && above.part.is_none()
            && says_breakable(&words);
        let start = |is_stated| BreakableLink {
            part: Some(index),
            is_stated,
            is_group: has_surfaces_below[index] && is_plural(&words),
            is_overruled: false,
            is_settled: true,
        };
        let is_other_door = door.door == Some(index);
        let is_in_other_door = door.door.is_some() && above.part.is_none();
        links.push(match stated {
            Some(false) => BreakableLink { is_settled: true, ..BreakableLink::default() },
            Some(true) if door.is_stated => {
                BreakableLink { is_overruled: true, ..BreakableLink::default() }
            }
            Some(true) => start(true),
            None if is_other_door || is_in_other_door => BreakableLink::default(),
            None if above.is_group => start(above.is_stated),
            None if is_named && !above.is_settled => start(false),
            None => BreakableLink { is_group: false, is_overruled: false, ..above },
        });
    }
    for (door, _) in doors.iter_mut().zip(&links).filter(|(_, link)| link.part.is_some()) {
        *door = DoorLink::default();
    }
    links
}

fn says_breakable(words: &[String]) -> bool {
    has_any(words, WORDS) && !has_any(words, &["no", "non", "not", "un"])
}

/// Whether a name has a plural such as "Breakables", which a group of parts has.
fn is_plural(words: &[String]) -> bool {
    words.iter().any(|word| is_one_of(word, WORDS) && !WORDS.contains(&word.as_str()))
}

/// A name with gaps for the words that say "breakable", so that the rest can say what it stops.
pub(super) fn without_breakable(name: &str) -> String {
    let (mut rest, lower) = (name.to_owned(), name.to_ascii_lowercase());
    for (start, word) in WORDS.iter().flat_map(|word| lower.match_indices(word)) {
        rest.replace_range(start..start + word.len(), &" ".repeat(word.len()));
    }
    rest
}
