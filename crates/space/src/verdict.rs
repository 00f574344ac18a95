//! A yes or no about one pair, and how long it stays true.

/// A policy's answer for one pair.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Verdict {
    /// There are only two fields, so that a verdict is returned in registers.
    pub(crate) answer: Answer,
    /// How far each entity can move before the answer could change.
    pub(crate) slack: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Answer {
    No,
    Yes,
    /// Yes, and the baked world is known to leave the line between the two centres clear.
    ClearLine,
    /// Yes, but only because the pair is within reach.
    Heard,
}

impl Verdict {
    /// An answer that is valid until either entity moves.
    #[inline]
    pub fn new(is_relevant: bool) -> Self {
        Self::of(if is_relevant { Answer::Yes } else { Answer::No })
    }

    #[inline]
    pub(crate) fn of(answer: Answer) -> Self {
        Self { answer, slack: 0.0 }
    }

    #[inline]
    pub(crate) fn is_relevant(self) -> bool {
        self.answer != Answer::No
    }

    /// Promises that the answer is valid while both stay within this distance of where they are.
    #[inline]
    #[must_use]
    pub fn with_slack(self, slack: f64) -> Self {
        Self { slack, ..self }
    }
}
