//! Regions sorted by their cell of the strips, so that neighbours lie together in memory.

use std::array::from_fn;
use std::iter::once;
use std::ops::Range;

use rayon::prelude::*;

use super::entry::Entry;
use super::layout::{LEVELS, Layout, Layouts, SizeLevels};
use super::strips::{REGIONS_PER_CELL, Strips};
use crate::extent::{Extent, fast_max};
use crate::motion::Motion;
use crate::region::Status;
use crate::region_id::RegionId;

/// A spatial index of moving boxes, which is built by a counting sort and never updated.
#[derive(Debug, Default)]
pub(super) struct Index<const N: usize> {
    pub(super) entries: Vec<Entry>,
    /// The motion of each entry.
    pub(super) motions: Vec<Motion<N>>,
    /// The strips of each size level that has entries.
    levels: Vec<Strips<N>>,
    /// The first entry of each cell, and then the number of entries.
    starts: Vec<u32>,
    /// The box round all entries, if it has been measured since they were sorted.
    bounds: Option<Extent<N>>,
    /// The size of query that the strips were cut for.
    query_size: Option<[f32; N]>,
    /// How many times as dense as an even spread the entries were, learnt from earlier sorts.
    crowding: Option<f32>,
    /// Scratch space for the sort: each entry with its cell, and later with its sorted place.
    unsorted: Vec<(Entry, u32)>,
}

impl<const N: usize> Index<N> {
    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Whether queries are still about the size that the strips were cut for.
    pub(super) fn suits(&self, queries: &Layout<N>) -> bool {
        let is_similar = |(now, then): (&f32, f32)| *now <= then * 4.0 && then <= now * 4.0;
        self.is_empty()
            || queries.size == [0.0; N]
            || self.query_size.is_some_and(|then| queries.size.iter().zip(then).any(is_similar))
    }

    /// About how much wider a search is than its query. The index must not be empty.
    pub(super) fn padding(&self) -> [f32; N] {
        self.levels[0].padding()
    }

    /// Lets a search outside all entries return at once. Cell numbers wrap round, so it would
    /// otherwise visit some. This takes a pass, which pays for an index that is seldom sorted.
    pub(super) fn measure_bounds(&mut self) {
        let boxes = self.motions.iter().map(Motion::swept);
        self.bounds = Some(boxes.fold(Extent::EMPTY, Extent::union));
    }

    /// Visits each run of entries that may overlap `query`.
    #[inline(always)]
    pub(super) fn search(&self, query: &Extent<N>, mut visit: impl FnMut(Range<usize>)) {
        if self.bounds.is_some_and(|bounds| !bounds.overlaps(query)) {
            return;
        }
        for strips in &self.levels {
            strips.search(
                query,
                #[inline(always)]
                |cells| visit(self.starts[cells.start] as usize..self.starts[cells.end] as usize),
            );
        }
    }

    /// Visits the id of each entry whose swept box overlaps `query`.
    pub(super) fn for_each_overlap(&self, query: &Extent<N>, mut visit: impl FnMut(RegionId)) {
        self.search(query, |run| {
            for place in run {
                if self.motions[place].swept().overlaps(query) {
                    visit(self.entries[place].id());
                }
            }
        });
    }

    /// Refills the index with the regions in `ids`. `motions` is indexed by id.
    pub(super) fn sort(
        &mut self,
        motions: &[Motion<N>],
        ids: &[RegionId],
        status: impl Fn(RegionId) -> Status,
        layouts: Layouts<N>,
    ) {
        self.levels.clear();
        self.bounds = None;
        self.unsorted.truncate(ids.len());
        self.query_size = Some(layouts.queries.size);
        if !ids.is_empty() {
            let rest = self.assign_typical_cells(motions, ids, status, &layouts);
            self.assign_other_cells(motions, rest, &layouts);
        }
        self.counting_sort();
        self.gather_motions(motions);
    }

    /// The fast path: finds the cell of each region of typical size that did not teleport. Returns
    /// the entries of the other regions.
    #[inline(never)]
    fn assign_typical_cells(
        &mut self,
        motions: &[Motion<N>],
        ids: &[RegionId],
        status: impl Fn(RegionId) -> Status,
        layouts: &Layouts<N>,
    ) -> Vec<Entry> {
        let size_levels = SizeLevels::new(layouts);
        let mut strips = Strips::new(ids.len(), layouts.own.size, layouts, self.crowding(), 0);
        let mut max_size = [0.0_f32; N];
        let mut rest = Vec::new();
        let mut unsorted = std::mem::take(&mut self.unsorted);
        unsorted.resize(ids.len(), (Entry::default(), 0));
        let mut count = 0;
        for &id in ids {
            let entry = Entry::new(id, status(id), layouts.is_swept);
            let swept = entry.motion(motions).swept();
            if entry.is_teleport() | swept.is_empty() | !size_levels.is_typical(&swept) {
                rest.push(entry);
            } else {
                max_size = from_fn(|axis| fast_max(max_size[axis], swept.size(axis)));
                unsorted[count] = (entry, strips.cell(&swept));
                count += 1;
            }
        }
        unsorted.truncate(count);
        self.unsorted = unsorted;
        strips.max_size = max_size;
        self.levels.push(strips);
        rest
    }

