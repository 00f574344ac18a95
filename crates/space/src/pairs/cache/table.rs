//! One subscriber's cached pairs, in blocks of sixteen with a column for each field, for SIMD.

use super::CachedPair;
use super::memos::MemoId;
use crate::Perception;
use crate::prefetch::prefetch;
use crate::world::Odometer;

/// The number of pairs in a block.
pub(crate) const LANES: usize = 16;

/// A bit for each lane of a block.
pub(crate) type Mask = u16;

/// The lanes whose bits are set, in order.
#[inline(always)]
pub(crate) fn set_lanes(mut mask: Mask) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lane = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(lane)
    })
}

#[inline(always)]
fn set_bit(mask: &mut Mask, lane: usize, bit: bool) {
    *mask = *mask & !(1 << lane) | Mask::from(bit) << lane;
}

#[derive(Default)]
pub(crate) struct PairTable {
    pub(crate) blocks: Vec<Block>,
    len: usize,
}

/// Sixteen [`CachedPair`]s in four cache lines.
#[derive(Clone, Copy, Default)]
#[repr(C, align(64))]
pub(crate) struct Block {
    pub(crate) publisher: [u32; LANES],
    pub(crate) expires_at: [[u16; LANES]; 2],
    pub(crate) age: [u16; LANES],
    pub(crate) unchecked_ticks: [u16; LANES],
    memo: [MemoId; LANES],
    /// The lanes that hold a pair, which are the lowest. The others hold stale but valid values.
    pub(crate) used: Mask,
    pub(crate) held: Mask,
    /// These two have only lanes that are held.
    pub(crate) heard: Mask,
    pub(crate) quiet: Mask,
    mutual: Mask,
    /// The lanes that have an unexpired verdict of no.
    pub(crate) judged_irrelevant: Mask,
    /// The lanes that have an unexpired verdict of yes.
    pub(crate) judged_relevant: Mask,
}

impl PairTable {
    pub(crate) fn is_empty(&self) -> bool {
        self.len == 0
    }

    #[inline(always)]
    pub(crate) fn get(&self, index: usize) -> CachedPair {
        let (block, lane) = (&self.blocks[index / LANES], index % LANES);
        let bit = |mask: Mask| mask >> lane & 1 == 1;
        let has_verdict = bit(block.judged_irrelevant | block.judged_relevant);
        CachedPair {
            publisher: block.publisher[lane],
            expires_at: [Odometer(block.expires_at[0][lane]), Odometer(block.expires_at[1][lane])],
            age: block.age[lane],
            unchecked_ticks: block.unchecked_ticks[lane],
            memo: block.memo[lane],
            is_held: bit(block.held),
            is_mutual: bit(block.mutual),
            verdict: has_verdict.then_some(bit(block.judged_relevant)),
        }
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, index: usize, pair: CachedPair) {
        let (block, lane) = (&mut self.blocks[index / LANES], index % LANES);
        let set_bit = |mask: &mut Mask, bit: bool| set_bit(mask, lane, bit);
        block.publisher[lane] = pair.publisher;
        block.expires_at[0][lane] = pair.expires_at[0].0;
        block.expires_at[1][lane] = pair.expires_at[1].0;
        block.age[lane] = pair.age;
        block.unchecked_ticks[lane] = pair.unchecked_ticks;
        block.memo[lane] = pair.memo;
        set_bit(&mut block.used, true);
        set_bit(&mut block.held, pair.is_held);
        set_bit(&mut block.mutual, pair.is_mutual);
        set_bit(&mut block.judged_irrelevant, pair.verdict == Some(false));
        set_bit(&mut block.judged_relevant, pair.verdict == Some(true));
    }

    /// How a pair is perceived. This is kept apart from the rest, since few worlds track it.
    #[inline]
    pub(crate) fn perception(&self, index: usize) -> Perception {
        let (block, lane) = (&self.blocks[index / LANES], index % LANES);
        match [block.quiet, block.heard].map(|mask| mask >> lane & 1 == 1) {
            [true, _] => Perception::Quiet,
            [_, true] => Perception::Heard,
            _ => Perception::Seen,
        }
    }

    #[inline]
    pub(crate) fn set_perception(&mut self, index: usize, perception: Perception) {
        let (block, lane) = (&mut self.blocks[index / LANES], index % LANES);
        set_bit(&mut block.heard, lane, perception == Perception::Heard);
        set_bit(&mut block.quiet, lane, perception == Perception::Quiet);
    }

    /// Adds a pair that is perceived as seen, and returns its index.
    #[inline]
    pub(super) fn push(&mut self, pair: CachedPair) -> usize {
        if self.len == self.blocks.len() * LANES {
            // There is a table for each subscriber, so doubling would waste much memory.
            self.blocks.reserve_exact(1 + self.blocks.len() / 8);
            self.blocks.push(Block::default());
        }
        self.set(self.len, pair);
        self.len += 1;
        self.len - 1
    }

    /// Removes a pair, which must be perceived as seen, and moves the last one to its place.
    #[inline]
    pub(crate) fn swap_remove(&mut self, index: usize) {
        self.len -= 1;
        self.set(index, self.get(self.len));
        let last = &mut self.blocks[self.len / LANES];
        last.used >>= 1;
        if (last.heard | last.quiet) > last.used {
            self.set_perception(index, self.perception(self.len));
            self.set_perception(self.len, Perception::Seen);
        }
        self.blocks.truncate(self.len.div_ceil(LANES));
    }

    /// The index of the pair with this publisher, by a linear search.
    pub(super) fn find(&self, publisher: u32) -> Option<usize> {
        let number = self.blocks.iter().position(|block| block.publisher.contains(&publisher))?;
        // Only the last block has stale lanes, so a match in one of those ends the search too.
        let block = &self.blocks[number];
        let lane = set_lanes(block.used).find(|&lane| block.publisher[lane] == publisher)?;
        Some(number * LANES + lane)
    }

    #[inline]
    pub(super) fn publishers(&self) -> impl Iterator<Item = u32> {
        self.blocks
            .iter()
            .flat_map(|block| &block.publisher[..block.used.trailing_ones() as usize])
            .copied()
    }

    pub(super) fn held_publishers(&self) -> impl Iterator<Item = u32> {
        self.publishers_where(|block| block.held)
    }

    /// The publishers that hold the subscriber in turn, through an entry in this table.
    pub(super) fn mutually_held_publishers(&self) -> impl Iterator<Item = u32> {
        self.publishers_where(|block| block.held & block.mutual)
    }

    fn publishers_where(&self, lanes: impl Fn(&Block) -> Mask) -> impl Iterator<Item = u32> {
        self.blocks.iter().flat_map(move |block| {
            set_lanes(lanes(block) & block.used).map(|lane| block.publisher[lane])
        })
    }

    pub(super) fn mutual_indexes(&self) -> impl Iterator<Item = usize> {
        self.blocks.iter().enumerate().flat_map(|(number, block)| {
            set_lanes(block.mutual & block.used).map(move |lane| number * LANES + lane)
        })
    }

    /// Starts loading every cache line of the table, so that its cache misses overlap.
    #[inline]
    pub(crate) fn prefetch(&self) {
        for block in &self.blocks {
            prefetch(&block.publisher);
            prefetch(&block.expires_at);
            prefetch(&block.age);
            prefetch(&block.used);
        }
    }
}
