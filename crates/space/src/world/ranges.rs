//! How a publisher's range and a subscriber's radius combine.

/// One entity's part in ranges. The default has none.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Ranges {
    /// How far away it is seen from, whatever the subscriber's radius.
    pub(crate) own: Option<f64>,
    /// As a subscriber, it goes by its radius alone, which must then be 0.
    pub(crate) ignores_others: bool,
}

impl Ranges {
    /// The range that takes the place of this subscriber's radius for a publisher, if one does.
    #[inline]
    pub(crate) fn toward(self, publisher: Self) -> Option<f64> {
        publisher.own.filter(|_| !self.ignores_others)
    }
}
