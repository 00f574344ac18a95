//! Turns the staircases of grid maps into slopes, by cutting corners off the solid side.

use geo::kernels::{Kernel, Orientation, SimpleKernel};
use geo::{Coord, Intersects, Triangle};
use glam::I64Vec2;
use purview_mesh::{Frontier, distance_to_segment};
use rstar::primitives::GeomWithData;
use rstar::{AABB, RTree};

use crate::rings::Ring;

/// A corner of an outline, as a node of a doubly linked list.
struct Corner {
    at: I64Vec2,
    /// The corners before and after this one, as the ring now stands.
    previous: usize,
    next: usize,
    /// The corner after this one before any was cut.
    original_next: usize,
    /// Whether the corner is part of a pillar or of a wall's end, rather than of a stair.
    is_fixed: bool,
    is_cut: bool,
}

/// The corners of all the rings of an area.
struct Outlines {
    corners: Vec<Corner>,
    /// The position of every corner, with its index, and of every anchor, with `None`.
    points: RTree<GeomWithData<[i64; 2], Option<usize>>>,
}

/// Cuts corners, shallowest first, and returns the new sides. No cut goes more than `depth` into a
/// wall, opens a way through one, or detaches one of the `anchors`.
pub(super) fn smooth(area: &mut [Ring], anchors: &[I64Vec2], depth: f64) -> Vec<[I64Vec2; 2]> {
    let mut outlines = Outlines::new(area, anchors);
    let mut queue = Frontier::default();
    // A corner is queued at depth 0, and queued again once its real depth is known.
    for corner in 0..outlines.corners.len() {
        queue.push(0.0, corner);
    }
    while let Some((expected, corner)) = queue.pop() {
        match outlines.depth_of_cut(corner).filter(|&cut| cut <= depth) {
            Some(cut) if cut > expected => queue.push(cut, corner),
            Some(_) if outlines.is_clear_to_cut(corner) => {
                for neighbour in outlines.remove(corner) {
                    queue.push(0.0, neighbour);
                }
            }
            _ => {}
        }
    }

    let mut corners = outlines.corners.iter();
    for ring in area {
        ring.retain(|_| corners.next().is_some_and(|corner| !corner.is_cut));
    }
    let moved = outlines
        .corners
        .iter()
        .filter(|corner| !corner.is_cut && corner.next != corner.original_next);
    moved.map(|corner| [corner.at, outlines.corners[corner.next].at]).collect()
}

fn to_coord(point: I64Vec2) -> Coord<i64> {
    point.to_array().into()
}

/// Which way an outline turns at the middle point. It turns clockwise where the solid is convex.
fn turn(points: [I64Vec2; 3]) -> Orientation {
    let [before, at, after] = points.map(to_coord);
    SimpleKernel::orient2d(before, at, after)
}

impl Outlines {
    fn new(area: &[Ring], anchors: &[I64Vec2]) -> Self {
        let mut corners = Vec::new();
        for ring in area {
            let (first, count) = (corners.len(), ring.len());
            let is_convex = |index: usize| {
                turn([count - 1, 0, 1].map(|i| ring[(index + i) % count])) == Orientation::Clockwise
            };
            for (index, &at) in ring.iter().enumerate() {
                let (previous, next) = ((index + count - 1) % count, (index + 1) % count);
                corners.push(Corner {
                    at,
                    previous: first + previous,
                    next: first + next,
                    original_next: first + next,
                    is_fixed: is_convex(index) && (is_convex(previous) || is_convex(next)),
                    is_cut: false,
                });
            }
        }
        let points = corners.iter().enumerate().map(|(index, corner)| (corner.at, Some(index)));
        let points = points.chain(anchors.iter().map(|&anchor| (anchor, None)));
        let points = points.map(|(at, index)| GeomWithData::new(at.into(), index)).collect();
        Self { corners, points: RTree::bulk_load(points) }
    }

    fn triangle(&self, corner: usize) -> [I64Vec2; 3] {
        let Corner { previous, next, .. } = self.corners[corner];
        [previous, corner, next].map(|index| self.corners[index].at)
    }

    /// How far the side that would replace a corner is from the original outline, or `None` if the
    /// corner may not be cut.
    fn depth_of_cut(&self, corner: usize) -> Option<f64> {
        let Corner { previous, next, is_fixed, is_cut, .. } = self.corners[corner];
        let triangle @ [from, _, to] = self.triangle(corner);
        if is_fixed || is_cut || previous == next || turn(triangle) == Orientation::CounterClockwise
        {
            return None;
        }
        let original = std::iter::successors(Some(previous), |&index| {
            Some(self.corners[index].original_next).filter(|&index| index != next)
        });
        let side = [from, to].map(|end| end.as_dvec2());
        original
            .map(|index| distance_to_segment(self.corners[index].at.as_dvec2(), side))
            .reduce(f64::max)
    }

    /// Whether the corner's triangle is all solid, and nothing else is attached to it.
    fn is_clear_to_cut(&self, corner: usize) -> bool {
        let triangle @ [a, b, c] = self.triangle(corner);
        if turn(triangle) == Orientation::Collinear {
            return true;
        }
        let around = AABB::from_corners(a.min(b).min(c).into(), a.max(b).max(c).into());
        let mut others = self.points.locate_in_envelope(around).filter(|point| {
            point.data.is_none_or(|index| index != corner && !self.corners[index].is_cut)
        });
        let cut_off = Triangle::new(to_coord(a), to_coord(b), to_coord(c));
        let is_within = |at: I64Vec2| at != a && at != c && cut_off.intersects(&to_coord(at));
        !others.any(|point| is_within((*point.geom()).into()))
    }

    /// Cuts a corner, and returns its two neighbours.
    fn remove(&mut self, corner: usize) -> [usize; 2] {
        let Corner { previous, next, .. } = self.corners[corner];
        self.corners[corner].is_cut = true;
        self.corners[previous].next = next;
        self.corners[next].previous = previous;
        [previous, next]
    }
}
