//! The papers' algorithms: a list of ends for each dimension, put back in order at each tick by
//! insertion sort. Two boxes can start or stop overlapping only where their ends swap.

mod ends;

use foldhash::{HashMap, HashSet};

use crate::regions::Status;
use crate::step::{Pair, Step};
use crate::{Event, Extent, RegionId, Regions, Time};
use ends::Ends;

/// With more new regions than this, sorting afresh is quicker than walking each to its place.
const MOST_TO_WALK_IN: usize = 32;

#[derive(Debug)]
pub(crate) struct Insertion<const N: usize> {
    lists: [Ends; N],
    /// One for each subscription region, then one for each update region.
    boxes: [Vec<Extent<N>>; 2],
    ledger: Ledger,
}

#[derive(Debug, Default)]
struct Ledger {
    /// In how many dimensions each pair overlaps, if in any. Liu's algorithm does without.
    counts: Option<HashMap<Pair, u32>>,
    /// The pairs whose boxes overlap in all.
    overlapping: HashSet<Pair>,
    /// The pairs that may have changed during this step.
    suspects: Vec<Pair>,
}

impl Ledger {
    /// Takes note that a pair has begun or ceased to overlap along one axis.
    #[inline]
    fn cross<const N: usize>(&mut self, pair: Pair, closes: bool, boxes: &[Vec<Extent<N>>; 2]) {
        let changes = match (&mut self.counts, closes) {
            (Some(counts), true) => {
                let count = counts.entry(pair).or_default();
                *count += 1;
                *count as usize == N && self.overlapping.insert(pair)
            }
            (Some(counts), false) => {
                let count = counts.remove(&pair).unwrap_or_default();
                counts.extend((count > 1).then(|| (pair, count - 1)));
                count as usize == N && self.overlapping.remove(&pair)
            }
            (None, true) => {
                boxes[0][pair[0] as usize].overlaps(&boxes[1][pair[1] as usize])
                    && self.overlapping.insert(pair)
            }
            (None, false) => self.overlapping.remove(&pair),
        };
        self.suspects.extend(changes.then_some(pair));
    }

    fn forget(&mut self, is_gone: impl Fn(&Pair) -> bool) {
        self.suspects.extend(self.overlapping.extract_if(&is_gone));
        self.counts.iter_mut().for_each(|counts| counts.retain(|pair, _| !is_gone(pair)));
    }
}

impl<const N: usize> Insertion<N> {
    pub(crate) fn new(keeps_counts: bool) -> Self {
        let ledger = Ledger { counts: keeps_counts.then(HashMap::default), ..Ledger::default() };
        Self { lists: std::array::from_fn(|_| Ends::default()), boxes: Default::default(), ledger }
    }

    pub(crate) fn run(&mut self, step: Step<'_, N>) -> Vec<Event> {
        let sides = [step.subscriptions, step.updates];
        let (mut added, mut any_removed) = (Vec::new(), false);
        for (side, regions) in sides.into_iter().enumerate() {
            self.boxes[side].resize(regions.motions.len(), Extent::NOWHERE);
            for (id, kept) in (0..).zip(&mut self.boxes[side]) {
                let old = std::mem::replace(kept, hull(regions, id, step.time));
                added.extend((old.is_nowhere() && !kept.is_nowhere()).then_some((side, id)));
                any_removed |= kept.is_nowhere() && !old.is_nowhere();
            }
        }
        self.sort(&added, any_removed);

        // A box says less than its region does if it is swept or stands for a special one. The boxes
        // can then go on overlapping while the answer changes, with no swap to tell of it.
        let Ledger { overlapping, suspects, .. } = &mut self.ledger;
        if step.time == Time::Continuous || sides.iter().any(|side| !side.specials.is_empty()) {
            let has_changed = |pair: &&Pair| {
                (0..2).any(|it| sides[it].statuses[pair[it] as usize] != Status::Still)
            };
            suspects.extend(overlapping.iter().filter(has_changed));
        }
        suspects.sort_unstable();
        suspects.dedup();
        suspects.drain(..).filter_map(|pair| step.judge(pair)).collect()
    }

    fn sort(&mut self, added: &[(usize, RegionId)], any_removed: bool) {
        let Self { lists, boxes, ledger } = self;
        let is_afresh = added.len() > MOST_TO_WALK_IN;
        if is_afresh || any_removed {
            ledger.forget(|pair| {
                is_afresh || (0..2).any(|side| boxes[side][pair[side] as usize].is_nowhere())
            });
        }
        for (axis, list) in lists.iter_mut().enumerate() {
            list.refresh(added, boxes, axis);
            if !is_afresh {
                list.insertion_sort(|pair, closes| ledger.cross(pair, closes, boxes));
                continue;
            }
            list.sort();
            if axis == 0 || ledger.counts.is_some() {
                list.overlaps(|pair| ledger.cross(pair, true, boxes));
            }
        }
    }
}

/// One box round all of a region that matters at this tick.
fn hull<const N: usize>(regions: &Regions<N>, id: RegionId, time: Time) -> Extent<N> {
    let region = regions.region(id);
    match time {
        Time::Discrete => region.extents(1).fold(Extent::NOWHERE, Extent::union),
        Time::Continuous => region.passage().fold(Extent::NOWHERE, Extent::union),
    }
}
