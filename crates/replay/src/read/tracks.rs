//! Turns each entity's rows into a track, and looks for signs that a column was misunderstood.

use foldhash::HashMap;
use purview_map::{InputError, Up};
use unicode_normalization::UnicodeNormalization;

use super::messages::{Messages, quoted};
use super::numbers::MAX_MAGNITUDE;
use super::rows::{Entities, EntityRows, FileRow};
use super::settings::Column;
use super::times::TimeScale;
use crate::Trace;
use crate::trace::{Axes, Row, Track};

const ROUNDED_ID: &str = "looks like a long id that a spreadsheet has rounded, which merges \
    entities; export the ids as text, or take another column with --column entity=HEADER";

/// The tracks in order of name. `stated_up` is the user's choice, and `up` the one in effect.
pub(super) fn build_trace(
    entities: Entities,
    times: &TimeScale,
    up: Up,
    stated_up: Option<Up>,
    messages: &mut Messages,
) -> Result<Trace, InputError> {
    let mut entities = Vec::from_iter(entities);
    // Shorter names come first, so that numeric names sort as numbers.
    entities.sort_unstable_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
    for (_, entity) in &mut entities {
        entity.rows.sort_by(|a, b| times.seconds(a.time).total_cmp(&times.seconds(b.time)));
    }
    let axes = check_heights(&entities, times, up).unwrap_or(Axes::All { up: stated_up });
    let keeps_heights = matches!(axes, Axes::All { .. });
    let tracks = entities
        .into_iter()
        .map(|(name, entity)| build_track(name, entity, times, up, keeps_heights));
    let tracks = tracks.collect::<Result<Vec<_>, _>>()?;

    if let Some(track) = tracks.iter().find(|track| is_rounded_id(&track.name)) {
        messages.warnings.push(format!("entity {} {ROUNDED_ID}", quoted(&track.name)));
    }
    let is_single_row = |track: &Track| track.rows.len() == 1;
    if tracks.iter().all(is_single_row) && !tracks.iter().all(|track| share_time(track, &tracks[0]))
    {
        messages.warnings.push(
            "no entity has more than one row; if that column numbers the rows, take another with \
             --column entity=HEADER"
                .into(),
        );
    }
    warn_of_respelt_name(&tracks, messages);
    Ok(Trace { tracks, axes })
}

/// What to keep in place of all three coordinates, if the heights are missing or at fault. That is
/// no error yet, since a flat map does without them.
fn check_heights(entities: &[(String, EntityRows)], times: &TimeScale, up: Up) -> Option<Axes> {
    let height = |row: &FileRow| up.upright(row.position)[2];
    let rows = || entities.iter().flat_map(|(_, entity)| &entity.rows);
    if rows().all(|row| height(row).is_nan()) {
        return Some(Axes::Ground);
    }
    let column = if up == Up::Y { Column::Y } else { Column::Z };
    if let Some(line) = rows().filter(|row| height(row).is_nan()).map(|row| row.line).min() {
        let cause =
            format!("on line {line}, {column} should be a number within ±{MAX_MAGNITUDE:e}");
        return Some(Axes::BadHeights(cause));
    }
    let mut pairs = entities.iter().flat_map(|(_, entity)| entity.rows.array_windows());
    let [a, b] = pairs
        .find(|[a, b]| height(a) != height(b) && times.seconds(a.time) == times.seconds(b.time))?;
    Some(Axes::BadHeights(format!(
        "lines {} and {} give one entity two values of {column} at one time",
        a.line, b.line
    )))
}

/// Drops the repeats from an entity's sorted rows. Two positions at one time are an error.
fn build_track(
    name: String,
    mut entity: EntityRows,
    times: &TimeScale,
    up: Up,
    keeps_heights: bool,
) -> Result<Track, InputError> {
    let time = |row: &FileRow| times.seconds(row.time);
    let ground = |row: &FileRow| up.ground_axes().map(|axis| row.position[axis]);
    entity.rows.dedup_by_key(|row| (time(row), ground(row)));
    if let Some([a, b]) = entity.rows.array_windows().find(|[a, b]| time(a) == time(b)) {
        let advice = if is_rounded_id(&name) {
            format!("The name {ROUNDED_ID}")
        } else {
            "If entities share this name or the times are too coarse, take another column with \
             --column entity=HEADER or --column time=HEADER"
                .into()
        };
        let cause = format!(
            "at both {:?} and {:?} at one time, on lines {} and {}. {advice}",
            ground(a),
            ground(b),
            a.line,
            b.line
        );
        return Err(InputError::new(cause).at(format_args!("entity {}", quoted(&name))));
    }
    let rows = Vec::from_iter(entity.rows.iter().map(|row| {
        let [x, y] = ground(row);
        Row { time: time(row), at: if keeps_heights { row.position } else { [x, y, 0.0] } }
    }));
    let team = |row: &FileRow| Some(&entity.teams[row.team? as usize]);
    let spells = entity.rows.chunk_by(|a, b| team(a) == team(b));
    let teams = spells.filter_map(|rows| Some((time(&rows[0]), team(&rows[0])?.clone()))).collect();

    let lifetime = rows[0].time..rows[rows.len() - 1].time;
    let absences = entity.absences.into_iter().map(|time| times.seconds(time));
    let mut absences = Vec::from_iter(absences.filter(|time| lifetime.contains(time)));
    absences.sort_by(f64::total_cmp);
    let EntityRows { subscribes, publishes, .. } = entity;
    Ok(Track { subscribes, publishes, rows, absences, teams, ..Track::player(name) })
}

/// Whether a name is like `7.65612E+16`, which is what Excel makes of a Steam id.
fn is_rounded_id(name: &str) -> bool {
    name.to_lowercase().contains("e+") && name.replace(',', ".").parse::<f64>().is_ok()
}

fn share_time(one: &Track, other: &Track) -> bool {
    let is_in_other =
        |row: &Row| other.rows.binary_search_by(|other| other.time.total_cmp(&row.time)).is_ok();
    one.rows.iter().any(is_in_other)
}

/// Warns of two names that look alike and never have a row at the same time.
fn warn_of_respelt_name(tracks: &[Track], messages: &mut Messages) {
    let mut by_spelling = HashMap::default();
    for track in tracks {
        let name = track.name.nfkc().collect::<String>().to_lowercase().replace('’', "'");
        let spelling = name.trim_end_matches(".0").trim_end_matches('.').to_owned();
        if let Some(earlier) = by_spelling.insert(spelling, track)
            && !share_time(earlier, track)
        {
            messages.warnings.push(format!(
                "{} and {} are read as two entities; if they are one, spell them alike",
                quoted(&earlier.name),
                quoted(&track.name)
            ));
            return;
        }
    }
}
