//! Regions in sorted order.

use std::array::from_fn;
use std::ops::Range;

use rayon::prelude::*;

use super::shape::{LEVELS, Shape, Sieve};
use super::strips::{REGIONS_PER_BIN, Strips};
use crate::extent::larger;
use crate::motion::Motion;
use crate::regions::Status;
use crate::{Extent, RegionId};

/// A region in an index. One that jumped is there twice, as where it was and as where it is, so
/// that the box between the two is never searched.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Entry(u32);

impl Entry {
    const STILL: u32 = 1 << 29;
    const PRESENT: u32 = 2 << 29;
    const DEPARTURE: u32 = 3 << 29;
    const ARRIVAL: u32 = 4 << 29;

    #[inline(always)]
    fn first(id: RegionId, status: Status, leaps: bool) -> Self {
        Self(match status {
            _ if leaps => id | Self::PRESENT,
            Status::Moved => id,
            Status::Still => id | Self::STILL,
            Status::Jumped => id | Self::DEPARTURE,
        })
    }

    #[inline(always)]
    fn second(self) -> Option<Self> {
        (self.0 - self.id() == Self::DEPARTURE).then(|| Self(self.id() | Self::ARRIVAL))
    }

    #[inline(always)]
    pub(super) fn id(self) -> RegionId {
        self.0 % Self::STILL
    }

    #[inline(always)]
    pub(super) fn jumped(self) -> bool {
        self.0 >= Self::DEPARTURE
    }

    #[inline(always)]
    fn motion<const N: usize>(self, motions: &[Motion<N>]) -> Motion<N> {
        let motion = motions[self.id() as usize];
        match self.0 - self.id() {
            0 => motion,
            Self::STILL => Motion::still(motion.now),
            Self::DEPARTURE => Motion { now: Extent::NOWHERE, ..motion },
            _ => Motion { before: Extent::NOWHERE, ..motion },
        }
    }
}

#[derive(Debug, Default)]
pub(super) struct Index<const N: usize> {
    pub(super) entries: Vec<Entry>,
    /// One for each entry.
    pub(super) motions: Vec<Motion<N>>,
    levels: Vec<Strips<N>>,
    /// The first entry of each cell, and then the number of entries.
    starts: Vec<u32>,
    /// A box round all entries, if it has been measured since they were sorted.
    fence: Option<Extent<N>>,
    /// The size of search that the strips were cut for.
    probe_size: Option<[f32; N]>,
    /// How much denser than an even spread the regions have been found to lie.
    crowding: Option<f32>,
    /// Each entry with its cell, and then with its place.
    unsorted: Vec<(Entry, u32)>,
}

impl<const N: usize> Index<N> {
    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Whether searches are still about the size that the strips were cut for.
    pub(super) fn suits(&self, probe: &Shape<N>) -> bool {
        let is_alike = |(now, then): (&f32, f32)| *now <= then * 4.0 && then <= now * 4.0;
        self.is_empty()
            || probe.size == [0.0; N]
            || self.probe_size.is_some_and(|then| probe.size.iter().zip(then).any(is_alike))
    }

    /// About how much wider than its box a search is. The index must not be empty.
    pub(super) fn padding(&self) -> [f32; N] {
        self.levels[0].padding()
    }

    /// Cell numbers wrap round, so a search far from every entry would still be handed some. This
    /// spares it that, and is worth a pass over an index that is seldom sorted.
    pub(super) fn fence_in(&mut self) {
        let boxes = self.motions.iter().map(Motion::swept);
        self.fence = Some(boxes.fold(Extent::NOWHERE, Extent::union));
    }

    /// Visits each run of entries that may overlap `swept`.
    #[inline(always)]
    pub(super) fn search(&self, swept: &Extent<N>, mut visit: impl FnMut(Range<usize>)) {
        if self.fence.is_some_and(|fence| !fence.overlaps(swept)) {
            return;
        }
        for strips in &self.levels {
            strips.search(
                swept,
                #[inline(always)]
                |cells| visit(self.starts[cells.start] as usize..self.starts[cells.end] as usize),
            );
        }
    }

    /// Visits the id of each entry whose swept box overlaps `extent`.
    pub(super) fn near(&self, extent: &Extent<N>, mut visit: impl FnMut(RegionId)) {
        self.search(extent, |run| {
            let near = run.filter(|&place| self.motions[place].swept().overlaps(extent));
            near.for_each(|place| visit(self.entries[place].id()));
        });
    }

    /// Fills the index by a counting sort. `shapes` describes these regions, then the searches.
    pub(super) fn sort(
        &mut self,
        motions: &[Motion<N>],
        ids: &[RegionId],
        status: impl Fn(RegionId) -> Status,
        shapes: [Shape<N>; 2],
    ) {
        self.levels.clear();
        self.fence = None;
        self.unsorted.truncate(ids.len());
        self.probe_size = Some(shapes[1].size);
        if !ids.is_empty() {
            let odd = self.file_usual(motions, ids, status, &shapes);
            self.file_odd(motions, odd, &shapes);
        }
        self.arrange();
        self.motions.resize(self.entries.len(), Motion::still(Extent::NOWHERE));
        let gather = |(sorted, entries): (&mut [Motion<N>], &[Entry])| {
            sorted
                .iter_mut()
                .zip(entries)
                .for_each(|(sorted, entry)| *sorted = entry.motion(motions));
        };
        const CHUNK: usize = 4096;
        if self.entries.len() > CHUNK {
            self.motions.par_chunks_mut(CHUNK).zip(self.entries.par_chunks(CHUNK)).for_each(gather);
        } else {
            gather((&mut self.motions, &self.entries));
        }
    }

