//! Reads the lines below the header, and groups their rows by entity.

use csv::StringRecord;
use foldhash::HashMap;
use purview_map::InputError;

use super::header::Header;
use super::messages::{Messages, quoted};
use super::numbers::{MAX_MAGNITUDE, Notation, is_missing};
use super::settings::{Column, TimeUnit};
use super::times::{Count, Time, TimeColumn, TimeScale};

/// Each entity's rows, by its name. Every entity has at least one position.
pub(super) type Entities = HashMap<String, EntityRows>;

/// One entity's rows, in the order of the file.
#[derive(Default)]
pub(super) struct EntityRows {
    pub(super) subscribes: bool,
    pub(super) publishes: bool,
    pub(super) rows: Vec<FileRow>,
    /// The times of the rows that have no position.
    pub(super) absences: Vec<Count>,
    /// The names of the teams that its rows give. A name is repeated if the entity comes back to it.
    pub(super) teams: Vec<String>,
}

impl EntityRows {
    fn team_index(&mut self, team: &str) -> u32 {
        if self.teams.last().is_none_or(|last| last != team) {
            self.teams.push(team.into());
        }
        self.teams.len() as u32 - 1
    }
}

/// A row as the file has it.
pub(super) struct FileRow {
    pub(super) line: u64,
    pub(super) time: Count,
    /// The file's x, y and z. The one that points up is NaN if the row lacks it.
    pub(super) position: [f64; 3],
    /// An index into [`EntityRows::teams`], if the file has teams.
    pub(super) team: Option<u32>,
}

/// Counts the lines of one kind, for a single warning about them all.
#[derive(Default)]
struct Tally {
    first_line: u64,
    count: u64,
}

impl Tally {
    fn add(&mut self, line: u64) {
        if self.count == 0 {
            self.first_line = line;
        }
        self.count += 1;
    }

    fn warn(&self, text: &str, messages: &mut Messages) {
        let line = self.first_line;
        match self.count {
            0 => {}
            1 => messages.warnings.push(format!("line {line}: {text}")),
            count => messages.warnings.push(format!("line {line} and {} more: {text}", count - 1)),
        }
    }
}

pub(super) struct RowReader<'a> {
    header: &'a Header<'a>,
    notation: Notation,
    times: TimeColumn<'a>,
    entities: Entities,
    /// The error for a line of text below a row. It stands unless that line is part of a footer.
    text_below_rows: Option<InputError>,
    left_out: Tally,
    repeated_headers: Tally,
    absences: Tally,
}

impl<'a> RowReader<'a> {
    pub(super) fn read(
        header: &'a Header<'a>,
        time_unit: Option<TimeUnit>,
        messages: &mut Messages,
    ) -> Result<(Entities, TimeScale), InputError> {
        let mut reader = Self {
            header,
            notation: Notation::detect(header, messages)?,
            times: TimeColumn::new(&header.headings[header.time], time_unit),
            entities: Entities::default(),
            text_below_rows: None,
            left_out: Tally::default(),
            repeated_headers: Tally::default(),
            absences: Tally::default(),
        };
        let mut records = header.rows()?;
        while let Some((line, record)) = records.read()? {
            let Some(time) = Time::parse(cell(record, header.time), reader.notation) else {
                reader.skip_text(record, line)?;
                continue;
            };
            if let Some(error) = reader.text_below_rows {
                return Err(error);
            }
            reader.add_row(record, line, time).map_err(|error| error.at_line(line))?;
        }
        reader.finish(messages)
    }

    /// Skips a line that has no time, if it is no damaged row. Comments and repeats of the header
    /// may be anywhere. Other text, such as units or totals, may only be above or below all rows.
    fn skip_text(&mut self, record: &StringRecord, line: u64) -> Result<(), InputError> {
        let time = cell(record, self.header.time);
        let first = record.iter().find(|cell| !cell.is_empty()).unwrap_or_default().to_lowercase();
        let headings = self.header.headings.iter().map(|heading| heading.text.as_str());
        if record.iter().map(|cell| cell.trim_start_matches('\u{feff}')).eq(headings) {
            self.repeated_headers.add(line);
            return Ok(());
        }
        // A spreadsheet's errors, such as #DIV/0!, start as comments do.
        let is_comment = first.starts_with("# ") || first.starts_with("//");
        if !is_comment {
            let error = InputError::new(format!(
                "time should be a number, a date and time such as 2026-03-01T12:00:00Z, or a \
                 clock time such as 12:30.5, not {}",
                quoted(time)
            ));
            let is_number = |cell| self.notation.parse(cell).is_some();
            let is_total = ["total", "totals", "sum", "grand total"].contains(&first.as_str());
            if self.header.ground(record).into_iter().any(is_number) && !is_total {
                return Err(error.at_line(line));
            }
            let unit = time.trim_matches(['(', ')', '[', ']']).parse().ok();
            if !self.entities.is_empty() {
                self.text_below_rows.get_or_insert(error.at_line(line));
            } else if unit.is_some() {
                self.times.stated_unit = self.times.stated_unit.or(unit);
                return Ok(());
            }
        }
        // A rule or a code fence loses nothing.
        if time.contains(char::is_alphanumeric) || record.as_slice().contains(char::is_numeric) {
            self.left_out.add(line);
        }
        Ok(())
    }

