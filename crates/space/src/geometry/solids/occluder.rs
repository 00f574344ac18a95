//! Tells the level's prover which of its pieces the placed obstacles block.

use glam::{DVec3, Vec3A};
use purview_level::{Blockers, Frame, Occluder, OrientedBox, Prover, Soup, Volume};
use smallvec::SmallVec;

use super::confinement::{Planes, corners_within, half_spaces};
use super::cover::{Corners, Cover};
use crate::geometry::SightQuery;
use crate::geometry::obstacles::{Near, Plane, Solid, Span};

/// Cracks between solids close if they are narrower than twice this, in local units. That is a
/// millionth of a level's width, and many times what a game's `f32` positions round by.
const TOLERANCE: f64 = 1.0 / 1024.0;

/// The placed obstacles near one pair, and the triangles that may help them to hide it.
pub(crate) struct ObstructedSight<'a> {
    soup: &'a Soup,
    frame: Frame,
    query: &'a SightQuery<'a>,
    near: SmallVec<[Near<'a>; 4]>,
}

impl<'a> ObstructedSight<'a> {
    /// Returns `None` if no obstacle is near the line of sight.
    #[inline]
    pub(crate) fn new(soup: &'a Soup, frame: Frame, query: &'a SightQuery<'a>) -> Option<Self> {
        let poses = [query.subscriber, query.publisher];
        let sizes = [poses[0].level.eye_radius, poses[1].level.body_height / 2.0];
        let [eye, body] = [0, 1].map(|end| {
            poses[end].swept_radius() + poses[end].step_length() + f64::from(sizes[end])
        });
        let near = query.obstacles.near_pair(poses, query.line(), eye.max(body));
        (!near.is_empty()).then_some(Self { soup, frame, query, near })
    }

    /// Whether the pair is hidden all through the step and the look-ahead.
    ///
    /// `volumes` gives the eye's and the body's for an interval of the step, with a share of the
    /// look-ahead. `covers_steps` says that, but for the obstacles, the look-ahead covers both steps.
    pub(crate) fn hides_pair(
        &self,
        volumes: impl Fn([f64; 2], f64) -> [Volume; 2],
        covers_steps: bool,
        budget: usize,
    ) -> bool {
        let poses = [self.query.subscriber, self.query.publisher];
        let ends = self.query.line();
        let steps = [0, 1].map(|end| [ends[end] + poses[end].from - poses[end].at(), ends[end]]);
        let is_covered = |near: &Near<'_>| {
            near.step_beyond_look_ahead() <= self.tolerance()
                && !(near.part.stops.walking()
                    && steps.iter().any(|&it| near.part.solid.hit(it).is_some()))
        };
        let ahead = volumes([1.0; 2], 1.0);
        if poses.iter().any(|pose| pose.jumped)
            || (covers_steps && self.near.iter().all(is_covered))
        {
            return self.hides(ahead, Span::StepAndAhead, budget);
        }
        self.hides(ahead, Span::Ahead, budget)
            && self.hides(volumes([0.0, 1.0], 0.0), Span::Step([0.0, 1.0]), budget)
    }

    /// Whether an eye's volume sees no part of a body's all through a span.
    fn hides(&self, volumes: [Volume; 2], span: Span, budget: usize) -> bool {
        let stops_walking = |near: &Near<'_>| near.part.stops.walking();
        let walls = self.resting_solids(span, stops_walking);
        let walls = Cover { solids: &walls, tolerance: self.tolerance() };
        let confinements = volumes.each_ref().map(|volume| match volume.anchor {
            Some(_) if !walls.solids.is_empty() => {
                let baked = [-1.0, 1.0].map(|way| self.floor_or_ceiling(volume, way));
                half_spaces(
                    volume,
                    self.frame,
                    &walls,
                    &Planes::from_iter(baked.into_iter().flatten()),
                )
            }
            _ => Planes::new(),
        });
        self.prover(&mut Blockers::default()).is_hidden_with(
            &Pieces { sight: self, span, confinements },
            volumes,
            budget,
        )
    }

    fn prover<'b>(&'b self, blockers: &'b mut Blockers) -> Prover<'b> {
        Prover { soup: self.soup, filter: self.query.obstacles.filter(), blockers }
    }

    /// A height at which an obstacle ends, down (-1) or up (1) from a confined volume's middle, if the
    /// level keeps the entity from getting past that. It is what joins a wall to the floor.
    fn floor_or_ceiling(&self, volume: &Volume, way: f64) -> Option<Plane> {
        let middle = self.frame.to_upright(volume.middles()[1]);
        let extent = f64::from(volume.height / 2.0 + volume.margin_vertical) * self.frame.unit;
        let ends = self.near.iter().map(|near| near.part.bounds[usize::from(way > 0.0)].z);
        let distances = ends.map(|height| (height - middle.z) * way);
        let distance = distances.filter(|it| (0.0..extent).contains(it)).max_by(f64::total_cmp)?;
        let height = middle.z + distance * way;
        let local_height = self.frame.to_local(middle.with_z(height)).z;
        let is_sealed =
            self.prover(&mut Blockers::default()).keeps_from_height(volume, local_height);
        is_sealed.then(|| Plane::through(DVec3::Z * height, DVec3::Z * way))
    }

    /// The faces of the wanted convex solids that stay where they are all through a span.
    fn resting_solids(
        &self,
        span: Span,
        is_wanted: impl Fn(&Near<'_>) -> bool,
    ) -> SmallVec<[&'a [Plane]; 8]> {
        let resting = self.near.iter().filter(|it| it.drift(span).is_some_and(|it| it.is_still()));
        let faces = |near: &Near<'a>| match &near.part.solid {
            Solid::Convex(faces) if is_wanted(near) => Some(&faces[..]),
            _ => None,
        };
        resting.filter_map(faces).collect()
    }

    fn tolerance(&self) -> f64 {
        TOLERANCE * self.frame.unit
    }
}

