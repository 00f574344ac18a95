//! What a node's name says about doors.

use super::conventions::DOORS;
use super::words::{has_any, words};
use crate::import::names::{equal, is_one_of};

/// Words that, straight after a door's word, name the fixed things around it.
const SURROUNDS: &[&str] =
    &["frame", "wall", "way", "jamb", "trim", "arch", "post", "step", "lintel", "house"];

/// Words for the pieces of a door, and for the nodes that engines build one from.
const PIECES: &str = "leaf panel wing handle knob lock latch hinge pivot glass window mesh \
    instance model animatable body collider collision lod col convcol occ";

const SIDES: &[&str] = &["left", "right", "l", "r", "top", "bottom", "upper", "lower"];

pub(super) fn is_door(name: &str) -> bool {
    let words = words(name);
    // In a modular kit, "wall_door" is a wall with a doorway.
    let is_surround = |[first, second]: &[String; 2]| {
        (is_one_of(first, DOORS) && is_one_of(second, SURROUNDS))
            || (first == "wall" && is_one_of(second, DOORS))
    };
    has_any(&words, DOORS) && !words.array_windows().any(is_surround)
}

/// Whether a name is a plural such as "Doors", which a group of doors has.
pub(super) fn is_plural(name: &str) -> bool {
    is_door(name) && !words(name).iter().any(|word| DOORS.contains(&word.as_str()))
}

/// Whether a name is that of a piece of a door, as "Handle", "door_leaf" and "Gate_Left" are of
/// "Gate". "Door_Left" is another door, and "Crate_Mesh" is something else.
pub(super) fn is_piece_of(name: &str, door: &str) -> bool {
    let pieces: Vec<&str> = PIECES.split(' ').collect();
    let is_side = |word: &String| SIDES.contains(&word.as_str());
    let door_words = words(door);
    let mut words = words(name);
    // Tags such as the "SM" of "SM_Handle" say nothing.
    words.retain(|word| word.len() > 2 || is_side(word));
    let is_known =
        |word: &String| is_side(word) || is_one_of(word, &pieces) || door_words.contains(word);
    if words.iter().rfind(|word| !is_side(word)).is_some_and(|word| is_one_of(word, &pieces)) {
        words.iter().all(|word| is_known(word) || is_one_of(word, DOORS))
    } else if words.last().is_some_and(is_side) {
        words.iter().all(is_known)
    } else {
        !name.is_empty() && equal(name, door)
    }
}

/// Whether a name says that its door starts open, if it says either.
pub(super) fn says_open(name: &str) -> Option<bool> {
    let words = words(name);
    if has_any(&words, &["open", "opened", "ajar"]) {
        Some(true)
    } else {
        has_any(&words, &["closed", "shut"]).then_some(false)
    }
}
