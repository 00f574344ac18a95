//! Entities in walls, on walls and in overlapping obstacles, and maps in odd units.

use purview_bake::{Options, bake};
use purview_map::{Map, Obstacle, Shape, Stops, Wall};
use purview_space::{Entity, Explanation, Interest, Point, Space};
use purview_testkit::scaled_map;

use crate::{STEP, sight_only};

/// A 30 × 10 hall, solid left of x = 3, with a wall at x = 12 that has a gap from y = 4.8 to 5.2.
fn hall() -> Map {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [30.0, 10.0]));
    map.obstacles.push(Obstacle::solid(Shape::rect([0.0, 0.0], [3.0, 10.0])));
    map.walls.push(Wall::solid([[12.0, 0.0], [12.0, 4.8]]));
    map.walls.push(Wall::solid([[12.0, 5.2], [12.0, 10.0]]));
    map
}

/// The explanation for two players, after each has made one step.
fn explain(map: &Map, interest: Interest, steps: [[Point; 2]; 2]) -> Explanation {
    let mut space = Space::new(bake(map, &Options::default()).unwrap(), interest).unwrap();
    let ids = steps.map(|[from, _]| space.spawn(Entity::player(from)).unwrap());
    space.tick(STEP);
    for (id, [_, to]) in ids.into_iter().zip(steps) {
        space.move_to(id, to).unwrap();
    }
    space.tick(STEP);
    space.explain(ids[0], ids[1])
}

#[test]
fn a_dash_past_a_gap_is_seen_from_inside_a_wall() {
    let dash = [[15.0, 3.0], [15.0, 7.5]];
    for x in [3.01, 3.0, 2.99, 1.0] {
        let still = [[x, 5.0]; 2];
        assert_eq!(explain(&hall(), sight_only(20.0), [still, dash]), Explanation::Sight, "{x}");
    }
    let stops_short = [[15.0, 3.0], [15.0, 4.5]];
    assert!(!explain(&hall(), sight_only(20.0), [[[1.0, 5.0]; 2], stops_short]).is_held());
}

#[test]
fn an_entity_that_slides_along_inside_a_wall_sees_through_a_gap_on_the_way() {
    let (slide, still) = ([[2.9, 2.0], [2.8, 9.0]], [[15.0, 5.0]; 2]);
    assert_eq!(explain(&hall(), sight_only(20.0), [slide, still]), Explanation::Sight);
}

#[test]
fn an_entity_inside_a_wall_looks_ahead_from_the_nearest_ground() {
    let places = [[[1.0, 5.0]; 2], [[15.0, 4.4]; 2]];
    let looking = |seconds| explain(&hall(), sight_only(20.0).look_ahead(seconds), places);
    assert_eq!(looking(0.04), Explanation::LookAhead);
    assert!(!looking(0.01).is_held());
}

#[test]
fn an_entity_right_on_a_fence_is_within_reach_of_both_sides() {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [10.0, 10.0]));
    map.walls.push(Wall::new([[5.0, 0.0], [5.0, 10.0]], Stops::Walking));
    for x in [2.0, 8.0] {
        let found = explain(&map, sight_only(1.0).reach(4.0), [[[5.0, 3.0]; 2], [[x, 3.0]; 2]]);
        assert!(matches!(found, Explanation::Reach { walk } if (walk - 3.0).abs() < 1e-3), "{x}");
    }
}

#[test]
fn cover_over_water_is_not_a_wall() {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [30.0, 10.0]));
    map.obstacles.push(Obstacle::new(Shape::rect([5.0, 2.0], [25.0, 8.0]), Stops::Sight));
    map.obstacles.push(Obstacle::new(Shape::rect([13.0, 0.0], [17.0, 10.0]), Stops::Walking));
    let between = |one, other| explain(&map, sight_only(20.0).reach(20.0), [[one; 2], [other; 2]]);
    assert_eq!(between([8.0, 5.0], [22.0, 5.0]), Explanation::Sight);
    assert_eq!(between([15.0, 7.5], [22.0, 5.0]), Explanation::Sight);
    assert!(!between([15.0, 7.5], [15.0, 9.0]).is_held());
    assert!(!between([8.0, 5.0], [28.0, 5.0]).is_held());
}

#[test]
fn a_walk_round_a_corner_is_as_long_in_any_units() {
    for scale in [1e-12, 1e-6, 1e-4, 1.0, 1e9] {
        let places = [[8.0, 1.8], [16.0, 1.8]].map(|at: Point| [at.map(|value| value * scale); 2]);
        let interest = sight_only(20.0 * scale).reach(10.5 * scale).max_speed(scale);
        let found = explain(&scaled_map(&hall(), scale), interest, places);
        let is_right =
            matches!(found, Explanation::Reach { walk } if (walk / scale - 10.0).abs() < 1e-3);
        assert!(is_right, "{scale}: {found:?}");
    }
}
