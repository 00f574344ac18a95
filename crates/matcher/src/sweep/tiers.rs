//! Keeps regions that stand still out of each tick's sort.

use super::index::{Entry, Index};
use super::strips::Shape;
use crate::regions::Status;
use crate::{RegionId, Regions};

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
        self.homes.resize(regions.motions.len(), ABSENT);
        for &id in &regions.changed {
            match std::mem::replace(&mut self.homes[id as usize], ACTIVE) {
                ACTIVE => continue,
                ABSENT => {}
                place => {
                    self.settled.strike_out(place as usize);
                    self.struck_out += 1;
                }
            }
            self.active_ids.push(id);
        }

        // Settle again once putting it off has cost as much as doing it.
        let resting = self.active_ids.len() - regions.changed.len();
        self.waste += resting * SWEEP_COST + self.struck_out / SWEEP_COST;
        if self.waste > regions.motions.len() || !self.settled.suits(&shapes[1]) {
            self.settle(regions, shapes);
        }
        self.active.sort(&regions.motions, plain(regions, self.active_ids.iter().copied()), shapes);
    }

    fn settle(&mut self, regions: &Regions<N>, shapes: [Shape<N>; 2]) {
        let still = (0..).zip(&regions.statuses).filter(|(_, status)| **status == Status::Still);
        self.settled.sort(&regions.motions, plain(regions, still.map(|(id, _)| id)), shapes);
        self.homes.fill(ABSENT);
        for (place, id) in (0..).zip(self.settled.entries().iter().copied().map(Entry::id)) {
            self.homes[id as usize] = place;
        }
        regions.changed.iter().for_each(|&id| self.homes[id as usize] = ACTIVE);
        self.active_ids.clone_from(&regions.changed);
        (self.struck_out, self.waste) = (0, 0);
    }
}

fn plain<const N: usize>(
    regions: &Regions<N>,
    ids: impl Iterator<Item = RegionId>,
) -> impl Iterator<Item = (RegionId, Status)> {
    ids.filter(|&id| !regions.is_special(id)).map(|id| (id, regions.statuses[id as usize]))
}
