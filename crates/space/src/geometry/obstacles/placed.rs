//! An obstacle as it is at one tick: its parts, and how it is moving.

use std::sync::Arc;

use glam::{DVec2, DVec3};
use purview_map::Stops;
use purview_mesh::distance_to_segment;

use super::solid::Solid;

/// The lowest and the highest corner of a box.
pub(super) type Bounds = [DVec3; 2];

/// One solid, and what it stops.
#[derive(Debug, Clone)]
pub(crate) struct Part {
    pub(crate) solid: Solid,
    pub(crate) stops: Stops,
    pub(crate) bounds: Bounds,
}

/// What an explanation calls an obstacle.
#[derive(Debug, Clone)]
pub(crate) enum Label {
    Added(Arc<str>),
    Breakable(Arc<str>),
    Cells,
}

#[derive(Debug, Clone)]
pub(crate) struct Placed {
    pub(crate) label: Label,
    /// The parts, where they are at the end of the step.
    pub(super) parts: Vec<Part>,
    pub(super) bounds: Bounds,
    pub(super) motion: Motion,
    /// The time of the first tick at which it is gone.
    pub(super) ends_at: f64,
    /// The carrier of the entity that it follows.
    pub(super) carrier: Option<u32>,
    /// The first tick at which it was like this.
    pub(crate) since: u64,
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Motion {
    /// How it moved during the step.
    pub(super) travel: DVec3,
    /// How much further turning moved any point of it.
    pub(super) turn_length: f64,
    /// The top speed that it was given.
    pub(super) max_speed: f64,
}

/// The time during which an obstacle has to hide a pair.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Span {
    /// From the end of the step until the end of the look-ahead.
    Ahead,
    /// The whole step, and the look-ahead.
    StepAndAhead,
    /// A part of the step, from 0 at its start to 1 at its end.
    Step([f64; 2]),
}

/// A part that may hide one pair.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Near<'a> {
    pub(crate) part: &'a Part,
    pub(super) motion: &'a Motion,
    /// How far any point of it may move within the look-ahead. It is infinite if it ends by then.
    pub(super) look_ahead_distance: f64,
}

/// All through a span, a part is within `margin` of where it ends the step, plus `offset`.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Drift {
    pub(crate) offset: DVec3,
    pub(crate) margin: f64,
}

pub(super) fn bounds_of(points: impl IntoIterator<Item = DVec3>) -> Bounds {
    let empty = [DVec3::INFINITY, DVec3::NEG_INFINITY];
    points.into_iter().fold(empty, |[low, high], point| [low.min(point), high.max(point)])
}

impl Part {
    /// An area or a line on a flat map.
    pub(super) fn flat(solid: Solid, stops: Stops) -> Self {
        let corners = solid.sides().flatten().map(|corner: DVec2| corner.extend(0.0));
        Self { bounds: bounds_of(corners), solid, stops }
    }

    /// The centre and the radius of a sphere around it.
    #[inline]
    pub(super) fn bounding_sphere(&self) -> (DVec3, f64) {
        match (&self.solid, self.bounds) {
            (&Solid::Sphere { centre, radius }, _) => (centre, radius),
            (_, [low, high]) => (low.midpoint(high), low.distance(high) / 2.0),
        }
    }

    /// Whether a point is inside it or right on its surface.
    pub(crate) fn touches(&self, point: DVec3) -> bool {
        let rounding = point.abs().max_element() * 8.0 * f64::EPSILON;
        self.contains(point)
            || self.solid.hit([point; 2]).is_some()
            || self
                .solid
                .sides()
                .any(|side| distance_to_segment(point.truncate(), side) <= rounding)
    }

    /// Whether a point is inside it.
    #[inline]
    pub(crate) fn contains(&self, point: DVec3) -> bool {
        let [low, high] = self.bounds;
        point.cmpge(low).all() && point.cmple(high).all() && self.solid.contains(point)
    }

    /// How far along a line of sight it blocks that, from 0 to 1. Smoke hides nothing from one who
    /// is in the same smoke, and a wall hides nothing from one who is inside it.
    #[inline]
    pub(crate) fn blocks(&self, line: [DVec3; 2]) -> Option<f64> {
        let fraction = self.solid.hit(line).filter(|_| self.stops.sight())?;
        let [has_start, has_end] = line.map(|end| self.contains(end));
        let is_clear = match self.solid {
            _ if self.stops.walking() => has_start || has_end,
            Solid::Area(_) => false,
            _ => has_start && has_end,
        };
        (!is_clear).then_some(fraction)
    }
}

impl Placed {
    /// An obstacle that stays where it is, and never ends.
    pub(super) fn at_rest(label: Label, parts: Vec<Part>, since: u64) -> Self {
        Self {
            label,
            bounds: bounds_of(parts.iter().flat_map(|part| part.bounds)),
            parts,
            motion: Motion::default(),
            ends_at: f64::INFINITY,
            carrier: None,
            since,
        }
    }

    /// Whether it follows either of two carriers.
    #[inline]
    pub(crate) fn follows(&self, carriers: impl FnOnce() -> [u32; 2]) -> bool {
        self.carrier.is_some_and(|carrier| carriers().contains(&carrier))
    }
}

impl Motion {
    /// The furthest that any point moved during the step.
    #[inline]
    pub(super) fn step_length(&self) -> f64 {
        self.travel.length() + self.turn_length
    }

    /// How fast look-ahead expects it to go, after a step of this many seconds.
    #[inline]
    pub(super) fn speed(&self, step: f64) -> f64 {
        self.max_speed.max(self.step_length() / step.max(1e-9))
    }
}

impl Near<'_> {
    /// Where the part is during a span, or `None` if it may be gone.
    #[inline]
    pub(crate) fn drift(&self, span: Span) -> Option<Drift> {
        let Motion { travel, turn_length, .. } = *self.motion;
        let in_place = |margin: f64| Drift { offset: DVec3::ZERO, margin };
        let drift = match span {
            Span::Ahead => in_place(self.look_ahead_distance),
            Span::StepAndAhead => in_place(self.look_ahead_distance.max(self.motion.step_length())),
            Span::Step([first, last]) => Drift {
                offset: travel * (first.midpoint(last) - 1.0),
                margin: travel.length() * (last - first) / 2.0 + turn_length * (1.0 - first),
            },
        };
        drift.margin.is_finite().then_some(drift)
    }

    #[inline]
    pub(crate) fn is_expected_to_move(&self) -> bool {
        self.look_ahead_distance > 0.0
    }

    /// How much further it moved in the step than it can within the look-ahead.
    #[inline]
    pub(crate) fn step_beyond_look_ahead(&self) -> f64 {
        (self.motion.step_length() - self.look_ahead_distance).max(0.0)
    }
}

impl Drift {
    /// Whether the part stays right where it is.
    #[inline]
    pub(crate) fn is_still(&self) -> bool {
        *self == Self::default()
    }
}
