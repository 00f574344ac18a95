//! One subscriber's part of the pair cache.

use super::table::PairTable;
use super::{CachedPair, Memos};
use crate::prefetch::prefetch;

pub(crate) struct Subscriber<Memo> {
    pub(crate) slot: u32,
    pub(crate) pairs: PairTable,
    pub(crate) memos: Memos<Memo>,
    /// What the broad phase found at this tick, and is not in `pairs` yet.
    pub(super) new_pairs: Vec<NewPair>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct NewPair {
    pub(super) publisher: u32,
    pub(super) is_mutual: bool,
}

impl<Memo: Copy + Default> Subscriber<Memo> {
    pub(super) fn new(slot: u32) -> Self {
        Self { slot, pairs: PairTable::default(), memos: Memos::default(), new_pairs: Vec::new() }
    }

    #[inline]
    pub(crate) fn prefetch(&self) {
        self.pairs.prefetch();
        if let Some(first) = self.new_pairs.first() {
            prefetch(first);
        }
    }

    /// Caches each new pair, unless it is still cached from the last time that it was near.
    #[inline]
    pub(crate) fn add_new_pairs(&mut self) {
        let Self { pairs, new_pairs, .. } = self;
        if new_pairs.is_empty() {
            return;
        }
        new_pairs.sort_unstable();
        new_pairs.dedup();
        // A one-word Bloom filter spares most cached pairs the search.
        let bit = |slot: u32| 1_u64 << (slot % u64::BITS);
        let filter = new_pairs.iter().fold(0, |filter, new| filter | bit(new.publisher));
        pairs.publishers().filter(|&cached| filter & bit(cached) != 0).for_each(|cached| {
            if let Ok(index) = new_pairs.binary_search_by_key(&cached, |new| new.publisher) {
                new_pairs.remove(index);
            }
        });
        for NewPair { publisher, is_mutual } in new_pairs.drain(..) {
            pairs.push(CachedPair::new(publisher, is_mutual));
        }
    }
}
