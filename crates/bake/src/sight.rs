//! Which tiles one tile sees.
//!
//! All the lines that leave the tile are carried outward from edge to edge as [`Lines`], and cut
//! wherever a corner divides them. Sets that reach one edge by different ways are replaced by their
//! hull. That keeps the work in proportion to the tiles seen, and can only add lines.

use foldhash::{HashMap, HashSet};
use glam::DVec2;
use purview_atlas::Sight;
use purview_mesh::{
    EdgeId, Frontier, Lines, Mesh, Passage, Sense, TileId, convex_hull, distance_to_segment, side,
};

/// Lines are kept as slopes, so each of these directions takes the quarter turn round it.
const HEADINGS: [DVec2; 4] = [DVec2::X, DVec2::Y, DVec2::NEG_X, DVec2::NEG_Y];

/// Looks out from one tile after another, reusing its memory.
pub(crate) struct Lookout<'a> {
    mesh: &'a Mesh,
    radius: f64,
    centre: DVec2,
    /// Beyond this distance from the centre, no point of the tile is within the radius.
    horizon: f64,
    heading: DVec2,
    portals: HashMap<EdgeId, Portal>,
    frontier: Frontier<EdgeId>,
    seen: HashSet<TileId>,
    /// The walls and doors that some line met.
    walls: HashSet<EdgeId>,
}

/// The lines known to leave a tile by one edge.
#[derive(Default)]
struct Portal {
    lines: Lines,
    queued: bool,
}

impl<'a> Lookout<'a> {
    pub(crate) fn new(mesh: &'a Mesh, radius: f64) -> Self {
        let (centre, horizon, heading, portals, frontier, seen, walls) = Default::default();
        Self { mesh, radius, centre, horizon, heading, portals, frontier, seen, walls }
    }

    pub(crate) fn count_seen_from(&mut self, from: TileId) -> usize {
        self.flood(from);
        self.seen.len()
    }

    /// The tiles that are not hidden from `from`, in order.
    pub(crate) fn seen_from(&mut self, from: TileId) -> Vec<(TileId, Sight)> {
        self.flood(from);
        let mesh = self.mesh;
        let mut walls: Vec<(f64, [DVec2; 2])> = (self.walls.iter().map(|&wall| mesh.ends(wall)))
            .map(|ends| (distance_to_segment(self.centre, ends), ends))
            .collect();
        walls.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let mut seen: Vec<TileId> = self.seen.iter().copied().collect();
        seen.sort_unstable();

        // The lines between two triangles fill their hull, so a wall anywhere in it blocks some.
        let (near, mut last_blocker) = (mesh.corners(from), None);
        let sights = seen.into_iter().map(|tile| {
            let mut corners = [near, mesh.corners(tile)];
            let hull = convex_hull(corners.as_flattened_mut());
            let furthest =
                hull.iter().map(|corner| corner.distance(self.centre)).fold(0.0, f64::max);
            let in_range = walls.iter().take_while(|wall| wall.0 < furthest).map(|wall| wall.1);
            let blocker = last_blocker.into_iter().chain(in_range).find(|&wall| cuts(wall, &hull));
            last_blocker = blocker.or(last_blocker);
            let whole = blocker.is_none() && furthest <= self.horizon;
            (tile, if whole { Sight::Whole } else { Sight::Partial })
        });
        sights.collect()
    }

    fn flood(&mut self, from: TileId) {
        let (mesh, girth) = (self.mesh, self.mesh.girth(from));
        (self.centre, self.horizon) = (mesh.centre(from), self.radius + girth + mesh.tolerance());
        self.seen.clear();
        self.seen.insert(from);
        self.walls.clear();
        let corners = [[-1.0, -2.0], [1.0, -2.0], [1.0, 2.0], [-1.0, 2.0]];
        let all = Lines::between(corners.map(|[slope, offset]| DVec2::new(slope, offset * girth)));
        for heading in HEADINGS {
            self.heading = heading;
            self.portals.clear();
            for edge in from.edges() {
                let [right, left] = mesh.ends(edge).map(|end| self.to_local(end));
                self.arrive(edge, all.above(right).below(left));
            }
            while let Some((_, edge)) = self.frontier.pop() {
                self.pass_through(edge);
            }
        }
    }

    fn to_local(&self, point: DVec2) -> DVec2 {
        let offset = point - self.centre;
        DVec2::new(self.heading.dot(offset), self.heading.perp_dot(offset))
    }

    fn pass_through(&mut self, edge: EdgeId) {
        let (apex, left_exit, right_exit) = self.mesh.cross(edge);
        let apex = self.to_local(apex);
        let portal = self.portals.entry(edge).or_default();
        portal.queued = false;
        let (left, right) = (portal.lines.above(apex), portal.lines.below(apex));
        self.seen.insert(left_exit.tile());
        self.arrive(left_exit, left);
        self.arrive(right_exit, right);
    }

    fn arrive(&mut self, edge: EdgeId, lines: Lines) {
        let (gate, ends) = (self.mesh.gate(edge), self.mesh.ends(edge));
        if lines.is_empty() || distance_to_segment(self.centre, ends) > self.horizon {
            return;
        }
        if gate.stops(Sense::Sight) {
            self.walls.insert(edge);
        }
        if Passage::SIGHT_THROUGH_DOORS.is_stopped_by(gate) {
            return;
        }
        let portal = self.portals.entry(edge).or_default();
        if portal.lines.is_empty() {
            portal.lines = lines;
        } else {
            let hull = portal.lines.hull(&lines);
            if hull.measure() <= portal.lines.measure() * (1.0 + 1e-12) {
                return;
            }
            portal.lines = hull;
        }
        if !std::mem::replace(&mut portal.queued, true) {
            // Nearest first, so that most edges have all their lines before they pass any on.
            self.frontier.push(ends[0].midpoint(ends[1]).distance_squared(self.centre), edge);
        }
    }
}

/// Whether a wall passes through the inside of a convex polygon.
fn cuts([from, to]: [DVec2; 2], hull: &[DVec2]) -> bool {
    let mut sides = hull.iter().zip(hull.iter().cycle().skip(1));
    sides.all(|(&a, &b)| side(a, b, from) > 0.0 || side(a, b, to) > 0.0)
        && hull.iter().any(|&corner| side(from, to, corner) > 0.0)
        && hull.iter().any(|&corner| side(from, to, corner) < 0.0)
}
