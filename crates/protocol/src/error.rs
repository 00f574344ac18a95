//! The errors of decoding a message.

/// What was wrong with a message.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ProtocolError {
    /// The message ends in the middle of a field.
    #[error("the message is cut short")]
    Truncated,
    /// A field holds a value that it may not.
    #[error("the message has a bad {0}")]
    Bad(&'static str),
    /// The message is the hello of a version that does not exist.
    #[error("the client speaks protocol {0}, and this server {version}", version = crate::VERSION)]
    Version(u64),
    /// The message is well formed, but breaks a rule of replication.
    #[error("a rule of replication was broken: {0}")]
    Broken(&'static str),
}
