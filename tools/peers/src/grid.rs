//! A uniform grid, built afresh by a counting sort. Each box is filed once, by its low corner.

use std::array::from_fn;

use crate::indexes::Index;
use crate::workload::{Aabb, Point};

pub struct Grid<const N: usize> {
    origin: Point<N>,
    cells_per_unit: f32,
    counts: [usize; N],
    /// No box in a cell is wider.
    widest: f32,
    starts: Vec<u32>,
    entries: Vec<(Aabb<N>, u32)>,
    /// The few boxes that would make every search much wider, in a coarser grid.
    large: Option<Box<Self>>,
}

impl<const N: usize> Default for Grid<N> {
    fn default() -> Self {
        let (cells_per_unit, widest, starts, entries, large) = Default::default();
        Self { origin: [0.0; N], cells_per_unit, counts: [0; N], widest, starts, entries, large }
    }
}

fn width<const N: usize>(aabb: &Aabb<N>) -> f32 {
    (0..N).map(|axis| aabb.high[axis] - aabb.low[axis]).fold(0.0, f32::max)
}

impl<const N: usize> Grid<N> {
    #[inline]
    fn place(&self, axis: usize, value: f32) -> usize {
        (((value - self.origin[axis]) * self.cells_per_unit) as usize).min(self.counts[axis] - 1)
    }

    #[inline]
    fn cell(&self, aabb: &Aabb<N>) -> usize {
        (0..N)
            .rev()
            .fold(0, |cell, axis| cell * self.counts[axis] + self.place(axis, aabb.low[axis]))
    }

    fn fill(&mut self, boxes: Vec<(Aabb<N>, u32)>, probe_width: f32) {
        let mean = boxes.iter().map(|it| width(&it.0)).sum::<f32>() / boxes.len() as f32;
        let (mut boxes, limit) = (boxes, 2.0 * mean + probe_width / 2.0);
        let large: Vec<_> = boxes.extract_if(.., |it| width(&it.0) > limit).collect();
        if large.is_empty() {
            self.large = None;
        } else {
            self.large.get_or_insert_default().fill(large, probe_width);
        }

        let ends = |axis: usize| boxes.iter().map(move |it| it.0.low[axis]);
        self.origin = from_fn(|axis| ends(axis).fold(f32::MAX, f32::min));
        let spans: Point<N> =
            from_fn(|axis| ends(axis).fold(f32::MIN, f32::max) - self.origin[axis]);
        self.widest = boxes.iter().map(|it| width(&it.0)).fold(0.0, f32::max) * 1.001;
        let spacing = (spans.iter().product::<f32>() / boxes.len() as f32).powf(1.0 / N as f32);
        self.cells_per_unit = ((probe_width + self.widest) / 2.0).max(spacing).recip();
        self.counts = spans.map(|span| (span * self.cells_per_unit) as usize + 1);

        self.starts.clear();
        self.starts.resize(self.counts.iter().product::<usize>() + 2, 0);
        for (aabb, _) in &boxes {
            let cell = self.cell(aabb);
            self.starts[cell + 2] += 1;
        }
        (1..self.starts.len()).for_each(|cell| self.starts[cell] += self.starts[cell - 1]);
        self.entries.resize(boxes.len(), boxes[0]);
        for entry in boxes {
            let cell = self.cell(&entry.0) + 1;
            self.entries[self.starts[cell] as usize] = entry;
            self.starts[cell] += 1;
        }
    }

    fn gather(&self, probe: &Aabb<N>, ids: &mut Vec<u32>) {
        let cells = |axis: usize| match axis < N {
            true => {
                self.place(axis, probe.low[axis] - self.widest)
                    ..self.place(axis, probe.high[axis]) + 1
            }
            false => 0..1,
        };
        let columns = cells(0);
        for layer in cells(2) {
            for row in cells(1) {
                let first = (layer * self.counts[1] + row) * self.counts[0];
                let run = self.starts[first + columns.start] as usize
                    ..self.starts[first + columns.end] as usize;
                for entries in self.entries[run].chunks(64) {
                    // A bit for each, since a branch here would be a coin toss.
                    let mut hits = entries
                        .iter()
                        .rev()
                        .fold(0_u64, |hits, it| hits << 1 | u64::from(it.0.overlaps(probe)));
                    ids.extend((0..hits.count_ones()).map(|_| {
                        let place = hits.trailing_zeros() as usize;
                        hits &= hits - 1;
                        entries[place].1
                    }));
                }
            }
        }
        self.large.iter().for_each(|large| large.gather(probe, ids));
    }
}

impl<const N: usize> Index<N> for Grid<N> {
    fn update(&mut self, boxes: &[Aabb<N>], _: usize, probes: &[Aabb<N>]) {
        let sample = &probes[..probes.len().min(256)];
        self.fill(
            boxes.iter().copied().zip(0..).collect(),
            sample.iter().map(width).sum::<f32>() / sample.len() as f32,
        );
    }

    fn search(
        &mut self,
        probes: impl Iterator<Item = (u32, Aabb<N>)>,
        mut found: impl FnMut(u32, &[u32]),
    ) {
        let mut ids = Vec::new();
        for (probe, aabb) in probes {
            ids.clear();
            self.gather(&aabb, &mut ids);
            found(probe, &ids);
        }
    }
}
