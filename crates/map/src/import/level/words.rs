//! Splits the names in a level into words, and matches them with the user's patterns.

use crate::import::names::{self, is_one_of};

/// Splits `SMGlass_pane2` into `sm`, `glass` and `pane`. Unlike a flat map's names, a level's often
/// start with an acronym.
pub(super) fn words(name: &str) -> Vec<String> {
    let letters: Vec<char> = name.chars().collect();
    let mut spaced = String::new();
    for (index, &letter) in letters.iter().enumerate() {
        let is_lowercase =
            |offset| letters.get(index + offset).is_some_and(|it: &char| it.is_lowercase());
        // Asking for two small letters keeps a plural such as "LODs" whole.
        if letter.is_uppercase() && is_lowercase(1) && is_lowercase(2) {
            spaced.push(' ');
        }
        spaced.push(letter);
    }
    names::words(&spaced)
}

pub(super) fn has_any(words: &[String], vocabulary: &[&str]) -> bool {
    words.iter().any(|word| is_one_of(word, vocabulary))
}

/// Whether a name fits a pattern, ignoring case. A `*` stands for any text.
pub(super) fn matches(pattern: &str, name: &str) -> bool {
    let (pattern, name) = (pattern.trim().to_lowercase(), name.trim().to_lowercase());
    let Some((start, pieces)) = pattern.split_once('*') else { return pattern == name };
    let (middle, end) = pieces.rsplit_once('*').unwrap_or(("", pieces));
    let rest = name.strip_prefix(start).and_then(|rest| rest.strip_suffix(end));
    let skip_past = |rest, piece| str::split_once(rest, piece).map(|(_, after)| after);
    rest.and_then(|rest| middle.split('*').try_fold(rest, skip_past)).is_some()
}
