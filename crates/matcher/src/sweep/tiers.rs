//! Keeps regions that stand still out of each tick's sort.

use super::index::{Entry, Index};
use super::shape::Shape;
use crate::motion::Motion;
use crate::regions::Status;
use crate::{Extent, RegionId, Regions};

/// Sweeping a region costs about as much as sorting this many.
const SWEEP_COST: usize = 4;

/// The home of a region that is in neither index.
const ABSENT: u32 = u32::MAX;

/// The home of one that is sorted afresh at each tick. Any other home is a place in `settled`.
const ACTIVE: u32 = u32::MAX - 1;

#[derive(Debug, Default)]
pub(super) struct Tiers<const N: usize> {
    /// Regions that have not changed since this was sorted. Those that have are struck out.
    pub(super) settled: Index<N>,
    /// All the others.
    pub(super) active: Index<N>,
    active_ids: Vec<RegionId>,
    homes: Vec<u32>,
    struck_out: usize,
    /// Work that settling again would have saved.
    waste: usize,
}

impl<const N: usize> Tiers<N> {
    /// `shapes` describes these regions, then those that will be compared with them.
    pub(super) fn refresh(&mut self, regions: &Regions<N>, shapes: [Shape<N>; 2]) {
        let is_new = self.homes.is_empty();
        self.homes.resize(regions.motions.len(), ABSENT);
        if self.active_ids.len() < self.homes.len() {
            regions.changed.iter().for_each(|&id| self.activate(id));
        }

        // Settle again once putting it off has cost as much as doing it.
        let resting = self.active_ids.len() - regions.changed.len();
        self.waste += resting * SWEEP_COST + self.struck_out / SWEEP_COST;
        if is_new || self.waste > regions.motions.len() || !self.settled.suits(&shapes[1]) {
            self.settle(regions, shapes);
        }
        sort(&mut self.active, regions, &self.active_ids, shapes);
    }

    #[inline]
    fn activate(&mut self, id: RegionId) {
        match std::mem::replace(&mut self.homes[id as usize], ACTIVE) {
            ACTIVE => return,
            ABSENT => {}
            place => {
                self.settled.motions[place as usize] = Motion::still(Extent::NOWHERE);
                self.struck_out += 1;
            }
        }
        self.active_ids.push(id);
    }

    fn settle(&mut self, regions: &Regions<N>, shapes: [Shape<N>; 2]) {
        let still = regions.ids().filter(|&id| regions.statuses[id as usize] == Status::Still);
        sort(&mut self.settled, regions, &Vec::from_iter(still), shapes);
        self.settled.fence_in();
        self.homes.fill(ABSENT);
        for (place, id) in (0..).zip(self.settled.entries.iter().copied().map(Entry::id)) {
            self.homes[id as usize] = place;
        }
        regions.changed.iter().for_each(|&id| self.homes[id as usize] = ACTIVE);
        self.active_ids.clone_from(&regions.changed);
        (self.struck_out, self.waste) = (0, 0);
    }
}

/// Special regions are left out, since they are matched by themselves.
fn sort<const N: usize>(
    index: &mut Index<N>,
    regions: &Regions<N>,
    ids: &[RegionId],
    shapes: [Shape<N>; 2],
) {
    let is_plain = |id: &RegionId| !regions.is_special(*id);
    let plain = (!regions.specials.is_empty())
        .then(|| Vec::from_iter(ids.iter().copied().filter(is_plain)));
    let statuses = &regions.statuses[..];
    index.sort(
        &regions.motions,
        plain.as_deref().unwrap_or(ids),
        |id| statuses[id as usize],
        shapes,
    );
}
