//! Turns the cells of a time column into seconds.

use std::ops::Range;

use purview_map::InputError;

use super::dates::{DAY, HOUR, MINUTE, parse_clock, parse_date_time};
use super::heading::Heading;
use super::messages::{Messages, quoted};
use super::numbers::{MAX_MAGNITUDE, Notation};
use super::settings::TimeUnit;

/// The numbers that stand for the years 2001 to 2099 in each common count of time. Unix time in
/// seconds needs no entry, since seconds are the default.
const EPOCHS: [(Range<f64>, TimeUnit, &str); 4] = [
    (1e12..4.1e12, TimeUnit::MILLISECONDS, "Unix time in milliseconds"),
    (1e15..4.1e15, TimeUnit::MICROSECONDS, "Unix time in microseconds"),
    (1e18..4.1e18, TimeUnit::NANOSECONDS, "Unix time in nanoseconds"),
    (6.31e17..6.62e17, TimeUnit { per_second: 1e7 }, ".NET ticks"),
];

/// A time in its column's unit, as the sum of two parts. A count of nanoseconds since 1970 has more
/// digits than an `f64` holds.
#[derive(Clone, Copy)]
pub(super) struct Count {
    /// Zero for a number of at most [`MAX_MAGNITUDE`].
    large: i64,
    small: f64,
}

/// How a time is written. All the times of a file must be written alike.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    Number,
    /// A number in this entry of [`EPOCHS`].
    Epoch(usize),
    Clock,
    Date {
        has_zone: bool,
        ambiguous_date: Option<[i64; 3]>,
    },
}

/// One cell of the time column.
#[derive(Clone, Copy)]
pub(super) struct Time {
    form: Form,
    count: Count,
}

impl Time {
    pub(super) fn parse(text: &str, notation: Notation) -> Option<Self> {
        if let Some(value) = notation.parse(text) {
            if value.abs() <= MAX_MAGNITUDE {
                return Some(Self { form: Form::Number, count: Count { large: 0, small: value } });
            }
            let epoch = EPOCHS.iter().position(|(range, ..)| range.contains(&value));
            let count = Count::of_large(&notation.plain(text)?, value)?;
            return Some(Self { form: epoch.map_or(Form::Number, Form::Epoch), count });
        }
        let text = text.trim_matches(['"', '\'']);
        let (form, large) = match parse_date_time(text) {
            Some(date) => {
                let form =
                    Form::Date { has_zone: date.has_zone, ambiguous_date: date.ambiguous_date };
                (form, date.nanoseconds)
            }
            None => (Form::Clock, parse_clock(text)?),
        };
        Some(Self { form, count: Count { large, small: 0.0 } })
    }
}

impl Count {
    /// Keeps all the digits of `text`, which `value` has rounded, unless it has an exponent.
    fn of_large(text: &str, value: f64) -> Option<Self> {
        if text.contains(['e', 'E']) {
            let fits = value.abs() < i64::MAX as f64;
            return fits.then(|| Self { large: value as i64, small: value.fract() });
        }
        let (whole, fraction) = text.split_at(text.find('.').unwrap_or(text.len()));
        let fraction: f64 = format!("0{fraction}").parse().ok()?;
        Some(Self { large: whole.parse().ok()?, small: fraction.copysign(value) })
    }
}

/// Works out what a column's times count, and checks that they agree.
pub(super) struct TimeColumn<'a> {
    heading: &'a Heading,
    /// The unit that the user, the heading or a row of units gives.
    pub(super) stated_unit: Option<TimeUnit>,
    /// The form and the text of the first time.
    first: Option<(Form, String)>,
}

/// Converts the counts of one file to seconds.
pub(super) struct TimeScale {
    unit: TimeUnit,
    /// The large part that becomes zero.
    origin: i64,
    /// The period of a clock that passes zero during the trace.
    wrap: Option<i64>,
}

impl<'a> TimeColumn<'a> {
    pub(super) fn new(heading: &'a Heading, unit: Option<TimeUnit>) -> Self {
        Self { heading, stated_unit: unit.or(heading.time_unit()), first: None }
    }

