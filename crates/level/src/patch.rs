//! Proves that one connected patch of triangles blocks every line in a shaft.
//!
//! The patch grows from a seed, across each edge that passes through the shaft. Suppose that it
//! finds a partner at every such edge, and touches neither cap. Then, as a line moves about in the
//! shaft, its crossings of the patch can come and go only in pairs. So if the shaft's axis crosses
//! the patch an odd number of times, every line does.

use glam::Vec3A;

use crate::junction;
use crate::piece::Flaw;
use crate::shaft::{Shaft, Vertex, crosses_axis, edge_inside, touches_cap};
use crate::soup::{Face, Filter, Side, Soup, TriangleId};

/// No patch grows larger. A smaller shaft or another seed is a better use of the time.
pub(crate) const MAX_TRIANGLES: usize = 512;

/// The hash table has room to spare, so that a search always ends at a free slot.
const SLOTS: usize = 4 * MAX_TRIANGLES;

/// The weight of the axes that do not cross a flaw's edge. It keeps pieces from growing very thin.
const OTHER_WEIGHT: f32 = 0.15;

/// Where a patch grows, and how.
#[derive(Clone, Copy)]
pub(crate) struct Flood<'a> {
    pub(crate) soup: &'a Soup,
    pub(crate) filter: Filter<'a>,
    pub(crate) shaft: &'a Shaft,
    pub(crate) max_triangles: usize,
}

/// The memory that floods reuse.
pub(crate) struct Patch {
    /// The triangles so far, in the order in which they were added.
    members: Vec<Face>,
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
    fn add(&mut self, face @ Face { triangle, .. }: Face) {
        let slot = self.slot(triangle);
        if self.slots[slot].1 != self.flood {
            self.slots[slot] = (triangle, self.flood);
            self.members.push(face);
            self.total_flooded += 1;
        }
    }

    /// Grows a patch from `seed`. Unless that proves the shaft blocked, it gives the place that
    /// stood in the way, if there was one.
    pub(crate) fn flood(&mut self, flood: Flood<'_>, seed: TriangleId) -> Result<(), Option<Flaw>> {
        let Flood { soup, shaft, max_triangles, .. } = flood;
        self.flood += 1;
        self.members.clear();
        self.add(soup.face_toward(seed, -shaft.direction()));
        let mut is_odd = false;
        let mut next = 0;
        while let Some(&face) = self.members.get(next) {
            next += 1;
            let corners = soup.corners(face.triangle).map(|corner| shaft.vertex(corner));
            if let Some(cap) = [0.0, 1.0].into_iter().find(|&x| touches_cap(&corners, x)) {
                // A box gets clear of a triangle soonest by growing thinner along its normal.
                let normal = shaft.to_sight_frame * soup.normal(face).normalize_or_zero();
                return Err(Some(Flaw {
                    fraction: cap,
                    weights: normal.abs() + OTHER_WEIGHT / 4.0,
                }));
            }
            for index in 0..3 {
                let ends = [corners[index], corners[(index + 1) % 3]];
                if let Some(x) = edge_inside(ends[0], ends[1]) {
                    let partner = self.partner(&flood, face, index);
                    self.add(partner.ok_or_else(|| Some(flaw_at_edge(shaft, x, ends)))?);
                }
            }
            is_odd ^= crosses_axis(&corners);
            if self.members.len() > max_triangles.min(MAX_TRIANGLES) {
                return Err(None);
            }
        }
        if is_odd { Ok(()) } else { Err(None) }
    }

    /// The face that leaves the patch with an even number of triangles on one of `face`'s edges, if
    /// there is one. If the number is even already, that is `face` itself.
    #[inline]
    fn partner(&self, flood: &Flood<'_>, face: Face, index: usize) -> Option<Face> {
        let Flood { soup, filter, .. } = *flood;
        let side = Side::new(face.triangle, index);
        let other = soup.next_on_edge(side);
        if soup.next_on_edge(other) == side {
            return (other != side && soup.stops(other.triangle(), filter))
                .then(|| soup.next_face(face, index));
        }
        let others = std::iter::successors(Some(other), |&it| Some(soup.next_on_edge(it)))
            .take_while(|&it| it != side);
        if others.clone().filter(|it| self.contains(it.triangle())).count() % 2 == 1 {
            return Some(face);
        }
        let free =
            others.filter(|it| !self.contains(it.triangle()) && soup.stops(it.triangle(), filter));
        junction::choose(soup, face, side, free)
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
