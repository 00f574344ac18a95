//! A guard who paces the far hall. Purview tells the authority whom it sees.

use std::collections::BTreeSet;

use purview_client::{EntitySettings, Op, Tracking};

use crate::shared::{Cell, GUARD, THIEF, centre};

/// The guard walks between these two, one cell in this many ticks.
const BEAT: [Cell; 2] = [[15, 6], [16, 6]];
const TICKS_PER_STEP: usize = 10;
const RADIUS: f64 = 2.5;

#[derive(Default)]
pub(crate) struct Guard {
    ticks: usize,
    /// The thieves in its sight.
    pub(crate) sees: BTreeSet<u64>,
}

impl Guard {
    /// The ops that spawn it, for a new connection. That is told afresh whom it sees.
    pub(crate) fn spawn(&mut self) -> [Op; 2] {
        self.sees.clear();
        let settings = EntitySettings { radius: Some(RADIUS), ..EntitySettings::default() };
        [
            Op::spawn(GUARD, centre(self.cell()), settings),
            Op::track(GUARD, Tracking::default().sight().classes([THIEF])),
        ]
    }

    /// Its move at this tick, if any.
    pub(crate) fn tick(&mut self) -> Option<Op> {
        self.ticks += 1;
        self.ticks.is_multiple_of(TICKS_PER_STEP).then(|| Op::Move(GUARD, centre(self.cell())))
    }

    fn cell(&self) -> Cell {
        BEAT[self.ticks / TICKS_PER_STEP % BEAT.len()]
    }
}
