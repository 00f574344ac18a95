//! The serial insertion-sort algorithms, `TableFree` and `OverlapCounts`.
//!
//! Each keeps one list of box ends for each axis, and re-sorts it at every tick. Two boxes can
//! start or stop overlapping only when their ends swap.

use std::array::from_fn;

use foldhash::{HashMap, HashSet};

use crate::end_list::{EndList, Swap};
use crate::event::Event;
use crate::extent::Extent;
use crate::region_id::RegionId;
use crate::side::{Pair, Side};
use crate::step::Step;
use crate::time::Time;

/// With more new regions than this, sorting from scratch is quicker than inserting each.
const MAX_INSERTIONS: usize = 32;

/// One box for each region id of each side. An unused id has an empty box.
type Boxes<const N: usize> = [Vec<Extent<N>>; 2];

/// The state of either algorithm.
#[derive(Debug)]
pub(crate) struct Insertion<const N: usize> {
    lists: [EndList; N],
    boxes: Boxes<N>,
    pairs: PairTable,
}

impl<const N: usize> Insertion<N> {
    pub(crate) fn table_free() -> Self {
        Self { lists: from_fn(EndList::new), boxes: Boxes::default(), pairs: PairTable::default() }
    }

    pub(crate) fn overlap_counts() -> Self {
        let pairs = PairTable { counts: Some(HashMap::default()), ..PairTable::default() };
        Self { pairs, ..Self::table_free() }
    }

    pub(crate) fn run(&mut self, step: Step<'_, N>) -> Vec<Event> {
        let mut added = Vec::new();
        let mut any_removed = false;
        for side in Side::BOTH {
            let regions = step.regions(side);
            self.boxes[side].resize(regions.ids().len(), Extent::EMPTY);
            for (id, bounds) in (0..).zip(&mut self.boxes[side]) {
                let was_empty = bounds.is_empty();
                *bounds = Extent::EMPTY;
                regions.region(id).for_each_box(step.time, |part| *bounds = bounds.union(part));
                match (was_empty, bounds.is_empty()) {
                    (true, false) => added.push((side, id)),
                    (false, true) => any_removed = true,
                    _ => {}
                }
            }
        }
        if added.len() > MAX_INSERTIONS {
            self.sort_from_scratch(&added);
        } else {
            if any_removed {
                self.forget_removed();
            }
            self.insertion_sort(&added);
        }

        // A swept box, or the box round a complex region, can go on overlapping another while the
        // regions themselves meet or separate. No swap reports that.
        let PairTable { overlapping, to_test, .. } = &mut self.pairs;
        if step.time == Time::Continuous || step.has_complex_regions() {
            to_test.extend(overlapping.iter().filter(|&&pair| step.has_changed(pair)));
        }
        to_test.sort_unstable();
        to_test.dedup();
        to_test.drain(..).filter_map(|pair| step.test_pair(pair)).collect()
    }

    fn forget_removed(&mut self) {
        let is_removed = |side: Side, id: RegionId| self.boxes[side][id as usize].is_empty();
        self.pairs.forget(|pair| Side::BOTH.into_iter().any(|side| is_removed(side, pair[side])));
    }

    fn insertion_sort(&mut self, added: &[(Side, RegionId)]) {
        self.refresh_lists(added);
        for list in &mut self.lists {
            list.insertion_sort(usize::MAX, |pair, swap| self.pairs.apply(pair, swap, &self.boxes));
        }
    }

    fn sort_from_scratch(&mut self, added: &[(Side, RegionId)]) {
        self.pairs.forget(|_| true);
        self.refresh_lists(added);
        for (axis, list) in self.lists.iter_mut().enumerate() {
            list.sort();
            // Without counts, a pair is tested along all axes at once, so one axis finds them all.
            if axis == 0 || self.pairs.counts.is_some() {
                list.for_each_overlap(|pair| {
                    self.pairs.apply(pair, Swap::StartsOverlap, &self.boxes);
                });
            }
        }
    }

    fn refresh_lists(&mut self, added: &[(Side, RegionId)]) {
        for list in &mut self.lists {
            list.refresh(|side, id| {
                let bounds = &self.boxes[side][id as usize];
                (!bounds.is_empty()).then_some((id, bounds))
            });
            for &(side, id) in added {
                list.push(side, id, &self.boxes[side][id as usize]);
            }
        }
    }
}

/// The pairs whose boxes overlap. The papers keep a matrix of all pairs, which is quadratic.
#[derive(Debug, Default)]
struct PairTable {
    /// For `OverlapCounts`, the number of axes along which each pair overlaps, if there are any.
    counts: Option<HashMap<Pair, u32>>,
    /// The pairs whose boxes overlap along every axis.
    overlapping: HashSet<Pair>,
    /// The pairs that may have an event at this tick.
    to_test: Vec<Pair>,
}

impl PairTable {
    /// Records that a pair has started or stopped overlapping along one axis.
    #[inline]
    fn apply<const N: usize>(&mut self, pair: Pair, swap: Swap, boxes: &Boxes<N>) {
        let has_changed = match (&mut self.counts, swap) {
            (Some(counts), Swap::StartsOverlap) => {
                let count = counts.entry(pair).or_default();
                *count += 1;
                *count as usize == N && self.overlapping.insert(pair)
            }
            (Some(counts), Swap::EndsOverlap) => {
                let count = counts.remove(&pair).unwrap_or_default();
                if count > 1 {
                    counts.insert(pair, count - 1);
                }
                count as usize == N && self.overlapping.remove(&pair)
            }
            (None, Swap::StartsOverlap) => {
                let [one, other] = Side::BOTH.map(|side| &boxes[side][pair[side] as usize]);
                one.overlaps(other) && self.overlapping.insert(pair)
            }
            (None, Swap::EndsOverlap) => self.overlapping.remove(&pair),
        };
        if has_changed {
            self.to_test.push(pair);
        }
    }

    /// Drops some pairs. Those that overlapped are tested once more, since they may have left.
    fn forget(&mut self, should_drop: impl Fn(&Pair) -> bool) {
        self.to_test.extend(self.overlapping.extract_if(&should_drop));
        if let Some(counts) = &mut self.counts {
            counts.retain(|pair, _| !should_drop(pair));
        }
    }
}