/// One proof's view of the obstacles.
struct Pieces<'a, 'b> {
    sight: &'a ObstructedSight<'b>,
    span: Span,
    /// The half-spaces that the eye and the body stay in.
    confinements: [Planes; 2],
}

impl Pieces<'_, '_> {
    /// The span of a piece, whose time is a part of the proof's.
    fn span_of(&self, time: [f32; 2]) -> Span {
        match self.span {
            Span::Step([first, last]) => {
                Span::Step(time.map(|it| first + (last - first) * f64::from(it)))
            }
            whole => whole,
        }
    }
}

impl Occluder for Pieces<'_, '_> {
    fn blocks(&self, ends: [OrientedBox; 2], time: [f32; 2]) -> bool {
        let (sight, span) = (self.sight, self.span_of(time));
        let ends = ends.map(|end| EndBox::new(end, sight.frame));
        let blocks_alone = |near: &Near<'_>| {
            near.drift(span).is_some_and(|drift| {
                let solid = &near.part.solid;
                let shifted = ends.map(|end| EndBox { centre: end.centre - drift.offset, ..end });
                let grown = shifted.map(|end| EndBox { extent: end.extent + drift.margin, ..end });
                // A thick solid has a core that it covers wherever it drifts. As a thin one sees it,
                // the ends drift instead.
                let may_be_thin = drift.margin > 0.0 && matches!(solid, Solid::Convex(_));
                !may_share(near, grown)
                    && (blocks_every_line(solid, drift.margin, shifted)
                        || (may_be_thin && blocks_every_line(solid, 0.0, grown)))
            })
        };
        if sight.near.iter().any(blocks_alone) {
            return true;
        }
        let solids = sight.resting_solids(span, |near| !may_share(near, ends));
        if solids.len() < 2 && self.confinements.iter().all(Planes::is_empty) {
            return false;
        }
        let tolerance = sight.tolerance();
        let [eye, body] =
            [0, 1].map(|end| ends[end].corners_within(&self.confinements[end], tolerance));
        eye.is_empty()
            || body.is_empty()
            || Cover { solids: &solids, tolerance }.blocks([&eye, &body])
    }

    fn hit(&self, line: [Vec3A; 2], time: [f32; 2]) -> Option<f32> {
        let line = line.map(|end| self.sight.frame.to_upright(end));
        let is_out_of_reach =
            |&end: &usize| self.confinements[end].iter().any(|plane| plane.height(line[end]) > 0.0);
        let hit = |near: &Near<'_>| {
            let line = near.drift(self.span_of(time)).map(|it| line.map(|end| end - it.offset))?;
            let is_shared =
                !near.part.stops.walking() && line.iter().all(|&it| near.part.contains(it));
            near.part.solid.hit(line).filter(|_| !is_shared)
        };
        let fraction = (0..2).find(is_out_of_reach).map(|end| end as f64);
        fraction.or_else(|| self.sight.near.iter().find_map(hit)).map(|fraction| fraction as f32)
    }
}