    /// Finds the cells of teleported and oversized regions, and adds the levels that they need.
    fn assign_other_cells(
        &mut self,
        motions: &[Motion<N>],
        rest: Vec<Entry>,
        layouts: &Layouts<N>,
    ) {
        let size_levels = SizeLevels::new(layouts);
        let mut oversized = [const { Vec::new() }; LEVELS];
        for entry in rest.into_iter().flat_map(|entry| once(entry).chain(entry.arrival())) {
            let swept = entry.motion(motions).swept();
            if swept.is_empty() {
                continue;
            }
            match size_levels.level_of(&swept) {
                0 => {
                    let strips = &mut self.levels[0];
                    strips.max_size = from_fn(|axis| strips.max_size[axis].max(swept.size(axis)));
                    self.unsorted.push((entry, strips.cell(&swept)));
                }
                level => oversized[level].push((entry, swept)),
            }
        }
        for level in oversized.iter().filter(|level| !level.is_empty()) {
            let max_size =
                from_fn(|axis| level.iter().map(|(_, swept)| swept.size(axis)).fold(0.0, f32::max));
            let strips =
                Strips::new(level.len(), max_size, layouts, self.crowding(), self.cell_count());
            self.unsorted.extend(level.iter().map(|(entry, swept)| (*entry, strips.cell(swept))));
            self.levels.push(strips);
        }
    }

    /// Puts the entries in the order of their cells, and learns how crowded those are.
    #[inline(never)]
    fn counting_sort(&mut self) {
        self.starts.clear();
        self.starts.resize(self.cell_count() + 2, 0);
        let starts = &mut self.starts[..];
        for &(_, cell) in &self.unsorted {
            starts[cell as usize + 2] += 1;
        }
        let mut total = 0;
        let mut sum_of_squares = 0;
        for start in starts.iter_mut() {
            total += *start;
            sum_of_squares += u64::from(*start).pow(2);
            *start = total;
        }
        // Each cell's cursor sits one place along, so that it ends as the start of the next cell.
        self.entries.resize(self.unsorted.len(), Entry::default());
        let entries = &mut self.entries[..];
        for (_, cell_then_place) in &mut self.unsorted {
            let cursor = &mut starts[*cell_then_place as usize + 1];
            (*cell_then_place, *cursor) = (*cursor, *cursor + 1);
        }
        // A separate pass stores the entries, so that no load waits for the address of a store.
        for &(entry, place) in &self.unsorted {
            entries[place as usize] = entry;
        }
        if total > 0 {
            let others_in_same_cell = sum_of_squares as f32 / total as f32 - 1.0;
            let crowding = self.crowding() * others_in_same_cell / REGIONS_PER_CELL;
            self.crowding = Some(crowding.clamp(1.0, 4096.0));
        }
    }

    /// Copies the motions into the order of the entries.
    fn gather_motions(&mut self, motions: &[Motion<N>]) {
        const CHUNK_SIZE: usize = 4096;
        self.motions.resize(self.entries.len(), Motion::still(Extent::EMPTY));
        let gather = |(sorted, entries): (&mut [Motion<N>], &[Entry])| {
            for (motion, entry) in sorted.iter_mut().zip(entries) {
                *motion = entry.motion(motions);
            }
        };
        if self.entries.len() > CHUNK_SIZE {
            let entries = self.entries.par_chunks(CHUNK_SIZE);
            self.motions.par_chunks_mut(CHUNK_SIZE).zip(entries).for_each(gather);
        } else {
            gather((&mut self.motions, &self.entries));
        }
    }

    /// The number of cells in all levels so far.
    fn cell_count(&self) -> usize {
        self.levels.last().map_or(0, Strips::end)
    }

    fn crowding(&self) -> f32 {
        self.crowding.unwrap_or(1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_search_outside_the_measured_bounds_visits_nothing() {
        let point = |id: u32| Extent::point([(id % 32) as f32, (id / 32) as f32]).unwrap();
        let ids: Vec<_> = (0..1024).collect();
        let motions: Vec<_> = ids.iter().map(|&id| Motion::still(point(id))).collect();
        let [own, queries] = [0.0, 8.0].map(|size| Layout { size: [size; 2], spread: [32.0; 2] });
        let mut index = Index::default();
        index.sort(&motions, &ids, |_| Status::Still, Layouts { own, queries, is_swept: true });
        let visited = |index: &Index<2>, x: f32| {
            let query = Extent::new([x, 0.0], [x + 200.0, 8.0]).unwrap();
            let mut count = 0;
            index.search(&query, |run| count += run.len());
            count
        };
        assert!(visited(&index, 1000.0) > 0);
        index.measure_bounds();
        assert_eq!(visited(&index, 1000.0), 0);
        assert!(visited(&index, 31.0) > 0, "touching counts");
    }
}
