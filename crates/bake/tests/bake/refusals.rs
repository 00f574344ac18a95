//! Maps and options that the baker refuses.

use purview_bake::{BakeError, Options, bake};
use purview_map::{Map, Obstacle, Shape};

fn field() -> Map {
    Map::new(Shape::rect([0.0, 0.0], [100.0, 100.0]))
}

#[test]
fn options_must_be_positive_numbers() {
    for value in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        let error = bake(&field(), &Options::default().radius(value)).unwrap_err();
        assert!(error.to_string().starts_with("the radius should be a positive number"));
        assert!(bake(&field(), &Options::default().max_area(value)).is_err());
    }
}

#[test]
fn a_map_with_nothing_open_is_refused() {
    let mut covered = field();
    covered.obstacles.push(Obstacle::solid(Shape::rect([-1.0, -1.0], [101.0, 101.0])));
    let flat = Map::new(Shape::polygon([[0.0, 0.0], [1.0, 1.0], [2.0, 2.0]]));
    for map in
        [covered, flat, Map::new(Shape::polygon([])), Map::new(Shape::rect([1.0; 2], [1.0; 2]))]
    {
        assert_eq!(bake(&map, &Options::default()).unwrap_err(), BakeError::NothingOpen);
    }
}

#[test]
fn a_tiny_area_limit_is_refused_before_any_tile_is_made() {
    let error = bake(&field(), &Options::default().max_area(1e-9)).unwrap_err();
    assert_eq!(error, BakeError::TooManyTiles);
}

#[test]
fn a_coordinate_that_is_not_a_number_is_named() {
    let mut map = field();
    map.obstacles.push(Obstacle::solid(Shape::rect([1.0, f64::NAN], [2.0, 2.0])));
    assert!(
        bake(&map, &Options::default()).unwrap_err().to_string().starts_with("obstacle 1: NaN")
    );
}
