//! The file that `serve --config` reads.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use purview_map::{InputError, read_text};
use purview_server::Limits;
use ron::extensions::Extensions;
use serde::Deserialize;

use super::cluster::ClusterArgs;
use crate::interest::InterestArgs;

const LIMIT_BYTES: u64 = 1 << 20;

/// The fields of a config file. A flag of the same name overrides a field.
#[derive(Debug, Default, Deserialize)]
#[serde(rename = "Config", default, deny_unknown_fields)]
pub(super) struct ConfigFile {
    pub(super) listen: Option<String>,
    pub(super) interest: InterestArgs,
    pub(super) max_look_ahead: Option<f64>,
    pub(super) budget: Option<usize>,
    pub(super) movement: Option<Movement>,
    pub(super) clock: Option<Clock>,
    pub(super) origins: Vec<String>,
    pub(super) playground: bool,
    pub(super) cluster: ClusterArgs,
    pub(super) limits: Limits,
    pub(super) secret_file: Option<PathBuf>,
    pub(super) tls_certificate: Option<PathBuf>,
    pub(super) tls_key: Option<PathBuf>,
    pub(super) record: Option<PathBuf>,
    pub(super) maps: BTreeMap<String, PathBuf>,
}

#[derive(Debug, Clone, Copy, Deserialize, ValueEnum)]
pub(super) enum Movement {
    /// Nothing: the authority moves everything
    Authority,
    /// Move them, no faster than the top speed and through no wall
    Walk,
    /// Move, spawn, teleport and despawn them, as bots do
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

#[derive(Debug, Clone, Copy, Deserialize, ValueEnum)]
pub(super) enum Clock {
    /// The server's own clock
    Server,
    /// Each batch from the authority, which saves up to a tick of latency
    Authority,
}

impl From<Clock> for purview_server::Clock {
    fn from(clock: Clock) -> Self {
        match clock {
            Clock::Server => Self::Server,
            Clock::Authority => Self::Authority,
        }
    }
}

impl ConfigFile {
    /// Reads a config file. Relative paths in it start from the file's own folder.
    pub(super) fn open(path: &Path) -> Result<Self, InputError> {
        let options = ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME);
        let mut file: Self = options.from_str(&read_text(path, LIMIT_BYTES)?).map_err(|error| {
            InputError::new(error.code).at_line(error.span.start.line).in_file(path)
        })?;
        let paths =
            [&mut file.secret_file, &mut file.tls_certificate, &mut file.tls_key, &mut file.record];
        for relative in
            paths.into_iter().chain(file.cluster.paths()).flatten().chain(file.maps.values_mut())
        {
            *relative = path.with_file_name("").join(&relative);
        }
        Ok(file)
    }
}
