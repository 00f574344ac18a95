//! Tests, against the triangles themselves, where a walker can step. Every door counts as open.

use glam::{Vec2, Vec3A};
use smallvec::SmallVec;

use crate::{Filter, Hit, Soup};

/// The most that a walker goes up or down from one column to the next, in column spacings. It is
/// enough for steep stairs, and too little for a table.
const STEP_HEIGHT: f32 = 1.6;

/// The ray that tests for headroom starts this many column spacings above the floor.
const CLEARANCE: f32 = 1.0 / 16.0;

/// A level as a walker meets it. Positions and lengths are local.
#[derive(Debug, Clone, Copy)]
pub struct Ground<'a> {
    /// The triangles that stop walking.
    pub soup: &'a Soup,
    /// The distance between the surface's columns.
    pub spacing: f32,
    /// The walker's height.
    pub body_height: f32,
}

impl Ground<'_> {
    /// The most that a walker goes up or down from one column to the next.
    pub fn step_height(&self) -> f32 {
        STEP_HEIGHT * self.spacing
    }

    /// The least room that a walker needs above its feet.
    pub fn headroom(&self) -> f32 {
        0.9 * self.body_height
    }

    fn is_fixed(&self, hit: Hit) -> bool {
        self.soup.door(hit.triangle).is_none()
    }

    pub(super) fn is_clear(&self, segment: [Vec3A; 2]) -> bool {
        !self.soup.any_hit(segment, Filter::default(), |hit| self.is_fixed(hit))
    }

    /// Whether knee, waist and head all pass freely as the feet move along a line.
    pub fn is_passable(&self, feet: [Vec3A; 2]) -> bool {
        let heights = [self.step_height(), self.body_height / 2.0, self.headroom()];
        heights.iter().all(|height| self.is_clear(feet.map(|at| at + Vec3A::Z * height)))
    }

    /// The highest floor within a step above or below a point, if there is room to stand on it.
    fn floor_near(&self, at: Vec3A) -> Option<Vec3A> {
        let [above, below] = [1.0, -1.0].map(|side| at + Vec3A::Z * side * self.step_height());
        let mut nearest = f32::INFINITY;
        self.soup.any_hit([above, below], Filter::default(), |hit| {
            if self.is_fixed(hit) {
                nearest = nearest.min(hit.fraction);
            }
            false
        });
        let floor = at.with_z(above.z + (below.z - above.z) * nearest);
        let body = [CLEARANCE * self.spacing, self.headroom()].map(|it| floor + Vec3A::Z * it);
        (nearest.is_finite() && self.is_clear(body)).then_some(floor)
    }

    /// Where the feet end up after a straight walk to a point on the ground plane. It is `None` if
    /// something is in the way, or if the floor strays by more than a step from a straight line.
    pub(super) fn walk_straight(&self, from: Vec3A, to: Vec2) -> Option<Vec3A> {
        let count = (from.truncate().distance(to) / self.spacing).ceil().max(1.0);
        let mut floors = SmallVec::<[Vec3A; 8]>::new();
        let mut feet = from;
        for index in 1..=count as u32 {
            let next = from.truncate().lerp(to, index as f32 / count);
            feet = self.floor_near(next.extend(feet.z).into())?;
            floors.push(feet);
        }
        let follows_line = floors.iter().zip(1..).all(|(floor, index)| {
            (floor.z - from.lerp(feet, index as f32 / count).z).abs() <= self.step_height()
        });
        (follows_line && self.is_passable([from, feet])).then_some(feet)
    }

    /// Whether a walker's shoulders pass freely as its feet move along a line.
    pub(super) fn has_room_beside(&self, feet: [Vec3A; 2]) -> bool {
        let aside = Vec3A::Z.cross(feet[1] - feet[0]).normalize_or_zero() * self.spacing * 0.75;
        let shoulders = [aside, -aside].map(|side| side + Vec3A::Z * self.body_height * 0.75);
        shoulders.iter().all(|shoulder| self.is_clear(feet.map(|at| at + shoulder)))
    }
}
