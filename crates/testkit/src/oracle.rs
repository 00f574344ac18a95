use glam::DVec2;
use purview_map::{Map, Point, Shape, Stops};

type Rings = Vec<Vec<DVec2>>;

/// Answers questions about a map by trying every edge of it.
#[derive(Debug, Clone)]
pub struct Oracle {
    boundary: Vec<Rings>,
    obstacles: Vec<(Rings, Stops)>,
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

fn winds_round(ring: &[DVec2], point: DVec2) -> bool {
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
    winds_round(&rings[0], point) && !rings[1..].iter().any(|hole| winds_round(hole, point))
}

/// The share of the way from `from` to `to` at which it crosses the edge.
fn crossing(from: DVec2, to: DVec2, [a, b]: [DVec2; 2]) -> Option<f64> {
    let turn = (to - from).perp_dot(b - a);
    let (along, across) =
        ((a - from).perp_dot(b - a) / turn, (a - from).perp_dot(to - from) / turn);
    ((0.0..=1.0).contains(&along) && (0.0..=1.0).contains(&across)).then_some(along)
}

impl Oracle {
    /// An oracle for this map.
    pub fn new(map: &Map) -> Self {
        let boundary: Vec<Rings> = map.boundary.iter().map(rings).collect();
        let obstacles: Vec<_> = map.obstacles.iter().map(|o| (rings(&o.shape), o.stops)).collect();
        let all_rings = boundary.iter().chain(obstacles.iter().map(|o| &o.0)).flatten();
        let walls = map.walls.iter().flat_map(|wall| {
            wall.points.array_windows().map(|ends: &[Point; 2]| (ends.map(DVec2::from), wall.stops))
        });
        Self {
            outlines: all_rings.flat_map(|ring| ring.array_windows().copied()).collect(),
            walls: walls.collect(),
            doors: map.doors.iter().map(|d| ([d.from.into(), d.to.into()], d.stops)).collect(),
            open_doors: map.doors.iter().map(|door| door.open).collect(),
            boundary,
            obstacles,
        }
    }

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

    /// A point in each stretch of the line between outlines, or `None` if a wall stops it.
    fn stretches(&self, from: DVec2, to: DVec2, stops: fn(Stops) -> bool) -> Option<Vec<DVec2>> {
        let shut = self.doors.iter().zip(&self.open_doors).filter(|(_, open)| !**open);
        let mut barriers = self.walls.iter().chain(shut.map(|(door, _)| door));
        if barriers.any(|&(ends, kind)| stops(kind) && crossing(from, to, ends).is_some()) {
            return None;
        }
        let crossings = self.outlines.iter().filter_map(|&edge| crossing(from, to, edge));
        let mut shares: Vec<f64> = crossings.chain([0.0, 1.0]).collect();
        shares.sort_by(f64::total_cmp);
        // Outlines that were drawn to coincide have nothing between them.
        shares.dedup_by(|later, earlier| (*later - *earlier) * from.distance(to) < 1e-7);
        let middles = shares.array_windows().map(|[a, b]| from.lerp(to, (a + b) / 2.0));
        Some(middles.chain([from]).collect())
    }

    /// Whether nothing opaque lies between two points. Within one patch of cover, nothing does.
    pub fn sees(&self, from: Point, to: Point) -> bool {
        let in_cover = self.is_covered(from.into(), Stops::sight);
        self.stretches(from.into(), to.into(), Stops::sight).is_some_and(|points| {
            let is_clear = |&at: &DVec2| {
                self.is_covered(at, Stops::sight) == in_cover && !self.is_solid(at.into())
            };
            points.iter().all(is_clear)
        })
    }

    /// Whether the straight line between two points can be walked.
    pub fn can_walk_straight(&self, from: Point, to: Point) -> bool {
        let points = self.stretches(from.into(), to.into(), Stops::walking);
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
        let mut waiting: Vec<(DVec2, f64)> = points.map(|at| (at, f64::INFINITY)).collect();
        let (mut here, mut walked) = (from, 0.0);
        while walked <= limit {
            for (there, best) in &mut waiting {
                let length = walked + here.distance(*there);
                if length < *best && self.can_walk_straight(here.into(), (*there).into()) {
                    *best = length;
                }
            }
            let nearest =
                (0..waiting.len()).min_by(|&a, &b| waiting[a].1.total_cmp(&waiting[b].1))?;
            (here, walked) = waiting.swap_remove(nearest);
            if here == to {
                break;
            }
        }
        (walked <= limit).then_some(walked)
    }
}
