//! Proves two discs hidden by a chain of walls across the *corridor*: the region around them and
//! all the lines between them.

use glam::DVec2;
use purview_mesh::{distance_to_segment, touching_points};

use super::chains::{Chains, LineFrame};

/// Everywhere that one entity can be during some time.
#[derive(Clone, Copy)]
pub(super) struct End {
    pub(super) centre: DVec2,
    pub(super) radius: f64,
    /// If walls confine it, the path along which it spreads.
    pub(super) confined_path: Option<[DVec2; 2]>,
}

pub(super) struct Corridor {
    pub(super) frame: LineFrame,
    /// In the frame.
    ends: [End; 2],
    /// The normal of the upper side, and its distance from the origin. The lower side mirrors it.
    side: (DVec2, f64),
    tolerance: f64,
    chains: Chains,
}

/// A stretch of a segment, as fractions of the way along it.
#[derive(Clone, Copy, PartialEq)]
struct Stretch([f64; 2]);

impl Stretch {
    /// Cuts away what is above a line, given the height of each end of the segment over it.
    #[inline]
    fn below(self, [from, to]: [f64; 2]) -> Option<Self> {
        let Self([mut first, mut last]) = self;
        match (from > 0.0, to > 0.0) {
            (true, true) => return None,
            (true, false) => first = first.max(from / (from - to)),
            (false, true) => last = last.min(from / (from - to)),
            (false, false) => {}
        }
        (first <= last).then_some(Self([first, last]))
    }
}

impl Corridor {
    #[inline]
    pub(super) fn new(ends: [End; 2], tolerance: f64) -> Self {
        let frame = LineFrame::new(ends.map(|end| end.centre));
        let ends @ [near, far] = ends.map(|end| End {
            centre: frame.to_local(end.centre),
            radius: end.radius + 2.0 * tolerance,
            confined_path: end.confined_path.map(|path| path.map(|at| frame.to_local(at))),
        });
        let slant = ((near.radius - far.radius) / frame.length.max(tolerance)).clamp(-0.5, 0.5);
        let normal = DVec2::new(slant, (1.0 - slant * slant).sqrt());
        let side = (normal, near.radius.max(far.radius + slant * frame.length));
        Self { frame, ends, side, tolerance, chains: Chains::new(frame, tolerance) }
    }

    #[inline]
    fn clip(&self, wall: [DVec2; 2]) -> Option<Stretch> {
        let ((normal, offset), [near, far]) = (self.side, &self.ends);
        Stretch([0.0, 1.0])
            .below(wall.map(|at| normal.x * at.x + normal.y * at.y - offset))?
            .below(wall.map(|at| normal.x * at.x - normal.y * at.y - offset))?
            .below(wall.map(|at| -at.x - near.radius))?
            .below(wall.map(|at| at.x - far.centre.x - far.radius))
    }

    /// Whether a segment in the frame meets the corridor.
    #[inline]
    pub(super) fn meets(&self, segment: [DVec2; 2]) -> bool {
        self.clip(segment).is_some()
    }

    /// A point on the walls so far, and the stretch of x in which other walls are likely to help them.
    pub(super) fn around_walls(&self) -> Option<(DVec2, [f64; 2])> {
        let point = self.chains.corners().next()?;
        let margin = 4.0 * self.ends[0].radius.max(self.ends[1].radius);
        let [first, last] = [f64::min, f64::max]
            .map(|pick| self.chains.corners().fold(point.x, |x, it| pick(x, it.x)));
        Some((point, [first - margin, last + margin]))
    }

    /// Adds a wall in the frame that stops sight. Returns whether the discs are now hidden.
    #[inline]
    pub(super) fn add(&mut self, wall: [DVec2; 2], stops_walking: bool) -> bool {
        let Some(in_corridor) = self.clip(wall) else { return false };
        let Some(Stretch(kept)) = self.clear_of_ends(wall, in_corridor, stops_walking) else {
            return false;
        };
        let is_on_edge =
            [0, 1].map(|end| kept[end] == in_corridor.0[end] && kept[end] != end as f64);
        self.chains.add(kept.map(|fraction| wall[0].lerp(wall[1], fraction)), is_on_edge)
    }

    /// Cuts away the part of a wall that either entity may be on the far side of.
    fn clear_of_ends(
        &self,
        wall: [DVec2; 2],
        mut kept: Stretch,
        stops_walking: bool,
    ) -> Option<Stretch> {
        for (end, forward) in self.ends.iter().zip([1.0, -1.0]) {
            let stays_clear = |path| touching_points(path, wall, 2.0 * self.tolerance).is_none();
            if distance_to_segment(end.centre, wall) <= end.radius
                && !(stops_walking && end.confined_path.is_some_and(stays_clear))
            {
                kept = kept.below(wall.map(|at| end.radius - (at.x - end.centre.x) * forward))?;
            }
        }
        Some(kept)
    }

    /// Whether a disc in the frame covers the corridor's whole width somewhere.
    #[inline]
    pub(super) fn is_covered_by(&self, centre: DVec2, radius: f64) -> bool {
        let fraction = (centre.x / self.frame.length).clamp(0.0, 1.0);
        let [near, far] = &self.ends;
        let width = near.radius + (far.radius - near.radius) * fraction;
        centre.distance(far.centre * fraction) + width < radius
    }

    /// For each entity, whether it may touch a disc in the frame.
    #[inline]
    pub(super) fn ends_touch(&self, centre: DVec2, radius: f64) -> [bool; 2] {
        self.ends.map(|end| end.centre.distance_squared(centre) <= (end.radius + radius).powi(2))
    }
}
