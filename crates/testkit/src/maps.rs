//! Seeded generators of awkward maps, and of points on them.

use std::f64::consts::TAU;
use std::ops::Range;

use glam::DVec2;
use purview_map::{Door, Map, Obstacle, Point, Shape, Stops, Wall};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

/// The generator behind every seeded test.
pub type Random = rand_pcg::Pcg64Mcg;

/// A generator that always gives the same numbers for this seed.
pub fn seeded(seed: u64) -> Random {
    Random::seed_from_u64(seed)
}

/// The seeds for a test to try: `count` of them, times `PURVIEW_SOAK` if that is set. `PURVIEW_SEED`
/// picks just one, to repeat a failure.
pub fn seeds(count: u64) -> Range<u64> {
    let number = |name| std::env::var(name).ok().and_then(|text| text.parse::<u64>().ok());
    match number("PURVIEW_SEED") {
        Some(seed) => seed..seed + 1,
        None => 0..count * number("PURVIEW_SOAK").unwrap_or(1),
    }
}

/// A point in the box around the map's boundary.
pub fn point_in(map: &Map, random: &mut Random) -> Point {
    let [low, high] = map.bounds();
    [0, 1].map(|axis| random.random_range(low[axis]..high[axis]))
}

/// A point no further than `distance` from `centre`.
pub fn point_near(centre: Point, distance: f64, random: &mut Random) -> Point {
    let direction = DVec2::from_angle(random.random_range(0.0..TAU));
    (DVec2::from(centre) + direction * distance * random.random::<f64>().sqrt()).into()
}

/// A point on one of the edges, at one of their ends, or just beside one.
pub fn point_by(edges: &[[Point; 2]], random: &mut Random) -> Point {
    let [from, to] = edges[random.random_range(0..edges.len())].map(DVec2::from);
    let on_edge = if random.random_bool(0.1) { from } else { from.lerp(to, random.random()) };
    point_near(on_edge.into(), [0.0, 0.01, 0.3][random.random_range(0..3)], random)
}

/// A map about 30 across: scattered for an even seed, and on a lattice for an odd one.
pub fn random_map(seed: u64) -> Map {
    let generate = if seed.is_multiple_of(2) { scattered_map } else { lattice_map };
    generate(&mut seeded(seed))
}

/// [`random_map`], with a pile of three obstacles added, one of each kind. They make every overlap.
pub fn overlapping_map(seed: u64) -> Map {
    let (mut map, mut random) = (random_map(seed), seeded(seed.rotate_left(32)));
    let [low, high] = map.bounds().map(DVec2::from);
    let middle = DVec2::from(point_near(low.midpoint(high).into(), 5.0, &mut random));
    let first_angle = random.random_range(0.0..TAU);
    let kinds = [(Stops::Sight, 6.0), (Stops::Walking, 5.0), (Stops::Both, 2.0)];
    for (index, (stops, size)) in (0..).zip(kinds) {
        let axis = DVec2::from_angle(first_angle + f64::from(index) * TAU / 3.0) * size;
        let corners = [axis * 1.5, axis * 0.5 + axis.perp(), axis * -0.5, axis * 0.5 - axis.perp()];
        let outline = corners.map(|corner| Point::from(middle + corner));
        map.obstacles.push(Obstacle::new(Shape::polygon(outline), stops));
    }
    map
}

/// The same map in other units.
pub fn scaled_map(map: &Map, scale: f64) -> Map {
    let point = |at: Point| at.map(|value| value * scale);
    let path = |points: &Vec<Point>| points.iter().copied().map(point).collect();
    let mut map = map.clone();
    let obstacles = map.obstacles.iter_mut().map(|obstacle| &mut obstacle.shape);
    for shape in map.boundary.iter_mut().chain(obstacles) {
        *shape = Shape::from_rings(shape.rings().iter().map(path));
    }
    for wall in &mut map.walls {
        wall.points = path(&wall.points);
    }
    for door in &mut map.doors {
        (door.from, door.to) = (point(door.from), point(door.to));
    }
    map
}

fn random_stops(random: &mut Random) -> Stops {
    let kinds = [Stops::Both, Stops::Both, Stops::Both, Stops::Sight, Stops::Walking];
    kinds.choose(random).copied().unwrap_or_default()
}

fn add_door(map: &mut Map, [from, to]: [Point; 2], random: &mut Random) {
    let mut door = Door::new(format!("door {}", map.doors.len()), from, to);
    door.open = random.random();
    door.stops = random_stops(random);
    map.doors.push(door);
}

/// A map of features at random: they overlap, cross themselves, dangle and stick out of the map.
pub fn scattered_map(random: &mut Random) -> Map {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [30.0, 24.0]));
    for _ in 0..random.random_range(8..20) {
        let centre = point_in(&map, random);
        let count = random.random_range(3..7);
        let points: Vec<Point> = (0..count).map(|_| point_near(centre, 4.5, random)).collect();
        let stops = random_stops(random);
        match random.random_range(0..6) {
            0 | 1 => map.obstacles.push(Obstacle::new(Shape::polygon(points), stops)),
            2 => map.obstacles.push(Obstacle::new(Shape::rect(points[0], points[1]), stops)),
            3 | 4 => map.walls.push(Wall::new(&points[..3], stops)),
            _ => add_door(&mut map, [points[0], points[1]], random),
        }
    }
    map
}

/// A map of features on a lattice, so that they touch, overlap along lines and form T-junctions. It
/// is usually rotated and moved far from the origin, which misaligns them all by a rounding error.
pub fn lattice_map(random: &mut Random) -> Map {
    const CELLS: i32 = 9;
    let is_rotated = random.random_bool(0.75);
    let axis =
        DVec2::from_angle(if is_rotated { random.random_range(0.0..TAU) } else { 0.0 }) * 3.0;
    let origin = DVec2::new(-4.1, 5.7) * if random.random() { 1e6 } else { 0.0 };
    let place =
        |[x, y]: [i32; 2]| Point::from(origin + axis.rotate(DVec2::new(x.into(), y.into())));
    let block = |[x0, y0]: [i32; 2], [x1, y1]: [i32; 2]| {
        Shape::polygon([[x0, y0], [x1, y0], [x1, y0], [x1, y1], [x0, y1]].map(place))
    };

    let mut map = Map::new(block([0, 0], [CELLS, CELLS]));
    map.boundary.push(block([CELLS + 2, 0], [CELLS + 1, 2]));
    for _ in 0..random.random_range(12..30) {
        let from @ [x, y] = [(); 2].map(|()| random.random_range(0..=CELLS));
        let [across, up] = [(); 2].map(|()| random.random_range(-2..=2));
        let far_ends = [[x + 2 * across, y], [x, y + 2 * up], [x + across, y + across]];
        let line = [from, far_ends[random.random_range(0..far_ends.len())]].map(place);
        match random.random_range(0..4) {
            0 => map
                .obstacles
                .push(Obstacle::new(block(from, [x + across, y + up]), random_stops(random))),
            _ => map.walls.push(Wall::new(line, random_stops(random))),
        }
    }
    for _ in 0..3 {
        // A knight's move lies along no wall, so that the oracle need not know which of two wins.
        let [x, y] = [map.doors.len() as i32 * 3, random.random_range(0..CELLS - 1)];
        add_door(&mut map, [[x, y], [x + 1, y + 2]].map(place), random);
    }
    map
}