/// Whether both ends may be in the same smoke, which then hides nothing.
fn may_share(near: &Near<'_>, ends: [EndBox; 2]) -> bool {
    !near.part.stops.walking() && ends.iter().all(|end| end.may_touch(&near.part.solid))
}

/// Whether what is this deep in a convex solid blocks every line. Its shadow is convex, so only the
/// lines between corners need be tried.
fn blocks_every_line(solid: &Solid, depth: f64, ends: [EndBox; 2]) -> bool {
    let [eye, body] = ends.map(EndBox::corners);
    eye.iter().all(|&from| body.iter().all(|&to| solid.hit_core([from, to], depth).is_some()))
}

/// The box around one end of a piece, in upright coordinates.
#[derive(Clone, Copy)]
struct EndBox {
    centre: DVec3,
    axes: [DVec3; 3],
    /// Half of its size along each axis.
    extent: DVec3,
}

impl EndBox {
    fn new(OrientedBox { centre, forward, extent }: OrientedBox, frame: Frame) -> Self {
        let forward = forward.as_dvec3().normalize();
        Self {
            centre: frame.to_upright(centre),
            axes: [forward, DVec3::Z.cross(forward), DVec3::Z],
            extent: extent.as_dvec3() * frame.unit,
        }
    }

    fn corners(self) -> [DVec3; 8] {
        std::array::from_fn(|bits| {
            let sign = |axis: usize| if bits >> axis & 1 == 1 { 1.0 } else { -1.0 };
            let offset = |axis: usize| self.axes[axis] * self.extent[axis] * sign(axis);
            self.centre + offset(0) + offset(1) + offset(2)
        })
    }

    fn corners_within(self, half_spaces: &[Plane], tolerance: f64) -> Corners {
        if half_spaces.is_empty() {
            return Corners::from_slice(&self.corners());
        }
        let sides: [Plane; 6] = std::array::from_fn(|index| {
            let normal = if index < 3 { self.axes[index] } else { -self.axes[index - 3] };
            Plane::through(self.centre, normal).raised(self.extent[index % 3])
        });
        corners_within(&[&sides[..], half_spaces].concat(), tolerance)
    }

    fn may_touch(self, solid: &Solid) -> bool {
        let along_axes = |vector: DVec3| DVec3::from(self.axes.map(|axis| axis.dot(vector))).abs();
        match solid {
            Solid::Sphere { centre, radius } => {
                (along_axes(*centre - self.centre) - self.extent).max(DVec3::ZERO).length()
                    <= *radius
            }
            Solid::Convex(faces) => faces
                .iter()
                .all(|face| face.height(self.centre) <= along_axes(face.normal).dot(self.extent)),
            Solid::Area(_) | Solid::Line(_) => true,
        }
    }
}
