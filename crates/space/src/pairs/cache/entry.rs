//! One entry of the pair cache.

use super::memos::MemoId;
use crate::world::Odometer;

/// A pair, as its subscriber keeps it.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct CachedPair {
    pub(crate) publisher: u32,
    pub(crate) is_held: bool,
    /// The entry also stands for the reverse pair, for which the publisher keeps none.
    pub(crate) is_mutual: bool,
    /// How many ticks ago the pair was last known to be relevant.
    pub(crate) age: u16,
    /// In how many of the latest ticks the pair may have been relevant without being judged.
    pub(crate) unchecked_ticks: u16,
    /// Whether the pair was relevant when it was last judged, unless that has expired.
    pub(crate) verdict: Option<bool>,
    /// The verdict expires when the subscriber's or the publisher's odometer reaches its reading.
    pub(crate) expires_at: [Odometer; 2],
    pub(crate) memo: MemoId,
}

impl CachedPair {
    pub(super) fn new(publisher: u32, is_mutual: bool) -> Self {
        Self { publisher, is_mutual, ..Self::default() }
    }

    /// Makes a mutual entry one-way, and returns the entry for the reverse pair.
    pub(super) fn split(&mut self, subscriber: u32) -> Self {
        self.is_mutual = false;
        Self { publisher: subscriber, verdict: None, memo: MemoId::NONE, ..*self }
    }
}
