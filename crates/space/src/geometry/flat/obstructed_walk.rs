//! Whether placed obstacles, with the baked walls beside them, keep a walk from being short enough.
//!
//! Every walk of a given length stays within an ellipse whose foci are its ends. So there is none if
//! a chain of walls cuts across that ellipse.

use glam::DVec2;
use purview_mesh::{Mesh, Passage, Spot, distance_to_segment};

use super::chains::{Chains, LineFrame, inscribed_sides};
use crate::geometry::Obstacles;
use crate::geometry::obstacles::Solid;

pub(super) fn is_cut_off(
    mesh: &Mesh,
    ends: [Spot; 2],
    carriers: [u32; 2],
    limit: f64,
    obstacles: &Obstacles,
) -> bool {
    let mut ellipse = Ellipse::new(ends.map(|end| end.at), limit, 2.0 * mesh.tolerance());
    let (frame, line) = (ellipse.frame, ends.map(|end| end.at.extend(0.0)));
    let local = |wall: [DVec2; 2]| wall.map(|at| frame.to_local(at));
    let mut is_cut = false;
    obstacles.visit(line, ellipse.radii.y, |placed, part| {
        if is_cut
            || !part.stops.walking()
            || placed.follows(|| carriers)
            || line.iter().any(|&end| part.contains(end))
        {
            return;
        }
        is_cut = match &part.solid {
            Solid::Sphere { centre, radius } => {
                inscribed_sides(frame.to_local(centre.truncate()), *radius)
                    .any(|it| ellipse.add(it))
            }
            solid => solid.sides().any(|side| ellipse.add(local(side))),
        };
    });
    if is_cut || ellipse.chains.is_empty() {
        return is_cut;
    }
    let passage = Passage::walking(&obstacles.open_doors);
    let walls = mesh.walls_in(ends[0].tile, passage, |edge| ellipse.clip(local(edge)).is_some());
    walls.into_iter().any(|wall| ellipse.add(local(mesh.ends(wall))))
}

struct Ellipse {
    frame: LineFrame,
    radii: DVec2,
    tolerance: f64,
    chains: Chains,
}

impl Ellipse {
    fn new(foci: [DVec2; 2], limit: f64, tolerance: f64) -> Self {
        let (frame, limit) = (LineFrame::new(foci), limit + 2.0 * tolerance);
        let width = (limit * limit - frame.length * frame.length).max(tolerance * tolerance).sqrt();
        let radii = DVec2::new(limit, width) / 2.0;
        Self { frame, radii, tolerance, chains: Chains::new(frame, tolerance) }
    }

    /// The first and the last fraction of a segment in the frame that is inside.
    fn clip(&self, segment: [DVec2; 2]) -> Option<[f64; 2]> {
        let [from, to] = segment.map(|at| (at - DVec2::X * self.frame.length / 2.0) / self.radii);
        let length_squared = from.distance_squared(to).max(f64::MIN_POSITIVE);
        let closest = -from.dot(to - from) / length_squared;
        let depth = 1.0 - from.lerp(to, closest).length_squared();
        let half_chord = (depth / length_squared).sqrt();
        let [first, last] = [(closest - half_chord).max(0.0), (closest + half_chord).min(1.0)];
        (depth >= 0.0 && first <= last).then_some([first, last])
    }

    /// Adds a wall in the frame, and returns whether the foci are now separated.
    fn add(&mut self, wall: [DVec2; 2]) -> bool {
        // One who stands right on a wall is on both sides of it.
        let is_on_wall = |x: f64| distance_to_segment(DVec2::X * x, wall) <= 2.0 * self.tolerance;
        self.clip(wall).is_some_and(|inside @ [first, last]| {
            let ends = inside.map(|fraction| wall[0].lerp(wall[1], fraction));
            !is_on_wall(0.0)
                && !is_on_wall(self.frame.length)
                && self.chains.add(ends, [first > 0.0, last < 1.0])
        })
    }
}
