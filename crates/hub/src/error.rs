//! What can be wrong with a hub's settings.

use purview_space::realm::RealmError;

/// Why a hub could not be made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum HubError {
    /// The interest settings are bad.
    #[error(transparent)]
    Interest(#[from] RealmError),
    /// The tick rate is out of range.
    #[error("the tick rate should be from 0.1 to 1000, not {0}")]
    BadTickRate(f64),
    /// The budget is too small for any update to fit.
    #[error("the budget should be at least 16 bytes, not {0}")]
    BadBudget(usize),
    /// The playground is on, but the viewer would not be allowed to spawn and move its avatar.
    #[error("a playground needs the movement `roam`")]
    BadPlayground,
}
