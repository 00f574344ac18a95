//! Tests on one triangle, with a SIMD lane for each corner, so that three sides cost as much as one.

use glam::{Mat3A, Vec3A, Vec3Swizzles};

/// A triangle's corners, by coordinate. Side `i` runs from corner `i` to the next.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Corners {
    pub(crate) x: Vec3A,
    pub(crate) y: Vec3A,
    pub(crate) z: Vec3A,
}

/// A stretch of each side of a triangle, as fractions of the way along it. It is empty if `first`
/// is past `last`.
pub(crate) struct Spans {
    first: Vec3A,
    last: Vec3A,
}

/// Gives each corner the value of the next.
#[inline]
fn next(values: Vec3A) -> Vec3A {
    values.yzx()
}

/// Whether all three values are on the same side of a range.
#[inline]
fn is_beyond(values: Vec3A, low: Vec3A, high: Vec3A) -> bool {
    values.cmplt(low).all() | values.cmpgt(high).all()
}

impl Corners {
    #[inline]
    pub(crate) fn new([a, b, c]: [Vec3A; 3]) -> Self {
        let Mat3A { x_axis: x, y_axis: y, z_axis: z } = Mat3A::from_cols(a, b, c).transpose();
        Self { x, y, z }
    }

    #[inline]
    pub(crate) fn points(&self) -> [Vec3A; 3] {
        let Self { x, y, z } = Self::new([self.x, self.y, self.z]);
        [x, y, z]
    }

    /// A vector at right angles to the triangle, of any length.
    #[inline]
    pub(crate) fn normal(&self) -> Vec3A {
        let [a, b, c] = self.points();
        (b - a).cross(c - a)
    }

    /// Each corner's dot product with a vector.
    #[inline]
    pub(crate) fn along(&self, vector: Vec3A) -> Vec3A {
        self.x * vector.xxx() + self.y * vector.yyy() + self.z * vector.zzz()
    }

    #[inline]
    pub(crate) fn relative_to(&self, origin: Vec3A) -> Self {
        Self { x: self.x - origin.xxx(), y: self.y - origin.yyy(), z: self.z - origin.zzz() }
    }

    /// The stretch of each side that is in a box.
    #[inline]
    pub(crate) fn clip_to_box(&self, [low, high]: [Vec3A; 2]) -> Spans {
        let (mut first, mut last) = (Vec3A::ZERO, Vec3A::ONE);
        for (axis, from) in [self.x, self.y, self.z].into_iter().enumerate() {
            let inverse = (next(from) - from).recip();
            let [one, other] = [low[axis], high[axis]].map(|bound| (bound - from) * inverse);
            (first, last) = (one.min(other).max(first), one.max(other).min(last));
        }
        Spans { first, last }
    }

    /// Whether the triangle touches a box.
    #[inline]
    pub(crate) fn touches_box(&self, bounds @ [low, high]: [Vec3A; 2]) -> bool {
        !is_beyond(self.x, low.xxx(), high.xxx())
            && !is_beyond(self.y, low.yyy(), high.yyy())
            && !is_beyond(self.z, low.zzz(), high.zzz())
            && self.has_no_separating_axis(bounds)
    }

    /// Whether the triangle touches a box that its own box overlaps. Few triangles get this far.
    #[inline(never)]
    fn has_no_separating_axis(self, [low, high]: [Vec3A; 2]) -> bool {
        let (centred, half) = (self.relative_to(low.midpoint(high)), (high - low) / 2.0);
        let normal = centred.normal();
        let extent = normal.abs().dot_into_vec(half);
        let Self { x, y, z } = centred;
        let views = [(x, y, half.xy()), (y, z, half.yz()), (z, x, half.zx())];
        !is_beyond(centred.along(normal), -extent, extent)
            && views.into_iter().all(|(u, v, half)| {
                let (du, dv) = (next(u) - u, next(v) - v);
                let side = u * dv - v * du;
                let opposite = u.zxy() * dv - v.zxy() * du;
                let extent = dv.abs() * half.x + du.abs() * half.y;
                !(side.min(opposite).cmpgt(extent) | side.max(opposite).cmplt(-extent)).any()
            })
    }
}

impl Spans {
    /// Cuts away what is above a plane, given the height of each corner over it.
    #[inline]
    pub(crate) fn keep_below(&mut self, heights: Vec3A) {
        let (enters, exits) = (heights.cmpgt(Vec3A::ZERO), next(heights).cmpgt(Vec3A::ZERO));
        let crossing = heights / (heights - next(heights));
        let exit = Vec3A::select(enters, Vec3A::NEG_ONE, crossing);
        self.first = self.first.max(Vec3A::select(enters, crossing, Vec3A::ZERO));
        self.last = self.last.min(Vec3A::select(exits, exit, Vec3A::ONE));
    }

    /// A bit for each side whose stretch is not empty.
    #[inline]
    pub(crate) fn sides(&self) -> u32 {
        self.first.cmple(self.last).bitmask()
    }

    /// The fraction at the middle of one side's stretch.
    pub(crate) fn middle(&self, side: usize) -> f32 {
        self.first[side].midpoint(self.last[side])
    }
}

/// A segment whose crossings of triangles are to be counted.
///
/// The products are exact in `f64`, and ties go the same way for every triangle. So a segment that
/// runs right through a shared edge or corner is counted as if it had just missed it.
pub(crate) struct Segment {
    start: Vec3A,
    /// These give a point's fraction of the way along, and its two distances to the side.
    axes: [Vec3A; 3],
}

impl Segment {
    #[inline]
    pub(crate) fn new([start, end]: [Vec3A; 2]) -> Self {
        let (direction, length) = (end - start).normalize_and_length();
        let (one, other) = direction.any_orthonormal_pair();
        Self { start, axes: [direction / length, one, other] }
    }

    /// How far along the segment a point is, from 0 to 1.
    pub(crate) fn fraction(&self, at: Vec3A) -> f32 {
        let fraction = (at - self.start).dot(self.axes[0]);
        if fraction.is_nan() { 0.5 } else { fraction.clamp(0.0, 1.0) }
    }

    #[inline]
    pub(crate) fn crosses(&self, triangle: &Corners) -> bool {
        let triangle = triangle.relative_to(self.start);
        let [y, z] = [1, 2].map(|axis| triangle.along(self.axes[axis]));
        if is_beyond(y, Vec3A::ZERO, Vec3A::ZERO) | is_beyond(z, Vec3A::ZERO, Vec3A::ZERO) {
            return false;
        }
        let seen_end_on = Corners { x: triangle.along(self.axes[0]), y, z };
        let [a, b, c] = seen_end_on.points().map(Vec3A::as_dvec3);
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
