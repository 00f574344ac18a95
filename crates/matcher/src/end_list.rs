//! The sorted list of box ends along one axis, which all the insertion-sort algorithms keep.

use crate::extent::Extent;
use crate::side::{Pair, Side};

/// The low or the high end of a box, packed so that ends compare as integers. From the top bit
/// down it holds the coordinate, whether it is a high end, the box's side and the box's index.
///
/// A low end sorts before a high end at the same coordinate, so boxes that touch overlap.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct End(u64);

impl End {
    const HIGH_BIT: u64 = 1 << 31;
    const UPDATE_BIT: u64 = 1 << 30;

    #[inline]
    fn new(coordinate: f32, is_high: bool, side: Side, index: u32) -> Self {
        debug_assert!(u64::from(index) < Self::UPDATE_BIT);
        // Adding zero turns -0 into 0. The flips make the bits sort as the numbers do.
        let bits = (coordinate + 0.0).to_bits();
        let ordered = if bits >> 31 == 1 { !bits } else { bits | 1 << 31 };
        let high_bit = if is_high { Self::HIGH_BIT } else { 0 };
        let update_bit = if side == Side::Update { Self::UPDATE_BIT } else { 0 };
        Self(u64::from(ordered) << 32 | high_bit | update_bit | u64::from(index))
    }

    #[inline]
    fn is_high(self) -> bool {
        self.0 & Self::HIGH_BIT != 0
    }

    #[inline]
    fn side(self) -> Side {
        if self.0 & Self::UPDATE_BIT == 0 { Side::Subscription } else { Side::Update }
    }

    #[inline]
    fn index(self) -> u32 {
        (self.0 % Self::UPDATE_BIT) as u32
    }

    /// Whether one is a low end and the other a high end, of boxes on opposite sides.
    #[inline]
    fn faces(self, other: Self) -> bool {
        const BOTH_BITS: u64 = End::HIGH_BIT | End::UPDATE_BIT;
        (self.0 ^ other.0) & BOTH_BITS == BOTH_BITS
    }
}

/// What a swap of two ends means for their boxes, along the list's axis.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Swap {
    StartsOverlap,
    EndsOverlap,
}

/// Both ends of some boxes along one axis. A box is known by its side and an index.
#[derive(Debug)]
pub(crate) struct EndList {
    axis: usize,
    ends: Vec<End>,
}

impl EndList {
    pub(crate) fn new(axis: usize) -> Self {
        Self { axis, ends: Vec::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn clear(&mut self) {
        self.ends.clear();
    }

    /// Appends a box's ends, so that it overlaps nothing until the list is sorted.
    #[inline]
    pub(crate) fn push<const N: usize>(&mut self, side: Side, index: u32, bounds: &Extent<N>) {
        self.ends.push(End::new(bounds.low[self.axis], false, side, index));
        self.ends.push(End::new(bounds.high[self.axis], true, side, index));
    }

    /// Gives each box its new index and bounds, or drops it for `None`. The order stays as it was.
    pub(crate) fn refresh<'a, const N: usize>(
        &mut self,
        look_up: impl Fn(Side, u32) -> Option<(u32, &'a Extent<N>)>,
    ) {
        let axis = self.axis;
        self.ends.retain_mut(|end| {
            let Some((index, bounds)) = look_up(end.side(), end.index()) else { return false };
            let corner = if end.is_high() { &bounds.high } else { &bounds.low };
            *end = End::new(corner[axis], end.is_high(), end.side(), index);
            true
        });
    }

    /// Sorts the list, and reports each swap that starts or ends the overlap of a pair.
    ///
    /// Returns `false`, with the list partly sorted, if that takes more than `max_swaps`.
    pub(crate) fn insertion_sort(
        &mut self,
        max_swaps: usize,
        mut report: impl FnMut(Pair, Swap),
    ) -> bool {
        let ends = &mut self.ends[..];
        let mut swaps = 0;
        for start in 1..ends.len() {
            let end = ends[start];
            let mut place = start;
            while place > 0 && end < ends[place - 1] {
                let passed = ends[place - 1];
                if end.faces(passed) {
                    let swap = if end.is_high() { Swap::EndsOverlap } else { Swap::StartsOverlap };
                    report(end.side().pair(end.index(), passed.index()), swap);
                }
                ends[place] = passed;
                place -= 1;
            }
            ends[place] = end;
            swaps += start - place;
            if swaps > max_swaps {
                return false;
            }
        }
        true
    }

    /// Sorts the list without reporting swaps.
    pub(crate) fn sort(&mut self) {
        // The stable sort takes linear time for a sorted list with a few ends appended.
        self.ends.sort();
    }

    /// Reports every pair that overlaps along this axis. The list must be sorted.
    pub(crate) fn for_each_overlap(&self, mut report: impl FnMut(Pair)) {
        let index_count = self.ends.iter().map(|end| end.index() as usize + 1).max().unwrap_or(0);
        // The boxes whose low end has been passed but not their high end, and where each is listed.
        let mut open: [Vec<u32>; 2] = Default::default();
        let mut places = Side::BOTH.map(|_| vec![0; index_count]);
        for end in &self.ends {
            let (side, index) = (end.side(), end.index());
            if end.is_high() {
                let place = places[side][index as usize];
                open[side].swap_remove(place);
                if let Some(&moved) = open[side].get(place) {
                    places[side][moved as usize] = place;
                }
            } else {
                for &other in &open[side.opposite()] {
                    report(side.pair(index, other));
                }
                places[side][index as usize] = open[side].len();
                open[side].push(index);
            }
        }
    }
}