    /// Checks a time, parsed from `text`, against the column's unit and its first time.
    pub(super) fn check(&mut self, time: Time, text: &str) -> Result<Count, InputError> {
        let form = match time.form {
            Form::Epoch(_) if self.stated_unit.is_some() => Form::Number,
            form => form,
        };
        let count = time.count.large as f64 + time.count.small;
        if form == Form::Number && (count / self.unit(form).per_second).abs() > MAX_MAGNITUDE {
            return Err(InputError::new(format!(
                "time should be a number within ±{MAX_MAGNITUDE:e} seconds, not {}; say what it \
                 counts with --time-unit",
                quoted(text)
            )));
        }
        let (first_form, first) = self.first.get_or_insert_with(|| (form, quoted(text)));
        let cause = match (*first_form, form) {
            _ if *first_form == form => return Ok(time.count),
            (Form::Date { ambiguous_date: Some(one), .. }, Form::Date { ambiguous_date, .. })
                if ambiguous_date != Some(one) =>
            {
                "their dates may start with the day or the month; write them as 2026-03-01"
            }
            _ => "they are written in different ways; use one way for all times",
        };
        let text = quoted(text);
        Err(InputError::new(format!("the time {text} cannot follow {first}, since {cause}")))
    }

    fn unit(&self, form: Form) -> TimeUnit {
        match form {
            Form::Number => self.stated_unit.unwrap_or(TimeUnit::SECONDS),
            Form::Epoch(index) => EPOCHS[index].1,
            Form::Clock | Form::Date { .. } => TimeUnit::NANOSECONDS,
        }
    }

    /// The scale for all the counts that were checked.
    pub(super) fn scale(
        &self,
        counts: impl Iterator<Item = Count> + Clone,
        messages: &mut Messages,
    ) -> TimeScale {
        let form = self.first.as_ref().map_or(Form::Number, |first| first.0);
        let parts = counts.map(|count| count.large);
        let wrap = if form == Form::Clock { clock_wrap(parts.clone()) } else { None };
        if let Form::Epoch(index) = form {
            messages.notes.push(format!("the times are read as {}", EPOCHS[index].2));
        }
        if let Some(period) = wrap {
            let passes = if period == DAY { "midnight" } else { "the hour" };
            messages.warnings.push(format!(
                "the clock seems to pass {passes}, so its lowest times are played last; write \
                 the times in full, as in 2026-03-01T23:59:59, to be sure"
            ));
        }
        if form == Form::Number && self.stated_unit.is_none() && self.heading.counts_ticks() {
            messages.warnings.push(format!(
                "{} seems to count ticks, and each is read as a second; give their rate, such as \
                 --time-unit 64hz",
                quoted(&self.heading.text)
            ));
        }
        let origin = parts.map(|part| unwrapped(part, wrap)).min().unwrap_or(0);
        TimeScale { unit: self.unit(form), origin, wrap }
    }
}

impl TimeScale {
    pub(super) fn seconds(&self, count: Count) -> f64 {
        let large = i128::from(unwrapped(count.large, self.wrap)) - i128::from(self.origin);
        (large as f64 + count.small) / self.unit.per_second
    }
}

/// The period of a clock that runs up to the end of an hour or a day and starts again from zero.
fn clock_wrap(times: impl Iterator<Item = i64> + Clone) -> Option<i64> {
    let (lowest, highest) = (times.clone().min()?, times.clone().max()?);
    let period = [HOUR, DAY].into_iter().find(|&period| highest < period)?;
    let before_half = times.clone().filter(|&time| time < period / 2).max()?;
    let after_half = times.filter(|&time| time >= period / 2).min()?;
    let ends_meet = lowest >= 0 && lowest + period - highest <= MINUTE;
    (ends_meet && after_half - before_half > period / 2).then_some(period)
}

fn unwrapped(time: i64, wrap: Option<i64>) -> i64 {
    match wrap {
        Some(period) if time < period / 2 => time + period,
        _ => time,
    }
}
