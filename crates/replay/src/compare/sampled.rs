//! Sight on a level during a step, from many rays. It shares the level's triangles with the
//! policies, and none of their proofs. What it finds is in sight, but it can overlook a sliver.

use std::sync::Arc;

use glam::{DVec3, Vec3A};
use purview_level::{BakedLevel, Filter, TriangleId};
use purview_space::Space;

/// How many instants of a step are sampled, from its end backward.
const INSTANTS: u8 = 8;

/// The rows and the columns of points inside a body's outline.
const GRID: u8 = 4;

/// Points lie inside the body by this share of its size, so that rounding cannot put them outside.
const INSET: f32 = 1e-3;

/// Casts rays from an eye to the points of a body, both as the space's default entity has them.
pub(super) struct SampledSight {
    level: Arc<BakedLevel>,
    open_doors: Vec<bool>,
    /// In the level's local units, as the body's points are.
    eye_height: f32,
    /// For each instant, points of the body: sideways, toward the eye, and up from the feet.
    points: Vec<Vec<Vec3A>>,
}

impl SampledSight {
    /// Returns `None` unless the space is on a level.
    pub(super) fn new(space: &Space) -> Option<Self> {
        let (atlas, entity) = (space.atlas()?, space.default_entity());
        let level = atlas.level()?.clone();
        let [eye_height, radius, height] =
            [entity.eye_height, entity.body_radius, entity.body_height]
                .map(|length| level.frame().length(length));
        let to_body =
            |point: Vec3A| point.lerp(Vec3A::Z / 2.0, INSET) * Vec3A::new(radius, radius, height);
        let points = (0..INSTANTS).map(|instant| cylinder_points(instant).map(to_body).collect());
        Some(Self {
            open_doors: atlas.doors().iter().map(|door| door.open).collect(),
            eye_height,
            points: points.collect(),
            level,
        })
    }

    /// Whether a subscriber saw a publisher, given where each one's step started and ended.
    pub(super) fn saw(&self, subscriber: [DVec3; 2], publisher: [DVec3; 2], radius: f64) -> bool {
        let mut last_blocker = None;
        (0..INSTANTS).zip(&self.points).any(|(instant, points)| {
            let time = 1.0 - f64::from(instant) / f64::from(INSTANTS);
            let feet = [subscriber, publisher].map(|[from, to]| from.lerp(to, time));
            if feet[0].distance(feet[1]) > radius {
                return false;
            }
            let [viewer, target] = feet.map(|at| self.level.to_local(at.into()));
            let eye = viewer + Vec3A::Z * self.eye_height;
            let toward = (viewer - target).with_z(0.0).normalize_or(Vec3A::X);
            points.iter().any(|point| {
                let offset = Vec3A::Z.cross(toward) * point.x + toward * point.y;
                self.is_clear([eye, target + offset.with_z(point.z)], &mut last_blocker)
            })
        })
    }

    /// One triangle usually stops many of a pair's rays, so the last to do so is tried first.
    fn is_clear(&self, ray: [Vec3A; 2], last_blocker: &mut Option<TriangleId>) -> bool {
        let soup = self.level.sight();
        if last_blocker.is_some_and(|triangle| crosses(ray, soup.corners(triangle))) {
            return false;
        }
        !soup.any_hit(ray, Filter { open_doors: &self.open_doors }, |hit| {
            *last_blocker = Some(hit.triangle);
            true
        })
    }
}

/// Points on the near side and the two ends of a cylinder of radius 1 and height 1. They always
/// include its outline, and the others slide, so that each instant tries new ones.
fn cylinder_points(instant: u8) -> impl Iterator<Item = Vec3A> {
    let inner = move |slide: f32| {
        let shift = (0.5 + f32::from(instant) * slide).fract();
        (0..GRID).map(move |index| (f32::from(index) + shift) / f32::from(GRID))
    };
    inner(0.618).chain([0.0, 1.0]).flat_map(move |across| {
        let side = 2.0 * across - 1.0;
        let depth = (1.0 - side * side).sqrt();
        let near = [1.0, 0.0].into_iter().chain(inner(0.382)).map(move |z| [depth, z]);
        let ends = [[0.0, 1.0], [-depth, 1.0], [0.0, 0.0], [-depth, 0.0]];
        near.chain(ends.into_iter().filter(move |_| depth > 0.0))
            .map(move |[y, z]| Vec3A::new(side, y, z))
    })
}

/// Whether a segment passes through the inside of a triangle.
fn crosses([from, to]: [Vec3A; 2], corners: [Vec3A; 3]) -> bool {
    let ([a, b, c], along) = (corners.map(|corner| corner - from), to - from);
    let normal = (b - a).cross(c - a);
    let sides = Vec3A::from([[a, b], [b, c], [c, a]].map(|[p, q]| along.dot(p.cross(q - p))));
    (sides.min_element() > 0.0 || sides.max_element() < 0.0)
        && (0.0..1.0).contains(&(normal.dot(a) / normal.dot(along)))
}
