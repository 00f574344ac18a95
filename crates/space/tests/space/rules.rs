//! The rules of the promise, as the oracle decides them. Each tries many points, so a rule that it
//! finds true is true, though it may overlook a brief or narrow line of sight.

use purview_space::Point;
use purview_testkit::point_near;

use crate::random_game::{Actor, RandomGame};

pub(crate) fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// Where they were at many instants of the step, or only now if one of them jumped.
fn instants(a: &Actor, b: &Actor) -> Vec<[Point; 2]> {
    let Some((a_from, b_from)) = a.from.zip(b.from) else { return vec![[a.at, b.at]] };
    let between =
        |from: Point, to: Point, share: f64| [0, 1].map(|i| from[i] + (to[i] - from[i]) * share);
    let shares = (0..=12).rev().map(|part| f64::from(part) / 12.0);
    shares.map(|share| [between(a_from, a.at, share), between(b_from, b.at, share)]).collect()
}

impl RandomGame {
    /// Whether the actor's last step started or ended inside a wall.
    pub(crate) fn stepped_in_wall(&self, actor: &Actor) -> bool {
        [actor.at, actor.from.unwrap_or(actor.at)].into_iter().any(|at| self.oracle.is_solid(at))
    }

    /// The places that an actor looks from when it is at a point of its step.
    fn viewpoints(&self, actor: &Actor, at: Point) -> Vec<Point> {
        let nearest_open = self.oracle.nearest_open(at);
        if nearest_open != at && self.stepped_in_wall(actor) {
            vec![at, nearest_open]
        } else {
            vec![at]
        }
    }

    /// Whether two actors at these places see each other, from some points within `spread` of their
    /// viewpoints.
    fn sees(&mut self, actors: [&Actor; 2], at: [Point; 2], spread: [f64; 2], radius: f64) -> bool {
        let offsets = spread.map(|spread| point_near([0.0; 2], spread, &mut self.random));
        let moved = |end: usize, at: Point| [0, 1].map(|axis| at[axis] + offsets[end][axis]);
        if distance(moved(0, at[0]), moved(1, at[1])) > radius {
            return false;
        }
        let [eyes, targets] = [0, 1].map(|end| self.viewpoints(actors[end], at[end]));
        let sees = |eye: Point, target: Point| self.oracle.sees(moved(0, eye), moved(1, target));
        eyes.iter().any(|&eye| targets.iter().any(|&target| sees(eye, target)))
    }

    /// Whether any part of one saw any part of the other, at some instant of the step.
    pub(crate) fn saw(&mut self, a: &Actor, b: &Actor) -> bool {
        // An entity that was resized had at least half the usual radius for the whole step.
        let steady = if a.resized { a.radius.min(self.interest.radius / 2.0) } else { a.radius };
        let bodies = [a.body, b.body];
        self.sees([a, b], [a.at, b.at], [0.0; 2], a.radius)
            || instants(a, b).into_iter().any(|at| {
                self.sees([a, b], at, [0.0; 2], steady)
                    || (bodies != [0.0; 2] && self.sees([a, b], at, bodies, steady))
            })
    }

    /// Whether they could see each other within the look-ahead.
    pub(crate) fn could_see_soon(&mut self, a: &Actor, b: &Actor) -> bool {
        let spread = [a, b].map(|actor| actor.body + actor.speed * self.interest.look_ahead);
        (0..12).any(|_| self.sees([a, b], [a.at, b.at], spread, a.radius))
    }

    /// The length of the walk between them, if that is within `reach`.
    pub(crate) fn walk(&self, a: &Actor, b: &Actor, reach: f64) -> Option<f64> {
        let [from, to] = [a.at, b.at].map(|at| self.oracle.nearest_open(at));
        let is_near = distance(a.at, b.at) <= reach && self.oracle.is_walkable(from);
        is_near.then(|| self.oracle.walk(from, to, reach)).flatten()
    }
}
