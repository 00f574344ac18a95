//! Shows how far slow work has come.

use std::sync::atomic::{AtomicU64, Ordering};

use indicatif::ProgressBar;

use crate::report::{note, progress_bar};

/// Without a terminal, as in a build log, a line is printed this often.
const SECONDS_PER_LINE: u64 = 5;

/// A bar on a terminal, and a line now and then anywhere else.
pub(crate) struct Progress {
    bar: ProgressBar,
    lines: AtomicU64,
}

impl Progress {
    pub(crate) fn new(verb: &'static str) -> Self {
        let bar = progress_bar(verb, 1);
        // The bar appears at once, since the first step may be a long one.
        bar.tick();
        Self { bar, lines: AtomicU64::new(0) }
    }

    /// Any thread may call this, as often as it likes.
    pub(crate) fn set(&self, done: u64, total: u64) {
        if self.bar.is_hidden() {
            let lines_due = self.bar.elapsed().as_secs() / SECONDS_PER_LINE;
            if self.lines.fetch_max(lines_due, Ordering::Relaxed) < lines_due {
                note(format_args!("{}: {}%", self.bar.prefix(), done * 100 / total.max(1)));
            }
        } else {
            if self.bar.length() != Some(total) {
                self.bar.set_length(total);
            }
            self.bar.set_position(done);
        }
    }
}
