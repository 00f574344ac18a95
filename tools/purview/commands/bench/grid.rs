//! The radius filter that games use today: a grid that is built afresh at each tick.

use std::collections::HashMap;

use purview_map::Point;

/// Each subscriber and publisher, and whether the pair entered or left.
pub(super) type Changes = Vec<(u32, u32, bool)>;

/// Every entity subscribes and publishes.
pub(super) trait RadiusFilter: Default {
    fn tick(&mut self, positions: &[Point], bounds: [Point; 2], radius: f64) -> &Changes;
}

/// As it is usually written: a list for each cell, and sorted lists of neighbours to compare.
#[derive(Default)]
pub(super) struct PlainGrid {
    cells: HashMap<[i64; 2], Vec<(Point, u32)>>,
    held: Vec<Vec<u32>>,
    changes: Changes,
}

impl RadiusFilter for PlainGrid {
    fn tick(&mut self, positions: &[Point], _: [Point; 2], radius: f64) -> &Changes {
        let cell = |at: Point| at.map(|value| (value / radius).floor() as i64);
        self.cells.values_mut().for_each(Vec::clear);
        (0..)
            .zip(positions)
            .for_each(|(id, &at)| self.cells.entry(cell(at)).or_default().push((at, id)));
        self.held.resize(positions.len(), Vec::new());
        self.changes.clear();
        let mut near = Vec::new();
        for ((id, &at @ [x, y]), held) in (0..).zip(positions).zip(&mut self.held) {
            let [column, row] = cell(at);
            let around = (-1..=1).flat_map(|j| (-1..=1).map(move |i| [column + i, row + j]));
            near.clear();
            for &([u, v], other) in around.filter_map(|cell| self.cells.get(&cell)).flatten() {
                if (u - x).powi(2) + (v - y).powi(2) <= radius * radius && other != id {
                    near.push(other);
                }
            }
            near.sort_unstable();
            let mut old = held.iter().copied().peekable();
            for &other in &near {
                while let Some(left) = old.next_if(|&old| old < other) {
                    self.changes.push((id, left, false));
                }
                if old.next_if_eq(&other).is_none() {
                    self.changes.push((id, other, true));
                }
            }
            self.changes.extend(old.map(|left| (id, left, false)));
            held.clone_from(&near);
        }
        &self.changes
    }
}

/// As fast as it goes without SIMD: a counting sort, no branch on distance, and no sorted lists.
#[derive(Default)]
pub(super) struct TunedGrid {
    /// The first entry of each cell, and then the number of entries.
    starts: Vec<u32>,
    entries: Vec<([f32; 2], u32)>,
    held: Vec<Vec<u32>>,
    near: Vec<u32>,
    /// For each entity, the last list that it was found in.
    marks: Vec<u64>,
    mark: u64,
    changes: Changes,
}

impl RadiusFilter for TunedGrid {
    fn tick(&mut self, positions: &[Point], [low, high]: [Point; 2], radius: f64) -> &Changes {
        let side = radius.max((high[0] - low[0]).max(high[1] - low[1]) / 2048.0);
        let [columns, rows] = [0, 1].map(|axis| ((high[axis] - low[axis]) / side) as usize + 3);
        let local = |at: &Point| [0, 1].map(|axis| (at[axis] - low[axis]) as f32);
        let cell = |[x, y]: [f32; 2]| {
            let index =
                |value: f32, count: usize| ((value / side as f32) as usize + 1).min(count - 2);
            index(y, rows) * columns + index(x, columns)
        };
        self.starts.clear();
        self.starts.resize(columns * rows + 2, 0);
        positions.iter().for_each(|at| self.starts[cell(local(at)) + 2] += 1);
        (1..self.starts.len()).for_each(|cell| self.starts[cell] += self.starts[cell - 1]);
        self.entries.resize(positions.len(), Default::default());
        for (id, at) in (0..).zip(positions.iter().map(local)) {
            let cursor = &mut self.starts[cell(at) + 1];
            self.entries[*cursor as usize] = (at, id);
            *cursor += 1;
        }

        self.held.resize(positions.len(), Vec::new());
        self.marks.resize(positions.len(), 0);
        self.near.resize(positions.len() + 1, 0);
        self.changes.clear();
        for place in 0..self.entries.len() {
            let (at @ [x, y], id) = self.entries[place];
            let mut count = 0;
            for middle in [cell(at) - columns, cell(at), cell(at) + columns] {
                let run = self.starts[middle - 1] as usize..self.starts[middle + 2] as usize;
                for &([u, v], other) in &self.entries[run] {
                    self.near[count] = other;
                    let is_near = (u - x).powi(2) + (v - y).powi(2) <= (radius * radius) as f32;
                    count += usize::from(is_near & (other != id));
                }
            }
            self.report(id, count);
        }
        &self.changes
    }
}

impl TunedGrid {
    /// Compares a subscriber's new list with its last, without sorting either.
    fn report(&mut self, id: u32, count: usize) {
        let (held, near) = (&mut self.held[id as usize], &self.near[..count]);
        self.mark += 2;
        held.iter().for_each(|&other| self.marks[other as usize] = self.mark);
        for &other in near {
            if std::mem::replace(&mut self.marks[other as usize], self.mark + 1) != self.mark {
                self.changes.push((id, other, true));
            }
        }
        let left = held.iter().filter(|&&other| self.marks[other as usize] == self.mark);
        self.changes.extend(left.map(|&other| (id, other, false)));
        near.clone_into(held);
    }
}
