//! A body on a level, and whether it is inside a wall. A soup has no inside, so that goes by signs.

use glam::Vec3A;

use crate::soup::{Filter, Hit, Soup, TriangleId};

/// No body fits between walls that are closer together than this share of its height.
const LEAST_WIDTH: f32 = 0.35;

/// Faces count as parallel if the cosine of the angle between them is above this.
const PARALLEL: f32 = 0.9;

/// Between the backs of two parallel faces is a wall, if they are at most this many body heights apart.
const THICKEST_WALL: f32 = 1.0;

/// The length of a ray that is to cross the whole level, in local units.
const FAR: f32 = 2048.0;

const SIDES: [Vec3A; 4] = [Vec3A::X, Vec3A::NEG_X, Vec3A::Y, Vec3A::NEG_Y];

/// A body among the triangles that stop it. Positions and lengths are local.
#[derive(Debug, Clone, Copy)]
pub struct Body<'a> {
    /// The triangles that stop walking.
    pub soup: &'a Soup,
    /// Which doors are open.
    pub filter: Filter<'a>,
    /// Local coordinates mirror the level's own, so triangles wind the other way.
    pub is_mirrored: bool,
    /// How tall the body is, which is also how high it can jump.
    pub height: f32,
}

/// The first face that a ray meets.
#[derive(Clone, Copy)]
struct SeenFace {
    distance: f32,
    /// The direction in which its front faces.
    outward: Vec3A,
    /// The ray meets it from behind.
    is_back: bool,
}

impl SeenFace {
    /// Only parallel faces are the two sides of a wall or a gap. Others may be a room's corner.
    fn is_parallel_to(&self, other: &Self) -> bool {
        self.outward.dot(other.outward).abs() > PARALLEL
    }
}

impl Body<'_> {
    /// Whether the body seems to be in a wall: it has no room, or it is just behind a face of a
    /// solid. Deep in a solid is like in a closed room.
    pub fn is_in_wall(&self, feet: Vec3A) -> bool {
        let waist = feet + Vec3A::Z * self.height / 2.0;
        let least_width = self.height * LEAST_WIDTH;
        let near = SIDES.map(|side| self.look(waist, side, least_width));
        let is_gap = |pair: &[Option<SeenFace>]| {
            matches!(pair, [Some(one), Some(other)] if one.distance + other.distance < least_width
                && one.is_parallel_to(other))
        };
        let has_back_across = |one: &SeenFace| {
            let across = self.look(waist, -one.outward, self.height * THICKEST_WALL);
            across.is_some_and(|other| other.is_back && one.is_parallel_to(&other))
        };
        let backs = || near.iter().flatten().filter(|face| face.is_back);
        near.chunks(2).any(is_gap)
            || backs().any(has_back_across)
            || backs().next().is_some() && self.is_in_block(waist)
    }

    /// Whether a point has the backs of triangles all around it, but a true floor below. In a room
    /// that is made from one box, the floor shows its back too.
    fn is_in_block(&self, waist: Vec3A) -> bool {
        let down = [waist, waist - Vec3A::Z * self.height];
        let is_front = |hit: Hit| self.outward(hit.triangle).z > 0.0;
        self.soup.any_hit(down, self.filter, is_front)
            && SIDES.into_iter().chain([Vec3A::Z]).all(|side| self.sees_back(waist, side, FAR))
    }

    fn sees_back(&self, from: Vec3A, direction: Vec3A, distance: f32) -> bool {
        self.look(from, direction, distance).is_some_and(|face| face.is_back)
    }

    fn look(&self, from: Vec3A, direction: Vec3A, distance: f32) -> Option<SeenFace> {
        let hit = self.soup.first_hit([from, from + direction * distance], self.filter)?;
        let outward = self.outward(hit.triangle);
        Some(SeenFace {
            distance: hit.fraction * distance,
            outward,
            is_back: outward.dot(direction) > 0.0,
        })
    }

    /// The direction in which a triangle's front faces.
    fn outward(&self, triangle: TriangleId) -> Vec3A {
        let normal = self.soup.lanes(triangle).normal().normalize_or_zero();
        if self.is_mirrored { -normal } else { normal }
    }
}
