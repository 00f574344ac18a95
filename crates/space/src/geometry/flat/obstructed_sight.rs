//! Whether placed obstacles, with the baked walls beside them, hide a pair on a flat map.

use glam::{DVec2, DVec3};
use purview_mesh::{Mesh, Passage, Traversal};

use super::chains::inscribed_sides;
use super::corridor::{Corridor, End};
use crate::geometry::SightQuery;
use crate::geometry::obstacles::{Drift, Near, Solid, Span};
use crate::pose::Pose;

/// No shorter share of the step is halved.
const SHORTEST_INTERVAL: f64 = 1.0 / 16.0;

/// A step that passes the look-ahead by less than this share of the radius gains nothing from being
/// tested apart from it.
const PRECISION: f64 = 1.0 / 2048.0;

#[inline]
pub(super) fn is_hidden(mesh: &Mesh, query: &SightQuery<'_>) -> bool {
    let poses = [query.subscriber, query.publisher];
    let radii = poses.map(|pose| {
        pose.body + pose.wall_depth() + pose.look_ahead_distance.max(pose.viewpoint_travel())
    });
    let line = poses.map(Pose::at);
    let mut near = query.obstacles.near_pair(poses, line, radii[0].max(radii[1]));
    // A moving part joins nothing else, so it must be on the line itself.
    near.retain(|it| !it.is_expected_to_move() || it.part.solid.hit(line).is_some());
    !near.is_empty() && Test { mesh, query, poses, near: &near }.run(radii)
}

struct Test<'a> {
    mesh: &'a Mesh,
    query: &'a SightQuery<'a>,
    poses: [&'a Pose; 2],
    near: &'a [Near<'a>],
}

impl Test<'_> {
    /// `radii` are those of the discs that cover both the step and the look-ahead.
    fn run(&self, radii: [f64; 2]) -> bool {
        if self.is_line_clear(1.0) {
            return false;
        }
        let whole =
            [0, 1].map(|end| End { radius: radii[end], ..during(self.poses[end], [1.0; 2]) });
        if self.hides(whole, Span::StepAndAhead) {
            return true;
        }
        let steps = self.poses.iter().map(|pose| pose.step_beyond_look_ahead());
        let mut steps = steps.chain(self.near.iter().map(Near::step_beyond_look_ahead));
        steps.any(|length| length > self.query.subscriber.radius * PRECISION)
            && !self.poses.iter().any(|pose| pose.has_step_in_wall())
            && self.hides(self.poses.map(ahead), Span::Ahead)
            && (self.poses.iter().any(|pose| pose.jumped) || self.hides_step([0.0, 1.0]))
    }

    fn hides_step(&self, time @ [first, last]: [f64; 2]) -> bool {
        let middle = first.midpoint(last);
        self.hides(self.poses.map(|pose| during(pose, time)), Span::Step(time))
            || (last - first > SHORTEST_INTERVAL
                && !self.is_line_clear(middle)
                && self.hides_step([first, middle])
                && self.hides_step([middle, last]))
    }

    /// Whether nothing lies between the two centres at an instant of the step.
    fn is_line_clear(&self, time: f64) -> bool {
        let line @ [from, to] = self.poses.map(|pose| pose.from.lerp(pose.at(), time));
        let blocks = |near: &Near<'_>| {
            let offset = near.drift(Span::Step([time; 2])).map_or(DVec3::ZERO, |it| it.offset);
            near.part.solid.hit(line.map(|end| end - offset)).is_some()
        };
        !self.near.iter().any(blocks) && {
            let start = self.mesh.locate_from(self.poses[0].location.spot.tile, from.truncate());
            let passage = Passage::sight(&self.query.obstacles.open_doors);
            self.mesh.first_wall(start, to.truncate(), passage).is_none()
        }
    }

    fn hides(&self, ends: [End; 2], span: Span) -> bool {
        let mut corridor = Corridor::new(ends, self.tolerance());
        let hides = |near: &Near<'_>| {
            near.drift(span).is_some_and(|drift| self.add(&mut corridor, ends, near, drift))
        };
        self.near.iter().any(hides) || self.add_baked_walls(&mut corridor)
    }

    /// Adds a part's walls to the corridor, and returns whether its ends are now hidden.
    fn add(&self, corridor: &mut Corridor, ends: [End; 2], near: &Near<'_>, drift: Drift) -> bool {
        let (solid, stops_walking) = (&near.part.solid, near.part.stops.walking());
        if let &Solid::Sphere { centre, radius } = solid {
            let centre = corridor.frame.to_local((centre + drift.offset).truncate());
            let may_share = corridor.ends_touch(centre, radius + drift.margin) == [true; 2];
            // Wherever it drifts, it covers this much.
            let core = radius - drift.margin;
            let confines = stops_walking && drift.is_still();
            return core > 0.0
                && (stops_walking || !may_share)
                && (corridor.is_covered_by(centre, core)
                    || (!near.is_expected_to_move()
                        && inscribed_sides(centre, core)
                            .any(|side| corridor.add(side, confines))));
        }
        let add_sides = |corridor: &mut Corridor| {
            let frame = corridor.frame;
            solid.sides().any(|side| corridor.add(side.map(|at| frame.to_local(at)), stops_walking))
        };
        if drift.is_still() {
            return add_sides(corridor);
        }
        // As a moving part sees it, the two entities drift instead. Nothing else stays joined to it.
        let drifting = ends.map(|end| End {
            centre: end.centre - drift.offset.truncate(),
            radius: end.radius + drift.margin,
            confined_path: None,
        });
        add_sides(&mut Corridor::new(drifting, self.tolerance()))
    }

    /// Adds the baked walls that are in the corridor beside the obstacles, and so may be joined to them.
    fn add_baked_walls(&self, corridor: &mut Corridor) -> bool {
        let (mesh, frame) = (self.mesh, corridor.frame);
        let Some((point, [first, last])) = corridor.around_walls() else { return false };
        let start = mesh.locate_from(self.poses[0].location.spot.tile, frame.to_map(point));
        let passage = Passage::sight(&self.query.obstacles.open_doors);
        let local = |ends: [DVec2; 2]| ends.map(|at| frame.to_local(at));
        let walls = mesh.walls_in(start.tile, passage, |ends| {
            let edge @ [from, to] = local(ends);
            from.x.max(to.x) >= first && from.x.min(to.x) <= last && corridor.meets(edge)
        });
        walls.into_iter().any(|wall| {
            corridor.add(local(mesh.ends(wall)), mesh.flags(wall).stops(Traversal::Walking))
        })
    }

    /// An obstacle that touches a wall is this near it, once baking has moved the wall.
    fn tolerance(&self) -> f64 {
        2.0 * self.mesh.tolerance()
    }
}

/// Where an entity's body is during a part of its step.
fn during(pose: &Pose, [first, last]: [f64; 2]) -> End {
    End {
        centre: pose.from.truncate().lerp(pose.xy(), first.midpoint(last)),
        radius: pose.body + pose.step_length() * (last - first) / 2.0,
        confined_path: pose.has_confined_step().then(|| [pose.from.truncate(), pose.xy()]),
    }
}

/// Where an entity's body can be within the look-ahead.
fn ahead(pose: &Pose) -> End {
    let confined_path = pose.is_confined.then(|| [pose.xy(); 2]);
    End { centre: pose.xy(), radius: pose.swept_radius(), confined_path }
}
