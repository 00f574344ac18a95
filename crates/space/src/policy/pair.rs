use purview_atlas::Atlas;
use purview_mesh::{EdgeId, Passage};

use super::Pose;
use crate::Explanation;
use crate::world::Doors;

/// A subscriber and a publisher at one tick.
#[derive(Debug, Clone, Copy)]
pub struct Pair<'a> {
    /// Who would receive.
    pub subscriber: &'a Pose,
    /// Who would be sent.
    pub publisher: &'a Pose,
    pub(crate) atlas: Option<&'a Atlas>,
    pub(crate) doors: &'a Doors,
    /// It is not an earlier tick, so slack is worth working for.
    pub(crate) is_present: bool,
}

impl Pair<'_> {
    /// How far apart they are in a straight line.
    #[inline]
    pub fn distance(&self) -> f64 {
        self.subscriber.at().distance(self.publisher.at())
    }

    /// Whether they see each other's centres now, at any distance, with the doors as they stand.
    /// One who is inside a wall looks from the nearest point outside it.
    #[inline]
    pub fn has_clear_line(&self) -> bool {
        self.first_wall().is_none()
    }

    #[inline]
    pub(crate) fn sight(&self) -> Passage<'_> {
        Passage::sight(&self.doors.open)
    }

    #[inline]
    pub(crate) fn first_wall(&self) -> Option<EdgeId> {
        self.atlas?.mesh().first_wall(self.subscriber.foot, self.publisher.foot.at, self.sight())
    }

    /// The shares of the step between which their bodies were within the radius.
    pub(crate) fn time_in_range(&self) -> Option<[f64; 2]> {
        let Self { subscriber, publisher, .. } = self;
        let radius = subscriber.radius + subscriber.body + publisher.body;
        let end = publisher.at() - subscriber.at();
        let has_step = !(subscriber.jumped || publisher.jumped);
        let start = if has_step { publisher.from - subscriber.from } else { end };
        let change = end - start;
        let speed_squared = change.length_squared().max(1e-200);
        let nearest = -start.dot(change) / speed_squared;
        let room = radius * radius - (start + change * nearest).length_squared();
        let half_span = (room / speed_squared).sqrt();
        let (first, last) = (nearest - half_span, nearest + half_span);
        (room >= 0.0 && first <= 1.0 && last >= 0.0).then(|| [first.max(0.0), last.min(1.0)])
    }

    /// What keeps them out of sight: the distance, or else the first thing in the way.
    pub(crate) fn obstacle(&self) -> Explanation {
        let distance = self.distance();
        let wall = self.first_wall().filter(|_| distance <= self.subscriber.radius);
        let Some((atlas, wall)) = self.atlas.zip(wall) else {
            return Explanation::OutOfRange { distance };
        };
        match atlas.mesh().gate(wall).door() {
            Some(door) => Explanation::Door { name: atlas.doors()[door].name.clone() },
            None => Explanation::Wall { ends: atlas.mesh().ends(wall).map(Into::into) },
        }
    }
}
