//! Finds the tiles that one tile may see, which make a row of the sight table.
//!
//! All the lines that leave the tile are carried outward from edge to edge as a [`LineSet`], and
//! cut wherever a corner divides them. Sets that reach one edge by different paths are replaced by
//! their hull. That keeps the work in proportion to the tiles seen, and can only add lines.

use foldhash::{HashMap, HashSet};
use geo::convex_hull::quick_hull;
use geo::{Coord, LineString};
use glam::DVec2;
use purview_atlas::Sight;
use purview_mesh::{
    EdgeId, Frontier, LineSet, Mesh, Passage, TileId, Traversal, distance_to_segment, side,
};

/// Lines are kept as slopes, which must stay finite, so there is one flood for the 90° around each
/// of these directions.
const DIRECTIONS: [DVec2; 4] = [DVec2::X, DVec2::Y, DVec2::NEG_X, DVec2::NEG_Y];

/// Floods the lines of sight out of a tile. One value serves many tiles, to reuse its memory.
pub(crate) struct VisibilityFlood<'a> {
    mesh: &'a Mesh,
    radius: f64,
    /// The centre of the tile that the flood starts from.
    centre: DVec2,
    /// Beyond this distance from the centre, no point of the tile is within the radius.
    max_distance: f64,
    /// The current one of [`DIRECTIONS`], which is the local x axis.
    direction: DVec2,
    portals: HashMap<EdgeId, Portal>,
    /// The edges that have lines to pass on.
    frontier: Frontier<EdgeId>,
    seen: HashSet<TileId>,
    /// The walls and doors that some line met.
    walls: HashSet<EdgeId>,
}

/// The lines known to leave a tile by one edge.
#[derive(Default)]
struct Portal {
    lines: LineSet,
    queued: bool,
}

impl<'a> VisibilityFlood<'a> {
    pub(crate) fn new(mesh: &'a Mesh, radius: f64) -> Self {
        Self {
            mesh,
            radius,
            centre: DVec2::ZERO,
            max_distance: 0.0,
            direction: DVec2::ZERO,
            portals: HashMap::default(),
            frontier: Frontier::default(),
            seen: HashSet::default(),
            walls: HashSet::default(),
        }
    }

    pub(crate) fn count_seen_from(&mut self, from: TileId) -> usize {
        self.flood(from);
        self.seen.len()
    }

    /// The tiles that are not hidden from `from`, in order.
    pub(crate) fn seen_from(&mut self, from: TileId) -> Vec<(TileId, Sight)> {
        self.flood(from);
        let mesh = self.mesh;
        // The walls that the flood met, nearest first, each with its distance.
        let walls = self.walls.iter().map(|&wall| mesh.ends(wall));
        let mut walls: Vec<(f64, [DVec2; 2])> =
            walls.map(|ends| (distance_to_segment(self.centre, ends), ends)).collect();
        walls.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let mut seen: Vec<TileId> = self.seen.iter().copied().collect();
        seen.sort_unstable();

        // The lines between two triangles fill their hull, so a wall anywhere in it blocks some.
        let mut sights = Vec::with_capacity(seen.len());
        // Consecutive tiles are close together, so the wall that blocked one is tried first.
        let mut last_blocker = None;
        for tile in seen {
            let hull = hull_of_tiles(mesh, [from, tile]);
            let furthest =
                corners(&hull).map(|corner| corner.distance(self.centre)).fold(0.0, f64::max);
            let in_range = walls.iter().take_while(|wall| wall.0 < furthest).map(|wall| wall.1);
            let mut candidates = last_blocker.into_iter().chain(in_range);
            let blocker = candidates.find(|&wall| intersects_interior(wall, &hull));
            last_blocker = blocker.or(last_blocker);
            let is_whole = blocker.is_none() && furthest <= self.max_distance;
            sights.push((tile, if is_whole { Sight::Whole } else { Sight::Partial }));
        }
        sights
    }

