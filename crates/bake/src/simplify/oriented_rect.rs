//! Rectangles at any angle, which is how thin walls are drawn.

use glam::DVec2;
use purview_map::Shape;
use rstar::AABB;

/// A rectangle at any angle. Its *axis* is the centre line that runs along its length.
#[derive(Debug, Clone, Copy)]
pub(super) struct OrientedRect {
    centre: DVec2,
    /// The unit vector along the rectangle's length.
    pub(super) axis: DVec2,
    /// Half the length, and half the thickness.
    pub(super) half_size: DVec2,
    /// Anything this near the rectangle counts as touching it.
    tolerance: f64,
}

impl OrientedRect {
    /// The shape as a rectangle, if it is one.
    pub(super) fn from_shape(shape: &Shape, tolerance: f64) -> Option<Self> {
        let [mut ring] = <[_; 1]>::try_from(shape.rings()).ok()?;
        ring.dedup();
        if ring.first() == ring.last() {
            ring.pop();
        }
        let [a, b, c, d] = <[_; 4]>::try_from(ring).ok()?.map(DVec2::from);
        let is_rectangle = a.midpoint(c).distance(b.midpoint(d)) < tolerance
            && (a.distance(c) - b.distance(d)).abs() < tolerance;
        let [long, short] =
            if a.distance(b) > b.distance(c) { [b - a, c - b] } else { [c - b, b - a] };
        let (axis, centre) = (long.try_normalize()?, a.midpoint(c));
        let half_size = DVec2::new(long.length(), axis.perp_dot(short).abs()) / 2.0;
        is_rectangle.then_some(Self { centre, axis, half_size, tolerance })
    }

    /// How far along the axis a point lies, from the centre.
    pub(super) fn along(&self, point: DVec2) -> f64 {
        self.axis.dot(point - self.centre)
    }

    /// The point of the axis at this distance from the centre.
    pub(super) fn at(&self, along: f64) -> DVec2 {
        self.centre + self.axis * along
    }

    /// The nearest point of the axis within the rectangle.
    pub(super) fn nearest_on_axis(&self, point: DVec2) -> DVec2 {
        self.at(self.along(point).clamp(-self.half_size.x, self.half_size.x))
    }

    /// Where the axis, extended without end, meets a line that is not parallel to it.
    pub(super) fn axis_intersection(&self, from: DVec2, direction: DVec2) -> DVec2 {
        self.at((from - self.centre).perp_dot(direction) / self.axis.perp_dot(direction))
    }

    pub(super) fn is_parallel(&self, other: &Self) -> bool {
        self.axis.perp_dot(other.axis).abs() * self.half_size.x.min(other.half_size.x)
            < self.tolerance
    }

    /// The part between two distances along the axis, unless that is too short to matter.
    pub(super) fn part(&self, from: f64, to: f64) -> Option<Self> {
        let [from, to] = [from, to].map(|end| end.clamp(-self.half_size.x, self.half_size.x));
        let (centre, half_size) =
            (self.at(from.midpoint(to)), self.half_size.with_x((to - from) / 2.0));
        (half_size.x > 2.0 * self.tolerance).then_some(Self { centre, half_size, ..*self })
    }

    pub(super) fn sides(&self) -> [[DVec2; 2]; 4] {
        let corners = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];
        let [a, b, c, d] =
            corners.map(|to| self.centre + self.axis.rotate(self.half_size * DVec2::from(to)));
        [[a, b], [b, c], [c, d], [d, a]]
    }

    pub(super) fn envelope(&self) -> AABB<[f64; 2]> {
        let extent = self.axis.abs() * self.half_size.x
            + self.axis.perp().abs() * self.half_size.y
            + 2.0 * self.tolerance;
        AABB::from_corners((self.centre - extent).into(), (self.centre + extent).into())
    }

    /// The fractions of the way along a segment between which it touches the rectangle.
    pub(super) fn fractions(&self, segment: [DVec2; 2]) -> Option<[f64; 2]> {
        let inverse_rotation = self.axis.with_y(-self.axis.y);
        let [from, to] = segment.map(|end| inverse_rotation.rotate(end - self.centre));
        let [one, other] =
            [-1.0, 1.0].map(|side| ((self.half_size + self.tolerance) * side - from) / (to - from));
        let (first, last) =
            (one.min(other).max_element().max(0.0), one.max(other).min_element().min(1.0));
        (first <= last).then_some([first, last])
    }

    /// The part of a segment that touches the rectangle.
    pub(super) fn clip(&self, segment @ [from, to]: [DVec2; 2]) -> Option<[DVec2; 2]> {
        self.fractions(segment).map(|fractions| fractions.map(|fraction| from.lerp(to, fraction)))
    }

    /// A point that two rectangles have in common: the mean of where their sides touch each other.
    pub(super) fn contact(&self, other: &Self) -> Option<DVec2> {
        let clipped =
            [(self, other), (other, self)].map(|(a, b)| a.sides().map(|side| b.clip(side)));
        let points: Vec<DVec2> = clipped.into_iter().flatten().flatten().flatten().collect();
        let first = *points.first()?;
        Some(first + points.iter().map(|&point| point - first).sum::<DVec2>() / points.len() as f64)
    }
}

/// Whether every point of a segment lies in one of the rectangles.
pub(super) fn cover_segment(rects: &[OrientedRect], segment: [DVec2; 2]) -> bool {
    let mut spans: Vec<[f64; 2]> =
        rects.iter().filter_map(|rect| rect.fractions(segment)).collect();
    spans.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let mut covered_to = 0.0_f64;
    for [from, to] in spans {
        if from <= covered_to {
            covered_to = covered_to.max(to);
        }
    }
    covered_to >= 1.0
}
