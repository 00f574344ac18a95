//! The options that simplify a map: they must save tiles, and never hide or block anything.

use glam::DVec2;
use purview_atlas::Atlas;
use purview_bake::{Options, bake};
use purview_map::{Door, Map, Obstacle, Point, Shape, Stops};
use purview_mesh::Passage;
use purview_testkit::{Oracle, Random, point_in, point_near, random_map, seeded, seeds};
use rand::RngExt;

fn baked(map: &Map, options: Options) -> Atlas {
    bake(map, &options.radius(2.0).max_area(6.0)).unwrap()
}

fn is_clear(atlas: &Atlas, from: Point, to: Point, passage: Passage<'_>) -> bool {
    atlas.mesh().first_wall(atlas.mesh().locate(from.into()), to.into(), passage).is_none()
}

/// A 20 by 20 map with these solid rectangles, each `[x0, y0, x1, y1]`.
fn field(rects: &[[f64; 4]]) -> Map {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [20.0, 20.0]));
    let rects = rects.iter().map(|&[x0, y0, x1, y1]| Shape::rect([x0, y0], [x1, y1]));
    map.obstacles.extend(rects.map(Obstacle::solid));
    map
}

fn cells(is_blocked: impl Fn(i32, i32) -> bool) -> Map {
    let all = (0..20).flat_map(|x| (0..20).map(move |y| (x, y))).filter(|&(x, y)| is_blocked(x, y));
    field(&all.map(|(x, y)| [x, y, x + 1, y + 1].map(f64::from)).collect::<Vec<_>>())
}

fn are_joined(atlas: &Atlas, one: Point, other: Point) -> bool {
    atlas.are_joined(atlas.locate(one), atlas.locate(other))
}

/// Thin rectangles on a fine lattice, so that they abut, lie side by side and just miss each other.
fn thin_rects(random: &mut Random) -> Map {
    let rotation = DVec2::from_angle(if random.random() { random.random() } else { 0.0 });
    let mut map = field(&[]);
    for _ in 0..60 {
        let mut corner =
            || f64::from(random.random_range(1..7) * 10 + random.random_range(-1..=1)) / 4.0;
        let low = DVec2::new(corner(), corner());
        let length = f64::from(random.random_range(8..14)) / 4.0;
        let size =
            if random.random() { DVec2::new(length, 0.25) } else { DVec2::new(0.25, length) };
        let corners = [DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y]
            .map(|to| rotation.rotate(low + to * size));
        let stops = if random.random_bool(0.1) { Stops::Walking } else { Stops::Both };
        map.obstacles.push(Obstacle::new(Shape::polygon(corners.map(Point::from)), stops));
    }
    map
}

/// A grid map with round masses of rock, scattered single cells and some water.
fn cave(random: &mut Random) -> Map {
    let blobs: Vec<Point> = (0..9).map(|_| point_near([10.0, 10.0], 11.0, random)).collect();
    let is_rock = |x: i32, y: i32| {
        blobs.iter().any(|&at| DVec2::new(x.into(), y.into()).distance(at.into()) < 2.7)
    };
    let mut map = cells(|x, y| is_rock(x, y) || (x * 7 + y * y * 13) % 23 == 0);
    for obstacle in map.obstacles.iter_mut().take(random.random_range(0..50)) {
        obstacle.stops = Stops::Walking;
    }
    map
}

