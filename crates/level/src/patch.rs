//! Proves that one connected patch of triangles blocks every line in a shaft.
//!
//! The patch grows from a seed, across each edge that passes through the shaft. Suppose that it
//! finds a partner at every such edge, and touches neither end. Then, as a line from end to end
//! moves about, its crossings of the patch can come and go only in pairs. So if the middle line
//! crosses the patch an odd number of times, every line does.

use crate::confinement::Contact;
use crate::junction::{self, Choices};
use crate::lanes::Corners;
use crate::piece::{Ends, SplitHint};
use crate::shaft::Shaft;
use crate::soup::{Face, Filter, Side, Soup, TriangleId};

/// No patch grows larger. A smaller shaft or another seed is a better use of the time.
pub(crate) const MAX_TRIANGLES: usize = 512;

/// The hash table has room to spare, so that a search always ends at a free slot.
const SLOTS: usize = 4 * MAX_TRIANGLES;

/// The weight of the axes that do not cross an edge that is in the way.
/// It keeps pieces from growing very thin.
const OTHER_WEIGHT: f32 = 0.1;

/// Where a patch grows, and how.
#[derive(Clone, Copy)]
pub(crate) struct Flood<'a> {
    pub(crate) soup: &'a Soup,
    pub(crate) filter: Filter<'a>,
    pub(crate) ends: &'a Ends,
    pub(crate) shaft: &'a Shaft,
    pub(crate) max_triangles: usize,
}

/// Why a patch proves nothing.
enum Failure {
    Touches { end: usize, hint: SplitHint },
    Other(Option<SplitHint>),
}

/// A face of the patch.
#[derive(Clone, Copy)]
struct Member {
    face: Face,
    /// A bit for each side that is known to have a partner, and so needs no test.
    paired_sides: u32,
}

impl From<Face> for Member {
    fn from(face: Face) -> Self {
        Self { face, paired_sides: 0 }
    }
}

/// The memory that floods reuse.
pub(crate) struct Patch {
    /// The triangles so far, in the order in which they were added.
    members: Vec<Member>,
    /// A hash table of each triangle that a flood has added, with that flood's number.
    slots: Box<[(TriangleId, u64); SLOTS]>,
    flood: u64,
    total_flooded: u64,
    /// At a junction, this flood keeps to one plane if it can.
    goes_straight: bool,
    /// This flood has met a junction where that makes a difference.
    could_go_straight: bool,
}

