//! Chooses the column for each purpose, by the user's flags or else by the headings.

use purview_map::{InputError, Up};

use super::heading::Heading;
use super::messages::quoted;
use super::settings::{Column, TraceReader};

/// The index of the column that a coordinate is in.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Coordinate {
    Alone(usize),
    /// The column holds whole positions.
    InVector(usize),
}

/// Looks up columns in one line's headings.
pub(super) struct ColumnFinder<'a> {
    pub(super) headings: &'a [Heading],
    pub(super) settings: &'a TraceReader,
}

impl ColumnFinder<'_> {
    /// Where x, y and z are, and which points up. That one may be missing.
    pub(super) fn axes(&self) -> Result<([Option<Coordinate>; 3], Up), InputError> {
        let found = Column::AXES.map(|column| self.optional(column));
        let is_absent = found.each_ref().map(|found| *found == Ok(None));
        let up = match (self.settings.up, is_absent) {
            (Some(up), _) => up,
            (None, [false, true, false]) => Up::Y,
            (None, _) => Up::Z,
        };
        if is_absent == [true; 3]
            && let Some(index) =
                self.best("position", |heading| heading.is_position().then_some(0))?
        {
            return Ok(([Some(Coordinate::InVector(index)); 3], up));
        }
        let mut axes = [None; 3];
        for (axis, column) in Column::AXES.into_iter().enumerate() {
            if up.ground_axes().contains(&axis) || self.settings.header_of(column).is_some() {
                axes[axis] = Some(Coordinate::Alone(self.required(column)?));
            } else if let Ok(index) = found[axis] {
                axes[axis] = index.map(Coordinate::Alone);
            }
        }
        Ok((axes, up))
    }

    pub(super) fn required(&self, column: Column) -> Result<usize, InputError> {
        self.optional(column)?.ok_or_else(|| {
            let needs = match column {
                Column::Z => "--up y needs x and z",
                _ => "a trace needs time, entity, x and y",
            };
            InputError::new(format!(
                "no column is named \"{column}\": {needs}, and this has {}. Say which it is with \
                 --column {column}=HEADER",
                self.list()
            ))
        })
    }

    fn optional(&self, column: Column) -> Result<Option<usize>, InputError> {
        // A column that the user has named for one purpose serves no other.
        let other_use = |heading: &str| {
            let is_named =
                |other| self.settings.header_of(other).is_some_and(|h| equal(h, heading));
            Column::ALL.into_iter().find(|&other| other != column && is_named(other))
        };
        let Some(header) = self.settings.header_of(column) else {
            let by_ticks = self.settings.time_unit.is_some_and(|unit| unit.is_tick_rate());
            return self.best(column.name(), |heading| {
                heading.rank(column, by_ticks).filter(|_| other_use(&heading.text).is_none())
            });
        };
        if let Some(other) = other_use(header) {
            let cause = format!("--column gives {header:?} as both {column} and {other}");
            return Err(InputError::new(cause));
        }
        let index = self.named(header)?.ok_or_else(|| {
            InputError::new(format!(
                "no column is named {header:?}, which --column gives for {column}; this has {}",
                self.list()
            ))
        })?;
        Ok(Some(index))
    }

    /// The column with this heading, preferably in the same case.
    pub(super) fn named(&self, name: &str) -> Result<Option<usize>, InputError> {
        self.best(name, |heading| {
            equal(&heading.text, name).then_some(usize::from(heading.text != name))
        })
    }

    /// The column of the lowest rank. A tie is an error.
    fn best(
        &self,
        name: &str,
        rank: impl Fn(&Heading) -> Option<usize>,
    ) -> Result<Option<usize>, InputError> {
        let ranked = self.headings.iter().enumerate();
        let mut ranked =
            Vec::from_iter(ranked.filter_map(|(i, heading)| Some((rank(heading)?, i))));
        ranked.sort_unstable();
        match ranked[..] {
            [(best, one), (next, other), ..] if best == next => {
                let [one, other] = [one, other].map(|index| quoted(&self.headings[index].text));
                let fix = if one == other { "rename one" } else { "choose with --column" };
                let cause = format!("two columns could be {name:?}, {one} and {other}; {fix}");
                Err(InputError::new(cause))
            }
            _ => Ok(ranked.first().map(|&(_, index)| index)),
        }
    }

    fn list(&self) -> String {
        let mut names =
            Vec::from_iter(self.headings.iter().take(40).map(|cell| quoted(&cell.text)));
        if names.len() < self.headings.len() {
            names.push("…".into());
        }
        format!("[{}]", names.join(", "))
    }
}

fn equal(one: &str, other: &str) -> bool {
    one.to_lowercase() == other.to_lowercase()
}
