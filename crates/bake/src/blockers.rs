//! Whether any wall hides part of one tile from another.
//!
//! The lines between two triangles fill their convex hull, so a wall anywhere in it blocks some.

use glam::DVec2;
use purview_mesh::{EdgeId, Mesh, TileId, convex_hull, distance_to_segment, side};

/// Two tiles with more walls than this close by count as partly hidden, which is always safe.
const MAX_TESTS: usize = 48;

/// The walls around one tile.
pub(crate) struct Blockers<'a> {
    mesh: &'a Mesh,
    from: TileId,
    centre: DVec2,
    radius: f64,
    /// Each wall's distance from the centre, and its ends, nearest first.
    walls: Vec<(f64, [DVec2; 2])>,
    /// Consecutive tiles are close together, so the wall that hid one is tried first on the next.
    last_blocker: Option<[DVec2; 2]>,
}

impl<'a> Blockers<'a> {
    pub(crate) fn new(mesh: &'a Mesh, from: TileId, walls: impl Iterator<Item = EdgeId>) -> Self {
        let (centre, radius) = (mesh.centre(from), mesh.bounding_radius(from));
        let walls = walls.map(|wall| mesh.ends(wall));
        let mut walls: Vec<(f64, [DVec2; 2])> =
            walls.map(|ends| (distance_to_segment(centre, ends), ends)).collect();
        walls.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        Self { mesh, from, centre, radius, walls, last_blocker: None }
    }

    pub(crate) fn may_hide_part_of(&mut self, tile: TileId) -> bool {
        let line = [self.centre, self.mesh.centre(tile)];
        if self.last_blocker.is_some_and(|wall| straddles(wall, line) && straddles(line, wall)) {
            return true;
        }
        let mut corners = [self.from, tile].map(|tile| self.mesh.corners(tile));
        let hull = convex_hull(corners.as_flattened_mut());
        if self.last_blocker.is_some_and(|wall| intersects_interior(wall, &hull)) {
            return true;
        }
        // Most walls lie wholly to one side of the strip that holds the hull, which is a quick test.
        let along = line[1] - line[0];
        let half_width = self.radius.max(self.mesh.bounding_radius(tile)) * along.length();
        let is_near = |wall: &[DVec2; 2]| {
            let [one, other] = wall.map(|end| along.perp_dot(end - self.centre));
            (one.min(other) <= half_width) & (one.max(other) >= -half_width)
        };
        let furthest = hull.iter().map(|corner| corner.distance(self.centre)).fold(0.0, f64::max);
        let in_range = self.walls.iter().take_while(|wall| wall.0 < furthest).map(|wall| wall.1);
        for (tested, wall) in in_range.filter(is_near).enumerate() {
            if tested == MAX_TESTS || intersects_interior(wall, &hull) {
                self.last_blocker = Some(wall);
                return true;
            }
        }
        false
    }
}

/// Whether the ends of a segment lie on opposite sides of a line.
fn straddles(segment: [DVec2; 2], [from, to]: [DVec2; 2]) -> bool {
    let [one, other] = segment.map(|end| side(from, to, end));
    one.min(other) < 0.0 && one.max(other) > 0.0
}

/// Whether a wall passes through the inside of an anticlockwise hull, by the separating axis test.
/// `geo`'s `intersects` would also count a wall that only touches the hull, as a tile's own do.
fn intersects_interior([from, to]: [DVec2; 2], hull: &[DVec2]) -> bool {
    let mut sides = hull.iter().zip(hull.iter().cycle().skip(1));
    sides.all(|(&a, &b)| side(a, b, from) > 0.0 || side(a, b, to) > 0.0)
        && hull.iter().any(|&corner| side(from, to, corner) > 0.0)
        && hull.iter().any(|&corner| side(from, to, corner) < 0.0)
}
