//! Parses dates and clock times. The parsers of the `time` crate each take one layout, and loggers
//! mix and match their separators, so only its calendar is used.

use std::ops::RangeInclusive;

use time::{Date, Month};

pub(super) const SECOND: i64 = 1_000_000_000;
pub(super) const MINUTE: i64 = 60 * SECOND;
pub(super) const HOUR: i64 = 60 * MINUTE;
pub(super) const DAY: i64 = 24 * HOUR;

const JULIAN_DAY_OF_1970: i32 = 2_440_588;

/// A date with a time of day.
#[derive(Clone, Copy)]
pub(super) struct DateTime {
    /// Nanoseconds since 1970, or since midnight if the date is ambiguous.
    pub(super) nanoseconds: i64,
    pub(super) has_zone: bool,
    /// The numbers of a date such as 1/3/2026, which may start with the day or with the month.
    pub(super) ambiguous_date: Option<[i64; 3]>,
}

/// Parses ISO 8601, and its relatives: `2026-03-01 12:00:00+01`, Unreal's
/// `2026.03.01-12.00.00:500`, `01.03.2026 12:00:00` and `3/1/2026 12:00:00 PM`.
pub(super) fn parse_date_time(text: &str) -> Option<DateTime> {
    let mut text = Scanner(text);
    let (mut days, mut ambiguous_date) = (0, None);
    if let Some(year) = text.number(4..=4) {
        text.skip(&["-", "/", "."]);
        let month = text.number(1..=2)?;
        text.skip(&["-", "/", "."]);
        days = days_since_1970(year, month, text.number(1..=2)?)?;
    } else {
        let first = text.number(1..=2)?;
        let separator = text.skip(&["-", "/", "."])?;
        let second = text.number(1..=2)?;
        text.skip(&[separator])?;
        let year = text.number(2..=4)?;
        // Every locale that writes a date with points puts the day first.
        if separator == "." && year >= 1000 {
            days = days_since_1970(year, second, first)?;
        } else {
            ambiguous_date = Some([first, second, year]);
        }
    }
    text.skip(&["T", ", ", " ", "_", "-"])?;
    let time = text.time_of_day()?;
    let offset = if text.0.is_empty() { None } else { Some(text.zone_offset()?) };
    let nanoseconds = days.checked_mul(DAY)?.checked_add(time - offset.unwrap_or(0))?;
    text.0.is_empty().then_some(DateTime {
        nanoseconds,
        has_zone: offset.is_some(),
        ambiguous_date,
    })
}

/// Parses `MM:SS`, `HH:MM:SS` or pandas' `0 days 00:00:01`, to nanoseconds. Each may have a
/// fraction of a second.
pub(super) fn parse_clock(text: &str) -> Option<i64> {
    let mut text = Scanner(text);
    let is_negative = text.skip(&["-"]).is_some();
    let first = text.number(1..=5)?;
    let time = if !is_negative && text.skip(&[" days ", " day, ", " days, "]).is_some() {
        first * DAY + text.time_of_day()?
    } else {
        text.skip(&[":"])?;
        let second = text.sixtieths()?;
        if text.skip(&[":"]).is_some() {
            let rest = second * MINUTE + text.sixtieths()? * SECOND + text.fraction()?;
            text.hour_of_day(first)? * HOUR + rest
        } else {
            first * MINUTE + second * SECOND + text.fraction()?
        }
    };
    text.0.is_empty().then_some(if is_negative { -time } else { time })
}

fn days_since_1970(year: i64, month: i64, day: i64) -> Option<i64> {
    let date = Date::from_calendar_date(year as i32, Month::try_from(month as u8).ok()?, day as u8);
    Some((date.ok()?.to_julian_day() - JULIAN_DAY_OF_1970).into())
}

/// The text that is still to be parsed.
struct Scanner<'a>(&'a str);

impl Scanner<'_> {
    /// Takes the first of these texts that comes next, in either case.
    fn skip(&mut self, options: &[&'static str]) -> Option<&'static str> {
        let comes_next = |option: &&str| {
            self.0.get(..option.len()).is_some_and(|next| next.eq_ignore_ascii_case(option))
        };
        let option = options.iter().copied().find(comes_next)?;
        self.0 = &self.0[option.len()..];
        Some(option)
    }

    /// Takes a number with as many digits as `lengths` allows.
    fn number(&mut self, lengths: RangeInclusive<usize>) -> Option<i64> {
        let length = self.0.bytes().take(*lengths.end()).take_while(u8::is_ascii_digit).count();
        if !lengths.contains(&length) {
            return None;
        }
        let (digits, rest) = self.0.split_at(length);
        self.0 = rest;
        digits.parse().ok()
    }

    /// Takes the minutes of an hour, or the seconds of a minute.
    fn sixtieths(&mut self) -> Option<i64> {
        self.number(2..=2).filter(|&number| number < 60)
    }

    /// Takes the fraction of a second, if there is one, as nanoseconds.
    fn fraction(&mut self) -> Option<i64> {
        match self.skip(&[".", ",", ":"]) {
            None => Some(0),
            // After a colon, two digits may count frames rather than hundredths.
            Some(":") => Some(self.number(3..=3)? * SECOND / 1000),
            Some(_) => {
                let before = self.0.len();
                let digits = self.number(1..=9)?;
                let unit = SECOND / 10_i64.pow((before - self.0.len()) as u32);
                self.0 = self.0.trim_start_matches(|c: char| c.is_ascii_digit());
                Some(digits * unit)
            }
        }
    }

    /// Takes an AM or a PM, if there is one, and applies it to `hour`.
    fn hour_of_day(&mut self, hour: i64) -> Option<i64> {
        // .NET puts a narrow no-break space before them.
        let mut rest = Scanner(self.0.trim_start());
        let Some(half) = rest.skip(&["AM", "PM"]) else { return Some(hour) };
        self.0 = rest.0;
        (1..=12).contains(&hour).then_some(hour % 12 + if half == "PM" { 12 } else { 0 })
    }

    /// Takes hours, minutes and seconds, as nanoseconds.
    fn time_of_day(&mut self) -> Option<i64> {
        let hour = self.number(1..=2).filter(|&hour| hour < 24)?;
        let separator = self.skip(&[":", ".", "-"]).unwrap_or_default();
        let minutes = self.sixtieths()?;
        self.skip(&[separator])?;
        let rest = minutes * MINUTE + self.sixtieths()? * SECOND + self.fraction()?;
        Some(self.hour_of_day(hour)? * HOUR + rest)
    }

    /// Takes `Z`, `UTC`, `+01`, `+0100` or `+01:00`, as nanoseconds ahead of UTC.
    fn zone_offset(&mut self) -> Option<i64> {
        self.skip(&[" "]);
        let name = self.skip(&["Z", "UTC", "GMT"]);
        let Some(sign) = self.skip(&["+", "-"]) else { return name.map(|_| 0) };
        let hours = self.number(2..=2).filter(|&hours| hours < 24)?;
        self.skip(&[":"]);
        let minutes = if self.0.is_empty() { 0 } else { self.sixtieths()? };
        let offset = hours * HOUR + minutes * MINUTE;
        Some(if sign == "-" { -offset } else { offset })
    }
}
