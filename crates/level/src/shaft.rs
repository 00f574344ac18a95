//! The convex region that holds every line from a part of the eye's volume to a part of the body's.

use glam::{Vec2, Vec3A, Vec3Swizzles, Vec4};

use crate::lanes::{Corners, Segment, Spans};

/// No plane has a greater slope, so that rounding cannot tilt one into the shaft.
const STEEPEST: f32 = 1024.0;

/// A convex part of one end's volume, in the sight frame: all that is both in a box and in an
/// upright cylinder that moves along a path.
#[derive(Clone, Copy)]
pub(crate) struct End {
    /// The box's lowest corner and its highest.
    pub(crate) bounds: [Vec3A; 2],
    /// Where the cylinder's middle starts and finishes.
    pub(crate) path: [Vec3A; 2],
    pub(crate) radius: f32,
    pub(crate) half_height: f32,
}

impl End {
    /// A cylinder at rest, given its middle, and its radius and half its height.
    #[inline]
    pub(crate) fn around(at: Vec3A, Vec2 { x: radius, y: half_height }: Vec2) -> Self {
        let extent = Vec3A::new(radius, radius, half_height);
        Self { bounds: [at - extent, at + extent], path: [at; 2], radius, half_height }
    }

    /// The middle of the box. A proof needs it to be in the cylinder too, which trimming ensures.
    #[inline]
    pub(crate) fn middle(&self) -> Vec3A {
        self.bounds[0].midpoint(self.bounds[1])
    }

    /// Whether a triangle may touch this. The cylinder matters for one who stands against a wall,
    /// since the corners of the box are then in the wall.
    #[inline]
    pub(crate) fn may_touch(&self, triangle: &Corners) -> bool {
        triangle.touches_box(self.bounds) && self.cylinder_meets_plane_of(*triangle)
    }

    #[inline(never)]
    fn cylinder_meets_plane_of(&self, triangle: Corners) -> bool {
        let normal = triangle.normal();
        let extent = self.radius * normal.xy().length() + self.half_height * normal.z.abs();
        let [from, to] = self.path.map(|at| at.dot(normal));
        let heights = triangle.along(normal);
        heights.min_element() <= from.max(to) + extent
            && heights.max_element() >= from.min(to) - extent
    }
}

/// The box around two ends, with a slanting plane cut from each of its four long sides.
pub(crate) struct Shaft {
    /// The eye's end and the body's.
    pub(crate) ends: [End; 2],
    /// The line between the ends' middles.
    pub(crate) middle_line: Segment,
    bounds: [Vec3A; 2],
    /// In the shaft, each of y, -y, z and -z is at most `offsets + slopes * x`.
    offsets: Vec4,
    slopes: Vec4,
}

impl Shaft {
    #[inline]
    pub(crate) fn between(ends: [End; 2]) -> Self {
        let [[eye_low, eye_high], [body_low, body_high]] = ends.map(|end| end.bounds);
        let [eye, body] =
            ends.map(|End { bounds: [low, high], .. }| Vec4::new(high.y, -low.y, high.z, -low.z));
        // A plane that rises toward the body rests on the boxes' rear edges, and one that falls on
        // their front edges. If those are out of order, the plane lies flat.
        let rises = body.cmpgt(eye);
        let x =
            |low: Vec3A, high: Vec3A| Vec4::select(rises, Vec4::splat(low.x), Vec4::splat(high.x));
        let (start, finish) = (x(eye_low, eye_high), x(body_low, body_high));
        let is_slanted = ((finish - start) * STEEPEST).cmpgt((body - eye).abs());
        let slopes = Vec4::select(is_slanted, (body - eye) / (finish - start), Vec4::ZERO);
        Self {
            ends,
            middle_line: Segment::new(ends.map(|end| end.middle())),
            bounds: [eye_low.min(body_low), eye_high.max(body_high)],
            offsets: Vec4::select(is_slanted, eye - slopes * start, eye.max(body)),
            slopes,
        }
    }

    /// The stretch of each of a triangle's sides that is in the shaft.
    #[inline]
    pub(crate) fn clip(&self, triangle: &Corners) -> Spans {
        let Corners { x, y, z } = *triangle;
        let mut spans = triangle.clip_to_box(self.bounds);
        for (plane, height) in [y, -y, z, -z].into_iter().enumerate() {
            spans.keep_below(height - x * self.slopes[plane] - self.offsets[plane]);
        }
        spans
    }
}
