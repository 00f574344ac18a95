//! The crate's error type, and the checks on settings that produce it.

use purview_client::ClientError;
use purview_space::SpaceError;

/// Why a trace could not be made or played.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReplayError {
    /// The interest settings are invalid.
    #[error(transparent)]
    Space(#[from] SpaceError),
    /// A setting is zero, negative or not a number.
    #[error("the {0} should be a positive number, not {1}")]
    NotPositive(&'static str, f64),
    /// The trace would have too many rows or ticks.
    #[error("that is {count:.0} {what}, and the limit is {limit}")]
    TooMany {
        /// What was counted.
        what: &'static str,
        /// How many were asked for.
        count: f64,
        /// The most allowed.
        limit: u64,
    },
    /// The trace is for a flat map, and was played on a level.
    #[error("a trace on a level needs x, y and z: {cause}")]
    #[non_exhaustive]
    NoHeights {
        /// Which column is missing, or which row is at fault.
        cause: String,
    },
    /// The map has no walkable tile, for example because it is all water.
    #[error("the map has nowhere to walk")]
    NowhereToWalk,
    /// A bot could not connect, or lost its connection.
    #[error("bot {bot:?} at {url:?}: {cause}")]
    Bot {
        /// The bot's entity name in the trace.
        bot: String,
        /// The server's URL.
        url: String,
        /// What happened.
        cause: ClientError,
    },
}

pub(crate) fn check_positive(name: &'static str, value: f64) -> Result<f64, ReplayError> {
    if value > 0.0 && value.is_finite() {
        Ok(value)
    } else {
        Err(ReplayError::NotPositive(name, value))
    }
}

pub(crate) fn check_count(what: &'static str, count: f64, limit: u64) -> Result<u64, ReplayError> {
    if count <= limit as f64 {
        Ok(count as u64)
    } else {
        Err(ReplayError::TooMany { what, count, limit })
    }
}
