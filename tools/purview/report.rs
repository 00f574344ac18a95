//! What a command prints. Results go to standard output, and all else to standard error.

use std::fmt::Display;
use std::io::{self, Write};

use anyhow::bail;
use serde_json::{Map, Value};

/// A command's results, which print as JSON or as a table.
#[derive(Debug, Default)]
pub(crate) struct Report {
    figures: Map<String, Value>,
    /// Replaces the table of figures, when the output is not JSON.
    text: Option<String>,
    warnings: Option<Vec<String>>,
    failure: Option<String>,
}

impl Report {
    pub(crate) fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.figures.insert(key.into(), value.into());
        self
    }

    pub(crate) fn with_text(self, text: String) -> Self {
        Self { text: Some(text), ..self }
    }

    /// Adds the key `warnings` to the JSON. A table leaves it out, since each warning was printed
    /// when it arose.
    pub(crate) fn with_warnings(self, warnings: Vec<String>) -> Self {
        Self { warnings: Some(warnings), ..self }
    }

    /// Makes the command fail, once the figures are printed.
    pub(crate) fn with_failure(self, failure: Option<String>) -> Self {
        Self { failure, ..self }
    }

    pub(crate) fn into_json(self) -> Value {
        self.figures.into()
    }

    pub(crate) fn print(mut self, as_json: bool) -> anyhow::Result<()> {
        if as_json && let Some(warnings) = self.warnings {
            self.figures.insert("warnings".into(), warnings.into());
        }
        let text = match self.text {
            _ if as_json => format!("{}\n", Value::from(self.figures)),
            Some(text) => text,
            None => table(
                self.figures
                    .iter()
                    .map(|(key, value)| vec![key.replace('_', " "), format_value(value)]),
            ),
        };
        match (io::stdout().write_all(text.as_bytes()), self.failure) {
            (Err(error), _) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
            (_, Some(failure)) => bail!(failure),
            _ => Ok(()),
        }
    }
}

fn format_value(value: &Value) -> String {
    match value {
        Value::Number(number) if number.is_f64() => rounded(number.as_f64().unwrap_or_default()),
        Value::String(text) => text.escape_debug().to_string(),
        other => other.to_string(),
    }
}

/// Rounds to four significant digits, or to a whole number if that keeps more.
pub(crate) fn rounded(value: f64) -> String {
    if value.abs() >= 1000.0 {
        format!("{value:.0}")
    } else {
        format!("{value:.3e}").parse().unwrap_or(value).to_string()
    }
}

/// Formats rows as a table, with the first column aligned left and the others right.
pub(crate) fn table(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let rows: Vec<Vec<String>> = rows.into_iter().collect();
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max()
    };
    let cell = |(column, cell): (usize, &String)| {
        let width = width(column).unwrap_or_default();
        if column == 0 { format!("{cell:width$}") } else { format!("  {cell:>width$}") }
    };
    rows.iter().map(|row| row.iter().enumerate().map(cell).collect::<String>() + "\n").collect()
}

/// Prints a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub(crate) fn note(message: impl Display) {
    _ = writeln!(io::stderr(), "{message}");
}

pub(crate) fn progress_bar(verb: &'static str, length: u64) -> indicatif::ProgressBar {
    let style = indicatif::ProgressStyle::with_template("{prefix} {wide_bar} {percent}% {eta}");
    let style = style.unwrap_or_else(|_| indicatif::ProgressStyle::default_bar());
    let bar = indicatif::ProgressBar::new(length).with_style(style).with_prefix(verb);
    bar.with_finish(indicatif::ProgressFinish::AndClear)
}
