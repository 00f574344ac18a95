//! A list of lists in two flat arrays.

use serde::{Deserialize, Serialize};

/// A list for each tile, in compressed sparse row form.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Rows<T> {
    /// For each row, the index in `items` just past its last item.
    ends: Vec<u32>,
    items: Vec<T>,
}

impl<T> Rows<T> {
    /// The list at `index`. It is empty past the last row, as for a solid tile.
    #[inline]
    pub fn row(&self, index: usize) -> &[T] {
        let Some(&end) = self.ends.get(index) else { return &[] };
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.items[start as usize..end as usize]
    }

    pub(crate) fn items(&self) -> &[T] {
        &self.items
    }

    /// Whether there are exactly `count` rows, all well formed.
    pub(crate) fn has_rows(&self, count: usize) -> bool {
        self.ends.len() == count
            && self.ends.is_sorted()
            && self.ends.last().is_some_and(|&end| end as usize == self.items.len())
    }
}

impl<T, Row: IntoIterator<Item = T>> FromIterator<Row> for Rows<T> {
    fn from_iter<I: IntoIterator<Item = Row>>(rows: I) -> Self {
        let (mut ends, mut items) = (Vec::new(), Vec::new());
        for row in rows {
            items.extend(row);
            ends.push(items.len() as u32);
        }
        Self { ends, items }
    }
}
