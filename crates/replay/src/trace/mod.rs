mod read;
mod write;

use purview_map::Point;

pub(crate) use write::as_text;

/// Where each of some entities was over time.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Trace {
    /// In order of name, so that the order of a file's rows changes nothing.
    pub(crate) tracks: Vec<Track>,
}

/// One entity's rows.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Track {
    pub(crate) name: String,
    pub(crate) subscribes: bool,
    pub(crate) publishes: bool,
    /// It stands at its first row throughout.
    pub(crate) is_item: bool,
    /// In order of time. There is at least one.
    pub(crate) rows: Vec<Row>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Row {
    pub(crate) time: f64,
    pub(crate) at: Point,
}

impl Track {
    pub(crate) fn player(name: String) -> Self {
        Self { name, subscribes: true, publishes: true, is_item: false, rows: Vec::new() }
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

    /// How many entities it has.
    pub fn entities(&self) -> usize {
        self.tracks.len()
    }

    /// How many rows it has.
    pub fn rows(&self) -> usize {
        self.tracks.iter().map(|track| track.rows.len()).sum()
    }

    /// The seconds from its first row to its last.
    pub fn seconds(&self) -> f64 {
        let last = self.tracks.iter().filter_map(|track| track.rows.last());
        (last.map(|row| row.time).fold(f64::NEG_INFINITY, f64::max) - self.start()).max(0.0)
    }

    pub(crate) fn start(&self) -> f64 {
        let first = self.tracks.iter().filter_map(|track| track.rows.first());
        first.map(|row| row.time).fold(f64::INFINITY, f64::min)
    }
}
