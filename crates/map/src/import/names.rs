//! What designers mean by the names that they give.

use crate::{InputError, Stops};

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
pub(super) const SPAWN: &[&str] = &["spawn", "spawnpoint", "start", "player", "hero"];

/// A name can only ever make an obstacle hide less, so a wrong guess makes nothing late.
pub(super) const SEE_THROUGH: &[&str] =
    &["water", "lava", "window", "glass", "fence", "railing", "pit", "chasm"];

/// Splits `PlayerLevel_collider2` into `player`, `level` and `collider`.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut previous) = (String::new(), ' ');
    for letter in name.chars() {
        if letter.is_uppercase() && previous.is_lowercase() {
            spaced.push(' ');
        }
        spaced.push(if letter.is_alphabetic() { letter } else { ' ' });
        previous = letter;
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

fn is_one_of(word: &str, vocabulary: &[&str]) -> bool {
    let forms = [Some(word), word.strip_suffix('s'), word.strip_suffix("es")];
    forms.into_iter().flatten().any(|form| vocabulary.contains(&form))
}

/// Whether a name has one of these words, singular or plural, and does not deny it.
pub(super) fn mentions(name: &str, vocabulary: &[&str]) -> bool {
    let words = words(name);
    // "CoLLision" and "collisionlayer" do not split into their words.
    let whole = words.concat();
    let stem = ["layer", "map"].iter().find_map(|end| whole.strip_suffix(end)).unwrap_or(&whole);
    (is_one_of(stem, vocabulary) || words.iter().any(|word| is_one_of(word, vocabulary)))
        && !words.iter().any(|word| ["no", "non", "not"].contains(&word.as_str()))
}

/// Whether a name is this word alone, singular or plural.
pub(super) fn is(name: &str, word: &str) -> bool {
    is_one_of(&words(name).concat(), &[word])
}

pub(super) fn same(one: &str, other: &str) -> bool {
    one.trim().to_lowercase() == other.trim().to_lowercase()
}

/// Reads the value of a `stops` property.
pub(super) fn parse_stops(value: &str) -> Result<Option<Stops>, InputError> {
    if same(value, "nothing") { Ok(None) } else { value.parse().map(Some) }
}

/// Names in quotes, for a message.
pub(super) fn list<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let quoted: Vec<String> = names.into_iter().map(|name| format!("{name:?}")).collect();
    if quoted.is_empty() { "none".into() } else { quoted.join(", ") }
}

/// Refuses a name that the user gave and the map does not have, which is likely a slip.
pub(super) fn check_known<'a>(
    kind: &str,
    mut given: impl Iterator<Item = &'a String>,
    known: &[&str],
) -> Result<(), InputError> {
    match given.find(|given| !known.iter().any(|name| same(name, given))) {
        Some(unknown) => Err(InputError::new(format!(
            "no {kind} is named {unknown:?}; the map has {}",
            list(known.iter().copied())
        ))),
        None => Ok(()),
    }
}

pub(super) fn nothing_collides(layers: &[&str]) -> InputError {
    InputError::new(format!(
        "found no collision data. The layers are {}. Name those that collide with --layer, or \
         pass --open-field if nothing does",
        list(layers.iter().copied())
    ))
}
