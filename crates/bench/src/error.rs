//! The crate's error type.

use std::io;
use std::time::TryFromFloatSecsError;

use purview_bake::BakeError;
use purview_client::{ClientError, ProtocolError};
use purview_hub::HubError;
use purview_map::InputError;
use purview_matcher::RegionError;
use purview_replay::ReplayError;
use purview_space::SpaceError;
use purview_space::realm::RealmError;
use tokio::task::JoinError;
use tokio::time::error::Elapsed;

/// Why a benchmark could not run to its end. A wrong answer from the server is not an error: it is
/// counted in the results.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum BenchError {
    /// The settings are out of range, or contradict each other.
    #[error("{0}")]
    Settings(&'static str),
    /// The matcher would report more pairs than fit in memory.
    #[error("that is {pairs:.0} pairs a tick, and the limit is {limit}")]
    #[non_exhaustive]
    TooManyPairs {
        /// How many the settings would give.
        pairs: f64,
        /// The most allowed.
        limit: f64,
    },
    /// The tick rate is so low that its period overflows.
    #[error(transparent)]
    TickRate(#[from] TryFromFloatSecsError),
    /// The host's stop signal fired.
    #[error("interrupted")]
    Interrupted,
    /// A server exited before it listened. Its log says why.
    #[error("the server did not start")]
    ServerDidNotStart,
    /// A node started, but never ticked.
    #[error("a node did not join")]
    NodeDidNotJoin(#[source] Elapsed),
    /// A player never received the last tick's frame.
    #[error("a player gets no frames")]
    NoFrames(#[source] Elapsed),
    /// The server refused one of the authority's batches, for this reason.
    #[error("a batch was refused: {0}")]
    BatchRefused(String),
    /// A player's task ended before the measurement did.
    #[error("a player stopped")]
    PlayerStopped,
    /// A player lost its connection during the measurement.
    #[error("a player was cut off")]
    PlayerDisconnected(#[source] ClientError),
    /// A file, process or socket failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The map could not be baked.
    #[error(transparent)]
    Bake(#[from] BakeError),
    /// The baked atlas could not be read back.
    #[error(transparent)]
    Atlas(#[from] InputError),
    /// The matcher refused a region.
    #[error(transparent)]
    Region(#[from] RegionError),
    /// The space refused the interest settings or an entity.
    #[error(transparent)]
    Space(#[from] SpaceError),
    /// The realm refused a space or an entity.
    #[error(transparent)]
    Realm(#[from] RealmError),
    /// The trace could not be generated or played.
    #[error(transparent)]
    Replay(#[from] ReplayError),
    /// The reference hub refused its config.
    #[error(transparent)]
    Reference(#[from] HubError),
    /// A frame from the reference hub could not be decoded.
    #[error(transparent)]
    Protocol(#[from] ProtocolError),
    /// A client could not connect, or lost its connection.
    #[error(transparent)]
    Client(#[from] ClientError),
    /// A task panicked.
    #[error(transparent)]
    Task(#[from] JoinError),
}

/// Fails with `message` unless the settings are valid.
pub(crate) fn check_settings(are_valid: bool, message: &'static str) -> Result<(), BenchError> {
    if are_valid { Ok(()) } else { Err(BenchError::Settings(message)) }
}

/// The number of entities to move: by default, ten for each client.
pub(crate) fn check_entities(entities: Option<u32>, clients: u32) -> Result<usize, BenchError> {
    let entities = entities.unwrap_or(clients * 10);
    check_settings(
        clients <= entities,
        "each client needs an entity, so --entities must be at least --clients",
    )?;
    Ok(entities as usize)
}
