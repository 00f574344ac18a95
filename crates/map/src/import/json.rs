//! Parses JSON, with errors that name the line and the field.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};
use serde_json::Error;

use crate::{InputError, Point};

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
    let mut input = serde_json::Deserializer::from_str(text);
    let value = read(&mut input)?;
    input.end().map_err(|error| InputError::new(describe(&error)))?;
    Ok(value)
}

/// Deserializes a value. An error names the field too, since editors save JSON as one long line.
pub(super) fn read<'a, T: Deserialize<'a>>(
    input: impl Deserializer<'a, Error = Error>,
) -> Result<T, InputError> {
    serde_path_to_error::deserialize(input).map_err(|error| {
        let input_error = InputError::new(describe(error.inner()));
        let has_field = error.inner().is_data() && error.path().iter().len() > 0;
        if has_field { input_error.at(error.path()) } else { input_error }
    })
}

fn describe(error: &Error) -> String {
    let cause = error.to_string();
    match cause.strip_prefix("recursion limit exceeded") {
        Some(place) => format!("nested deeper than the limit of 128 levels{place}"),
        None if error.is_data() => cause,
        None => format!("not valid JSON: {}", cause.replace("EOF while parsing", "it ends within")),
    }
}
