//! The baseline: radius filters on a uniform grid that is rebuilt at each tick, as many games have.

use std::collections::HashMap;

use purview_map::Point;

/// For each change, the subscriber, the publisher, and true for an enter or false for a leave.
pub(super) type Changes = Vec<(u32, u32, bool)>;

/// Reports which pairs came within the radius, or left it. Every entity subscribes and publishes.
pub(super) trait RadiusFilter: Default {
    fn tick(&mut self, positions: &[Point], bounds: [Point; 2], radius: f64) -> &Changes;
}

/// A grid as it is usually written: a list for each cell, and sorted lists of neighbours to
/// compare.
#[derive(Default)]
pub(super) struct PlainGrid {
    cells: HashMap<[i64; 2], Vec<(Point, u32)>>,
    /// For each subscriber, the publishers that it held at the last tick.
    held: Vec<Vec<u32>>,
    changes: Changes,
}

impl RadiusFilter for PlainGrid {
    fn tick(&mut self, positions: &[Point], _: [Point; 2], radius: f64) -> &Changes {
        let cell = |at: Point| at.map(|value| (value / radius).floor() as i64);
        for members in self.cells.values_mut() {
            members.clear();
        }
        for (id, &at) in (0..).zip(positions) {
            self.cells.entry(cell(at)).or_default().push((at, id));
        }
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

/// A grid optimised short of SIMD: a counting sort, no branch on distance, and no sorted lists.
#[derive(Default)]
pub(super) struct TunedGrid {
    /// The first entry of each cell, and then the number of entries.
    starts: Vec<u32>,
    /// Positions and ids, sorted by cell.
    entries: Vec<([f32; 2], u32)>,
    /// For each subscriber, the publishers that it held at the last tick.
    held: Vec<Vec<u32>>,
    /// Scratch space for one subscriber's new list.
    near: Vec<u32>,
    /// For each entity, a stamp of the last list that it was in: `mark` for a subscriber's old
    /// list, and `mark + 1` for its new one.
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
        // The counts are stored two cells on. Summing them puts each cell's start one cell on,
        // where it serves as the cursor that fills the cell, and so ends up as the start of the
        // next.
        for at in positions {
            self.starts[cell(local(at)) + 2] += 1;
        }
        for cell in 1..self.starts.len() {
            self.starts[cell] += self.starts[cell - 1];
        }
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
        for entry in 0..self.entries.len() {
            let (at @ [x, y], id) = self.entries[entry];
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
        let held = &mut self.held[id as usize];
        let near = &self.near[..count];
        self.mark += 2;
        for &other in held.iter() {
            self.marks[other as usize] = self.mark;
        }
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

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;

    #[test]
    fn both_grids_report_the_same_changes() {
        let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(0);
        let (mut plain, mut tuned) = (PlainGrid::default(), TunedGrid::default());
        let bounds = [[0.0; 2], [40.0; 2]];
        for _ in 0..5 {
            // Whole coordinates give the same distances in `f32` and `f64`.
            let positions: Vec<Point> =
                (0..200).map(|_| [(); 2].map(|()| random.random_range(0..=40).into())).collect();
            let mut expected = plain.tick(&positions, bounds, 5.0).clone();
            let mut actual = tuned.tick(&positions, bounds, 5.0).clone();
            expected.sort_unstable();
            actual.sort_unstable();
            assert!(!expected.is_empty());
            assert_eq!(actual, expected);
        }
    }
}
