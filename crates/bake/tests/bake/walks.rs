//! Shortest walks, the reach table and routes, against the oracle.

use purview_mesh::Passage;
use purview_testkit::{point_in, point_near};

use crate::{Case, cases};

#[test]
fn walks_are_the_shortest_and_the_table_never_overstates_them() {
    let (mut bent, mut bounds, mut lengths) = (0, 0.0, 0.0);
    for Case { seed, map, atlas, oracle, mut random } in cases(24) {
        for _ in 0..60 {
            let from = point_in(&map, &mut random);
            let to = point_near(from, 7.0, &mut random);
            if !oracle.is_walkable(from) || !oracle.is_walkable(to) {
                continue;
            }
            let [start, end] = [from, to].map(|at| atlas.mesh().locate(at.into()));
            let found =
                atlas.mesh().walk_length(start, end, 10.1, Passage::walking(&oracle.open_doors));
            let case = format!("seed {seed}: {from:?} to {to:?} is {found:?}");
            let Some(length) = oracle.walk(from, to, 10.0) else {
                assert!(found.is_none_or(|found| found > 9.95), "{case}, not too far");
                continue;
            };
            assert!(
                found.is_some_and(|found| (found - length).abs() < 0.03),
                "{case}, not {length}"
            );
            assert!(atlas.least_walk(start.tile, end.tile) <= length, "{case}");
            bent += u32::from(!oracle.can_walk_straight(from, to));
            bounds += atlas.least_walk(start.tile, end.tile);
            lengths += length;
        }
    }
    assert!(bent > 100 && bounds > 0.4 * lengths, "{bent} bent; bounds {bounds} of {lengths}");
}

#[test]
fn a_route_crosses_no_wall() {
    let mut routes = 0;
    for Case { seed, map, atlas, mut oracle, mut random } in cases(20) {
        oracle.open_doors.fill(true);
        for _ in 0..40 {
            let [from, to] = [(); 2].map(|()| point_in(&map, &mut random));
            if !oracle.is_walkable(from) || !oracle.is_walkable(to) {
                continue;
            }
            let Some(route) = atlas.route(from, to) else {
                assert_eq!(oracle.walk(from, to, 200.0), None, "seed {seed}: {from:?} to {to:?}");
                continue;
            };
            assert_eq!(route.last(), Some(&to));
            for (&here, &there) in [from].iter().chain(&route).zip(&route) {
                assert!(
                    oracle.can_walk_straight(here, there),
                    "seed {seed}: {here:?} to {there:?}"
                );
            }
            routes += 1;
        }
    }
    assert!(routes > 200);
}
