//! Chooses how a patch goes on where more than two triangles share an edge.
//!
//! Any choice keeps a proof sound. Keeping to the side that faces the eye follows the inside of a
//! room: from a door to its frame, and from a wall to the floor.

use glam::Vec3A;

use crate::soup::{Face, Side, Soup};

/// Triangles at a smaller angle than this, in radians, lie on top of each other.
const COINCIDENT: f32 = 0.01;

/// The face to go on to, from `face` across `side`, among the other sides on that edge.
pub(crate) fn choose(
    soup: &Soup,
    face: Face,
    side: Side,
    others: impl Iterator<Item = Side>,
) -> Option<Face> {
    let corner = |side: Side, step: usize| soup.corners(side.triangle())[(side.index() + step) % 3];
    let (start, along) = (corner(side, 0), corner(side, 1) - corner(side, 0));
    // The direction in which a triangle leads away from the edge.
    let away = |side: Side| (corner(side, 2) - start).reject_from(along).normalize_or_zero();
    let (own, front) = (away(side), soup.normal(face).normalize_or_zero());
    let angles = others.map(|other| (other, away(other).dot(own), away(other).dot(front)));

    // This grows with the angle from the face, around the edge and through the space in front of it.
    let cost = |&(_, cosine, sine): &(Side, f32, f32)| {
        if sine > COINCIDENT { 1.0 - cosine } else { 3.0 + cosine }
    };
    let (other, cosine, sine) = angles.min_by(|a, b| cost(a).total_cmp(&cost(b)))?;
    let back_toward_face: Vec3A = own * sine - front * cosine;
    Some(soup.face_toward(other.triangle(), back_toward_face))
}
