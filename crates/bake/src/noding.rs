//! Makes segments meet only at their ends, which is all that a triangulation accepts.
//!
//! Rounding a crossing to the grid bends both segments, and a bent segment can cross others. Snap
//! rounding fixes that: it also bends every segment through each corner whose grid cell it
//! touches, so neighbours move together.

use foldhash::HashMap;
use glam::I64Vec2;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree, RTreeObject};

use crate::BakeError;
use crate::error::CROSSING_LIMIT;
use crate::segments::{Segment, SegmentTags};

/// Corners this many units apart or less were meant to be one.
const WELD_UNITS: i64 = 3;

/// A corner this many units from a segment or less was meant to be on it.
const SNAP_UNITS: i64 = 2;

/// The most rounds of snap rounding. Real maps converge in three or four.
const MAX_ROUNDS: usize = 100;

type Corners = RTree<[i64; 2]>;

/// Welds, splits and merges segments until they meet only at their ends.
pub(crate) fn split_at_crossings(segments: Vec<Segment>) -> Result<Vec<Segment>, BakeError> {
    let welded = merge(weld(segments));
    let mut segments = merge(split(&welded, &corners(&welded, Vec::new()), is_near));
    for _ in 0..MAX_ROUNDS {
        let corners = corners(&segments, crossings(&segments)?);
        let pieces = split(&segments, &corners, touches_cell);
        if pieces.len() == segments.len() {
            return Ok(segments);
        }
        segments = merge(pieces);
    }
    Err(BakeError::Geometry("its walls did not settle"))
}

/// An index of the segments' ends and of their crossings.
fn corners(segments: &[Segment], crossings: Vec<I64Vec2>) -> Corners {
    let ends = segments.iter().flat_map(|segment| segment.ends);
    let mut corners: Vec<[i64; 2]> = ends.chain(crossings).map(Into::into).collect();
    corners.sort_unstable();
    corners.dedup();
    RTree::bulk_load(corners)
}

fn envelope([from, to]: [I64Vec2; 2], margin: i64) -> AABB<[i64; 2]> {
    AABB::from_corners((from.min(to) - margin).into(), (from.max(to) + margin).into())
}

/// Moves each corner onto the earliest corner that is near it.
fn weld(mut segments: Vec<Segment>) -> Vec<Segment> {
    let corners = corners(&segments, Vec::new());
    let mut welded_to = HashMap::<I64Vec2, I64Vec2>::default();
    for end in segments.iter_mut().flat_map(|segment| &mut segment.ends) {
        if !welded_to.contains_key(end) {
            for &near in corners.locate_in_envelope(envelope([*end; 2], WELD_UNITS)) {
                welded_to.entry(near.into()).or_insert(*end);
            }
        }
        *end = welded_to[end];
    }
    segments
}

/// Merges segments that coincide, and drops those that have no length or no effect.
fn merge(mut segments: Vec<Segment>) -> Vec<Segment> {
    for Segment { ends, tags } in &mut segments {
        if ends[0].to_array() > ends[1].to_array() {
            ends.reverse();
            *tags = tags.reversed();
        }
    }
    segments.sort_by_key(|segment| segment.ends.map(|end| end.to_array()));
    segments.dedup_by(|later, kept| {
        let coincide = later.ends == kept.ends;
        if coincide {
            kept.tags = kept.tags.merged(later.tags);
        }
        coincide
    });
    segments.retain(|Segment { ends, tags }| ends[0] != ends[1] && *tags != SegmentTags::default());
    segments
}

/// Bends each segment through the corners that it `meets`.
fn split(
    segments: &[Segment],
    corners: &Corners,
    meets: fn([I64Vec2; 2], I64Vec2) -> bool,
) -> Vec<Segment> {
    let mut pieces = Vec::with_capacity(segments.len());
    for &Segment { ends: ends @ [from, to], tags } in segments {
        let near =
            corners.locate_in_envelope(envelope(ends, SNAP_UNITS)).map(|&corner| corner.into());
        let mut path: Vec<I64Vec2> =
            near.filter(|&corner| !ends.contains(&corner) && meets(ends, corner)).collect();
        path.sort_unstable_by_key(|&corner| ((corner - from).dot(to - from), corner.to_array()));
        path.insert(0, from);
        path.push(to);
        pieces.extend(path.array_windows().map(|&ends| Segment { ends, tags }));
    }
    pieces
}

/// Positive if `point` lies left of the segment, negative if right. Exact.
fn side([from, to]: [I64Vec2; 2], point: I64Vec2) -> i64 {
    (to - from).perp_dot(point - from)
}

/// Whether a corner lies beside a segment, within [`SNAP_UNITS`] of it.
fn is_near(ends @ [from, to]: [I64Vec2; 2], corner: I64Vec2) -> bool {
    let length_squared = from.distance_squared(to);
    (1..length_squared).contains(&(corner - from).dot(to - from))
        && i128::from(side(ends, corner)).pow(2)
            <= i128::from(SNAP_UNITS * SNAP_UNITS * length_squared)
}

/// Whether a segment passes through a grid cell. A cell holds the points that round to it: its low
/// sides belong to it, and its high sides do not.
fn touches_cell(ends @ [from, to]: [I64Vec2; 2], cell: I64Vec2) -> bool {
    let doubled = ends.map(|end| end * 2);
    let sides = [[-1, -1], [1, -1], [1, 1], [-1, 1]]
        .map(|offset| side(doubled, cell * 2 + I64Vec2::from(offset)).signum());
    cell.clamp(from.min(to), from.max(to)) == cell
        && (sides[0] == 0 || (sides.contains(&1) && sides.contains(&-1)))
}

/// The grid cell of every crossing of two segments.
fn crossings(segments: &[Segment]) -> Result<Vec<I64Vec2>, BakeError> {
    let boxes = segments.iter().enumerate().map(|(index, segment)| {
        GeomWithData::new(Rectangle::from_aabb(envelope(segment.ends, 0)), index)
    });
    let tree = RTree::bulk_load(boxes.collect());
    let crossings = tree.iter().flat_map(|one| {
        let near = tree.locate_in_envelope_intersecting(one.envelope());
        near.filter(|other| other.data > one.data)
            .filter_map(|other| crossing(segments[one.data].ends, segments[other.data].ends))
    });
    let crossings: Vec<I64Vec2> = crossings.take(CROSSING_LIMIT + 1).collect();
    if crossings.len() > CROSSING_LIMIT { Err(BakeError::TooManyCrossings) } else { Ok(crossings) }
}

/// The cell in which two segments pass through each other.
fn crossing(one @ [from, to]: [I64Vec2; 2], other: [I64Vec2; 2]) -> Option<I64Vec2> {
    let straddles =
        |line, [a, b]: [I64Vec2; 2]| side(line, a).signum() * side(line, b).signum() < 0;
    if !straddles(one, other) || !straddles(other, one) {
        return None;
    }
    let [before, after] = one.map(|end| i128::from(side(other, end).abs()));
    let total = before + after;
    let rounded =
        |extent: i64| (2 * i128::from(extent) * before + total).div_euclid(2 * total) as i64;
    Some(from + (to - from).map(rounded))
}
