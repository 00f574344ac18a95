//! Reads numbers as each locale and spreadsheet writes them.

use purview_map::InputError;

use super::header::Header;
use super::messages::{Messages, quoted};

/// No coordinate, and no time in seconds, may be larger. It leaves room for Unix times.
pub(super) const MAX_MAGNITUDE: f64 = 1e12;

const MARKS: [char; 2] = ['.', ','];

/// How one file writes its numbers.
#[derive(Clone, Copy, Default)]
pub(super) struct Notation {
    /// The mark between thousands, if the file shows one. Any other point or comma is decimal.
    thousands: Option<char>,
}

/// What a number shows about the first point or comma in it.
enum MarkUse {
    /// As in `12,5`.
    Decimal,
    /// As in `1,234.5` or `1,234,567`.
    Thousands,
    /// As in `1,234`.
    Either,
}

impl Notation {
    /// Looks through a file's times and positions for what its points and commas mean.
    pub(super) fn detect(header: &Header<'_>, messages: &mut Messages) -> Result<Self, InputError> {
        let commas_delimit = header.table.delimiter == b',';
        // Most files have no comma inside any cell, and need no search.
        if !header.table.text.contains(if commas_delimit { '"' } else { ',' }) {
            return Ok(Self::default());
        }
        // Both are indexed like `MARKS`.
        let mut is_decimal = [false; 2];
        let mut first_unclear = [None, None];
        let mut records = header.rows()?;
        while let Some((line, record)) = records.read()? {
            for cell in header.ground(record).into_iter().chain(record.get(header.time)) {
                let Some((mark, usage)) = mark_use(&tidy(cell)) else { continue };
                let index = usize::from(mark == ',');
                match usage {
                    MarkUse::Thousands => return Ok(Self { thousands: Some(mark) }),
                    MarkUse::Decimal => is_decimal[index] = true,
                    MarkUse::Either => {
                        first_unclear[index].get_or_insert_with(|| (line, quoted(cell)));
                    }
                }
            }
        }

        let fix = "save the numbers with no mark between thousands";
        match (is_decimal, first_unclear) {
            ([true, false], [_, Some(_)]) if commas_delimit => {
                return Ok(Self { thousands: Some(',') });
            }
            ([false, false], [_, Some((line, cell))]) if commas_delimit => {
                let cause = format!("the comma in {cell} may mark decimals or thousands; {fix}");
                return Err(InputError::new(format!("{cause}, and a decimal point")).at_line(line));
            }
            ([_, false], [_, Some((line, cell))]) | ([false, true], [Some((line, cell)), _]) => {
                messages.warnings.push(format!(
                    "line {line}: {cell} is read as having three decimals; if it is in the \
                     thousands, {fix}"
                ));
            }
            _ => {}
        }
        Ok(Self::default())
    }

    /// Parses a finite number.
    pub(super) fn parse(self, text: &str) -> Option<f64> {
        let value: f64 = match text.parse() {
            Ok(value) if self.thousands != Some('.') => value,
            _ => self.plain(text)?.parse().ok()?,
        };
        value.is_finite().then_some(value)
    }

    /// Rewrites a number with a decimal point, and nothing between its thousands.
    pub(super) fn plain(self, text: &str) -> Option<String> {
        let text = tidy(text);
        let decimal = text.find(|c| MARKS.contains(&c) && Some(c) != self.thousands);
        let (whole, fraction) = text.split_at(decimal.unwrap_or(text.len()));
        let is_separator = |c| [' ', '\'', '’'].contains(&c) || Some(c) == self.thousands;
        let groups: Vec<&str> = whole.split(is_separator).collect();
        (groups.len() == 1 || are_thousands(&groups))
            .then(|| groups.concat() + &fraction.replace(',', "."))
    }
}

/// Whether a cell says that it has no value, in the words of pandas, R, SQL or Excel.
pub(super) fn is_missing(cell: &str) -> bool {
    ["", "-", "nan", "na", "n/a", "#n/a", "<na>", "null", "none", "nil", "\\n"]
        .iter()
        .any(|word| cell.eq_ignore_ascii_case(word))
}

/// Writes a number's digits, spaces and sign in ASCII, with the sign first.
fn tidy(text: &str) -> String {
    let to_ascii = |c: char| match c {
        '−' | '–' => '-',
        // The full-width forms are in the same order as ASCII.
        '！'..='～' => char::from((u32::from(c) - u32::from('！')) as u8 + b'!'),
        _ if c.is_whitespace() => ' ',
        _ => c,
    };
    let text: String = text.trim_matches(['"', '\'']).chars().map(to_ascii).collect();
    let in_brackets = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    match in_brackets.or(text.strip_suffix('-')) {
        Some(magnitude) => format!("-{magnitude}"),
        // A vector printed as `(1, 2, 3)` leaves a bracket in its first cell and its last.
        None => text.trim_start_matches('(').trim_end_matches(')').into(),
    }
}

fn mark_use(number: &str) -> Option<(char, MarkUse)> {
    if !number.chars().all(|c| c.is_ascii_digit() || ".,+-eE '’".contains(c)) {
        return None;
    }
    let mark = number.chars().find(|c| MARKS.contains(c))?;
    let whole = number.split(|c| MARKS.contains(&c) && c != mark).next()?;
    let groups: Vec<&str> = whole.split(mark).collect();
    let usage = if !are_thousands(&groups) {
        MarkUse::Decimal
    } else if groups.len() == 2 && whole == number {
        MarkUse::Either
    } else {
        MarkUse::Thousands
    };
    Some((mark, usage))
}

/// Whether these are the groups of a number such as 12 345 678.
fn are_thousands(groups: &[&str]) -> bool {
    let [first, rest @ ..] = groups else { return false };
    let first = first.trim_start_matches(['-', '+']);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    (1..=3).contains(&first.len())
        && is_digits(first)
        && !first.starts_with('0')
        && rest.iter().all(|group| group.len() == 3 && is_digits(group))
}
