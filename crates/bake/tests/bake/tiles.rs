//! Cutting a map into tiles: their ground, shape, neighbours and point location.

use purview_bake::{Options, Tiling, bake};
use purview_map::{Map, Obstacle, Shape, Stops, Wall};
use purview_testkit::{lattice_map, point_in, random_map, seeded, seeds};

use crate::{Case, cases};

fn field() -> Map {
    Map::new(Shape::rect([0.0, 0.0], [20.0, 10.0]))
}

fn walkable_area(map: &Map) -> f64 {
    bake(map, &Options::default()).unwrap().stats().walkable_area
}

#[test]
fn every_point_lies_in_a_tile_of_the_right_ground() {
    for Case { seed, map, atlas, oracle, mut random } in cases(40) {
        for _ in 0..500 {
            let point = point_in(&map, &mut random);
            let tile = atlas.mesh().locate(point.into()).tile;
            assert_eq!(
                atlas.mesh().is_solid(tile),
                oracle.is_solid(point),
                "seed {seed} {point:?}"
            );
            assert_eq!(atlas.mesh().ground(tile).is_walkable(), oracle.is_walkable(point));
        }
    }
}

#[test]
fn tiles_are_well_shaped_and_within_the_area_limit() {
    for Case { seed, atlas, .. } in cases(20) {
        let stats = atlas.stats();
        assert!(stats.max_tile_area <= 4.0, "seed {seed}: {stats:?}");
        assert!(stats.mean_min_angle > 30.0, "seed {seed}: {stats:?}");
    }
}

#[test]
fn walls_on_a_rotated_lattice_always_triangulate() {
    for seed in seeds(200) {
        let mut random = seeded(seed);
        let mut map = lattice_map(&mut random);
        // Editors save a few decimals, which leaves walls nearly but not quite in line.
        let scale = 10_f64.powi(2 + seed as i32 % 6);
        for wall in &mut map.walls {
            for value in wall.points.as_flattened_mut() {
                *value = (*value * scale).round() / scale;
            }
        }
        let atlas = bake(&map, &Options::default().radius(0.1).max_area(9.0));
        let stats = atlas.unwrap_or_else(|error| panic!("seed {seed}: {error}")).stats();
        assert!(stats.max_tile_area <= 9.0 && stats.tiles < 5000, "seed {seed}: {stats:?}");
    }
}

#[test]
fn overlapping_obstacles_count_once_however_they_wind() {
    let mut map = field();
    map.obstacles.push(Obstacle::solid(Shape::polygon([[2., 2.], [6., 2.], [6., 6.], [2., 6.]])));
    map.obstacles.push(Obstacle::solid(Shape::polygon([[4., 4.], [4., 8.], [8., 8.], [8., 4.]])));
    assert_eq!(walkable_area(&map), 200.0 - 28.0);
}

#[test]
fn a_bow_tie_covers_both_its_halves() {
    let mut map = field();
    map.obstacles.push(Obstacle::solid(Shape::polygon([[2., 2.], [6., 6.], [6., 2.], [2., 6.]])));
    assert_eq!(walkable_area(&map), 200.0 - 8.0);
}

#[test]
fn a_dangling_wall_takes_no_area_and_water_is_not_walkable() {
    let mut map = field();
    map.walls.push(Wall::solid([[5.0, 0.0], [5.0, 7.0], [9.0, 7.0]]));
    map.obstacles.push(Obstacle::new(Shape::rect([12.0, 0.0], [15.0, 4.0]), Stops::Walking));
    map.obstacles.push(Obstacle::new(Shape::rect([1.0, 1.0], [3.0, 3.0]), Stops::Sight));
    assert_eq!(walkable_area(&map), 200.0 - 12.0);
}

#[test]
fn an_obstacle_may_reach_far_off_the_map() {
    let mut map = field();
    map.obstacles.push(Obstacle::solid(Shape::polygon([[-1e9, -1e9], [1e9, 1e9], [-1e9, 1e9]])));
    assert!((walkable_area(&map) - 150.0).abs() < 1e-3);
}

#[test]
fn each_tiling_covers_the_same_ground_with_more_and_better_shaped_tiles() {
    let map = random_map(4);
    let [constrained, conforming, refined] =
        [Tiling::Constrained, Tiling::Conforming, Tiling::Refined]
            .map(|tiling| bake(&map, &Options::default().tiling(tiling)).unwrap().stats());
    assert!(constrained.tiles < conforming.tiles && conforming.tiles < refined.tiles);
    assert!(constrained.mean_min_angle < refined.mean_min_angle - 10.0);
    for stats in [constrained, conforming] {
        assert!((stats.walkable_area - refined.walkable_area).abs() < 1e-9);
    }
}

#[test]
fn any_position_resolves_to_the_nearest_tile() {
    let mut map = field();
    map.obstacles.push(Obstacle::solid(Shape::rect([4.0, 2.0], [10.0, 8.0])));
    let atlas = bake(&map, &Options::default().max_area(1.0)).unwrap();
    let nearest =
        [([4.2, 5.1], [3.999, 5.1]), ([-1e9, 3.3], [0.001, 3.3]), ([13.3, 10.4], [13.3, 9.999])];
    for (outside, inside) in nearest {
        assert_eq!(atlas.locate(outside), atlas.locate(inside));
    }
    for odd in [[4.0, 2.0], [0.0, 0.0], [f64::NAN, 1.0], [f64::INFINITY, f64::MIN]] {
        assert!(atlas.corners(atlas.locate(odd)).is_some());
    }
}

#[test]
fn the_neighbour_graph_has_every_tile_even_those_with_no_neighbours() {
    let lone_tile = Map::new(Shape::polygon([[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]));
    for map in [lone_tile, random_map(0), random_map(1)] {
        let atlas = bake(&map, &Options::default().tiling(Tiling::Constrained)).unwrap();
        let graph = atlas.point_neighbour_graph();
        assert_eq!(graph.node_count(), atlas.tiles().len());
        for tile in atlas.tiles() {
            let mut expected: Vec<u32> =
                atlas.point_neighbours(tile).map(|other| other.0).collect();
            expected.sort_unstable();
            assert_eq!(graph.neighbors_slice(tile.0), expected);
        }
    }
}

#[test]
fn neighbours_touch_and_no_wall_separates_them() {
    let mut map = field();
    map.walls.push(Wall::solid([[10.0, 0.0], [10.0, 10.0]]));
    let atlas = bake(&map, &Options::default().max_area(3.0)).unwrap();
    let is_west = |tile| atlas.mesh().centre(tile).x < 10.0;
    for tile in atlas.tiles() {
        let sharing = |least: usize| {
            let corners = atlas.corners(tile).unwrap();
            let shared = |other| {
                atlas.corners(other).unwrap().iter().filter(|c| corners.contains(c)).count()
            };
            let others =
                atlas.tiles().filter(|&other| other != tile && is_west(other) == is_west(tile));
            others.filter(|&other| shared(other) >= least).collect::<Vec<_>>()
        };
        let sorted = |mut tiles: Vec<_>| {
            tiles.sort();
            tiles
        };
        assert_eq!(sorted(atlas.point_neighbours(tile).collect()), sharing(1));
        assert_eq!(sorted(atlas.edge_neighbours(tile).collect()), sharing(2));
        assert_eq!(atlas.are_joined(tile, atlas.locate([1.0, 1.0])), is_west(tile));
    }
}
