//! A rectangle at any angle.

use glam::DVec2;
use purview_map::Shape;
use rstar::AABB;

#[derive(Debug, Clone, Copy)]
pub(super) struct Bar {
    centre: DVec2,
    /// Along its length.
    pub(super) axis: DVec2,
    /// Half its length, and half its thickness.
    pub(super) half: DVec2,
    /// Things this near it touch it.
    slack: f64,
}

impl Bar {
    /// The shape as a bar, if it is a rectangle.
    pub(super) fn of(shape: &Shape, slack: f64) -> Option<Self> {
        let [mut ring] = <[_; 1]>::try_from(shape.rings()).ok()?;
        ring.dedup();
        if ring.first() == ring.last() {
            ring.pop();
        }
        let [a, b, c, d] = <[_; 4]>::try_from(ring).ok()?.map(DVec2::from);
        let is_rectangle = a.midpoint(c).distance(b.midpoint(d)) < slack
            && (a.distance(c) - b.distance(d)).abs() < slack;
        let [long, short] =
            if a.distance(b) > b.distance(c) { [b - a, c - b] } else { [c - b, b - a] };
        let (axis, centre) = (long.try_normalize()?, a.midpoint(c));
        let half = DVec2::new(long.length(), axis.perp_dot(short).abs()) / 2.0;
        is_rectangle.then_some(Self { centre, axis, half, slack })
    }

    /// How far along the bar a point lies, from its middle.
    pub(super) fn along(&self, point: DVec2) -> f64 {
        self.axis.dot(point - self.centre)
    }

    /// The point of its middle line that lies so far along it.
    pub(super) fn at(&self, along: f64) -> DVec2 {
        self.centre + self.axis * along
    }

    /// The nearest point of its middle line.
    pub(super) fn foot(&self, point: DVec2) -> DVec2 {
        self.at(self.along(point).clamp(-self.half.x, self.half.x))
    }

    /// Where its middle line, drawn on without end, meets a line that is not parallel.
    pub(super) fn meeting(&self, from: DVec2, heading: DVec2) -> DVec2 {
        self.at((from - self.centre).perp_dot(heading) / self.axis.perp_dot(heading))
    }

    pub(super) fn is_parallel(&self, other: &Self) -> bool {
        self.axis.perp_dot(other.axis).abs() * self.half.x.min(other.half.x) < self.slack
    }

    /// The part between two distances along it, unless that is too short to matter.
    pub(super) fn part(&self, from: f64, to: f64) -> Option<Self> {
        let [from, to] = [from, to].map(|end| end.clamp(-self.half.x, self.half.x));
        let (centre, half) = (self.at(from.midpoint(to)), self.half.with_x((to - from) / 2.0));
        (half.x > 2.0 * self.slack).then_some(Self { centre, half, ..*self })
    }

    pub(super) fn sides(&self) -> [[DVec2; 2]; 4] {
        let corners = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];
        let [a, b, c, d] =
            corners.map(|to| self.centre + self.axis.rotate(self.half * DVec2::from(to)));
        [[a, b], [b, c], [c, d], [d, a]]
    }

    pub(super) fn envelope(&self) -> AABB<[f64; 2]> {
        let reach =
            self.axis.abs() * self.half.x + self.axis.perp().abs() * self.half.y + 2.0 * self.slack;
        AABB::from_corners((self.centre - reach).into(), (self.centre + reach).into())
    }

    /// The shares of the way along a segment between which it touches the bar.
    pub(super) fn shares(&self, segment: [DVec2; 2]) -> Option<[f64; 2]> {
        let unturn = self.axis.with_y(-self.axis.y);
        let [from, to] = segment.map(|end| unturn.rotate(end - self.centre));
        let [one, other] =
            [-1.0, 1.0].map(|side| ((self.half + self.slack) * side - from) / (to - from));
        let (first, last) =
            (one.min(other).max_element().max(0.0), one.max(other).min_element().min(1.0));
        (first <= last).then_some([first, last])
    }

    /// The part of a segment that touches the bar.
    pub(super) fn clip(&self, segment @ [from, to]: [DVec2; 2]) -> Option<[DVec2; 2]> {
        self.shares(segment).map(|shares| shares.map(|share| from.lerp(to, share)))
    }

    /// A point that two bars have in common.
    pub(super) fn contact(&self, other: &Self) -> Option<DVec2> {
        let clipped =
            [(self, other), (other, self)].map(|(a, b)| a.sides().map(|side| b.clip(side)));
        let points: Vec<DVec2> = clipped.into_iter().flatten().flatten().flatten().collect();
        let first = *points.first()?;
        Some(first + points.iter().map(|&point| point - first).sum::<DVec2>() / points.len() as f64)
    }
}

/// Whether every point of a segment lies in one of the bars.
pub(super) fn cover(bars: &[Bar], segment: [DVec2; 2]) -> bool {
    let mut spans: Vec<[f64; 2]> = bars.iter().filter_map(|bar| bar.shares(segment)).collect();
    spans.sort_by(|a, b| a[0].total_cmp(&b[0]));
    spans.iter().fold(0.0, |end: f64, &[from, to]| if from <= end { end.max(to) } else { end })
        >= 1.0
}
