//! The ends of all boxes along one axis.

use foldhash::HashSet;

use crate::step::Pair;
use crate::{Extent, RegionId};

#[derive(Debug, Default)]
pub(super) struct Ends(Vec<End>);

#[derive(Debug, Clone, Copy)]
struct End {
    value: f32,
    id: RegionId,
    /// 0 for a subscription region and 1 for an update region.
    side: u8,
    is_high: bool,
}

impl End {
    /// At a tie a low end comes first, so that boxes which touch overlap.
    #[inline]
    fn comes_before(&self, other: &Self) -> bool {
        (self.value, self.is_high) < (other.value, other.is_high)
    }

    #[inline]
    fn pair_with(&self, other: RegionId) -> Pair {
        if self.side == 0 { [self.id, other] } else { [other, self.id] }
    }
}

impl Ends {
    /// Takes the new values, and leaves the order as it was. New boxes start past all others.
    pub(super) fn refresh<const N: usize>(
        &mut self,
        added: &[(usize, RegionId)],
        boxes: &[Vec<Extent<N>>; 2],
        axis: usize,
    ) {
        let ends = |&(side, id): &(usize, RegionId)| {
            [false, true].map(|is_high| End { value: 0.0, id, side: side as u8, is_high })
        };
        self.0.extend(added.iter().flat_map(ends));
        self.0.retain_mut(|end| {
            let extent = &boxes[usize::from(end.side)][end.id as usize];
            end.value = if end.is_high { extent.high[axis] } else { extent.low[axis] };
            !extent.is_nowhere()
        });
    }

    /// Reports each pair whose overlap a swap opens or closes, and whether it closes the gap.
    pub(super) fn insertion_sort(&mut self, mut cross: impl FnMut(Pair, bool)) {
        for mut place in 1..self.0.len() {
            let end = self.0[place];
            while let Some(&passed) = self.0[..place].last().filter(|it| end.comes_before(it)) {
                if passed.side != end.side && passed.is_high != end.is_high {
                    cross(end.pair_with(passed.id), passed.is_high);
                }
                self.0[place] = passed;
                place -= 1;
            }
            self.0[place] = end;
        }
    }

    pub(super) fn sort(&mut self) {
        self.0.sort_unstable_by(|a, b| {
            (a.value + 0.0).total_cmp(&(b.value + 0.0)).then(a.is_high.cmp(&b.is_high))
        });
    }

    /// Reports every pair that overlaps along this axis.
    pub(super) fn overlaps(&self, mut report: impl FnMut(Pair)) {
        let mut open: [HashSet<RegionId>; 2] = Default::default();
        for end in &self.0 {
            let side = usize::from(end.side);
            if end.is_high {
                open[side].remove(&end.id);
            } else {
                open[1 - side].iter().for_each(|&other| report(end.pair_with(other)));
                open[side].insert(end.id);
            }
        }
    }
}