    /// Fills `seen` and `walls` for one tile.
    fn flood(&mut self, from: TileId) {
        let mesh = self.mesh;
        let bounding_radius = mesh.bounding_radius(from);
        self.centre = mesh.centre(from);
        self.max_distance = self.radius + bounding_radius + mesh.tolerance();
        self.seen.clear();
        self.seen.insert(from);
        self.walls.clear();
        // These bounds take in every line within 45° of the local x axis that touches the tile.
        let corners = [[-1.0, -2.0], [1.0, -2.0], [1.0, 2.0], [-1.0, 2.0]];
        let all = LineSet::between(
            corners.map(|[slope, offset]| DVec2::new(slope, offset * bounding_radius)),
        );
        for direction in DIRECTIONS {
            self.direction = direction;
            self.portals.clear();
            for edge in from.edges() {
                let [right, left] = mesh.ends(edge).map(|end| self.to_local(end));
                self.add_lines(edge, all.above(right).below(left));
            }
            while let Some((_, edge)) = self.frontier.pop() {
                self.pass_through(edge);
            }
        }
    }

    fn to_local(&self, point: DVec2) -> DVec2 {
        let offset = point - self.centre;
        DVec2::new(self.direction.dot(offset), self.direction.perp_dot(offset))
    }

    /// Carries an edge's lines across the next tile, to its two other edges.
    fn pass_through(&mut self, edge: EdgeId) {
        let (apex, left_exit, right_exit) = self.mesh.cross(edge);
        let apex = self.to_local(apex);
        let portal = self.portals.entry(edge).or_default();
        portal.queued = false;
        let (left, right) = (portal.lines.above(apex), portal.lines.below(apex));
        self.seen.insert(left_exit.tile());
        self.add_lines(left_exit, left);
        self.add_lines(right_exit, right);
    }

    /// Records lines that reach an edge, and queues the edge if it is open and any of them is new.
    fn add_lines(&mut self, edge: EdgeId, lines: LineSet) {
        let (flags, ends) = (self.mesh.flags(edge), self.mesh.ends(edge));
        if lines.is_empty() || distance_to_segment(self.centre, ends) > self.max_distance {
            return;
        }
        if flags.stops(Traversal::Sight) {
            self.walls.insert(edge);
        }
        if Passage::SIGHT_THROUGH_DOORS.is_stopped_by(flags) {
            return;
        }
        let portal = self.portals.entry(edge).or_default();
        if portal.lines.is_empty() {
            portal.lines = lines;
        } else {
            let hull = portal.lines.hull(&lines);
            if hull.area() <= portal.lines.area() * (1.0 + 1e-12) {
                return;
            }
            portal.lines = hull;
        }
        if !portal.queued {
            portal.queued = true;
            // Nearest first, so that most edges have all their lines before they pass any on.
            self.frontier.push(ends[0].midpoint(ends[1]).distance_squared(self.centre), edge);
        }
    }
}

/// The convex hull of two tiles, as a closed anticlockwise ring.
fn hull_of_tiles(mesh: &Mesh, tiles: [TileId; 2]) -> LineString {
    let mut corners = tiles.map(|tile| mesh.corners(tile).map(|at| Coord { x: at.x, y: at.y }));
    quick_hull(corners.as_flattened_mut())
}

fn corners(ring: &LineString) -> impl Iterator<Item = DVec2> {
    ring.coords().map(|corner| DVec2::new(corner.x, corner.y))
}

/// Whether a wall passes through the inside of a hull, by the separating axis test. `geo`'s
/// `intersects` would also count a wall that only touches the hull, as a tile's own walls do.
fn intersects_interior([from, to]: [DVec2; 2], hull: &LineString) -> bool {
    let mut sides = corners(hull).zip(corners(hull).skip(1));
    sides.all(|(a, b)| side(a, b, from) > 0.0 || side(a, b, to) > 0.0)
        && corners(hull).any(|corner| side(from, to, corner) > 0.0)
        && corners(hull).any(|corner| side(from, to, corner) < 0.0)
}
