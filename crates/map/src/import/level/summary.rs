//! Words the choices made about a level's surfaces, with one line for each reason.

use crate::import::names::{HOW_TO_OVERRIDE, short_list};
use crate::{ImportedLevel, Stops};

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
