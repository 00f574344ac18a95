//! The sight table, against the oracle.

use purview_atlas::Sight;
use purview_bake::{Options, bake};
use purview_map::{Door, Map, Shape, Wall};
use purview_testkit::{point_in, point_near};

use crate::{Case, RADIUS, cases};

#[test]
fn hidden_tiles_hold_no_visible_pair_and_whole_ones_no_blocked_pair() {
    let (mut blocked, mut marked_hidden, mut clear, mut marked_whole) = (0, 0, 0, 0);
    for Case { seed, map, atlas, mut oracle, mut random } in cases(40) {
        for _ in 0..3000 {
            let from = point_in(&map, &mut random);
            let to = point_near(from, RADIUS, &mut random);
            if oracle.is_solid(from) || oracle.is_solid(to) {
                continue;
            }
            let sight = atlas.sight(atlas.locate(from), atlas.locate(to));
            oracle.open_doors.fill(true);
            if oracle.sees(from, to) {
                assert_ne!(sight, Sight::Hidden, "seed {seed}: {from:?} sees {to:?}");
                clear += 1;
                marked_whole += u32::from(sight == Sight::Whole);
            } else {
                blocked += 1;
                marked_hidden += u32::from(sight == Sight::Hidden);
            }
            oracle.open_doors.fill(false);
            assert!(sight != Sight::Whole || oracle.sees(from, to), "seed {seed}: {from:?} {to:?}");
        }
    }
    // Marking every pair as partly visible would pass the checks above.
    assert!(marked_hidden * 10 > blocked * 7, "{marked_hidden} of {blocked}");
    assert!(marked_whole * 10 > clear * 5, "{marked_whole} of {clear}");
}

/// Two rooms side by side, separated by walls that span these ranges of y.
fn two_rooms(walls: &[[f64; 2]]) -> Map {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [20.0, 10.0]));
    map.walls.extend(walls.iter().map(|&[from, to]| Wall::solid([[10.0, from], [10.0, to]])));
    map
}

fn sight_across(map: &Map) -> Sight {
    let atlas = bake(map, &Options::default().radius(20.0).max_area(1.0)).unwrap();
    atlas.sight(atlas.locate([2.0, 5.0]), atlas.locate([18.0, 5.0]))
}

#[test]
fn a_slit_too_fine_for_sampled_rays_is_seen_through() {
    assert_eq!(sight_across(&two_rooms(&[[0.0, 4.9995], [5.0005, 10.0]])), Sight::Partial);
    assert_eq!(sight_across(&two_rooms(&[[0.0, 5.0], [5.0, 10.0]])), Sight::Hidden);
    assert_eq!(sight_across(&two_rooms(&[])), Sight::Whole);
}

#[test]
fn a_door_replaces_the_wall_that_it_lies_along() {
    let mut map = two_rooms(&[[0.0, 10.0]]);
    map.doors.push(Door::new("gate", [10.0, 1.0], [10.0, 9.0]));
    assert_eq!(sight_across(&map), Sight::Partial);
}
