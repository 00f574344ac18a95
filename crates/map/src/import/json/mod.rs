//! Parses JSON, with errors that name the line and the field.

mod lenient;
mod syntax;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};
use serde_json::{Error, Value};

use crate::{InputError, Point};

use lenient::{Lenient, number_in};
pub(super) use syntax::is_object;

/// A position as most JSON formats write it.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
pub(super) struct Xy {
    pub(super) x: f64,
    pub(super) y: f64,
}

impl From<Xy> for Point {
    fn from(Xy { x, y }: Xy) -> Self {
        [x, y]
    }
}

pub(super) fn parse<T: DeserializeOwned>(text: &str) -> Result<T, InputError> {
    let strict = syntax::to_strict(text);
    let mut input = serde_json::Deserializer::from_slice(&strict);
    let value = deserialize(&mut input, text)?;
    input.end().map_err(|error| InputError::new(describe(&error, text)))?;
    Ok(value)
}

/// Deserializes a value that has been parsed already.
pub(super) fn read<T: DeserializeOwned>(value: Value) -> Result<T, InputError> {
    deserialize(value, "")
}

/// The number that a value is or spells, if any.
pub(super) fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| number_in(value.as_str()?))
}

/// An error names the field too, since editors save JSON as one long line.
fn deserialize<'a, T: Deserialize<'a>>(
    input: impl Deserializer<'a, Error = Error>,
    text: &str,
) -> Result<T, InputError> {
    serde_path_to_error::deserialize(Lenient(input)).map_err(|error| {
        let input_error = InputError::new(describe(error.inner(), text));
        let has_field = error.inner().is_data() && error.path().iter().len() > 0;
        if has_field { input_error.at(error.path()) } else { input_error }
    })
}

fn describe(error: &Error, text: &str) -> String {
    let cause = error.to_string();
    match cause.strip_prefix("recursion limit exceeded") {
        Some(place) => format!("nested deeper than the limit of 128 levels{place}"),
        None if error.is_data() => cause,
        None if error.is_eof() => {
            format!("not valid JSON: {}", cause.replace("EOF while parsing", "it ends within"))
        }
        None => format!("not valid JSON: {cause}, where it has {:?}", excerpt(error, text)),
    }
}

/// The few characters at which parsing stopped, such as `NaN`.
fn excerpt(error: &Error, text: &str) -> String {
    let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
    line[line.floor_char_boundary(error.column().saturating_sub(1))..].chars().take(12).collect()
}
