//! Regions in sorted order, with each coordinate in a column of its own for vector loads.

use std::array::from_fn;
use std::ops::Range;

use super::kernel::LANES;
use super::strips::{LEVELS, Shape, Sieve, Strips};
use crate::motion::Motion;
use crate::regions::Status;
use crate::{Extent, RegionId};

/// A region in an index. One that jumped is there twice, as where it was and as where it is, so
/// that the box between the two is never searched.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Entry(u32);

impl Entry {
    const DEPARTURE: u32 = 1 << 31;
    const ARRIVAL: u32 = 1 << 30;

    #[inline(always)]
    pub(super) fn id(self) -> RegionId {
        self.0 & !(Self::DEPARTURE | Self::ARRIVAL)
    }

    #[inline(always)]
    pub(super) fn jumped(self) -> bool {
        self.0 != self.id()
    }

    #[inline(always)]
    fn motion<const N: usize>(self, motions: &[Motion<N>]) -> Motion<N> {
        let motion = motions[self.id() as usize];
        match self.0 - self.id() {
            0 => motion,
            Self::DEPARTURE => Motion { now: Extent::NOWHERE, ..motion },
            _ => Motion { before: Extent::NOWHERE, ..motion },
        }
    }
}

/// The low and the high side along each axis, before and now.
pub(super) type Columns<T, const N: usize> = [[[T; N]; 2]; 2];

#[inline(always)]
pub(super) fn motion_at<const N: usize>(columns: &Columns<&[f32], N>, place: usize) -> Motion<N> {
    let extent = |[low, high]: &[[&[f32]; N]; 2]| Extent {
        low: from_fn(|axis| low[axis][place]),
        high: from_fn(|axis| high[axis][place]),
    };
    Motion { before: extent(&columns[0]), now: extent(&columns[1]) }
}

#[derive(Debug)]
pub(super) struct Index<const N: usize> {
    entries: Vec<Entry>,
    /// Each is padded, so that a load may start at any entry.
    columns: Columns<Vec<f32>, N>,
    /// If all are points, the high sides are not stored.
    all_points: bool,
    levels: Vec<Strips>,
    /// The first entry of each cell, and then the number of entries.
    starts: Vec<u32>,
    /// The size of search that the strips were cut for.
    probe_size: [f32; N],
    /// Each entry with its level, and then with its cell.
    unsorted: Vec<(Entry, u32)>,
}

impl<const N: usize> Default for Index<N> {
    fn default() -> Self {
        let (entries, levels, starts, unsorted) = Default::default();
        let columns = from_fn(|_| from_fn(|_| from_fn(|_| Vec::new())));
        Self { entries, columns, all_points: true, levels, starts, probe_size: [0.0; N], unsorted }
    }
}

impl<const N: usize> Index<N> {
    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    #[inline(always)]
    pub(super) fn entries(&self) -> &[Entry] {
        &self.entries
    }

    #[inline(always)]
    pub(super) fn columns(&self) -> Columns<&[f32], N> {
        let length = self.entries.len() + LANES;
        let side = |side: usize| if self.all_points { 0 } else { side };
        from_fn(|time| from_fn(|s| from_fn(|axis| &self.columns[time][side(s)][axis][..length])))
    }

    /// Whether searches are still about the size that the strips were cut for.
    pub(super) fn suits(&self, probe: &Shape<N>) -> bool {
        let is_alike = |(now, then): (&f32, f32)| *now <= then * 4.0 && then <= now * 4.0;
        self.is_empty()
            || probe.size == [0.0; N]
            || probe.size.iter().zip(self.probe_size).any(is_alike)
    }

    /// Makes an entry overlap nothing.
    pub(super) fn strike_out(&mut self, place: usize) {
        self.columns.iter_mut().for_each(|[low, _]| low[0][place] = f32::NAN);
    }

