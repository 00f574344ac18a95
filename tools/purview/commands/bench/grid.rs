//! The radius filter that games use today: a grid that is built afresh at each tick.

use purview_map::Point;

/// Every entity subscribes and publishes.
#[derive(Default)]
pub(super) struct RadiusGrid {
    /// The first entry of each cell, and then the number of entries.
    starts: Vec<u32>,
    entries: Vec<([f32; 2], u32)>,
    held: Vec<Vec<u32>>,
    near: Vec<u32>,
    /// For each entity, the last list that it was found in.
    marks: Vec<u64>,
    mark: u64,
    /// Each subscriber and publisher, and whether the pair entered or left.
    pub(super) changes: Vec<(u32, u32, bool)>,
}

impl RadiusGrid {
    pub(super) fn tick(&mut self, positions: &[Point], [low, high]: [Point; 2], radius: f64) {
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
    }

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