impl Default for Patch {
    fn default() -> Self {
        Self {
            members: Vec::new(),
            slots: Box::new([(TriangleId(0), 0); SLOTS]),
            flood: 1,
            total_flooded: 0,
            goes_straight: false,
            could_go_straight: false,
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
        // Triangles that are close together have close numbers, and so share cache lines here.
        let mut slot = triangle.0 as usize % SLOTS;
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
    fn add(&mut self, member: Member) {
        let triangle = member.face.triangle;
        let slot = self.slot(triangle);
        if self.slots[slot].1 != self.flood {
            self.slots[slot] = (triangle, self.flood);
            self.members.push(member);
            self.total_flooded += 1;
        }
    }

    /// Grows a patch from `seed`. Unless that proves the shaft blocked, it gives the place that
    /// stood in the way, if there was one.
    pub(crate) fn flood(
        &mut self,
        flood: Flood<'_>,
        seed: TriangleId,
    ) -> Result<(), Option<SplitHint>> {
        (self.goes_straight, self.could_go_straight) = (false, false);
        let turning = self.grow(flood, seed);
        if turning.is_ok() || !self.could_go_straight {
            return turning;
        }
        self.goes_straight = true;
        self.grow(flood, seed).or(turning)
    }

    fn grow(&mut self, flood: Flood<'_>, seed: TriangleId) -> Result<(), Option<SplitHint>> {
        self.flood += 1;
        self.members.clear();
        let [eye, body] = flood.ends.middle_line(flood.shaft);
        self.add(flood.soup.face_toward(seed, eye - body).into());

        // Relying on a confinement makes the patch larger, so that waits until an end is touched.
        let mut is_anchored = [false; 2];
        let mut first_touch = None;
        loop {
            let (end, hint) = match self.spread(&flood, is_anchored) {
                Ok(()) => return Ok(()),
                Err(Failure::Touches { end, hint }) => (end, *first_touch.get_or_insert(hint)),
                Err(Failure::Other(hint)) => return Err(hint.or(first_touch)),
            };
            if flood.ends.confinements[end].is_none() {
                return Err(Some(hint));
            }
            is_anchored[end] = true;
        }
    }

    /// Goes through the members from the first, and adds the partners that they need.
    fn spread(&mut self, flood: &Flood<'_>, is_anchored: [bool; 2]) -> Result<(), Failure> {
        let Flood { soup, ends, shaft, max_triangles, .. } = *flood;
        let confined_pieces = [0, 1].map(|end| {
            let confinement = ends.confinements[end].as_ref().filter(|_| is_anchored[end])?;
            Some(confinement.of_piece(&shaft.ends[end]))
        });
        let mut is_odd = false;
        let mut next = 0;
        while let Some(&Member { face, paired_sides }) = self.members.get(next) {
            next += 1;
            soup.prefetch_neighbours(face.triangle);
            let triangle = ends.to_sight_frame(soup.lanes(face.triangle));
            let mut sides = 0;
            for (end, confined) in confined_pieces.iter().enumerate() {
                let Some(piece) = confined else {
                    if shaft.ends[end].may_touch(&triangle) {
                        return Err(Failure::Touches { end, hint: hint_at_end(end, &triangle) });
                    }
                    continue;
                };
                match piece.contact(&triangle) {
                    None => {}
                    Some(Contact::Confining { sides: more, is_crossed })
                        if soup.stops_walking(face.triangle) =>
                    {
                        sides |= more;
                        is_odd ^= is_crossed;
                    }
                    Some(_) => return Err(Failure::Other(None)),
                }
            }
            let in_shaft = shaft.clip(&triangle).sides();
            sides = (sides | in_shaft) & !paired_sides;
            while sides != 0 {
                let side = sides.trailing_zeros() as usize;
                sides &= sides - 1;
                let Some(partner) = self.partner(flood, face, side) else {
                    let is_in_shaft = in_shaft >> side & 1 == 1;
                    return Err(Failure::Other(
                        is_in_shaft.then(|| hint_at_side(shaft, &triangle, side)),
                    ));
                };
                self.add(partner);
            }
            is_odd ^= shaft.middle_line.crosses(&triangle);
            if self.members.len() > max_triangles.min(MAX_TRIANGLES) {
                return Err(Failure::Other(self.hint_at_silhouette(flood)));
            }
        }
        if is_odd { Ok(()) } else { Err(Failure::Other(self.hint_at_silhouette(flood))) }
    }

    /// A hint at the first edge in the shaft where the patch turns away from the eye.
    fn hint_at_silhouette(&self, flood: &Flood<'_>) -> Option<SplitHint> {
        let Flood { soup, ends, shaft, .. } = *flood;
        let [eye, body] = ends.middle_line(shaft);
        let mut turned =
            self.members.iter().filter(|it| soup.normal(it.face).dot(body - eye) > 0.0);
        turned.find_map(|&Member { face, paired_sides }| {
            let triangle = ends.to_sight_frame(soup.lanes(face.triangle));
            let sides = paired_sides & shaft.clip(&triangle).sides();
            (sides != 0).then(|| hint_at_side(shaft, &triangle, sides.trailing_zeros() as usize))
        })
    }

    /// The face that leaves the patch with an even number of triangles on one of `face`'s edges, if
    /// there is one. If the number is even already, that is `face` itself.
    #[inline]
    fn partner(&mut self, flood: &Flood<'_>, face: Face, index: usize) -> Option<Member> {
        let Flood { soup, filter, .. } = *flood;
        let side = Side::new(face.triangle, index);
        let other = soup.next_on_edge(side);
        if soup.next_on_edge(other) == side {
            return (other != side && soup.stops(other.triangle(), filter)).then(|| Member {
                face: soup.next_face(face, index),
                paired_sides: 1 << other.index(),
            });
        }
        let others = std::iter::successors(Some(other), |&it| Some(soup.next_on_edge(it)))
            .take_while(|&it| it != side);
        if others.clone().filter(|it| self.contains(it.triangle())).count() % 2 == 1 {
            return Some(face.into());
        }
        let free =
            others.filter(|it| !self.contains(it.triangle()) && soup.stops(it.triangle(), filter));
        let Choices { turn, straight } = junction::choices(soup, face, side, free)?;
        self.could_go_straight |= straight.is_some();
        Some(straight.filter(|_| self.goes_straight).unwrap_or(turn).into())
    }
}

/// An end gets clear of a triangle soonest by growing thinner along its normal.
fn hint_at_end(end: usize, triangle: &Corners) -> SplitHint {
    let weights = triangle.normal().normalize_or_zero().abs() + OTHER_WEIGHT / 4.0;
    SplitHint { fraction: end as f32, weights }
}

/// A shaft gets clear of an edge soonest by narrowing at right angles to it.
fn hint_at_side(shaft: &Shaft, triangle: &Corners, side: usize) -> SplitHint {
    let [eye, body] = shaft.ends.map(|end| end.middle());
    let [from, to] = [side, side + 1].map(|index| triangle.points()[index % 3]);
    let in_shaft = from.lerp(to, shaft.clip(triangle).middle(side));
    SplitHint {
        fraction: shaft.middle_line.fraction(in_shaft),
        weights: (to - from).cross(body - eye).normalize_or_zero().abs() + OTHER_WEIGHT,
    }
}
