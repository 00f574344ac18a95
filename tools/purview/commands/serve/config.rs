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
    /// Move them, no faster than the top speed and through no wall, and crouch or lean them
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
        let text = read_text(path, LIMIT_BYTES)?;
        let mut file = Self::parse(&text).map_err(|error| error.in_file(path))?;
        let paths =
            [&mut file.secret_file, &mut file.tls_certificate, &mut file.tls_key, &mut file.record];
        for relative in
            paths.into_iter().chain(file.cluster.paths()).flatten().chain(file.maps.values_mut())
        {
            *relative = path.with_file_name("").join(&relative);
        }
        Ok(file)
    }

    fn parse(text: &str) -> Result<Self, InputError> {
        if text.trim().is_empty() {
            return Err(InputError::new("the file is empty; a config that sets nothing is `()`"));
        }
        let options = ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME);
        options.from_str(text).map_err(|error| {
            let line = text.lines().nth(error.span.end.line.saturating_sub(1)).unwrap_or_default();
            let advice = advice(&error.code, line).map(|advice| format!("; {advice}"));
            InputError::new(format!("{}{}", error.code, advice.unwrap_or_default()))
                .at_line(error.span.start.line)
        })
    }
}

/// The fix for a syntax error that Windows or a word processor causes, which the parser's own
/// message does not show.
fn advice(error: &ron::Error, line: &str) -> Option<&'static str> {
    if matches!(error, ron::Error::InvalidEscape(_)) {
        Some("write a path with / or \\\\ between its folders")
    } else if line.contains(['“', '”', '„']) {
        Some("use straight quotes, not curly ones")
    } else if line.contains('\u{a0}') {
        Some("use plain spaces, not no-break ones")
    } else {
        None
    }
}
