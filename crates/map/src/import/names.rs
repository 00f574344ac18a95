//! Guesses what layers, classes and values are for from their names.

use std::collections::HashSet;

use crate::{InputError, Stops};

/// How many names a line lists.
const LISTED_NAMES: usize = 12;

pub(super) const COLLISION: &[&str] = &[
    "collision",
    "collide",
    "collider",
    "collidable",
    "obstacle",
    "obstruction",
    "solid",
    "blocked",
    "blocker",
    "blocking",
    "impassable",
    "unwalkable",
];
pub(super) const WALL: &[&str] = &["wall"];
/// Names of layers that are drawn over the players, who walk beneath them.
pub(super) const OVERHEAD: &[&str] = &["above", "over", "overhead", "roof"];
pub(super) const SPAWN: &[&str] = &["spawn", "spawnpoint", "start", "player", "hero"];

/// Names of things that stop walking but not sight. A wrong guess here only makes an obstacle hide
/// less, so it never hides what is visible.
pub(super) const SEE_THROUGH: &[&str] =
    &["water", "lava", "window", "glass", "fence", "railing", "pit", "chasm"];

/// Ends a warning about a guess from a name.
pub(super) const HOW_TO_OVERRIDE: &str = "; bake with --stops NAME=WHAT to say otherwise";

/// Splits `PlayerLevel_collider2` into `player`, `level` and `collider`.
pub(super) fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut previous = ' ';
    for letter in name.chars().map(to_half_width) {
        if letter.is_uppercase() && previous.is_lowercase() {
            spaced.push(' ');
        }
        spaced.push(if letter.is_alphabetic() { letter } else { ' ' });
        previous = letter;
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

/// The ASCII character for a full-width one, as East Asian keyboards type them.
fn to_half_width(letter: char) -> char {
    match letter {
        '！'..='～' => char::from((u32::from(letter) - 0xFEE0) as u8),
        _ => letter,
    }
}

pub(super) fn is_one_of(word: &str, vocabulary: &[&str]) -> bool {
    let forms = [Some(word), word.strip_suffix('s'), word.strip_suffix("es")];
    forms.into_iter().flatten().any(|form| vocabulary.contains(&form))
}

/// Whether a name has one of these words, singular or plural, and no negation such as "no".
pub(super) fn mentions(name: &str, vocabulary: &[&str]) -> bool {
    let words = words(name);
    // "CoLLision" and "collisionlayer" do not split into their words.
    let whole = words.concat();
    let stem = ["layer", "map"].iter().find_map(|end| whole.strip_suffix(end)).unwrap_or(&whole);
    (is_one_of(stem, vocabulary) || words.iter().any(|word| is_one_of(word, vocabulary)))
        && !words.iter().any(|word| ["no", "non", "not"].contains(&word.as_str()))
}

/// Whether a name is this word alone, singular or plural.
pub(super) fn is_word(name: &str, word: &str) -> bool {
    is_one_of(&words(name).concat(), &[word])
}

/// Whether two names are equal, ignoring case and surrounding spaces.
pub(super) fn equal(one: &str, other: &str) -> bool {
    one.trim().to_lowercase() == other.trim().to_lowercase()
}

/// Parses the value of a `stops` property. `nothing` gives `None`.
pub(super) fn parse_stops(value: &str) -> Result<Option<Stops>, InputError> {
    if equal(value, "nothing") { Ok(None) } else { value.parse().map(Some) }
}

/// Lists names in quotes, for a message.
pub(super) fn quoted_list<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let quoted: Vec<String> = names.into_iter().map(|name| format!("{name:?}")).collect();
    if quoted.is_empty() { "none".into() } else { quoted.join(", ") }
}

/// Lists the first few distinct names in quotes, and counts the rest.
pub(super) fn short_list<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let mut seen = HashSet::new();
    let names: Vec<&str> =
        names.into_iter().filter(|name| !name.is_empty() && seen.insert(*name)).collect();
    let list = quoted_list(names.iter().copied().take(LISTED_NAMES));
    match names.len().saturating_sub(LISTED_NAMES) {
        0 => list,
        rest => format!("{list} and {rest} more"),
    }
}

/// Refuses a name that the user gave and the map does not have, which is likely a typo.
pub(super) fn check_known<'a>(
    kind: &str,
    mut given: impl Iterator<Item = &'a String>,
    known: &[&str],
) -> Result<(), InputError> {
    match given.find(|given| !known.iter().any(|name| equal(name, given))) {
        Some(unknown) => Err(InputError::new(format!(
            "no {kind} is named {unknown:?}; the map has {}",
            quoted_list(known.iter().copied())
        ))),
        None => Ok(()),
    }
}

/// Whether every shell passes the name on unchanged if it is in double quotes.
pub(super) fn is_easy_to_type(name: &str) -> bool {
    !name.starts_with('-') && !name.contains(|c: char| c.is_control() || "\"\\$`!%".contains(c))
}
