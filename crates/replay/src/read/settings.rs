//! What a user can say about a trace file, where the file itself does not.

use std::fmt;
use std::str::FromStr;

use purview_map::{InputError, Up};

/// How to read a trace file. The default goes by the file's header and values.
///
/// ```
/// use purview_replay::{Column, TraceReader};
///
/// let reader = TraceReader::default().column(Column::Entity, "who").time_unit("64hz".parse()?);
/// let imported = reader.parse(b"tick,who,X,Y\n0,ann,1,1\n32,ann,2,1")?;
/// assert_eq!(imported.trace.seconds(), 0.5);
/// assert!(imported.warnings.is_empty());
/// # Ok::<(), purview_map::InputError>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct TraceReader {
    /// Columns, each with the header that it has in the file. The last entry for a column counts.
    pub columns: Vec<(Column, String)>,
    /// What a number in the time column counts.
    pub time_unit: Option<TimeUnit>,
    /// The axis that points up, which a flat map leaves out. The default is z. A level takes all
    /// three as they are.
    pub up: Option<Up>,
}

impl TraceReader {
    /// Reads `column` from under this header.
    #[must_use]
    pub fn column(mut self, column: Column, header: impl Into<String>) -> Self {
        self.columns.push((column, header.into()));
        self
    }

    /// Sets [`TraceReader::time_unit`].
    #[must_use]
    pub fn time_unit(self, unit: TimeUnit) -> Self {
        Self { time_unit: Some(unit), ..self }
    }

    /// Sets [`TraceReader::up`].
    #[must_use]
    pub fn up(self, up: Up) -> Self {
        Self { up: Some(up), ..self }
    }

    pub(super) fn header_of(&self, column: Column) -> Option<&str> {
        let entry = self.columns.iter().rfind(|entry| entry.0 == column);
        entry.map(|(_, header)| header.trim())
    }
}

/// What a column of a trace holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Column {
    /// When the row was recorded.
    Time,
    /// The entity's name or id.
    Entity,
    /// The first coordinate.
    X,
    /// The second coordinate.
    Y,
    /// The third coordinate.
    Z,
}

impl Column {
    pub(super) const ALL: [Self; 5] = [Self::Time, Self::Entity, Self::X, Self::Y, Self::Z];
    pub(super) const AXES: [Self; 3] = [Self::X, Self::Y, Self::Z];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Time => "time",
            Self::Entity => "entity",
            Self::X => "x",
            Self::Y => "y",
            Self::Z => "z",
        }
    }
}

impl fmt::Display for Column {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.name())
    }
}

impl FromStr for Column {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let column = Self::ALL.into_iter().find(|column| text.eq_ignore_ascii_case(column.name()));
        column.ok_or_else(|| {
            InputError::new(format!("a column is time, entity, x, y or z, not {text:?}"))
        })
    }
}

/// What the numbers in a time column count. It parses from `s`, `ms`, `us`, `ns` or a rate such as
/// `64hz`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TimeUnit {
    pub(super) per_second: f64,
}

impl TimeUnit {
    /// Seconds.
    pub const SECONDS: Self = Self { per_second: 1.0 };
    /// Milliseconds.
    pub const MILLISECONDS: Self = Self { per_second: 1e3 };
    /// Microseconds.
    pub const MICROSECONDS: Self = Self { per_second: 1e6 };
    /// Nanoseconds.
    pub const NANOSECONDS: Self = Self { per_second: 1e9 };

    /// Ticks or frames, at this many a second. Returns `None` unless the rate is a positive number.
    pub fn hz(rate: f64) -> Option<Self> {
        (rate > 0.0 && rate.is_finite()).then_some(Self { per_second: rate })
    }

    /// The unit that a word in lower case stands for.
    pub(super) fn named(word: &str) -> Option<Self> {
        match word {
            "s" | "sec" | "secs" | "seconds" => Some(Self::SECONDS),
            "ms" | "msec" | "millis" | "milliseconds" => Some(Self::MILLISECONDS),
            // The micro sign and the Greek letter look the same.
            "us" | "\u{b5}s" | "\u{3bc}s" | "usec" | "micros" | "microseconds" => {
                Some(Self::MICROSECONDS)
            }
            "ns" | "nsec" | "nanos" | "nanoseconds" => Some(Self::NANOSECONDS),
            _ => None,
        }
    }

    /// Whether this is a game's tick rate, rather than a unit that clocks use.
    pub(super) fn is_tick_rate(self) -> bool {
        ![Self::SECONDS, Self::MILLISECONDS, Self::MICROSECONDS, Self::NANOSECONDS].contains(&self)
    }
}

impl FromStr for TimeUnit {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let word = text.trim().to_lowercase();
        let unit = match word.strip_suffix("hz") {
            Some(rate) => rate.trim().parse().ok().and_then(Self::hz),
            None => Self::named(&word),
        };
        unit.ok_or_else(|| {
            InputError::new(format!(
                "a time unit is s, ms, us, ns or a rate such as 64hz, not {text:?}"
            ))
        })
    }
}