    /// Finds the cell of each entry of the usual size that did not jump, and gives back the others.
    #[inline(never)]
    fn file_usual(
        &mut self,
        motions: &[Motion<N>],
        ids: &[RegionId],
        status: impl Fn(RegionId) -> Status,
        shapes: &[Shape<N>; 2],
    ) -> Vec<Entry> {
        let crowding = self.crowding.unwrap_or(1.0);
        let (sieve, mut strips) =
            (Sieve::new(shapes), Strips::new(ids.len(), shapes[0].size, shapes, crowding, 0));
        let (mut longest, mut odd, mut unsorted) =
            ([0.0_f32; N], Vec::new(), std::mem::take(&mut self.unsorted));
        unsorted.resize(ids.len(), Default::default());
        let mut count = 0;
        for &id in ids {
            let entry = Entry::first(id, status(id), shapes[0].leaps);
            let swept = entry.motion(motions).swept();
            if entry.jumped() | swept.is_nowhere() | !sieve.passes(&swept) {
                odd.push(entry);
            } else {
                longest = from_fn(|axis| larger(longest[axis], swept.size(axis)));
                unsorted[count] = (entry, strips.cell(&swept));
                count += 1;
            }
        }
        unsorted.truncate(count);
        (strips.longest, self.unsorted) = (longest, unsorted);
        self.levels.push(strips);
        odd
    }

    fn file_odd(&mut self, motions: &[Motion<N>], odd: Vec<Entry>, shapes: &[Shape<N>; 2]) {
        let (sieve, mut levels) = (Sieve::new(shapes), [const { Vec::new() }; LEVELS]);
        for entry in odd.into_iter().flat_map(|entry| [Some(entry), entry.second()]).flatten() {
            let (swept, usual) = (entry.motion(motions).swept(), &mut self.levels[0]);
            match (!swept.is_nowhere()).then(|| sieve.level(&swept)) {
                None => {}
                Some(0) => {
                    usual.longest = from_fn(|axis| usual.longest[axis].max(swept.size(axis)));
                    self.unsorted.push((entry, usual.cell(&swept)));
                }
                Some(level) => levels[level].push((entry, swept)),
            }
        }
        for level in levels.iter().filter(|level| !level.is_empty()) {
            let longest =
                from_fn(|axis| level.iter().map(|it| it.1.size(axis)).fold(0.0, f32::max));
            let first_cell = self.levels.last().map_or(0, Strips::end);
            let strips =
                Strips::new(level.len(), longest, shapes, self.crowding.unwrap_or(1.0), first_cell);
            self.unsorted.extend(level.iter().map(|(entry, swept)| (*entry, strips.cell(swept))));
            self.levels.push(strips);
        }
    }

    /// Puts the entries in the order of their cells, and learns from how full those are.
    #[inline(never)]
    fn arrange(&mut self) {
        self.starts.clear();
        self.starts.resize(self.levels.last().map_or(0, Strips::end) + 2, 0);
        let starts = &mut self.starts[..];
        self.unsorted.iter().for_each(|&(_, cell)| starts[cell as usize + 2] += 1);
        let (mut total, mut squares) = (0, 0);
        for start in starts.iter_mut() {
            (total, squares) = (total + *start, squares + u64::from(*start).pow(2));
            *start = total;
        }
        // Each cell's cursor sits one place along, so that it ends as the start of the next cell.
        self.entries.resize(self.unsorted.len(), Entry::default());
        let entries = &mut self.entries[..];
        for (_, cell) in &mut self.unsorted {
            let cursor = &mut starts[*cell as usize + 1];
            (*cell, *cursor) = (*cursor, *cursor + 1);
        }
        // In a pass of its own, so that no load has to wait to learn where a store goes.
        self.unsorted.iter().for_each(|&(entry, place)| entries[place as usize] = entry);
        if total > 0 {
            let cellmates = squares as f32 / total as f32 - 1.0;
            let crowding = self.crowding.unwrap_or(1.0) * cellmates / REGIONS_PER_BIN;
            self.crowding = Some(crowding.clamp(1.0, 4096.0));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_search_outside_the_fence_is_handed_nothing() {
        let point = |id: u32| Extent::point([(id % 32) as f32, (id / 32) as f32]).unwrap();
        let ids = Vec::from_iter(0..1024);
        let motions = Vec::from_iter(ids.iter().map(|&id| Motion::still(point(id))));
        let shapes =
            [0.0, 8.0].map(|side| Shape { size: [side; 2], spread: [32.0; 2], leaps: false });
        let mut index = Index::default();
        index.sort(&motions, &ids, |_| Status::Still, shapes);
        let handed = |index: &Index<2>, x: f32| {
            let mut count = 0;
            index.search(&Extent::new([x, 0.0], [x + 200.0, 8.0]).unwrap(), |run| {
                count += run.len()
            });
            count
        };
        assert!(handed(&index, 1000.0) > 0);
        index.fence_in();
        assert_eq!(handed(&index, 1000.0), 0);
        assert!(handed(&index, 31.0) > 0, "touching counts");
    }
}
