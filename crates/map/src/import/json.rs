//! JSON, with errors that say where.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};

use crate::InputError;

/// A position as most JSON formats write it.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
pub(super) struct Xy {
    pub(super) x: f64,
    pub(super) y: f64,
}

impl From<Xy> for crate::Point {
    fn from(Xy { x, y }: Xy) -> Self {
        [x, y]
    }
}

pub(super) fn parse<T: DeserializeOwned>(text: &str) -> Result<T, InputError> {
    let mut input = serde_json::Deserializer::from_str(text);
    let value = read(&mut input)?;
    input.end().map(|()| value).map_err(InputError::new)
}

/// Names the field at fault as well as the line, since editors save JSON as one long line.
pub(super) fn read<'a, T: Deserialize<'a>>(input: impl Deserializer<'a>) -> Result<T, InputError> {
    serde_path_to_error::deserialize(input).map_err(|error| {
        let cause = error.inner().to_string();
        if let Some(place) = cause.strip_prefix("recursion limit exceeded") {
            return InputError::new(format!("nested deeper than the limit of 128 levels{place}"));
        }
        let fault = InputError::new(cause.replace("EOF while parsing", "the file ends within"));
        if error.path().iter().len() == 0 { fault } else { fault.at(error.path()) }
    })
}
