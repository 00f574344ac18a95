//! The convex region that holds every line from one box to another.

use glam::{Mat3A, Vec2, Vec3A, Vec3Swizzles, Vec4};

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
    /// The half-widths along y and z at x = 0, and how much they have grown by x = 1.
    half_widths: Vec2,
    growth: Vec2,
    /// The shaft runs up or down, and so x and z of the sight frame have changed places.
    pub(crate) is_vertical: bool,
}

/// A triangle in shaft coordinates. Each vector has a lane for each corner, so that all three sides
/// are tested at once. Side `i` runs from corner `i` to the next.
pub(crate) struct ShaftTriangle {
    x: Vec3A,
    y: Vec3A,
    z: Vec3A,
    /// How far the corners are outside each of the shaft's four walls.
    outside: [Vec3A; 4],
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
        let [first, last] = caps.map(|[low, high]| (high - low).yz() / 2.0);

        let shear = Mat3A::from_cols((start - end).with_x(1.0) / length, Vec3A::Y, Vec3A::Z);
        let to_turned = turn * rotation.transpose();
        Some(Self {
            origin: origin + to_turned.transpose() * start.with_x(near_high.x),
            to_shaft: shear * to_turned,
            to_sight_frame: rotation.transpose(),
            half_widths: first,
            growth: last - first,
            is_vertical,
        })
    }

    /// Roughly which way the shaft runs, in local coordinates.
    pub(crate) fn direction(&self) -> Vec3A {
        self.to_shaft.row(0)
    }

    /// A triangle in shaft coordinates, given its local corners.
    #[inline]
    pub(crate) fn triangle(&self, corners: [Vec3A; 3]) -> ShaftTriangle {
        let [a, b, c] = corners.map(|corner| self.to_shaft * (corner - self.origin));
        let Mat3A { x_axis: x, y_axis: y, z_axis: z } = Mat3A::from_cols(a, b, c).transpose();
        let [half_y, half_z] = [0, 1].map(|axis| x * self.growth[axis] + self.half_widths[axis]);
        ShaftTriangle { x, y, z, outside: [y - half_y, -y - half_y, z - half_z, -z - half_z] }
    }
}

impl ShaftTriangle {
    pub(crate) fn corner(&self, index: usize) -> Vec3A {
        Vec3A::new(self.x[index], self.y[index], self.z[index])
    }

    /// For each side, the fractions of the way along it between which it is in the shaft. The first
    /// is the greater if it misses the shaft.
    #[inline]
    fn clip_sides(&self) -> [Vec3A; 2] {
        let (mut first, mut last) = (Vec3A::ZERO, Vec3A::ONE);
        let [left, right, above, below] = self.outside;
        for from in [left, right, above, below, -self.x, self.x - 1.0] {
            let to = from.yzx();
            let (enters, exits) = (from.cmpgt(Vec3A::ZERO), to.cmpgt(Vec3A::ZERO));
            let crossing = from / (from - to);
            let exit = Vec3A::select(enters, Vec3A::NEG_ONE, crossing);
            first = first.max(Vec3A::select(enters, crossing, Vec3A::ZERO));
            last = last.min(Vec3A::select(exits, exit, Vec3A::ONE));
        }
        [first, last]
    }

    /// A bit for each side that passes through the shaft.
    #[inline]
    pub(crate) fn sides_inside(&self) -> u32 {
        let [first, last] = self.clip_sides();
        first.cmple(last).bitmask()
    }

    /// The x at which one of [`ShaftTriangle::sides_inside`] passes through the shaft.
    pub(crate) fn side_position(&self, index: usize) -> f32 {
        let [first, last] = self.clip_sides();
        (self.x + (self.x.yzx() - self.x) * first.midpoint(last))[index]
    }

    /// The x of a cap that the triangle touches, if there is one.
    #[inline]
    pub(crate) fn touched_cap(&self) -> Option<f32> {
        [0.0, 1.0].into_iter().find(|&x| {
            let lone = match self.x.cmpgt(Vec3A::splat(x)).bitmask() {
                0b001 | 0b110 => 0,
                0b010 | 0b101 => 1,
                0b100 | 0b011 => 2,
                _ => return false,
            };
            self.touches_cap(x, lone)
        })
    }

    /// Whether the triangle touches the cap at `x`, which has corner `lone` alone on one side.
    fn touches_cap(&self, x: f32, lone: usize) -> bool {
        let outside = |corner: usize| Vec4::from(self.outside.map(|plane| plane[corner]));
        let [from, to] = [(lone + 1) % 3, (lone + 2) % 3].map(|other| {
            outside(lone).lerp(outside(other), (x - self.x[lone]) / (self.x[other] - self.x[lone]))
        });
        let (enters, exits) = (from.cmpgt(Vec4::ZERO), to.cmpgt(Vec4::ZERO));
        let crossings = from / (from - to);
        !(enters & exits).any()
            && Vec4::select(enters, crossings, Vec4::ZERO).max_element()
                <= Vec4::select(exits, crossings, Vec4::ONE).min_element()
    }

    /// Whether the shaft's axis crosses the triangle between the caps.
    ///
    /// The products are exact in `f64`, and ties go the same way for every triangle. So an axis
    /// that runs right through a shared edge or corner is counted as if it had just missed it.
    #[inline]
    pub(crate) fn crosses_axis(&self) -> bool {
        let is_aside = |it: Vec3A| it.cmpgt(Vec3A::ZERO).all() | it.cmplt(Vec3A::ZERO).all();
        if is_aside(self.y) | is_aside(self.z) {
            return false;
        }
        let [a, b, c] = [0, 1, 2].map(|index| self.corner(index).as_dvec3());
        let edges = [[b, c], [c, a], [a, b]];
        let areas = edges.map(|[from, to]| from.y * to.z - from.z * to.y);
        // A point is in a polygon if an odd number of edges cross the half-line from it along +y.
        let crossings = edges.iter().zip(areas).filter(|([from, to], area)| {
            (from.z > 0.0) != (to.z > 0.0) && if to.z > 0.0 { *area > 0.0 } else { *area < 0.0 }
        });
        let x = (areas[0] * a.x + areas[1] * b.x + areas[2] * c.x) / areas.iter().sum::<f64>();
        crossings.count() % 2 == 1 && (0.0..=1.0).contains(&x)
    }
}
