//! Random obstacles, and whether a line meets one. It shares no code with the space, and takes
//! the game's own coordinates.

use glam::{DQuat, DVec2, DVec3};
use purview_space::{EntityId, Obstacle, ObstacleShape, Stops};
use purview_testkit::{Random, random_direction};
use rand::RngExt;

/// An obstacle during one step.
#[derive(Debug, Clone)]
pub(crate) struct Moving {
    pub(crate) obstacle: Obstacle,
    /// Where its origin is at the start of the step and at the end, and how it is turned.
    pub(crate) path: [(DVec3, DQuat); 2],
    pub(crate) ticks_left: u32,
    /// It was not there at the last tick.
    pub(crate) is_new: bool,
}

/// A shape about `size` across.
pub(crate) fn random_shape(size: f64, is_flat: bool, random: &mut Random) -> ObstacleShape {
    let kind = random.random_range(0..4);
    let count = random.random_range(2..7);
    let mut point = || random_direction(random) * size * random.random_range(0.3..1.0);
    match kind {
        0 => ObstacleShape::Sphere(point().length() / 2.0),
        1 => ObstacleShape::Cuboid((point().abs() * 2.0).into()),
        2 => ObstacleShape::Cuboid([size * 2.0, size * [0.0, 0.05][count % 2], size * 2.0]),
        _ if is_flat => {
            ObstacleShape::Polygon((0..count).map(|_| point().truncate().into()).collect())
        }
        _ => ObstacleShape::Convex((0..3 + count % 2).map(|_| point().into()).collect()),
    }
}

pub(crate) fn random_stops(random: &mut Random) -> Stops {
    [Stops::Both, Stops::Both, Stops::Sight, Stops::Sight, Stops::Walking]
        [random.random_range(0..5)]
}

impl Moving {
    pub(crate) fn at_rest(obstacle: Obstacle, origin: DVec3) -> Self {
        let place = (
            origin + DVec3::from(<[f64; 3]>::from(obstacle.at)),
            DQuat::from_array(obstacle.rotation),
        );
        Self { obstacle, path: [place; 2], ticks_left: u32::MAX, is_new: true }
    }

    /// One that is new has no step, wherever it is then put.
    pub(crate) fn keep_new_at_rest(&mut self) {
        if self.is_new {
            self.path[0] = self.path[1];
        }
    }

    pub(crate) fn follows(&self, id: EntityId) -> bool {
        self.obstacle.follows == Some(id)
    }

    fn to_local(&self, point: DVec3, time: f64) -> DVec3 {
        let [(from, first), (to, last)] = self.path;
        first.slerp(last, time).inverse() * (point - from.lerp(to, time))
    }

    pub(crate) fn contains(&self, point: DVec3, time: f64) -> bool {
        let point = self.to_local(point, time);
        let far = point + DVec3::new(0.3, 0.7, 0.1) * 1e4 * (point.length() + self.size());
        match &self.obstacle.shape {
            ObstacleShape::Sphere(radius) => point.length() < *radius,
            ObstacleShape::Cuboid(size) => (point.abs() * 2.0).cmplt((*size).into()).all(),
            ObstacleShape::Polygon(corners) => crossings(corners, [point, far]).sum::<i32>() != 0,
            ObstacleShape::Convex(points) => {
                points.len() == 4 && triangles_hit(points, [point, far]) == 1
            }
            _ => unreachable!(),
        }
    }

    fn size(&self) -> f64 {
        match &self.obstacle.shape {
            ObstacleShape::Polygon(corners) => DVec2::from(corners[0]).length(),
            ObstacleShape::Convex(points) => DVec3::from(points[0]).length(),
            _ => 0.0,
        }
    }

    /// Whether a line passes through the surface.
    pub(crate) fn is_crossed_by(&self, line: [DVec3; 2], time: f64) -> bool {
        let local @ [from, to] = line.map(|end| self.to_local(end, time));
        let has_both_ends = || line.iter().all(|&end| self.contains(end, time));
        match &self.obstacle.shape {
            ObstacleShape::Sphere(radius) => {
                let nearest = (-from.dot(to - from) / from.distance_squared(to)).clamp(0.0, 1.0);
                from.lerp(to, nearest).length() < *radius && !has_both_ends()
            }
            ObstacleShape::Cuboid(size) => {
                let half = DVec3::from(*size) / 2.0;
                let [one, other] = [-half, half].map(|side| (side - from) / (to - from));
                let (first, last) = (one.min(other).max_element(), one.max(other).min_element());
                first.max(0.0) <= last.min(1.0) && !has_both_ends()
            }
            ObstacleShape::Polygon(corners) => crossings(corners, local).next().is_some(),
            ObstacleShape::Convex(points) => triangles_hit(points, local) > 0,
            _ => unreachable!(),
        }
    }
}

/// For each side of a polygon that a line crosses, 1 or -1 by its direction.
fn crossings(corners: &[[f64; 2]], line: [DVec3; 2]) -> impl Iterator<Item = i32> {
    let [from, to] = line.map(DVec3::truncate);
    (0..corners.len()).filter_map(move |index| {
        let [a, b] = [index, (index + 1) % corners.len()].map(|it| DVec2::from(corners[it]));
        let area = (to - from).perp_dot(b - a);
        let fractions = [(a - from).perp_dot(b - a), (a - from).perp_dot(to - from)];
        fractions
            .iter()
            .all(|it| (0.0..=1.0).contains(&(it / area)))
            .then_some(area.signum() as i32)
    })
}

/// How many of the triangles between any three points a line passes through.
fn triangles_hit(points: &[[f64; 3]], [from, to]: [DVec3; 2]) -> usize {
    let triples = [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]].into_iter();
    let is_hit = |triple: &[usize; 3]| {
        let [a, b, c] = triple.map(|index| DVec3::from(points[index]));
        let [u, v, t] =
            (glam::DMat3::from_cols(b - a, c - a, from - to).inverse() * (from - a)).into();
        u >= 0.0 && v >= 0.0 && u + v <= 1.0 && (0.0..=1.0).contains(&t)
    };
    triples.filter(|triple| triple[2] < points.len()).filter(is_hit).count()
}
