//! Reads a trace from CSV, as spreadsheets in any locale save it.

use std::path::Path;

use csv::{ReaderBuilder, StringRecord, Trim};
use foldhash::HashMap;
use purview_map::{InputError, read_text};

use super::{Row, Trace, Track};

const FILE_LIMIT_BYTES: u64 = 2 << 30;

/// No time or coordinate may be larger. It leaves room for Unix times in seconds.
const MAX_MAGNITUDE: f64 = 1e12;

/// Excel may put a line that names the delimiter before the header.
const DELIMITER_HINT: &str = "sep=";

/// The index of each column, as found in the header.
struct Columns {
    time: usize,
    entity: usize,
    x: usize,
    y: usize,
    subscribes: Option<usize>,
    publishes: Option<usize>,
    /// How many columns the header has.
    count: usize,
    /// A comma in a number can be its decimal mark only if commas do not separate the fields.
    decimal_commas: bool,
}

impl Trace {
    /// Reads a CSV file.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        Self::from_csv(&read_text(path, FILE_LIMIT_BYTES)?).map_err(|error| error.in_file(path))
    }

    /// Parses CSV with the columns `time`, `entity`, `x` and `y`.
    pub fn from_csv(text: &str) -> Result<Self, InputError> {
        let header = text.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
        let delimiter = [b'|', b'\t', b';', b',']
            .into_iter()
            .max_by_key(|&candidate| header.matches(char::from(candidate)).count());
        let delimiter = delimiter.unwrap_or(b',');
        let mut builder = ReaderBuilder::new();
        let mut reader = builder
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true)
            .trim(Trim::All)
            .from_reader(text.as_bytes());

        let mut columns: Option<Columns> = None;
        let mut record = StringRecord::new();
        let mut tracks = HashMap::<String, Track>::default();
        while reader.read_record(&mut record).map_err(InputError::new)? {
            if record.iter().all(str::is_empty)
                || (columns.is_none() && record[0].starts_with(DELIMITER_HINT))
            {
                continue;
            }
            let at_line = |error: InputError| error.at_line(line_of(&record, text));
            match &columns {
                None => columns = Some(Columns::find(&record, delimiter != b',').map_err(at_line)?),
                Some(columns) => columns.add_row(&record, &mut tracks).map_err(at_line)?,
            }
        }
        if tracks.is_empty() {
            return Err(InputError::new("the trace has no rows"));
        }
        let mut tracks: Vec<Track> = tracks.into_values().collect();
        // Shorter names come first, so that numeric names sort as numbers.
        tracks.sort_unstable_by(|a, b| (a.name.len(), &a.name).cmp(&(b.name.len(), &b.name)));
        for track in &mut tracks {
            sort_rows(track)?;
        }
        Ok(Self { tracks })
    }
}

/// A record's line number. The CSV reader's own number leaves out blank lines just before the
/// record.
fn line_of(record: &StringRecord, text: &str) -> u64 {
    record.position().map_or(1, |start| {
        let skipped =
            text.bytes().skip(start.byte() as usize).take_while(|byte| b"\r\n".contains(byte));
        start.line() + skipped.filter(|&byte| byte == b'\n').count() as u64
    })
}

/// Sorts a track by time and drops repeated rows. Two positions at one time are an error.
fn sort_rows(track: &mut Track) -> Result<(), InputError> {
    track.rows.sort_by(|a, b| a.time.total_cmp(&b.time));
    track.rows.dedup();
    match track.rows.array_windows().find(|[a, b]| a.time == b.time) {
        None => Ok(()),
        Some([a, b]) => {
            let cause = format!("at both {:?} and {:?} at time {}", a.at, b.at, a.time);
            Err(InputError::new(cause).at(format_args!("entity {:?}", track.name)))
        }
    }
}

impl Columns {
    fn find(header: &StringRecord, decimal_commas: bool) -> Result<Self, InputError> {
        let optional = |name: &str| {
            let mut indices =
                (0..header.len()).filter(|&index| header[index].eq_ignore_ascii_case(name));
            match (indices.next(), indices.next()) {
                (index, None) => Ok(index),
                _ => Err(InputError::new(format!("two columns are named {name:?}"))),
            }
        };
        let required = |name: &str| {
            optional(name)?.ok_or_else(|| {
                let found: Vec<&str> = header.iter().take(12).collect();
                InputError::new(format!(
                    "no column is named {name:?}: a trace needs time, entity, x and y, and this has {found:?}"
                ))
            })
        };
        Ok(Self {
            time: required("time")?,
            entity: required("entity")?,
            x: required("x")?,
            y: required("y")?,
            subscribes: optional("subscribes")?,
            publishes: optional("publishes")?,
            count: header.len(),
            decimal_commas,
        })
    }

    fn add_row(
        &self,
        record: &StringRecord,
        tracks: &mut HashMap<String, Track>,
    ) -> Result<(), InputError> {
        // Extra fields most likely mean decimal commas, which would shift every value after them.
        if record.iter().skip(self.count).any(|extra| !extra.is_empty()) {
            return Err(InputError::new(format!(
                "{} fields, where the header has {}",
                record.len(),
                self.count
            )));
        }
        let field = |index: usize| record.get(index).unwrap_or_default();
        let time = self.number("time", field(self.time))?;
        let at = [self.number("x", field(self.x))?, self.number("y", field(self.y))?];
        let subscribes = flag("subscribes", self.subscribes.map_or("", field))?;
        let publishes = flag("publishes", self.publishes.map_or("", field))?;
        let name = field(self.entity);
        if name.is_empty() {
            return Err(InputError::new("the entity is blank"));
        }
        let track = match tracks.get_mut(name) {
            Some(track) => track,
            None => tracks.entry(name.into()).or_insert(Track {
                subscribes,
                publishes,
                ..Track::player(name.into())
            }),
        };
        if (track.subscribes, track.publishes) != (subscribes, publishes) {
            return Err(InputError::new(format!(
                "entity {name:?} subscribes or publishes in only some of its rows"
            )));
        }
        track.rows.push(Row { time, at });
        Ok(())
    }

    fn number(&self, name: &str, text: &str) -> Result<f64, InputError> {
        let with_comma =
            || self.decimal_commas.then(|| text.replace(',', ".").parse().ok()).flatten();
        let value = text
            .parse::<f64>()
            .ok()
            .or_else(with_comma)
            .filter(|value| value.abs() <= MAX_MAGNITUDE);
        value.ok_or_else(|| {
            InputError::new(format!(
                "{name} should be a number within ±{MAX_MAGNITUDE:e}, not {text:?}"
            ))
        })
    }
}

fn flag(name: &str, text: &str) -> Result<bool, InputError> {
    match text.to_ascii_lowercase().as_str() {
        "" | "1" | "true" | "yes" => Ok(true),
        "0" | "false" | "no" => Ok(false),
        _ => Err(InputError::new(format!("{name} should be 1 or 0, not {text:?}"))),
    }
}
