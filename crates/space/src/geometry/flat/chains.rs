//! Finds a chain of touching walls that separates two points within a convex region.
//!
//! The outside of the region counts as one more wall. A loop of walls separates the points if it
//! crosses the line between them an odd number of times. So each group of touching walls records,
//! for each wall, whether the path to it from the group's first wall crosses that line.

use glam::DVec2;
use purview_mesh::touching_points;
use smallvec::SmallVec;

/// Later walls are left out, which bounds the work and errs toward visible.
const MAX_WALLS: usize = 128;

/// The group of the walls that are joined to the outside of the region.
const OUTSIDE: usize = 0;

/// Coordinates in which one point is at the origin, and the other on the positive x axis.
#[derive(Clone, Copy)]
pub(super) struct LineFrame {
    origin: DVec2,
    axis: DVec2,
    /// The distance between the points.
    pub(super) length: f64,
}

impl LineFrame {
    #[inline]
    pub(super) fn new([from, to]: [DVec2; 2]) -> Self {
        let (axis, length) = (to - from).normalize_and_length();
        Self { origin: from, axis, length }
    }

    #[inline]
    pub(super) fn to_local(self, point: DVec2) -> DVec2 {
        let offset = point - self.origin;
        DVec2::new(self.axis.dot(offset), self.axis.perp_dot(offset))
    }

    pub(super) fn to_map(self, local: DVec2) -> DVec2 {
        self.origin + self.axis.rotate(local)
    }
}

/// The walls so far, in a [`LineFrame`].
pub(super) struct Chains {
    length: f64,
    /// Walls that come this near each other count as touching.
    tolerance: f64,
    walls: SmallVec<[Wall; 8]>,
}

#[derive(Clone, Copy)]
struct Wall {
    ends: [DVec2; 2],
    group: usize,
    /// The path through its group to its first end crosses the line an odd number of times.
    is_odd: bool,
}

impl Chains {
    #[inline]
    pub(super) fn new(frame: LineFrame, tolerance: f64) -> Self {
        Self { length: frame.length, tolerance, walls: SmallVec::new() }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.walls.is_empty()
    }

    /// Both ends of each wall.
    pub(super) fn corners(&self) -> impl Iterator<Item = DVec2> {
        self.walls.iter().flat_map(|wall| wall.ends)
    }

    /// Adds a wall within the region, given which of its ends are on the region's edge. It must keep
    /// clear of the two points. Returns whether they are now separated.
    pub(super) fn add(&mut self, ends: [DVec2; 2], is_on_edge: [bool; 2]) -> bool {
        let count = self.walls.len();
        if count == MAX_WALLS {
            return false;
        }
        self.walls.push(Wall { ends, group: count + 1, is_odd: false });
        let reaches_outside = |end: usize| {
            is_on_edge[end] && self.join_last(OUTSIDE, self.crosses(&[ends[0], ends[end]]))
        };
        (0..2).any(reaches_outside)
            || (0..count).any(|index| {
                let other = self.walls[index];
                touching_points(ends, other.ends, self.tolerance).is_some_and(|[here, there]| {
                    let is_odd =
                        other.is_odd ^ self.crosses(&[other.ends[0], there, here, ends[0]]);
                    self.join_last(other.group, is_odd)
                })
            })
    }

    /// Joins the last wall to a group, by a path that `is_odd`. Returns whether that closes an odd loop.
    fn join_last(&mut self, group: usize, is_odd: bool) -> bool {
        let last = self.walls[self.walls.len() - 1];
        let differs = last.is_odd != is_odd;
        if last.group == group {
            return differs;
        }
        for wall in self.walls.iter_mut().filter(|wall| wall.group == last.group.max(group)) {
            wall.group = last.group.min(group);
            wall.is_odd ^= differs;
        }
        false
    }

    /// Whether a path crosses the line between the two points an odd number of times.
    #[inline]
    fn crosses(&self, path: &[DVec2]) -> bool {
        let crosses = |[from, to]: &&[DVec2; 2]| {
            let x = || from.x + (to.x - from.x) * from.y / (from.y - to.y);
            (from.y > 0.0) != (to.y > 0.0) && (0.0..self.length).contains(&x())
        };
        path.array_windows().filter(crosses).count() % 2 == 1
    }
}

/// The sides of a regular polygon inside a circle.
pub(super) fn inscribed_sides(centre: DVec2, radius: f64) -> impl Iterator<Item = [DVec2; 2]> {
    /// The cosine and the sine of a sixteenth of a turn.
    const TURN: DVec2 = DVec2::new(0.923_879_532_511_286_7, 0.382_683_432_365_089_8);
    let mut spoke = DVec2::X * radius;
    (0..16).map(move |_| {
        let from = spoke;
        spoke = TURN.rotate(spoke);
        [centre + from, centre + spoke]
    })
}
