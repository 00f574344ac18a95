//! Tells an observer which of space 0's breakable cells have changed since it was last told.

use std::collections::BTreeSet;

use purview_space::Space;
use serde_json::{Value, json};

/// The most cells in one page, which is then half a megabyte of text.
const CELLS_PER_PAGE: usize = 1 << 15;

/// The cells as one observer has them.
#[derive(Debug, Default)]
pub(super) struct CellFeed {
    /// The cells that the observer knows to differ from the map's.
    sent: BTreeSet<[i32; 2]>,
}

impl CellFeed {
    /// The field `cells` of the next page, unless the observer has every cell as it is.
    pub(super) fn changes(&mut self, space: &Space) -> Option<Value> {
        let changed = || space.changed_cells().map(|(cell, _)| cell);
        if changed().eq(self.sent.iter().copied()) {
            return None;
        }
        let changed = BTreeSet::from_iter(changed());
        let news = changed.symmetric_difference(&self.sent).copied().take(CELLS_PER_PAGE);
        let mut changes = Vec::new();
        for cell in Vec::from_iter(news) {
            if !self.sent.remove(&cell) {
                self.sent.insert(cell);
            }
            changes.push(json!([cell[0], cell[1], space.is_cell_filled(cell) == Ok(true)]));
        }
        Some(changes.into())
    }
}
