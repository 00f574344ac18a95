//! The client's error type.

use purview_protocol::{Goodbye, ProtocolError};

/// Why a connection could not be made, or ended.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ClientError {
    /// The URL is not of the form `ws://HOST:PORT`.
    #[error("{0:?} is not a URL of the form ws://HOST:PORT or wss://HOST:PORT")]
    BadUrl(String),
    /// The network failed, or the other end does not speak WebSocket.
    #[error("{0}")]
    Socket(Box<dyn std::error::Error + Send + Sync>),
    /// The server did not answer in time.
    #[error("the server did not answer in time")]
    TimedOut,
    /// The connection closed without a [`Goodbye`] message from the server.
    #[error("the connection closed")]
    Closed,
    /// The server ended the connection, and gave a reason.
    #[error("the server said goodbye: {0}")]
    Goodbye(Goodbye),
    /// The server broke the protocol.
    #[error(transparent)]
    Protocol(#[from] ProtocolError),
}

impl ClientError {
    pub(crate) fn socket(error: impl std::error::Error + Send + Sync + 'static) -> Self {
        Self::Socket(Box::new(error))
    }
}
