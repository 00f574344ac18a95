//! Finds the tiles that one tile may see, which make a row of the sight table.
//!
//! All the lines that leave the tile are carried outward from edge to edge as a [`LineSet`], and
//! cut wherever a corner divides them. Sets that reach one edge by different paths are replaced by
//! their hull. That keeps the work in proportion to the tiles seen, and can only add lines.

use foldhash::{HashMap, HashSet};
use glam::DVec2;
use purview_atlas::Sight;
use purview_mesh::{
    EdgeId, Frontier, LineSet, Mesh, Passage, TileId, Traversal, distance_to_segment,
};

use crate::blockers::Blockers;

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
        let mut blockers = Blockers::new(mesh, from, self.walls.iter().copied());
        let is_in_range = |tile: TileId| {
            mesh.corners(tile).iter().all(|at| at.distance(self.centre) <= self.max_distance)
        };
        let mut seen: Vec<TileId> = self.seen.iter().copied().collect();
        seen.sort_unstable();
        let sights = seen.into_iter().map(|tile| {
            let is_whole = is_in_range(tile) && !blockers.may_hide_part_of(tile);
            (tile, if is_whole { Sight::Whole } else { Sight::Partial })
        });
        sights.collect()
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
