//! The convex region that holds every line from one box to another.

use glam::{Mat3A, Vec3A, Vec4};

/// A frustum with a rectangular *cap* at each end. Every line from one box to the other goes in by
/// one cap and out by the other.
///
/// In *shaft coordinates*, x runs from 0 at one cap to 1 at the other, and y and z are distances
/// from the *axis*, which joins the caps' middles.
pub(crate) struct Shaft {
    origin: Vec3A,
    to_shaft: Mat3A,
    /// Turns a local direction into the sight frame.
    pub(crate) to_sight_frame: Mat3A,
    /// The half-widths along y, y, z and z at x = 0, and how much they have grown by x = 1.
    widths: Vec4,
    growth: Vec4,
    /// The shaft runs up or down, and so x and z of the sight frame have changed places.
    pub(crate) is_vertical: bool,
}

/// A point in shaft coordinates.
#[derive(Clone, Copy)]
pub(crate) struct Vertex {
    pub(crate) at: Vec3A,
    /// How far it is outside each of the shaft's four sides.
    outside: Vec4,
}

impl Shaft {
    /// The shaft between two boxes of the sight frame, unless they overlap along both x and z.
    #[inline]
    pub(crate) fn between(
        boxes: [[Vec3A; 2]; 2],
        origin: Vec3A,
        rotation: Mat3A,
        prefers_vertical: bool,
    ) -> Option<Self> {
        let [[eye_low, eye_high], [body_low, body_high]] = boxes;
        let (ahead, behind) = (body_low - eye_high, eye_low - body_high);
        let is_vertical =
            ahead.z.max(behind.z) > if prefers_vertical { ahead.x.min(0.0) } else { ahead.x };
        // Turn the frame so that the boxes follow each other along x.
        let turn = match (is_vertical, ahead.z > behind.z) {
            (false, _) => Mat3A::IDENTITY,
            (true, true) => Mat3A::from_cols(Vec3A::Z, Vec3A::Y, Vec3A::X),
            (true, false) => Mat3A::from_cols(Vec3A::Z, Vec3A::Y, Vec3A::NEG_X),
        };
        let [[near_low, near_high], [far_low, far_high]] = boxes.map(|corners| {
            let [one, other] = corners.map(|corner| turn * corner);
            [one.min(other), one.max(other)]
        });
        let length = far_low.x - near_high.x;
        if length.is_nan() || length <= 0.0 {
            return None;
        }
        // A line from the back of one box has moved toward the other by the time it reaches the cap.
        let cap = |[low, high]: [Vec3A; 2], [other_low, other_high]: [Vec3A; 2]| {
            let share = (high.x - low.x) / (high.x - low.x + length);
            [low.min(low.lerp(other_low, share)), high.max(high.lerp(other_high, share))]
        };
        let (near, far) = ([near_low, near_high], [far_low, far_high]);
        let caps = [cap(near, far), cap(far, near)];
        let [start, end] = caps.map(|[low, high]| low.midpoint(high));
        let [first, last] = caps.map(|[low, high]| {
            Vec4::new(high.y - low.y, high.y - low.y, high.z - low.z, high.z - low.z) / 2.0
        });

        let shear = Mat3A::from_cols((start - end).with_x(1.0) / length, Vec3A::Y, Vec3A::Z);
        let to_turned = turn * rotation.transpose();
        Some(Self {
            origin: origin + to_turned.transpose() * start.with_x(near_high.x),
            to_shaft: shear * to_turned,
            to_sight_frame: rotation.transpose(),
            widths: first,
            growth: last - first,
            is_vertical,
        })
    }

    /// Roughly which way the shaft runs, in local coordinates.
    pub(crate) fn direction(&self) -> Vec3A {
        self.to_shaft.row(0)
    }

    /// A local position in shaft coordinates.
    #[inline]
    pub(crate) fn vertex(&self, at: Vec3A) -> Vertex {
        let at = self.to_shaft * (at - self.origin);
        Vertex {
            at,
            outside: Vec4::new(at.y, -at.y, at.z, -at.z) - self.widths - self.growth * at.x,
        }
    }
}

/// The fractions of the way along a segment between which it is inside four planes, given how far
/// outside them its ends are.
#[inline]
fn clip(from: Vec4, to: Vec4) -> Option<[f32; 2]> {
    let (enters, exits) = (from.cmpgt(Vec4::ZERO), to.cmpgt(Vec4::ZERO));
    if (enters & exits).any() {
        return None;
    }
    let crossings = from / (from - to);
    let first = Vec4::select(enters, crossings, Vec4::ZERO).max_element();
    let last = Vec4::select(exits, crossings, Vec4::ONE).min_element();
    (first <= last).then_some([first, last])
}

/// The x at which an edge passes through the shaft, if it does.
#[inline]
pub(crate) fn edge_inside(from: Vertex, to: Vertex) -> Option<f32> {
    let [one, other] = clip(from.outside, to.outside)?
        .map(|fraction| from.at.x + (to.at.x - from.at.x) * fraction);
    (one.max(other) >= 0.0 && one.min(other) <= 1.0).then_some(one.midpoint(other))
}

/// Whether a triangle touches the cap at this x.
#[inline]
pub(crate) fn touches_cap(corners: &[Vertex; 3], x: f32) -> bool {
    let lone = match corners.map(|corner| corner.at.x > x) {
        [true, false, false] | [false, true, true] => 0,
        [false, true, false] | [true, false, true] => 1,
        [false, false, true] | [true, true, false] => 2,
        _ => return false,
    };
    let [from, to] = [1, 2].map(|step| {
        let (one, other) = (corners[lone], corners[(lone + step) % 3]);
        one.outside.lerp(other.outside, (x - one.at.x) / (other.at.x - one.at.x))
    });
    clip(from, to).is_some()
}

/// Whether the shaft's axis crosses a triangle between the caps.
///
/// The products are exact in `f64`, and ties go the same way for every triangle. So an axis that
/// runs right through a shared edge or corner is counted as if it had just missed it.
#[inline]
pub(crate) fn crosses_axis(corners: &[Vertex; 3]) -> bool {
    let [a, b, c] = corners.map(|corner| corner.at);
    if (a.min(b).min(c).cmpgt(Vec3A::ZERO) | a.max(b).max(c).cmplt(Vec3A::ZERO)).bitmask() & 0b110
        != 0
    {
        return false;
    }
    let [a, b, c] = [a, b, c].map(Vec3A::as_dvec3);
    let edges = [[b, c], [c, a], [a, b]];
    let areas = edges.map(|[from, to]| from.y * to.z - from.z * to.y);
    // A point is in a polygon if an odd number of edges cross the half-line from it along +y.
    let crossings = edges.iter().zip(areas).filter(|([from, to], area)| {
        (from.z > 0.0) != (to.z > 0.0) && if to.z > 0.0 { *area > 0.0 } else { *area < 0.0 }
    });
    let x = (areas[0] * a.x + areas[1] * b.x + areas[2] * c.x) / areas.iter().sum::<f64>();
    crossings.count() % 2 == 1 && (0.0..=1.0).contains(&x)
}
