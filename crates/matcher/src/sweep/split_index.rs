//! Puts regions that stand still to sleep, so that they stay out of each tick's sort.

use super::index::Index;
use super::layout::Layouts;
use crate::extent::Extent;
use crate::motion::Motion;
use crate::region::Status;
use crate::region_id::RegionId;
use crate::regions::Regions;

/// Sweeping a region costs about as much as sorting this many.
const SWEEP_COST: usize = 4;

/// The slot of a region that is in neither index.
const ABSENT: u32 = u32::MAX;

/// The slot of a region that is awake.
const AWAKE: u32 = u32::MAX - 1;

/// The simple regions of one side, in two indexes.
#[derive(Debug, Default)]
pub(super) struct SplitIndex<const N: usize> {
    /// The regions that have not changed since this index was sorted. One that wakes leaves a hole.
    pub(super) asleep: Index<N>,
    /// The other regions, which are sorted again at each tick.
    pub(super) awake: Index<N>,
    awake_ids: Vec<RegionId>,
    /// For each id, its place in `asleep`, or `AWAKE` or `ABSENT`.
    slots: Vec<u32>,
    /// The number of holes in `asleep`.
    holes: usize,
    /// The work that rebuilding `asleep` would have saved so far, counted in regions sorted.
    wasted_work: usize,
}

impl<const N: usize> SplitIndex<N> {
    /// Brings both indexes up to date with the step.
    pub(super) fn refresh(&mut self, regions: &Regions<N>, layouts: Layouts<N>) {
        let is_new = self.slots.is_empty();
        self.slots.resize(regions.motions.len(), ABSENT);
        if self.awake_ids.len() < self.slots.len() {
            for &id in &regions.changed {
                self.wake(id);
            }
        }

        // The sleeping index is rebuilt once putting that off has cost as much as doing it.
        let awake_but_still = self.awake_ids.len() - regions.changed.len();
        self.wasted_work += awake_but_still * SWEEP_COST + self.holes / SWEEP_COST;
        if is_new
            || self.wasted_work > regions.motions.len()
            || !self.asleep.suits(&layouts.queries)
        {
            self.put_still_regions_to_sleep(regions, layouts);
        }
        sort_simple(&mut self.awake, regions, &self.awake_ids, layouts);
    }

    #[inline]
    fn wake(&mut self, id: RegionId) {
        match std::mem::replace(&mut self.slots[id as usize], AWAKE) {
            AWAKE => return,
            ABSENT => {}
            place => {
                self.asleep.motions[place as usize] = Motion::still(Extent::EMPTY);
                self.holes += 1;
            }
        }
        self.awake_ids.push(id);
    }

    fn put_still_regions_to_sleep(&mut self, regions: &Regions<N>, layouts: Layouts<N>) {
        let still: Vec<_> =
            regions.ids().filter(|&id| regions.status(id) == Status::Still).collect();
        sort_simple(&mut self.asleep, regions, &still, layouts);
        self.asleep.measure_bounds();
        self.slots.fill(ABSENT);
        for (place, entry) in (0..).zip(&self.asleep.entries) {
            self.slots[entry.id() as usize] = place;
        }
        for &id in &regions.changed {
            self.slots[id as usize] = AWAKE;
        }
        self.awake_ids.clone_from(&regions.changed);
        self.holes = 0;
        self.wasted_work = 0;
    }
}

/// Fills `index` with the simple regions among `ids`. Complex ones are matched separately.
fn sort_simple<const N: usize>(
    index: &mut Index<N>,
    regions: &Regions<N>,
    ids: &[RegionId],
    layouts: Layouts<N>,
) {
    let simple_ids: Vec<RegionId>;
    let ids = if regions.has_complex() {
        simple_ids = ids.iter().copied().filter(|&id| !regions.is_complex(id)).collect();
        &simple_ids
    } else {
        ids
    };
    let statuses = &regions.statuses[..];
    index.sort(&regions.motions, ids, |id| statuses[id as usize], layouts);
}
