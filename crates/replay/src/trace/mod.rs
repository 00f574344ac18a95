//! A trace in memory: one track of timed positions for each entity.

mod write;

use purview_map::Point;

/// The positions of a set of entities over time, recorded or generated.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Trace {
    /// Sorted by name, so that the order of a file's rows changes nothing.
    pub(crate) tracks: Vec<Track>,
}

/// One entity's rows.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Track {
    pub(crate) name: String,
    pub(crate) subscribes: bool,
    pub(crate) publishes: bool,
    /// An item stays at the position of its first row for the whole trace.
    pub(crate) is_item: bool,
    /// Sorted by time, and never empty.
    pub(crate) rows: Vec<Row>,
    /// The times at which the file gives no position, in order. The entity is absent between the
    /// rows on either side of each.
    pub(crate) absences: Vec<f64>,
}

/// Where an entity was at one time, in seconds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Row {
    pub(crate) time: f64,
    pub(crate) at: Point,
}

impl Track {
    /// An empty track that both subscribes and publishes.
    pub(crate) fn player(name: String) -> Self {
        Self {
            name,
            subscribes: true,
            publishes: true,
            is_item: false,
            rows: Vec::new(),
            absences: Vec::new(),
        }
    }

    /// Whether there is an absence between two times.
    pub(crate) fn is_absent_between(&self, from: f64, to: f64) -> bool {
        let next = self.absences.partition_point(|&time| time <= from);
        self.absences.get(next).is_some_and(|&time| time < to)
    }
}

impl Trace {
    /// Adds publishers that stand still from start to end, named `item 1`, `item 2` and so on.
    #[must_use]
    pub fn with_items(mut self, positions: impl IntoIterator<Item = Point>) -> Self {
        let time = Some(self.start()).filter(|start| start.is_finite()).unwrap_or(0.0);
        self.tracks.extend((1..).zip(positions).map(|(number, at): (u64, Point)| Track {
            subscribes: false,
            is_item: true,
            rows: vec![Row { time, at }],
            ..Track::player(format!("item {number}"))
        }));
        self
    }

    /// How many entities the trace has.
    pub fn entities(&self) -> usize {
        self.tracks.len()
    }

    /// How many rows the trace has.
    pub fn rows(&self) -> usize {
        self.tracks.iter().map(|track| track.rows.len()).sum()
    }

    /// The seconds from the earliest row to the latest.
    pub fn seconds(&self) -> f64 {
        let last = self.tracks.iter().filter_map(|track| track.rows.last());
        (last.map(|row| row.time).fold(f64::NEG_INFINITY, f64::max) - self.start()).max(0.0)
    }

    /// The time of the earliest row, or infinity if there is none.
    pub(crate) fn start(&self) -> f64 {
        let first = self.tracks.iter().filter_map(|track| track.rows.first());
        first.map(|row| row.time).fold(f64::INFINITY, f64::min)
    }
}

/// The value that this percentage of the others lie below, or `None` if there are no values.
pub(crate) fn percentile(values: &mut [f64], percent: usize) -> Option<f64> {
    let rank = (values.len() * percent / 100).min(values.len().checked_sub(1)?);
    Some(*values.select_nth_unstable_by(rank, f64::total_cmp).1)
}
