//! Words the choices made about a level's surfaces, with one line for each reason.

use std::collections::HashSet;

use crate::import::names::{HOW_TO_OVERRIDE, quoted_list};
use crate::{ImportedLevel, Stops};

/// How many names a line lists.
const LISTED_NAMES: usize = 12;

/// What a surface stops, and why.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Choice {
    pub(super) stops: Option<Stops>,
    pub(super) reason: &'static str,
    pub(super) is_guess: bool,
}

#[derive(Default)]
pub(super) struct Summary<'a>(Vec<Line<'a>>);

struct Line<'a> {
    choice: Choice,
    triangles: usize,
    names: Vec<&'a str>,
}

impl<'a> Summary<'a> {
    /// Records a choice, and the name of the node or material that led to it.
    pub(super) fn add(&mut self, choice: Choice, name: &'a str, triangles: usize) {
        match self.0.iter_mut().find(|line| line.choice == choice) {
            Some(line) => {
                line.triangles += triangles;
                line.names.push(name);
            }
            None => self.0.push(Line { choice, triangles, names: vec![name] }),
        }
    }

    pub(super) fn add_to(self, imported: &mut ImportedLevel) {
        for Line { choice, triangles, names } in self.0 {
            let what = match choice.stops {
                Some(Stops::Both) => "sight and walking",
                Some(Stops::Sight) => "only sight",
                Some(Stops::Walking) => "only walking",
                None => "nothing",
            };
            let mut line = format!("{triangles} triangles stop {what} ({})", choice.reason);
            if names.iter().any(|name| !name.is_empty()) {
                line += &format!(": {}", short_list(names));
            }
            if choice.is_guess {
                imported.warnings.push(line + HOW_TO_OVERRIDE);
            } else {
                imported.notes.push(line);
            }
        }
    }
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
