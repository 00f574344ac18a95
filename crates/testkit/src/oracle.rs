//! Brute-force sight and walks on a map.

use glam::DVec2;
use purview_map::{Map, Point, Shape, Stops};

/// Far enough from an outline for rounding not to matter, on a map about 30 across.
const RIM_OFFSET: f64 = 1e-6;

/// A shape's outline and then its holes. Each ends with its first point.
type Rings = Vec<Vec<DVec2>>;

/// Answers questions about a map by trying every edge of it.
#[derive(Debug, Clone)]
pub struct Oracle {
    boundary: Vec<Rings>,
    obstacles: Vec<(Rings, Stops)>,
    /// Every edge of the boundary and of the obstacles.
    outlines: Vec<[DVec2; 2]>,
    /// The outline of all that is solid, moved [`RIM_OFFSET`] into the open.
    rim: Vec<[DVec2; 2]>,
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
        let oracle = Self {
            rim: Vec::new(),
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
        };
        Self { rim: oracle.find_rim(), ..oracle }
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

    /// Whether this point is off the map, or in one obstacle that stops both sight and walking.
    pub fn is_solid(&self, point: Point) -> bool {
        self.is_covered(point.into(), |stops| stops == Stops::Both)
    }

    /// The point itself, or if that is solid, the nearest that is not.
    pub fn nearest_open(&self, point: Point) -> Point {
        if !self.is_solid(point) {
            return point;
        }
        let point = DVec2::from(point);
        let on_rim = self.rim.iter().map(|&[a, b]| {
            a.lerp(b, ((point - a).dot(b - a) / a.distance_squared(b)).clamp(0.0, 1.0))
        });
        // Rounding can put a point inside an obstacle that has no area, and so no rim.
        let beside = point + DVec2::from_angle(0.3) * RIM_OFFSET;
        let nearest = on_rim.chain([beside].into_iter().filter(|&at| !self.is_solid(at.into())));
        nearest
            .min_by(|a, b| a.distance(point).total_cmp(&b.distance(point)))
            .unwrap_or(point)
            .into()
    }

    /// Cuts the outlines where they cross, and keeps the pieces with solid on just one side.
    fn find_rim(&self) -> Vec<[DVec2; 2]> {
        let mut rim = Vec::new();
        for &[from, to] in self.outlines.iter().filter(|[from, to]| from != to) {
            let along = (to - from).normalize() * RIM_OFFSET;
            for &[first, last] in self.cuts(from, to).array_windows() {
                let [a, b] = [from.lerp(to, first) + along, from.lerp(to, last) - along];
                for aside in [along.perp(), -along.perp()] {
                    let is_solid = |offset: DVec2| self.is_solid((a.midpoint(b) + offset).into());
                    if !is_solid(aside) && is_solid(-aside) {
                        rim.push([a + aside, b + aside]);
                    }
                }
            }
        }
        rim
    }

    /// The fractions of the way along a line at which outlines cut it, in order, from 0 to 1.
    fn cuts(&self, from: DVec2, to: DVec2) -> Vec<f64> {
        // An edge that rounding leaves just short of the line still cuts it.
        let lengthened = self.outlines.iter().map(|&[a, b]| [a.lerp(b, -1e-8), b.lerp(a, -1e-8)]);
        let crossings = lengthened.filter_map(|edge| crossing(from, to, edge));
        let mut fractions: Vec<f64> = crossings.chain([0.0, 1.0]).collect();
        fractions.sort_by(f64::total_cmp);
        // Outlines that were drawn to coincide have nothing between them.
        fractions.dedup_by(|later, earlier| (*later - *earlier) * from.distance(to) < 1e-7);
        fractions
    }

    /// Every edge of the map: outlines, walls and doors.
    pub fn edges(&self) -> Vec<[Point; 2]> {
        let barriers = self.walls.iter().chain(&self.doors).map(|(ends, _)| ends);
        self.outlines.iter().chain(barriers).map(|ends| ends.map(Point::from)).collect()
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
        let fractions = self.cuts(from, to);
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
