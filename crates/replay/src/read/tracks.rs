//! Turns each entity's rows into a track, and looks for signs that a column was misunderstood.

use foldhash::HashMap;
use purview_map::{InputError, Up};
use unicode_normalization::UnicodeNormalization;

use super::messages::{Messages, quoted};
use super::rows::{Entities, EntityRows};
use super::times::TimeScale;
use crate::trace::{Row, Track, percentile};

const ROUNDED_ID: &str = "looks like a long id that a spreadsheet has rounded, which merges \
    entities; export the ids as text, or take another column with --column entity=HEADER";

/// The tracks on the ground, in order of name.
pub(super) fn build_tracks(
    entities: Entities,
    times: &TimeScale,
    up: Up,
    messages: &mut Messages,
) -> Result<Vec<Track>, InputError> {
    let mut entities = Vec::from_iter(entities);
    // Shorter names come first, so that numeric names sort as numbers.
    entities.sort_unstable_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
    let tracks = entities.into_iter().map(|(name, entity)| build_track(name, entity, times, up));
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
    Ok(tracks)
}

/// Sorts an entity's rows by time and drops repeats. Two positions at one time are an error.
fn build_track(
    name: String,
    entity: EntityRows,
    times: &TimeScale,
    up: Up,
) -> Result<Track, InputError> {
    let on_ground = entity.rows.into_iter().map(|row| {
        let at = up.ground_axes().map(|axis| row.position[axis]);
        (Row { time: times.seconds(row.time), at }, row.line)
    });
    let mut rows = Vec::from_iter(on_ground);
    rows.sort_by(|(a, _), (b, _)| a.time.total_cmp(&b.time));
    rows.dedup_by_key(|&mut (row, _)| row);
    if let Some([(a, a_line), (b, b_line)]) =
        rows.array_windows().find(|[a, b]| a.0.time == b.0.time)
    {
        let advice = if is_rounded_id(&name) {
            format!("The name {ROUNDED_ID}")
        } else {
            "If entities share this name or the times are too coarse, take another column with \
             --column entity=HEADER or --column time=HEADER"
                .into()
        };
        let cause = format!(
            "at both {:?} and {:?} at one time, on lines {a_line} and {b_line}. {advice}",
            a.at, b.at
        );
        return Err(InputError::new(cause).at(format_args!("entity {}", quoted(&name))));
    }
    let mut rows = Vec::from_iter(rows.into_iter().map(|(row, _)| row));
    rows.shrink_to_fit();

    let lifetime = rows[0].time..rows[rows.len() - 1].time;
    let absences = entity.absences.into_iter().map(|time| times.seconds(time));
    let mut absences = Vec::from_iter(absences.filter(|time| lifetime.contains(time)));
    absences.sort_by(f64::total_cmp);
    let EntityRows { subscribes, publishes, .. } = entity;
    Ok(Track { subscribes, publishes, rows, absences, ..Track::player(name) })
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

/// Warns if the rows spread much less along y than along z, as they do where y points up.
pub(super) fn warn_if_y_is_height(entities: &Entities, messages: &mut Messages) {
    let spread = |axis: usize| {
        let rows = entities.values().flat_map(|entity| &entity.rows);
        let mut values = Vec::from_iter(rows.map(|row| row.position[axis]).filter(|x| !x.is_nan()));
        // The extremes are left out, since a player may fall out of the world.
        Some(percentile(&mut values, 95)? - percentile(&mut values, 5)?)
    };
    if let Some(z) = spread(2)
        && let Some(y) = spread(1)
        && 2.0 * y < z
    {
        messages.warnings.push(format!(
            "y looks like a height: it spans {y:.2} where z spans {z:.2}. Pass --up y to play x \
             and z, or --up z if x and y are right"
        ));
    }
}
