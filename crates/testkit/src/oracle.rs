//! Brute-force sight and walks on a map.

use glam::DVec2;
use purview_map::{Map, Point, Shape, Stops};

/// A shape's outline and then its holes. Each ends with its first point.
type Rings = Vec<Vec<DVec2>>;

/// Answers questions about a map by trying every edge of it.
#[derive(Debug, Clone)]
pub struct Oracle {
    boundary: Vec<Rings>,
    obstacles: Vec<(Rings, Stops)>,
    /// Every edge of the boundary and of the obstacles.
    outlines: Vec<[DVec2; 2]>,
    walls: Vec<([DVec2; 2], Stops)>,
    doors: Vec<([DVec2; 2], Stops)>,
    /// Which doors are open. It starts as the map has them.
    pub open_doors: Vec<bool>,
}

fn rings(shape: &Shape) -> Rings {
    let closed = |ring: Vec<Point>| ring.iter().chain(ring.first()).map(|&at| at.into()).collect();
    shape.rings().into_iter().map(closed).collect()
}

/// Whether the ring's winding number about the point is not zero.
fn winds_around(ring: &[DVec2], point: DVec2) -> bool {
    let turns = ring.array_windows().map(|&[a, b]| {
        let on_left = (b - a).perp_dot(point - a) > 0.0;
        match (a.y <= point.y, b.y <= point.y, on_left) {
            (true, false, true) => 1,
            (false, true, false) => -1,
            _ => 0,
        }
    });
    turns.sum::<i32>() != 0
}

fn contains(rings: &Rings, point: DVec2) -> bool {
    winds_around(&rings[0], point) && !rings[1..].iter().any(|hole| winds_around(hole, point))
}

/// The fraction of the way from `from` to `to` at which it crosses the edge.
fn crossing(from: DVec2, to: DVec2, [a, b]: [DVec2; 2]) -> Option<f64> {
    let determinant = (to - from).perp_dot(b - a);
    let (along, across) =
        ((a - from).perp_dot(b - a) / determinant, (a - from).perp_dot(to - from) / determinant);
    ((0.0..=1.0).contains(&along) && (0.0..=1.0).contains(&across)).then_some(along)
}

impl Oracle {
    /// Builds the oracle for a map.
    pub fn new(map: &Map) -> Self {
        let boundary: Vec<Rings> = map.boundary.iter().map(rings).collect();
        let obstacles: Vec<_> =
            map.obstacles.iter().map(|obstacle| (rings(&obstacle.shape), obstacle.stops)).collect();
        let all_rings = boundary.iter().chain(obstacles.iter().map(|(rings, _)| rings)).flatten();
        let walls = map.walls.iter().flat_map(|wall| {
            wall.points.array_windows().map(|ends: &[Point; 2]| (ends.map(DVec2::from), wall.stops))
        });
        Self {
            outlines: all_rings.flat_map(|ring| ring.array_windows().copied()).collect(),
            walls: walls.collect(),
            doors: map
                .doors
                .iter()
                .map(|door| ([door.from.into(), door.to.into()], door.stops))
                .collect(),
            open_doors: map.doors.iter().map(|door| door.open).collect(),
            boundary,
            obstacles,
        }
    }

    /// Whether the point is off the map, or in an obstacle of a kind that `stops` accepts.
    fn is_covered(&self, point: DVec2, stops: fn(Stops) -> bool) -> bool {
        !self.boundary.iter().any(|shape| contains(shape, point))
            || self.obstacles.iter().any(|(shape, kind)| stops(*kind) && contains(shape, point))
    }

    /// Whether an entity may stand here.
    pub fn is_walkable(&self, point: Point) -> bool {
        !self.is_covered(point.into(), Stops::walking)
    }

    /// Whether this point is in a wall or in cover.
    pub fn is_opaque(&self, point: Point) -> bool {
        self.is_covered(point.into(), Stops::sight)
    }

    /// Whether this point stops both sight and walking.
    pub fn is_solid(&self, point: Point) -> bool {
        !self.is_walkable(point) && self.is_opaque(point)
    }

    /// A point in each piece that the outlines cut a line into, or `None` if a wall or a closed
    /// door stops the line.
    fn sample_points(
        &self,
        from: DVec2,
        to: DVec2,
        stops: fn(Stops) -> bool,
    ) -> Option<Vec<DVec2>> {
        let closed = self.doors.iter().zip(&self.open_doors).filter(|(_, open)| !**open);
        let mut barriers = self.walls.iter().chain(closed.map(|(door, _)| door));
        if barriers.any(|&(ends, kind)| stops(kind) && crossing(from, to, ends).is_some()) {
            return None;
        }
        let crossings = self.outlines.iter().filter_map(|&edge| crossing(from, to, edge));
        let mut fractions: Vec<f64> = crossings.chain([0.0, 1.0]).collect();
        fractions.sort_by(f64::total_cmp);
        // Outlines that were drawn to coincide have nothing between them.
        fractions.dedup_by(|later, earlier| (*later - *earlier) * from.distance(to) < 1e-7);
        let middles = fractions.array_windows().map(|[a, b]| from.lerp(to, (a + b) / 2.0));
        Some(middles.chain([from]).collect())
    }

    /// Whether nothing opaque lies between two points. Within one patch of cover, nothing does.
    pub fn sees(&self, from: Point, to: Point) -> bool {
        let in_cover = self.is_covered(from.into(), Stops::sight);
        self.sample_points(from.into(), to.into(), Stops::sight).is_some_and(|points| {
            let is_clear = |&at: &DVec2| {
                self.is_covered(at, Stops::sight) == in_cover && !self.is_solid(at.into())
            };
            points.iter().all(is_clear)
        })
    }

    /// Whether the straight line between two points can be walked.
    pub fn can_walk_straight(&self, from: Point, to: Point) -> bool {
        let points = self.sample_points(from.into(), to.into(), Stops::walking);
        points.is_some_and(|points| points.iter().all(|&at| self.is_walkable(at.into())))
    }

    /// The length of the shortest walk, if it is no more than `limit`, by Dijkstra's algorithm over
    /// points beside every corner. It is too long by up to 0.005 for each corner turned.
    pub fn walk(&self, from: Point, to: Point, limit: f64) -> Option<f64> {
        let (from, to) = (DVec2::from(from), DVec2::from(to));
        let barriers = self.walls.iter().chain(&self.doors).flat_map(|barrier| barrier.0);
        let corners = self.outlines.iter().map(|edge| edge[0]).chain(barriers);
        let beside =
            |corner: DVec2| [0.3, 1.9, 3.5, 5.0].map(|a| corner + DVec2::from_angle(a) * 1e-3);
        let on_the_way = |at: &DVec2| from.distance(*at) + at.distance(to) <= limit;
        let points = corners.flat_map(beside).filter(on_the_way).chain([to]);
        let mut unvisited: Vec<(DVec2, f64)> = points.map(|at| (at, f64::INFINITY)).collect();
        let (mut here, mut walked) = (from, 0.0);
        while walked <= limit {
            for (there, best) in &mut unvisited {
                let length = walked + here.distance(*there);
                if length < *best && self.can_walk_straight(here.into(), (*there).into()) {
                    *best = length;
                }
            }
            let nearest =
                (0..unvisited.len()).min_by(|&a, &b| unvisited[a].1.total_cmp(&unvisited[b].1))?;
            (here, walked) = unvisited.swap_remove(nearest);
            if here == to {
                break;
            }
        }
        (walked <= limit).then_some(walked)
    }
}
