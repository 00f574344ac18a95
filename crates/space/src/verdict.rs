//! A yes or no about one pair, and how long it stays true.

/// A policy's answer for one pair.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Verdict {
    pub(crate) is_relevant: bool,
    /// How far each entity can move before the answer could change.
    pub(crate) slack: f64,
    /// The pair is relevant, but only because it is within reach.
    pub(crate) is_only_heard: bool,
    /// The baked world is known to leave the line between the two centres clear.
    pub(crate) has_clear_line: bool,
}

impl Verdict {
    /// An answer that is valid until either entity moves.
    #[inline]
    pub fn new(is_relevant: bool) -> Self {
        Self { is_relevant, slack: 0.0, is_only_heard: false, has_clear_line: false }
    }

    /// Promises that the answer is valid while both stay within this distance of where they are.
    #[inline]
    #[must_use]
    pub fn with_slack(self, slack: f64) -> Self {
        Self { slack, ..self }
    }
}
