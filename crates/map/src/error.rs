//! The error for a file that cannot be read.

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

/// Why a file was refused: the file, the place in it, and the cause.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub struct InputError {
    file: Option<PathBuf>,
    place: Option<String>,
    cause: String,
}

impl InputError {
    /// An error with only its cause known so far.
    pub fn new(cause: impl Display) -> Self {
        Self { file: None, place: None, cause: cause.to_string() }
    }

    /// Names the place, such as a line or a layer, ahead of any narrower place already named.
    pub fn at(mut self, place: impl Display) -> Self {
        self.place = Some(match self.place {
            Some(narrower) => format!("{place}, {narrower}"),
            None => place.to_string(),
        });
        self
    }

    /// Names the line, counted from 1.
    pub fn at_line(self, line: impl Display) -> Self {
        self.at(format_args!("line {line}"))
    }

    /// Names the file, unless the error is already known to lie in another, such as a tileset.
    pub fn in_file(mut self, file: &Path) -> Self {
        self.file.get_or_insert_with(|| file.to_owned());
        self
    }
}

impl Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = self.file.as_ref().map(|file| file.display().to_string());
        let parts = file.iter().chain(&self.place).chain([&self.cause]);
        let message = parts.map(String::as_str).collect::<Vec<_>>().join(": ");
        // A parser may quote the file, and a terminal must not act on what it quotes.
        for c in message.chars() {
            if c.is_control() {
                write!(out, "{}", c.escape_default())?;
            } else {
                write!(out, "{c}")?;
            }
        }
        Ok(())
    }
}
