//! A uniform grid, rebuilt at each tick by a counting sort. It is tuned to be a strong baseline.

use std::array::from_fn;

use crate::aabb::{Aabb, Point};
use crate::index::Index;

/// Each box is stored once, in the cell of its low corner, so a search starts a box's width early.
pub struct Grid<const N: usize> {
    origin: Point<N>,
    cells_per_unit: f32,
    /// The number of cells along each axis.
    counts: [usize; N],
    /// No box in a cell is wider.
    widest: f32,
    /// The first entry of each cell, and then the number of entries.
    starts: Vec<u32>,
    /// Each box with its id, in the order of their cells.
    entries: Vec<(Aabb<N>, u32)>,
    /// The few boxes that would make every search much wider, in a coarser grid.
    large: Option<Box<Self>>,
}

impl<const N: usize> Default for Grid<N> {
    fn default() -> Self {
        Self {
            origin: [0.0; N],
            cells_per_unit: 0.0,
            counts: [0; N],
            widest: 0.0,
            starts: Vec::new(),
            entries: Vec::new(),
            large: None,
        }
    }
}

impl<const N: usize> Grid<N> {
    #[inline]
    fn cell_along(&self, axis: usize, value: f32) -> usize {
        (((value - self.origin[axis]) * self.cells_per_unit) as usize).min(self.counts[axis] - 1)
    }

    #[inline]
    fn cell(&self, aabb: &Aabb<N>) -> usize {
        (0..N)
            .rev()
            .fold(0, |cell, axis| cell * self.counts[axis] + self.cell_along(axis, aabb.low[axis]))
    }

    fn fill(&mut self, mut boxes: Vec<(Aabb<N>, u32)>, query_width: f32) {
        let mean_width =
            boxes.iter().map(|(aabb, _)| aabb.width()).sum::<f32>() / boxes.len() as f32;
        let max_width = 2.0 * mean_width + query_width / 2.0;
        let large: Vec<_> = boxes.extract_if(.., |(aabb, _)| aabb.width() > max_width).collect();
        if large.is_empty() {
            self.large = None;
        } else {
            self.large.get_or_insert_default().fill(large, query_width);
        }
        self.fit_cells(&boxes, query_width);
        self.counting_sort(boxes);
    }

    /// Makes a cell half as wide as a search, but large enough to hold one box on average.
    fn fit_cells(&mut self, boxes: &[(Aabb<N>, u32)], query_width: f32) {
        let lows = |axis: usize| boxes.iter().map(move |(aabb, _)| aabb.low[axis]);
        self.origin = from_fn(|axis| lows(axis).fold(f32::MAX, f32::min));
        let spans: Point<N> =
            from_fn(|axis| lows(axis).fold(f32::MIN, f32::max) - self.origin[axis]);
        self.widest = boxes.iter().map(|(aabb, _)| aabb.width()).fold(0.0, f32::max) * 1.001;
        let spacing = (spans.iter().product::<f32>() / boxes.len() as f32).powf(1.0 / N as f32);
        self.cells_per_unit = ((query_width + self.widest) / 2.0).max(spacing).recip();
        self.counts = spans.map(|span| (span * self.cells_per_unit) as usize + 1);
    }

    fn counting_sort(&mut self, boxes: Vec<(Aabb<N>, u32)>) {
        self.starts.clear();
        self.starts.resize(self.counts.iter().product::<usize>() + 2, 0);
        for (aabb, _) in &boxes {
            let cell = self.cell(aabb);
            self.starts[cell + 2] += 1;
        }
        for cell in 1..self.starts.len() {
            self.starts[cell] += self.starts[cell - 1];
        }
        // Each cell's cursor sits one place along, so that it ends as the start of the next cell.
        self.entries.resize(boxes.len(), boxes[0]);
        for entry in boxes {
            let cursor = self.cell(&entry.0) + 1;
            self.entries[self.starts[cursor] as usize] = entry;
            self.starts[cursor] += 1;
        }
    }

    /// Appends the ids of the boxes that overlap `query`.
    fn find(&self, query: &Aabb<N>, ids: &mut Vec<u32>) {
        let cells = |axis: usize| {
            if axis >= N {
                return 0..1;
            }
            let first = self.cell_along(axis, query.low[axis] - self.widest);
            first..self.cell_along(axis, query.high[axis]) + 1
        };
        let columns = cells(0);
        for layer in cells(2) {
            for row in cells(1) {
                let first = (layer * self.counts[1] + row) * self.counts[0];
                let run = self.starts[first + columns.start] as usize
                    ..self.starts[first + columns.end] as usize;
                for entries in self.entries[run].chunks(64) {
                    // The hits are gathered as bits, since a branch would be unpredictable.
                    let mut hits = entries
                        .iter()
                        .rev()
                        .fold(0_u64, |hits, (aabb, _)| hits << 1 | u64::from(aabb.overlaps(query)));
                    ids.extend((0..hits.count_ones()).map(|_| {
                        let place = hits.trailing_zeros() as usize;
                        hits &= hits - 1;
                        entries[place].1
                    }));
                }
            }
        }
        if let Some(large) = &self.large {
            large.find(query, ids);
        }
    }
}

impl<const N: usize> Index<N> for Grid<N> {
    fn update(&mut self, boxes: &[Aabb<N>], _: usize, queries: &[Aabb<N>]) {
        let sample = &queries[..queries.len().min(256)];
        let query_width = sample.iter().map(Aabb::width).sum::<f32>() / sample.len() as f32;
        self.fill(boxes.iter().copied().zip(0..).collect(), query_width);
    }

    fn search(
        &mut self,
        queries: impl Iterator<Item = (u32, Aabb<N>)>,
        mut found: impl FnMut(u32, &[u32]),
    ) {
        let mut ids = Vec::new();
        for (query, aabb) in queries {
            ids.clear();
            self.find(&aabb, &mut ids);
            found(query, &ids);
        }
    }
}
