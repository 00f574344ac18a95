//! Maps that are simple to look at but awkward to tile. The work of a bake grows with the square of
//! the tiles in range, so these must not need many.

use std::f64::consts::TAU;

use glam::DVec2;
use purview_bake::{Options, Tiling, bake};
use purview_map::{Map, Obstacle, Point, Shape};
use purview_testkit::{Oracle, Random, point_near, seeded, seeds};
use rand::RngExt;

fn field(side: f64, shapes: impl IntoIterator<Item = Shape>) -> Map {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [side, side]));
    map.obstacles.extend(shapes.into_iter().map(Obstacle::solid));
    map
}

#[test]
fn boxes_stacked_along_one_line_cost_what_one_box_does() {
    let axis = DVec2::from_angle(0.6);
    let block = |from: f64, to: f64| {
        let corners = [[from, 0.0], [to, 0.0], [to, 4.0], [from, 4.0]];
        Shape::polygon(corners.map(|at| Point::from(axis.rotate(at.into()) + 300.0)))
    };
    let stack = (0..60).map(|index| f64::from(index) * 0.7).map(|from| block(from, from + 4.7));
    let [stack, one] = [field(1000.0, stack), field(1000.0, [block(0.0, 46.0)])]
        .map(|map| bake(&map, &Options::default()).unwrap().stats());
    assert!((stack.walkable_area - (1e6 - 184.0)).abs() < 0.01, "{stack:?}");
    assert!(stack.tiles < 2 * one.tiles, "{stack:?} {one:?}");
}

#[test]
fn long_thin_slits_keep_their_thin_tiles() {
    let slabs = (0..8).map(|row| f64::from(row) * 16.0);
    let map = field(2000.0, slabs.map(|y| Shape::rect([0.0, y + 1.25], [1900.0, y + 16.0])));
    for tiling in [Tiling::Refined, Tiling::Conforming] {
        let stats = bake(&map, &Options::default().tiling(tiling)).unwrap().stats();
        assert_eq!(stats.walkable_area, 4e6 - 8.0 * 14.75 * 1900.0);
        assert!(stats.tiles < 1500, "{tiling:?}: {stats:?}");
    }
}

#[test]
fn a_curve_needs_few_tiles_for_each_of_its_sides() {
    let circle = |index: u32| {
        let centre = DVec2::new((index % 8).into(), (index / 8).into()) * 100.0 + 50.0;
        let rim =
            (0..32).map(|step| centre + DVec2::from_angle(f64::from(step) * TAU / 32.0) * 15.0);
        Shape::polygon(rim.map(Point::from).collect::<Vec<_>>())
    };
    let options = Options::default().radius(20.0).max_area(1000.0);
    let stats = bake(&field(800.0, (0..64).map(circle)), &options).unwrap().stats();
    assert!(stats.tiles < 64 * 32 * 5 / 2 && stats.max_tile_area <= 1000.0, "{stats:?}");
}

/// A bar from x = 5 to 25 and y = 14 to 16, whose long sides have many slightly uneven corners.
fn rough_bar(random: &mut Random) -> Shape {
    let along = (0..=160).map(|step| 5.0 + f64::from(step) / 8.0);
    let corners = along.clone().map(|x| [x, 14.0]).chain(along.rev().map(|x| [x, 16.0]));
    Shape::polygon(corners.map(|at| point_near(at, 1e-4, random)).collect::<Vec<_>>())
}

/// Beside such a wall the search for exact walks gives up, and the table must still be right.
#[test]
fn walks_around_a_rough_wall_are_never_overstated() {
    let (mut bounds, mut lengths) = (0.0, 0.0);
    for seed in seeds(2) {
        let mut random = seeded(seed);
        let map = field(30.0, [rough_bar(&mut random)]);
        let atlas = bake(&map, &Options::default().radius(1.0).max_area(2.0).walk_range(30.0));
        let (atlas, smooth) = (atlas.unwrap(), Shape::rect([5.0, 14.0], [25.0, 16.0]));
        let oracle = Oracle::new(&field(30.0, [smooth]));
        for _ in 0..300 {
            let [from, to] = [(); 2].map(|()| {
                let beside = if random.random() { 13.0..13.99 } else { 16.01..17.0 };
                [random.random_range(1.0..29.0), random.random_range(beside)]
            });
            let length = oracle.walk(from, to, 50.0).unwrap();
            let bound = atlas.least_walk(atlas.locate(from), atlas.locate(to));
            assert!(bound <= length, "seed {seed}: {from:?} to {to:?} is {length}, not {bound}");
            (bounds, lengths) = (bounds + bound, lengths + length);
        }
    }
    assert!(bounds > 0.5 * lengths, "{bounds} of {lengths}");
}
