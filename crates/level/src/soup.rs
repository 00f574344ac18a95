//! Triangles that stop one thing, with the edges that they share and the rays that hit them.

use glam::Vec3A;
use prefetch_index::prefetch_index;

use crate::bvh::Bvh;
use crate::lanes::Corners;
use crate::{LevelParts, PartInfo, Triangle};

const NO_DOOR: u32 = u32::MAX;

/// One triangle in this many counts as large, or a fixed number if that is more.
const LARGE_SHARE: usize = 32;
const LEAST_LARGE: usize = 2048;

/// One triangle of a [`Soup`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct TriangleId(pub(crate) u32);

/// One side of one triangle. Side `i` runs from corner `i` to the next.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Side(u32);

impl Side {
    #[inline]
    pub(crate) fn new(triangle: TriangleId, index: usize) -> Self {
        Self(triangle.0 << 2 | index as u32)
    }

    #[inline]
    pub(crate) fn triangle(self) -> TriangleId {
        TriangleId(self.0 >> 2)
    }

    /// Which side of its triangle this is. The `min` lets the compiler drop bounds checks.
    #[inline]
    pub(crate) fn index(self) -> usize {
        (self.0 as usize & 3).min(2)
    }
}

/// One of a triangle's two faces.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Face {
    pub(crate) triangle: TriangleId,
    /// From in front of this face, the triangle's corners run clockwise.
    is_back: bool,
}

/// Everything that a query needs of a triangle, in one cache line.
#[derive(Debug, Clone, Copy)]
#[repr(align(64))]
struct PackedTriangle {
    corners: Corners,
    /// For each side, the next in the ring of all the sides on that edge. It may be the side itself.
    next: [Link; 3],
    door: u32,
}

/// A side of a neighbouring triangle, and in the lowest bit whether that is wound the other way.
#[derive(Debug, Clone, Copy)]
struct Link(u32);

impl Link {
    fn new(side: Side, flips: bool) -> Self {
        Self(side.0 << 1 | u32::from(flips))
    }

    #[inline]
    fn side(self) -> Side {
        Side(self.0 >> 1)
    }

    #[inline]
    fn flips(self) -> bool {
        self.0 & 1 == 1
    }
}

/// Which doors a query may pass through. Doors past the end of the list are closed.
#[derive(Debug, Clone, Copy, Default)]
pub struct Filter<'a> {
    /// Whether each door is open.
    pub open_doors: &'a [bool],
}

/// Where a segment crosses a triangle.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Hit {
    /// The triangle.
    pub triangle: TriangleId,
    /// How far along the segment, from 0 to 1.
    pub fraction: f32,
}

/// The triangles of a level that stop one thing: sight, or walking. Positions are local.
#[derive(Debug)]
pub struct Soup {
    triangles: Vec<PackedTriangle>,
    /// The index of each triangle's part.
    parts: Vec<u32>,
    /// Where each triangle comes in the level's own order.
    ranks: Vec<u32>,
    /// Whether each part stops walking.
    part_stops_walking: Vec<bool>,
    bvh: Bvh,
    /// A tree over the largest triangles alone, and which they are, in its order.
    large: (Bvh, Vec<TriangleId>),
    tolerance: f32,
}

impl Soup {
    /// The triangles of the parts that `is_wanted`. The level must have been checked.
    pub fn new(level: &LevelParts, is_wanted: impl Fn(&PartInfo) -> bool) -> Self {
        let part = |index: u32| &level.parts[index as usize];
        let corners = |it: &Triangle| it.corners.map(|index| level.vertices[index as usize].into());
        let wanted: Vec<_> = level.triangles.iter().filter(|it| is_wanted(part(it.part))).collect();
        let (bvh, order) = Bvh::new(wanted.iter().map(|it| corners(it)));
        let stored: Vec<_> = order.iter().map(|&index| wanted[index as usize]).collect();
        let triangles = stored.iter().zip(link_sides(&stored)).map(|(it, next)| PackedTriangle {
            corners: Corners::new(corners(it)),
            next,
            door: part(it.part).door.unwrap_or(NO_DOOR),
        });
        let triangles: Vec<_> = triangles.collect();
        Self {
            large: tree_of_largest(&triangles),
            triangles,
            parts: stored.iter().map(|it| it.part).collect(),
            ranks: order,
            part_stops_walking: level.parts.iter().map(|it| it.stops.walking()).collect(),
            bvh,
            tolerance: level.tolerance,
        }
    }

