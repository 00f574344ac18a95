//! Finds a file's header, below any title, and the cells of each row by it.

use std::cmp::Reverse;

use csv::StringRecord;
use purview_map::{InputError, Up};

use super::columns::{ColumnFinder, Coordinate};
use super::heading::Heading;
use super::messages::{Messages, quoted};
use super::records::{Records, Table};
use super::settings::{Column, TraceReader};

/// The header must be among this many lines of text.
const SEARCHED_LINES: usize = 100;

/// Bounds the search when a title opens a quote and never closes it.
const LONGEST_HEADER_BYTES: usize = 1 << 20;

/// The headings of a column of teams, with the likeliest first.
const TEAM_HEADINGS: [&str; 5] = ["team", "team_id", "team_name", "team_num", "side"];

/// A file's header, and the table that starts with it.
pub(super) struct Header<'a> {
    pub(super) table: Table<'a>,
    pub(super) headings: Vec<Heading>,
    pub(super) time: usize,
    pub(super) entity: usize,
    /// Where x, y and z are. Only the axis that points up may be missing.
    axes: [Option<Coordinate>; 3],
    pub(super) up: Up,
    pub(super) subscribes: Option<usize>,
    pub(super) publishes: Option<usize>,
    pub(super) team: Option<usize>,
}

impl<'a> Header<'a> {
    /// Takes the first line that names all the columns that a trace needs.
    pub(super) fn find(
        text: &'a str,
        settings: &TraceReader,
        messages: &mut Messages,
    ) -> Result<Self, InputError> {
        // If no line will do, the error is that of the line with the most known names.
        let mut closest = (None, InputError::new("the trace has no rows"));
        for table in candidates(text) {
            let start = &table.text[..table.text.floor_char_boundary(LONGEST_HEADER_BYTES)];
            let mut records = Table { text: start, ..table }.records();
            let Some((line, record)) = records.read()? else { continue };
            let headings: Vec<Heading> = record.iter().map(Heading::new).collect();
            let is_known = |column| headings.iter().any(|cell| cell.rank(column, false).is_some());
            let known = Some(Column::ALL.into_iter().filter(|&column| is_known(column)).count());
            match Self::new(table, headings, settings) {
                Ok(header) => {
                    header.check_title(&text[..text.len() - table.text.len()])?;
                    header.describe(settings, messages);
                    return Ok(header);
                }
                // Spaces would split any title into words, and some of them may be known.
                Err(error) if known > closest.0 && table.delimiter != b' ' => {
                    closest = (known, error.at_line(line));
                }
                Err(_) => {}
            }
        }
        Err(closest.1)
    }

    fn new(
        table: Table<'a>,
        headings: Vec<Heading>,
        settings: &TraceReader,
    ) -> Result<Self, InputError> {
        let finder = ColumnFinder { headings: &headings, settings };
        let time = finder.required(Column::Time)?;
        let entity = finder.required(Column::Entity)?;
        let (axes, up) = finder.axes()?;
        let subscribes = finder.named("subscribes")?;
        let publishes = finder.named("publishes")?;
        let team = TEAM_HEADINGS.iter().find_map(|name| finder.named(name).ok().flatten());
        Ok(Self { table, headings, time, entity, axes, up, subscribes, publishes, team })
    }

    /// Refuses a title that has rows in it, as when a whole file has been sorted.
    fn check_title(&self, title: &str) -> Result<(), InputError> {
        let is_number = |cell: &str| cell.replace(',', ".").parse::<f64>().is_ok();
        let mut records = Table { text: title, first_line: 1, ..self.table }.records();
        while let Some((line, record)) = records.read()? {
            if record.len() == self.headings.len()
                && record[self.time].starts_with(|c: char| c.is_ascii_digit())
                && self.ground(record).into_iter().all(is_number)
            {
                let cause = "this row is above the header; move the header to the top";
                return Err(InputError::new(cause).at_line(line));
            }
        }
        Ok(())
    }

    /// Says which columns were taken under other names.
    fn describe(&self, settings: &TraceReader, messages: &mut Messages) {
        let mut columns = vec![(Column::Time, self.time), (Column::Entity, self.entity)];
        for axis in self.up.ground_axes() {
            if let Some(Coordinate::Alone(index) | Coordinate::InVector(index)) = self.axes[axis] {
                columns.push((Column::AXES[axis], index));
            }
        }
        columns.retain(|&(column, index)| self.headings[index].rank(column, false) != Some(0));
        let describe = |(column, index): (Column, usize)| {
            format!("{column} is {}", quoted(&self.headings[index].text))
        };
        if !columns.is_empty() {
            messages.notes.push(Vec::from_iter(columns.into_iter().map(describe)).join(", "));
        }
        if self.up == Up::Y && settings.up.is_none() {
            messages
                .warnings
                .push("there is no y column, so x and z are read, as with --up y".into());
        }
    }

    /// The records below the header.
    pub(super) fn rows(&self) -> Result<Records<'a>, InputError> {
        let mut records = self.table.records();
        records.read()?;
        Ok(records)
    }

    /// The text of a record's x, y or z, by index. `None` means that the record has no such cell.
    pub(super) fn coordinate<'r>(&self, record: &'r StringRecord, axis: usize) -> Option<&'r str> {
        match self.axes[axis]? {
            Coordinate::Alone(index) => record.get(index),
            Coordinate::InVector(index) => vector_part(record.get(index)?, axis),
        }
    }

    /// The text of the two coordinates that a flat map uses.
    pub(super) fn ground<'r>(&self, record: &'r StringRecord) -> [&'r str; 2] {
        self.up.ground_axes().map(|axis| self.coordinate(record, axis).unwrap_or_default())
    }
}

/// Each table that could start with the header: one for each early line and each delimiter.
fn candidates(text: &str) -> impl Iterator<Item = Table<'_>> {
    let mut lines = Vec::new();
    let (mut rest, mut number) = (text, 1);
    for line in text.split_inclusive(['\n', '\r']) {
        if line.contains(char::is_alphanumeric) {
            lines.push((line, Table { text: rest, first_line: number, delimiter: b' ' }));
        }
        if lines.len() == SEARCHED_LINES {
            break;
        }
        rest = &rest[line.len()..];
        number += u64::from(line.ends_with('\n'));
    }
    let by_spaces: Vec<Table<'_>> = lines.iter().map(|&(_, table)| table).collect();
    let by_marks = lines.into_iter().flat_map(|(line, table)| {
        let mut delimiters = *b",;\t|";
        delimiters.sort_by_key(|&delimiter| Reverse(line.matches(char::from(delimiter)).count()));
        delimiters.map(|delimiter| Table { delimiter, ..table })
    });
    by_marks.chain(by_spaces)
}

/// One coordinate of `(1.0, 2.0, 3.0)`, `[1,2,3]` or Unreal's `X=1.0 Y=2.0 Z=3.0`.
fn vector_part(cell: &str, axis: usize) -> Option<&str> {
    let inside = cell.trim_matches(['(', ')', '[', ']', '<', '>', ' ']);
    if inside.is_empty() {
        return Some("");
    }
    // Where there are spaces to separate the parts, a comma inside a part is its decimal mark.
    let separator = if inside.contains(' ') { ' ' } else { ',' };
    let part = inside.split(separator).filter(|part| !part.is_empty()).nth(axis)?;
    let part = part.trim_end_matches([',', ';']);
    match part.split_once('=') {
        Some((name, value)) => {
            name.eq_ignore_ascii_case(Column::AXES[axis].name()).then_some(value)
        }
        None => Some(part),
    }
}
