//! The methods of a space that let a realm leave it out of ticks at which nothing could happen.

use std::time::Duration;

use super::Space;

impl Space {
    /// Whether the last tick reported nothing, and no later one will unless the space is edited.
    /// Ask right after a tick.
    pub(crate) fn is_at_rest(&self) -> bool {
        self.pairs.is_settled() && self.world.entities.dirty().is_empty() && !self.has_changes()
    }

    /// Whether the last tick reported anything.
    pub(crate) fn has_changes(&self) -> bool {
        !(self.changes.held.is_empty() && self.changes.perceived.is_empty())
    }

    /// Takes a space that is at rest through one or more ticks, which together last this long. Give
    /// those within the linger of the present one at a time.
    pub(crate) fn skip_ticks(&mut self, count: u64, length: Duration) {
        self.world.tick += count - 1;
        self.world.obstacles.skip_ticks(count - 1);
        self.world.begin_tick(length);
    }
}