    fn add_row(&mut self, record: &StringRecord, line: u64, time: Time) -> Result<(), InputError> {
        let header = self.header;
        // Extra fields would shift every value after them.
        if record.iter().skip(header.headings.len()).any(|extra| !extra.is_empty()) {
            return Err(InputError::new(format!(
                "{} fields, where the header has {}; a value with a comma in it, such as a decimal \
                 comma, needs quotes or another separator",
                record.len(),
                header.headings.len()
            )));
        }
        let time = self.times.check(time, cell(record, header.time))?;
        let name = cell(record, header.entity);
        let Some(position) = self.position(record)? else {
            self.absences.add(line);
            self.entity(name).absences.push(time);
            return Ok(());
        };
        let role = |name, column: Option<usize>| match column {
            Some(column) => self.flag(name, cell(record, column)),
            None => Ok(true),
        };
        let roles = (role("subscribes", header.subscribes)?, role("publishes", header.publishes)?);
        if name.is_empty() {
            return Err(InputError::new(
                "the entity is blank; fill it in, or take another with --column entity=HEADER",
            ));
        }
        let entity = self.entity(name);
        if !entity.rows.is_empty() && (entity.subscribes, entity.publishes) != roles {
            return Err(InputError::new(format!(
                "entity {} subscribes or publishes in only some of its rows",
                quoted(name)
            )));
        }
        (entity.subscribes, entity.publishes) = roles;
        let team = header.team.map(|column| entity.team_index(cell(record, column)));
        entity.rows.push(FileRow { line, time, position, team });
        Ok(())
    }

    fn entity(&mut self, name: &str) -> &mut EntityRows {
        // Unlike `entry`, this copies a name only when it is new.
        if !self.entities.contains_key(name) {
            self.entities.insert(name.into(), EntityRows::default());
        }
        self.entities.get_mut(name).expect("it has just been inserted")
    }

    /// A row's x, y and z, or `None` if its position is left empty.
    fn position(&self, record: &StringRecord) -> Result<Option<[f64; 3]>, InputError> {
        let cells = [0, 1, 2].map(|axis| self.header.coordinate(record, axis));
        let ground = self.header.up.ground_axes();
        if ground.iter().all(|&axis| cells[axis].is_some_and(is_missing)) {
            return Ok(None);
        }
        let position = cells.map(|cell| {
            let value = cell.and_then(|cell| self.notation.parse(cell));
            value.filter(|value| value.abs() <= MAX_MAGNITUDE).unwrap_or(f64::NAN)
        });
        match ground.into_iter().find(|&axis| position[axis].is_nan()) {
            None => Ok(Some(position)),
            Some(axis) => Err(InputError::new(format!(
                "{} should be a number within ±{MAX_MAGNITUDE:e}, {}",
                Column::AXES[axis],
                cells[axis].map_or("and the row has none".into(), |c| format!("not {}", quoted(c)))
            ))),
        }
    }

    fn flag(&self, name: &str, text: &str) -> Result<bool, InputError> {
        match (text.to_ascii_lowercase().as_str(), self.notation.parse(text)) {
            ("" | "true" | "t" | "yes" | "y", _) | (_, Some(1.0)) => Ok(true),
            ("false" | "f" | "no" | "n", _) | (_, Some(0.0)) => Ok(false),
            _ => Err(InputError::new(format!("{name} should be 1 or 0, not {}", quoted(text)))),
        }
    }

    fn finish(mut self, messages: &mut Messages) -> Result<(Entities, TimeScale), InputError> {
        self.entities.retain(|_, entity| !entity.rows.is_empty());
        if self.entities.is_empty() {
            let skipped = self.absences.count + self.left_out.count;
            let detail = if skipped > 0 { " with a time and a position" } else { "" };
            return Err(InputError::new(format!("the trace has no rows{detail}")));
        }
        self.left_out.warn("this is not a row of the trace, and is left out", messages);
        self.absences.warn("there is no position, so the entity is absent", messages);
        self.repeated_headers.warn(
            "the header comes again; if a new recording starts there, split the file",
            messages,
        );
        let rows = self.entities.values().flat_map(|entity| &entity.rows);
        let scale = self.times.scale(rows.map(|row| row.time), messages);
        Ok((self.entities, scale))
    }
}

fn cell(record: &StringRecord, column: usize) -> &str {
    record.get(column).unwrap_or_default()
}