    /// A soup with no triangles.
    pub fn empty() -> Self {
        Self {
            triangles: Vec::new(),
            parts: Vec::new(),
            ranks: Vec::new(),
            part_stops_walking: Vec::new(),
            bvh: Bvh::new(std::iter::empty()).0,
            large: tree_of_largest(&[]),
            tolerance: 0.0,
        }
    }

    /// Every triangle.
    pub fn triangles(&self) -> impl ExactSizeIterator<Item = TriangleId> + use<> {
        (0..self.triangles.len() as u32).map(TriangleId)
    }

    #[inline]
    fn packed(&self, triangle: TriangleId) -> &PackedTriangle {
        &self.triangles[triangle.0 as usize]
    }

    /// A triangle's corners.
    #[inline]
    pub fn corners(&self, triangle: TriangleId) -> [Vec3A; 3] {
        self.lanes(triangle).points()
    }

    #[inline]
    pub(crate) fn lanes(&self, triangle: TriangleId) -> &Corners {
        &self.packed(triangle).corners
    }

    /// The index of the door that a triangle is part of.
    #[inline]
    pub fn door(&self, triangle: TriangleId) -> Option<usize> {
        let door = self.packed(triangle).door;
        (door != NO_DOOR).then_some(door as usize)
    }

    pub(crate) fn part(&self, triangle: TriangleId) -> usize {
        self.parts[triangle.0 as usize] as usize
    }

    /// Where a triangle comes in the level's own order.
    pub(crate) fn rank(&self, triangle: TriangleId) -> u32 {
        self.ranks[triangle.0 as usize]
    }

    #[inline]
    pub(crate) fn stops_walking(&self, triangle: TriangleId) -> bool {
        self.part_stops_walking[self.part(triangle)]
    }

    /// Starts loading the triangles that share an edge with this one.
    #[inline]
    pub(crate) fn prefetch_neighbours(&self, triangle: TriangleId) {
        for link in self.packed(triangle).next {
            prefetch_index(&self.triangles, link.side().triangle().0 as usize);
        }
    }

    /// The next side on the same edge. Following these leads back to the start.
    #[inline]
    pub(crate) fn next_on_edge(&self, side: Side) -> Side {
        self.packed(side.triangle()).next[side.index()].side()
    }

    /// The face that continues `face` across one of its sides, on the next triangle of that edge.
    #[inline]
    pub(crate) fn next_face(&self, face: Face, index: usize) -> Face {
        let link = self.packed(face.triangle).next[index];
        Face { triangle: link.side().triangle(), is_back: face.is_back ^ link.flips() }
    }

    /// A vector that points straight out of a face.
    #[inline]
    pub(crate) fn normal(&self, face: Face) -> Vec3A {
        let normal = self.lanes(face.triangle).normal();
        if face.is_back { -normal } else { normal }
    }

    /// The face of a triangle that looks in a direction.
    #[inline]
    pub(crate) fn face_toward(&self, triangle: TriangleId, direction: Vec3A) -> Face {
        let is_back = self.normal(Face { triangle, is_back: false }).dot(direction) < 0.0;
        Face { triangle, is_back }
    }

    /// Whether a triangle stops a query, as one in an open door does not.
    #[inline]
    pub(crate) fn stops(&self, triangle: TriangleId, filter: Filter<'_>) -> bool {
        filter.open_doors.get(self.packed(triangle).door as usize) != Some(&true)
    }

    /// Calls `accept` on each hit along a segment, roughly nearest first, until it returns true.
    ///
    /// A segment that only grazes a triangle may be reported either way.
    #[inline]
    pub fn any_hit(
        &self,
        segment: [Vec3A; 2],
        filter: Filter<'_>,
        mut accept: impl FnMut(Hit) -> bool,
    ) -> bool {
        self.bvh.any_along(&self.triangles, segment, |index| {
            self.hit(TriangleId(index), segment, filter).is_some_and(&mut accept)
        })
    }

    /// As [`Soup::any_hit`], but only on the largest triangles, which is much faster.
    #[inline]
    pub(crate) fn any_large_hit(
        &self,
        segment: [Vec3A; 2],
        filter: Filter<'_>,
        mut accept: impl FnMut(Hit) -> bool,
    ) -> bool {
        let (bvh, triangles) = &self.large;
        bvh.any_along(triangles, segment, |index| {
            self.hit(triangles[index as usize], segment, filter).is_some_and(&mut accept)
        })
    }

