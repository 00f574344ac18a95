//! The file that `serve --config` reads.

use std::path::Path;

use purview_map::{InputError, read_text};
use ron::extensions::Extensions;
use serde::Deserialize;

use crate::interest::InterestArgs;

const LIMIT_BYTES: u64 = 1 << 20;

/// Each field has a flag of the same name, which wins over it.
#[derive(Debug, Default, Deserialize)]
#[serde(rename = "Config", default, deny_unknown_fields)]
pub(crate) struct ConfigFile {
    pub(crate) listen: Option<String>,
    pub(crate) interest: InterestArgs,
}

impl ConfigFile {
    pub(crate) fn open(path: &Path) -> Result<Self, InputError> {
        let options = ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME);
        options.from_str(&read_text(path, LIMIT_BYTES)?).map_err(|error| {
            InputError::new(error.code).at_line(error.span.start.line).in_file(path)
        })
    }
}
