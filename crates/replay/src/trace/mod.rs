//! A trace in memory: one track of timed positions for each entity.

mod write;

use glam::DVec3;
use purview_map::{Point, Point3, Up};

use crate::ReplayError;

/// The positions of a set of entities over time, recorded or generated.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Trace {
    /// Sorted by name, so that the order of a file's rows changes nothing.
    pub(crate) tracks: Vec<Track>,
    pub(crate) axes: Axes,
}

/// What the three coordinates of a trace's rows are.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) enum Axes {
    /// A flat map's x and y, and 0.
    #[default]
    Ground,
    /// As `Ground`, because the file's third coordinate is unusable. The text says where and why.
    BadHeights(String),
    /// The x, y and z of a file or a level. A flat map leaves out `up`, which by default is z.
    All { up: Option<Up> },
}

/// Turns a row into a position in a space.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Projection {
    /// A flat map takes the two axes that do not point up.
    Flat(Up),
    /// A level takes all three as they are.
    Level,
}

impl Projection {
    pub(crate) fn apply(self, row: &Row) -> DVec3 {
        match self {
            Self::Flat(up) => DVec3::from(up.upright(row.at)).with_z(0.0),
            Self::Level => row.at.into(),
        }
    }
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
    /// Each team that the entity joins, with the time of its first row in that team, in order.
    pub(crate) teams: Vec<(f64, String)>,
}

/// Where an entity was at one time, in seconds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Row {
    pub(crate) time: f64,
    pub(crate) at: Point3,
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
            teams: Vec::new(),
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
    pub fn with_items(self, positions: impl IntoIterator<Item = Point>) -> Self {
        let up = self.up();
        self.with_items_3d(positions.into_iter().map(|[x, y]| up.upright([x, y, 0.0])))
    }

    /// As [`Trace::with_items`], for a level.
    #[must_use]
    pub fn with_items_3d(mut self, positions: impl IntoIterator<Item = Point3>) -> Self {
        let time = Some(self.start()).filter(|start| start.is_finite()).unwrap_or(0.0);
        self.tracks.extend((1..).zip(positions).map(|(number, at): (u64, Point3)| Track {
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

    /// The axis that a flat map leaves out.
    pub(crate) fn up(&self) -> Up {
        match self.axes {
            Axes::All { up: Some(up) } => up,
            _ => Up::Z,
        }
    }

    /// How the rows are played on a level or on a flat map. A level needs all three coordinates.
    pub(crate) fn projection(&self, is_level: bool) -> Result<Projection, ReplayError> {
        match &self.axes {
            _ if !is_level => Ok(Projection::Flat(self.up())),
            Axes::All { .. } => Ok(Projection::Level),
            Axes::BadHeights(cause) => Err(ReplayError::NoHeights { cause: cause.clone() }),
            Axes::Ground => Err(ReplayError::NoHeights {
                cause: "this has only two of them. Name the column of the missing one, as in --column z=HEADER or --column y=HEADER"
                    .into(),
            }),
        }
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
