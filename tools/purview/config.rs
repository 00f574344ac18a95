//! The file that `serve --config` reads.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use purview_map::{InputError, read_text};
use ron::extensions::Extensions;
use serde::Deserialize;

use crate::interest::InterestArgs;

const LIMIT_BYTES: u64 = 1 << 20;

/// A flag of the same name wins over a field.
#[derive(Debug, Default, Deserialize)]
#[serde(rename = "Config", default, deny_unknown_fields)]
pub(crate) struct ConfigFile {
    pub(crate) listen: Option<String>,
    pub(crate) interest: InterestArgs,
    pub(crate) max_look_ahead: Option<f64>,
    pub(crate) budget: Option<usize>,
    pub(crate) movement: Option<Movement>,
    /// Paths are from the config's own folder.
    pub(crate) maps: BTreeMap<String, PathBuf>,
}

#[derive(Debug, Clone, Copy, Deserialize, ValueEnum)]
pub(crate) enum Movement {
    /// Nothing: the authority moves everything
    Authority,
    /// Move them, no faster than the top speed and through no wall
    Walk,
    /// That, and spawn, teleport and despawn them, as bots do
    Roam,
}

impl From<Movement> for purview_server::Movement {
    fn from(movement: Movement) -> Self {
        match movement {
            Movement::Authority => Self::Authority,
            Movement::Walk => Self::Walk,
            Movement::Roam => Self::Roam,
        }
    }
}

impl ConfigFile {
    pub(crate) fn open(path: &Path) -> Result<Self, InputError> {
        let options = ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME);
        options.from_str(&read_text(path, LIMIT_BYTES)?).map_err(|error| {
            InputError::new(error.code).at_line(error.span.start.line).in_file(path)
        })
    }
}
