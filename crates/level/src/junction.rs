//! Chooses how a patch goes on where more than two triangles share an edge. Any choice keeps a
//! proof sound.

use glam::Vec3A;

use crate::soup::{Face, Side, Soup};

/// Triangles at a smaller angle than this, in radians, lie in one plane.
const COPLANAR: f32 = 0.01;

/// The two faces that are worth going on to.
pub(crate) struct Choices {
    /// The first around the edge, on the side that faces the eye. This follows the inside of a
    /// room: from a door to its frame, and from a wall to the floor.
    pub(crate) turn: Face,
    /// Another in the same plane, such as a wall that goes on below the floor.
    pub(crate) straight: Option<Face>,
}

/// The ways on from `face` across `side`, among the other sides on that edge.
pub(crate) fn choices(
    soup: &Soup,
    face: Face,
    side: Side,
    others: impl Iterator<Item = Side>,
) -> Option<Choices> {
    let corner = |side: Side, step: usize| soup.corners(side.triangle())[(side.index() + step) % 3];
    let (start, along) = (corner(side, 0), corner(side, 1) - corner(side, 0));
    // The direction in which a triangle leads away from the edge.
    let away = |side: Side| (corner(side, 2) - start).reject_from(along).normalize_or_zero();
    let (own, front) = (away(side), soup.normal(face).normalize_or_zero());

    let (mut turn, mut straight) = (None::<Way>, None::<Way>);
    for other in others {
        let away = away(other);
        let (cosine, sine) = (away.dot(own), away.dot(front));
        let back_toward_face: Vec3A = own * sine - front * cosine;
        let face = soup.face_toward(other.triangle(), back_toward_face);
        let angle = if sine > COPLANAR { 1.0 - cosine } else { 3.0 + cosine };
        let way = Way { face, away, angle };
        if turn.is_none_or(|best| way.comes_before(&best, soup)) {
            turn = Some(way);
        }
        let is_straight = cosine < 0.0 && sine.abs() <= COPLANAR;
        if is_straight && straight.is_none_or(|best| way.comes_before(&best, soup)) {
            straight = Some(way);
        }
    }
    let turn = turn?.face;
    let straight = straight.map(|way| way.face).filter(|it| it.triangle != turn.triangle);
    Some(Choices { turn, straight })
}

/// One way on from a face.
#[derive(Clone, Copy)]
struct Way {
    face: Face,
    /// The direction in which it leads away from the edge.
    away: Vec3A,
    /// This grows with the angle from the face, around the edge and through the space in front.
    angle: f32,
}

impl Way {
    /// Where two surfaces lie on each other, a patch must take the same one at every edge. Rounding
    /// would pick either, so the level's order decides, which keeps each solid's triangles together.
    fn comes_before(&self, other: &Self, soup: &Soup) -> bool {
        if self.away.distance_squared(other.away) <= COPLANAR * COPLANAR {
            soup.rank(self.face.triangle) < soup.rank(other.face.triangle)
        } else {
            self.angle < other.angle
        }
    }
}