    #[inline]
    fn hit(&self, triangle: TriangleId, [from, to]: [Vec3A; 2], filter: Filter<'_>) -> Option<Hit> {
        let fraction = crossing(from, to - from, self.corners(triangle))?;
        self.stops(triangle, filter).then_some(Hit { triangle, fraction })
    }

    /// Whether a segment hits nothing.
    #[inline]
    pub fn is_clear(&self, segment: [Vec3A; 2], filter: Filter<'_>) -> bool {
        !self.any_hit(segment, filter, |_| true)
    }

    /// How much a proof allows for the bake's tolerance, and for rounding coordinates up to `furthest`.
    #[inline]
    pub(crate) fn padding(&self, furthest: f32) -> f32 {
        self.tolerance + furthest * 8.0 * f32::EPSILON
    }

    /// Whether a point is so near a triangle that a proof might not know which side it is on.
    pub fn is_near(&self, at: Vec3A, filter: Filter<'_>) -> bool {
        // A slanting triangle is further along each axis. No local coordinate is above 1024.
        let length = 4.0 * self.padding(1024.0);
        !Vec3A::AXES
            .iter()
            .all(|axis| self.is_clear([at - axis * length, at + axis * length], filter))
    }

    /// The hit that is nearest to the start of a segment.
    pub fn first_hit(&self, segment: [Vec3A; 2], filter: Filter<'_>) -> Option<Hit> {
        let mut first: Option<Hit> = None;
        self.any_hit(segment, filter, |hit| {
            if first.is_none_or(|first| hit.fraction < first.fraction) {
                first = Some(hit);
            }
            false
        });
        first
    }
}

/// Joins the sides on each edge in a ring, and returns the links from each triangle.
fn link_sides(triangles: &[&Triangle]) -> Vec<[Link; 3]> {
    let corner = |side: Side, step: usize| {
        triangles[side.triangle().0 as usize].corners[(side.index() + step) % 3]
    };
    let with_edge = |side: Side| {
        let (from, to) = (corner(side, 0), corner(side, 1));
        (u64::from(from.min(to)) << 32 | u64::from(from.max(to)), side)
    };
    let ids = (0..triangles.len() as u32).map(TriangleId);
    let mut sides =
        Vec::from_iter(ids.flat_map(|id| [0, 1, 2].map(|it| with_edge(Side::new(id, it)))));
    sides.sort_unstable_by_key(|&(edge, side)| (edge, side.0));

    let mut links = vec![[Link(0); 3]; triangles.len()];
    for ring in sides.chunk_by(|a, b| a.0 == b.0) {
        for (&(_, side), &(_, next)) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            links[side.triangle().0 as usize][side.index()] =
                Link::new(next, corner(side, 0) == corner(next, 0));
        }
    }
    links
}

fn tree_of_largest(triangles: &[PackedTriangle]) -> (Bvh, Vec<TriangleId>) {
    let area = |triangle: &PackedTriangle| triangle.corners.normal().length();
    let mut largest: Vec<(f32, u32)> = triangles.iter().map(area).zip(0..).collect();
    let count = (triangles.len() / LARGE_SHARE).max(LEAST_LARGE);
    if count < largest.len() {
        largest.select_nth_unstable_by(count, |a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
        largest.truncate(count);
    }
    let corners = |&(_, index): &(f32, u32)| triangles[index as usize].corners.points();
    let (bvh, order) = Bvh::new(largest.iter().map(corners));
    (bvh, order.into_iter().map(|rank| TriangleId(largest[rank as usize].1)).collect())
}

/// How far along a segment it crosses a triangle, by the signs of three volumes. Two triangles find
/// the same volume for an edge that they share, so no segment slips between them.
#[inline]
fn crossing(from: Vec3A, along: Vec3A, corners: [Vec3A; 3]) -> Option<f32> {
    let [a, b, c] = corners.map(|corner| corner - from);
    let volumes = Vec3A::new(
        along.dot((c - b).cross(b + c)),
        along.dot((a - c).cross(c + a)),
        along.dot((b - a).cross(a + b)),
    );
    if volumes.min_element() < 0.0 && volumes.max_element() > 0.0 {
        return None;
    }
    let normal = (b - a).cross(c - a);
    let fraction = normal.dot(a) / normal.dot(along);
    (0.0..=1.0).contains(&fraction).then_some(fraction)
}
