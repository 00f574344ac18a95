//! What can be wrong with the settings of a cluster's member.

use purview_hub::HubError;

/// Why a [`Member`](super::Member) could not be made.
#[derive(Debug, thiserror::Error)]
pub enum MemberError {
    /// The settings would be wrong for a single server too.
    #[error(transparent)]
    Hub(#[from] HubError),
    /// The settings are wrong for a cluster.
    #[error("in a cluster, {0}")]
    BadCluster(&'static str),
}