#[test]
fn no_simplification_hides_or_blocks_anything() {
    for seed in seeds(60) {
        let mut random = seeded(seed);
        let map = match seed % 3 {
            0 => thin_rects(&mut random),
            1 => cave(&mut random),
            _ => random_map(seed),
        };
        let oracle = Oracle::new(&map);
        let plain = Options::default;
        let all = plain().drop_small(1.5).thin_walls(0.6).smooth_stairs(1.0);
        let atlases = [plain().thin_walls(0.6), plain().smooth_stairs(2.0), all]
            .map(|options| baked(&map, options));
        for _ in 0..1500 {
            let from = point_in(&map, &mut random);
            let to = point_near(from, 5.0, &mut random);
            let (sees, walks) = (oracle.sees(from, to), oracle.can_walk_straight(from, to));
            for atlas in &atlases {
                let doors = &oracle.open_doors;
                assert!(
                    !sees || is_clear(atlas, from, to, Passage::sight(doors)),
                    "seed {seed}: {from:?} {to:?}"
                );
                assert!(
                    !walks || is_clear(atlas, from, to, Passage::walking(doors)),
                    "seed {seed}: {from:?} {to:?}"
                );
            }
        }
    }
}

#[test]
fn small_obstacles_are_dropped_but_walls_made_of_them_stay() {
    let map = cells(|x, y| x == 10 || (x, y) == (4, 4));
    let atlas = baked(&map, Options::default().drop_small(1.5));
    assert_eq!(atlas.stats().walkable_area, 380.0);
    assert!(is_clear(&atlas, [2.0, 4.5], [7.0, 4.5], Passage::sight(&[])));
}

#[test]
fn thin_walls_stay_sealed_and_real_gaps_stay_open() {
    let room = [[4.0, 4.0, 12.0, 4.2], [4.0, 4.2, 4.2, 12.0], [4.2, 12.0, 12.0, 12.2]];
    let with = |last: [f64; 4]| field(&[&room[..], &[last]].concat());
    let thin = |map: &Map| baked(map, Options::default().thin_walls(0.3));
    let is_open = |map: &Map| are_joined(&thin(map), [8.0, 8.0], [1.0, 1.0]);
    assert!(!is_open(&with([11.8, 4.2, 12.0, 12.0])));
    assert!(is_open(&with([11.8, 4.22, 12.0, 12.0])));
    assert_eq!(thin(&with([11.8, 4.2, 12.0, 12.0])).stats().walkable_area.round(), 400.0);

    let mut doorway = with([11.8, 6.0, 12.0, 12.0]);
    doorway.doors.push(Door::new("off the middle", [12.0, 4.2], [12.0, 6.0]));
    let atlas = thin(&doorway);
    let [inside, outside] = [[8.0, 8.0], [1.0, 1.0]].map(|at| atlas.mesh().locate(at.into()));
    let walk =
        |open: bool| atlas.mesh().walk_length(inside, outside, 99.0, Passage::walking(&[open]));
    assert!(walk(true).is_some() && walk(false).is_none());
}

#[test]
fn walls_side_by_side_become_one_line() {
    let thin = |rects: &[[f64; 4]]| baked(&field(rects), Options::default().thin_walls(0.3));
    let (one, other) = ([4.0, 4.0, 12.0, 4.2], [5.0, 4.2, 11.0, 4.4]);
    assert_eq!(thin(&[other, one]).stats(), thin(&[one]).stats());
    let staggered = thin(&[[0.0, 4.0, 12.0, 4.2], [8.0, 4.2, 20.0, 4.4]]);
    assert!(!are_joined(&staggered, [9.0, 1.0], [9.0, 9.0]));
}

#[test]
fn a_staircase_becomes_one_slope_and_stays_sealed() {
    let smooth = |map: &Map| baked(map, Options::default().smooth_stairs(1.0));
    let hill = cells(|x, y| x > y);
    let (before, after) = (baked(&hill, Options::default()).stats(), smooth(&hill).stats());
    assert!(after.tiles < before.tiles && after.walkable_area > before.walkable_area + 8.0);

    let diagonal = smooth(&cells(|x, y| x == y));
    assert!(
        diagonal.stats().walkable_area > 395.0 && !are_joined(&diagonal, [9.0, 1.0], [1.0, 9.0])
    );
    let pillar_and_wall = cells(|x, y| (x, y) == (4, 4) || (x == 10 && y < 12));
    assert_eq!(smooth(&pillar_and_wall).stats().walkable_area, 387.0);
}
