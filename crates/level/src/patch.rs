//! Proves that one connected patch of triangles blocks every line in a shaft.
//!
//! The patch grows from a seed, across each edge that passes through the shaft. Suppose that it
//! finds a partner at every such edge, and touches neither cap. Then, as a line moves about in the
//! shaft, its crossings of the patch can come and go only in pairs. So if the shaft's axis crosses
//! the patch an odd number of times, every line does.

use glam::Vec3A;

use crate::piece::Flaw;
use crate::shaft::{Shaft, Vertex, crosses_axis, edge_inside, touches_cap};
use crate::soup::{Filter, Side, Soup, TriangleId};

/// No patch grows larger. A smaller shaft or another seed is a better use of the time.
pub(crate) const MAX_TRIANGLES: usize = 512;

/// The hash table has room to spare, so that a search always ends at a free slot.
const SLOTS: usize = 4 * MAX_TRIANGLES;

/// The weight of the axes that do not cross a flaw's edge. It keeps pieces from growing very thin.
const OTHER_WEIGHT: f32 = 0.15;

/// The memory that floods reuse.
pub(crate) struct Patch {
    /// The triangles so far, in the order in which they were added.
    members: Vec<TriangleId>,
    /// A hash table of each triangle that a flood has added, with that flood's number.
    slots: Box<[(TriangleId, u64); SLOTS]>,
    flood: u64,
    total_flooded: u64,
}

impl Default for Patch {
    fn default() -> Self {
        Self {
            members: Vec::new(),
            slots: Box::new([(TriangleId(0), 0); SLOTS]),
            flood: 0,
            total_flooded: 0,
        }
    }
}

impl Patch {
    /// How many triangles all floods have added, which measures their work.
    pub(crate) fn total_flooded(&self) -> u64 {
        self.total_flooded
    }

    /// The slot that holds a triangle, or else the free slot where it belongs.
    #[inline]
    fn slot(&self, triangle: TriangleId) -> usize {
        let mut slot = (triangle.0.wrapping_mul(0x9E37_79B9) >> 21) as usize % SLOTS;
        while self.slots[slot].1 == self.flood && self.slots[slot].0 != triangle {
            slot = (slot + 1) % SLOTS;
        }
        slot
    }

    /// Whether the last flood added a triangle.
    #[inline]
    fn contains(&self, triangle: TriangleId) -> bool {
        self.slots[self.slot(triangle)].1 == self.flood
    }

    #[inline]
    fn add(&mut self, triangle: TriangleId) {
        let slot = self.slot(triangle);
        if self.slots[slot].1 != self.flood {
            self.slots[slot] = (triangle, self.flood);
            self.members.push(triangle);
            self.total_flooded += 1;
        }
    }

    /// Grows a patch from `seed`. Unless that proves the shaft blocked, it gives the place that
    /// stood in the way, if there was one.
    pub(crate) fn flood(
        &mut self,
        soup: &Soup,
        filter: Filter<'_>,
        shaft: &Shaft,
        seed: TriangleId,
        max_triangles: usize,
    ) -> Result<(), Option<Flaw>> {
        self.flood += 1;
        self.members.clear();
        self.add(seed);
        let mut is_odd = false;
        let mut next = 0;
        while let Some(&triangle) = self.members.get(next) {
            next += 1;
            let corners = soup.corners(triangle).map(|corner| shaft.vertex(corner));
            if let Some(cap) = [0.0, 1.0].into_iter().find(|&x| touches_cap(&corners, x)) {
                return Err(Some(Flaw { fraction: cap, weights: Vec3A::ONE }));
            }
            for index in 0..3 {
                let [from, to, apex] = [0, 1, 2].map(|step| corners[(index + step) % 3]);
                let Some(x) = edge_inside(from, to) else { continue };
                let side = Side::new(triangle, index);
                match self.partner(soup, filter, shaft, side, [from, to, apex]) {
                    Some(partner) => self.add(partner),
                    None => return Err(Some(flaw_at_edge(shaft, x, [from, to]))),
                }
            }
            is_odd ^= crosses_axis(&corners);
            if self.members.len() > max_triangles.min(MAX_TRIANGLES) {
                return Err(None);
            }
        }
        if is_odd { Ok(()) } else { Err(None) }
    }

    /// The triangle that leaves the patch with an even number on an edge, if there is one.
    #[inline]
    fn partner(
        &self,
        soup: &Soup,
        filter: Filter<'_>,
        shaft: &Shaft,
        side: Side,
        corners: [Vertex; 3],
    ) -> Option<TriangleId> {
        let other = soup.next_on_edge(side);
        if soup.next_on_edge(other) != side {
            return self.best_partner(soup, filter, shaft, side, corners);
        }
        (other != side && soup.stops(other.triangle(), filter)).then_some(other.triangle())
    }

    /// Where more than two triangles share an edge, picks the one that carries on most directly
    /// across the shaft. If the edge needs none, the side's own triangle stands in.
    #[cold]
    fn best_partner(
        &self,
        soup: &Soup,
        filter: Filter<'_>,
        shaft: &Shaft,
        side: Side,
        [from, to, apex]: [Vertex; 3],
    ) -> Option<TriangleId> {
        let ring = || {
            let around = std::iter::successors(Some(side), |&it| Some(soup.next_on_edge(it)));
            around.skip(1).take_while(|&it| it != side)
        };
        if ring().filter(|it| self.contains(it.triangle())).count() % 2 == 1 {
            return Some(side.triangle());
        }
        let [start, end, own_apex] =
            [0, 1, 2].map(|step| soup.corners(side.triangle())[(side.index() + step) % 3]);
        let away = |apex: Vec3A| (end - start).cross(apex - start).normalize_or_zero();
        let turn = |apex: Vertex| (to.at - from.at).cross(apex.at - from.at).x;
        let bend = |other: Side| {
            let other_apex = soup.corners(other.triangle())[(other.index() + 2) % 3];
            let folds_back = turn(shaft.vertex(other_apex)) * turn(apex) > 0.0;
            away(other_apex).dot(away(own_apex)) + if folds_back { 2.0 } else { 0.0 }
        };
        let free =
            ring().filter(|it| !self.contains(it.triangle()) && soup.stops(it.triangle(), filter));
        free.min_by(|&a, &b| bend(a).total_cmp(&bend(b))).map(Side::triangle)
    }
}

/// A shaft gets clear of an edge soonest by narrowing at right angles to it.
fn flaw_at_edge(shaft: &Shaft, x: f32, [from, to]: [Vertex; 2]) -> Flaw {
    let along = (to.at - from.at).with_x(0.0).normalize_or_zero().abs();
    let weights = Vec3A::new(0.0, along.z, along.y) + OTHER_WEIGHT;
    let weights =
        if shaft.is_vertical { Vec3A::new(weights.z, weights.y, weights.x) } else { weights };
    Flaw { fraction: x.clamp(0.0, 1.0), weights }
}
