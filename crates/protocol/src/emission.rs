//! A message from a place. The order of fields is the wire format.

use serde::{Deserialize, Serialize};

use crate::Point;

/// Bytes for the players who see a place or hear it. One who does both gets them once, as one who sees.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Emission {
    /// The space.
    pub space: u32,
    /// The place.
    pub at: Point,
    /// The bytes.
    pub payload: Vec<u8>,
    /// It goes, with the exact place, to those who would see an entity that stood there.
    pub sight: bool,
    /// How far away it is seen from, in place of each eye's radius.
    pub range: Option<f64>,
    /// It goes to those with an eye no further than this on foot.
    pub reach: Option<f64>,
    /// Those who only hear it get the place rounded as for a [`Hearing`](crate::Hearing). With `None` they
    /// get no place, and its source is [the authority](crate::Source::Authority).
    pub position_unit: Option<f64>,
}

impl Emission {
    /// A message that goes to nobody yet.
    pub fn new(space: u32, at: Point, payload: impl Into<Vec<u8>>) -> Self {
        let payload = payload.into();
        Self { space, at, payload, sight: false, range: None, reach: None, position_unit: None }
    }

    /// Sets [`Emission::sight`].
    #[must_use]
    pub fn sight(self) -> Self {
        Self { sight: true, ..self }
    }

    /// Sets [`Emission::range`].
    #[must_use]
    pub fn range(self, range: f64) -> Self {
        Self { range: Some(range), ..self }
    }

    /// Sets [`Emission::reach`].
    #[must_use]
    pub fn reach(self, reach: f64) -> Self {
        Self { reach: Some(reach), ..self }
    }

    /// Sets [`Emission::position_unit`].
    #[must_use]
    pub fn position_unit(self, unit: f64) -> Self {
        Self { position_unit: Some(unit), ..self }
    }
}