    /// Visits each run of entries that may overlap `swept`.
    #[inline(always)]
    pub(super) fn search(&self, swept: &Extent<N>, mut visit: impl FnMut(Range<usize>)) {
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
        let columns = self.columns();
        self.search(extent, |run| {
            let near = run.filter(|&place| motion_at(&columns, place).swept().overlaps(extent));
            near.for_each(|place| visit(self.entries[place].id()));
        });
    }

    /// Fills the index by a counting sort. `shapes` describes these regions, then the searches.
    pub(super) fn sort(
        &mut self,
        motions: &[Motion<N>],
        ids: impl Iterator<Item = (RegionId, Status)>,
        shapes: [Shape<N>; 2],
    ) {
        let levels = self.sift(motions, ids, &shapes);
        self.levels = levels.iter().flatten().copied().collect();
        self.probe_size = shapes[1].size;

        self.starts.clear();
        self.starts.resize(self.levels.last().map_or(0, Strips::end) + 2, 0);
        for (entry, key) in &mut self.unsorted {
            let swept = entry.motion(motions).swept();
            *key = levels[*key as usize].as_ref().map_or(0, |strips| strips.cell(&swept)) as u32;
            self.starts[*key as usize + 2] += 1;
        }
        let mut total = 0;
        for start in &mut self.starts {
            total += *start;
            *start = total;
        }
        // Each cell's cursor sits one place along, so that it ends as the start of the next cell.
        self.entries.resize(self.unsorted.len(), Entry::default());
        for &(entry, cell) in &self.unsorted {
            let cursor = &mut self.starts[cell as usize + 1];
            self.entries[*cursor as usize] = entry;
            *cursor += 1;
        }
        self.gather(motions);
    }

    /// Lists the entries with their levels, and cuts strips for each level that has any.
    fn sift(
        &mut self,
        motions: &[Motion<N>],
        ids: impl Iterator<Item = (RegionId, Status)>,
        shapes: &[Shape<N>; 2],
    ) -> [Option<Strips>; LEVELS] {
        let sieve = Sieve::new(shapes);
        let (mut counts, mut longest) = ([0; LEVELS], [[0.0_f32; N]; LEVELS]);
        self.all_points = true;
        self.unsorted.clear();
        let mut add = |entry: Entry| {
            let motion = entry.motion(motions);
            let swept = motion.swept();
            if !swept.is_nowhere() {
                let level = sieve.level(&swept);
                counts[level] += 1;
                longest[level] = from_fn(|axis| longest[level][axis].max(swept.size(axis)));
                self.all_points &=
                    !(0..N).any(|a| motion.before.size(a) > 0.0 || motion.now.size(a) > 0.0);
                self.unsorted.push((entry, level as u32));
            }
        };
        for (id, status) in ids {
            if status == Status::Jumped {
                add(Entry(id | Entry::DEPARTURE));
                add(Entry(id | Entry::ARRIVAL));
            } else {
                add(Entry(id));
            }
        }
        let mut first_cell = 0;
        from_fn(|level| {
            let count = Some(counts[level]).filter(|&count| count > 0)?;
            let strips = Strips::new(count, longest[level], shapes, first_cell);
            first_cell = strips.end();
            Some(strips)
        })
    }

    fn gather(&mut self, motions: &[Motion<N>]) {
        let (length, sides) = (self.entries.len() + LANES, if self.all_points { 1 } else { 2 });
        for columns in &mut self.columns {
            columns[..sides].as_flattened_mut().iter_mut().for_each(|c| c.resize(length, f32::NAN));
        }
        for (place, entry) in self.entries.iter().enumerate() {
            let Motion { before, now } = entry.motion(motions);
            for (columns, extent) in self.columns.iter_mut().zip([before, now]) {
                for (columns, corner) in columns[..sides].iter_mut().zip([extent.low, extent.high])
                {
                    columns
                        .iter_mut()
                        .zip(corner)
                        .for_each(|(column, value)| column[place] = value);
                }
            }
        }
    }
}
