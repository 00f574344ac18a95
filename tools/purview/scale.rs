//! Warns when a level that is taken to be in metres does not look it.

use glam::DVec3;
use purview_map::Level;

use crate::report::rounded;
use crate::warnings::warn;

/// The sizes of most levels that are in metres. In a game's own units they are 30 to 100 times more.
const USUAL_SIZE: std::ops::RangeInclusive<f64> = 3.0..=1000.0;

/// A level that is taller than this, and has hardly an edge shorter than `COARSE_EDGE`, would be
/// a huge building with no steps or doorways.
const TALL: f64 = 100.0;
const COARSE_EDGE: f64 = 8.0;

pub(crate) fn warn_unless_metres(level: &Level) {
    let (mut low, mut high) = (DVec3::INFINITY, DVec3::NEG_INFINITY);
    let (mut edges, mut short_edges) = (0, 0);
    for part in &level.parts {
        for corners in &part.triangles {
            let [a, b, c] =
                corners.map(|corner| DVec3::from(level.up.upright(part.vertices[corner as usize])));
            (low, high) = (low.min(a).min(b).min(c), high.max(a).max(b).max(c));
            edges += 1;
            short_edges += usize::from(a.distance(b) < COARSE_EDGE);
        }
    }
    let size = high - low;
    let is_coarse = size.z > TALL && short_edges < edges / 10;
    if is_coarse || !USUAL_SIZE.contains(&size.max_element()) {
        let [length, width, height] = size.to_array().map(rounded);
        warn(format!(
            "the level was taken to be in metres, with players 1.8 tall, but it is {length} by \
             {width} and {height} high; if it has other units, give --body-height"
        ));
    }
}
