//! `replay`, `compare`, `bots` and the benchmarks on a 3D level.

use serde_json::Value;

use crate::process::Server;
use crate::test_dir::{TestDir, number};

const SIGHT_ONLY: &str =
    "--radius 30 --tick-rate 10 --max-speed 10 --reach 0 --look-ahead 0 --linger 0";

/// Two floors, 4 apart, with y up. A wall 1.5 high crosses the lower one at x = 10.
const HOUSE: &str = "v 0 0 0\nv 20 0 0\nv 20 0 20\nv 0 0 20\nf 1 2 3 4\n\
                     v 0 4 0\nv 20 4 0\nv 20 4 20\nv 0 4 20\nf 5 6 7 8\n\
                     v 10 0 0\nv 10 0 20\nv 10 1.5 20\nv 10 1.5 0\nf 9 10 11 12\n";

/// For a second, Ann and Bob walk on either side of the wall, and Cat walks right above Ann. Bob
/// is Ann's enemy for the first five ticks, and then joins her. Cat is always her enemy.
fn house() -> TestDir {
    let rows = (0..10).map(|tick| {
        let (time, z) = (f64::from(tick) / 10.0, 8.0 + f64::from(tick) / 4.0);
        let team = if tick < 5 { "blue" } else { "red" };
        format!("{time},ann,5,0,{z},red\n{time},bob,15,0,{z},{team}\n{time},cat,5,4,{z},blue\n")
    });
    let dir = TestDir::new();
    dir.write("house.obj", HOUSE);
    dir.write("t.csv", format!("time,entity,x,y,z,team\n{}", rows.collect::<String>()));
    dir
}

fn has_no_warnings(report: &Value) -> bool {
    report["warnings"].as_array().is_none_or(Vec::is_empty)
}

#[test]
fn a_replay_tells_the_floors_apart_and_needs_heights() {
    let dir = house();
    for up in ["", "--up y"] {
        let report = dir.json(&format!("replay house.obj t.csv {SIGHT_ONLY} {up} --events e.csv"));
        assert!(number(&report, "enters") == 2.0 && has_no_warnings(&report), "{report}");
        assert!(!dir.text("e.csv").contains("cat"));
    }
    dir.write("flat.csv", "time,entity,x,y\n0,ann,5,8\n");
    dir.refuses("replay house.obj flat.csv", &["flat.csv", "needs x, y and z"]);
}

#[test]
fn a_radius_holds_too_much_and_a_ray_misses_heads_over_a_wall() {
    let report = house().json(&format!("compare house.obj t.csv {SIGHT_ONLY}"));
    let scores = report["policies"].as_array().unwrap().iter().map(|score| {
        let figures = ["missed", "ratio", "enemy_ratio"].map(|key| number(score, key));
        (score["policy"].as_str().unwrap(), figures)
    });
    let expected =
        [("combined", [0.0, 1.0, 1.0]), ("distance", [0.0, 3.0, 4.0]), ("ray", [20.0, 0.0, 0.0])];
    assert_eq!(Vec::from_iter(scores), expected);
}

#[test]
fn bots_learn_from_the_server_that_it_runs_a_level() {
    let dir = house();
    let server = Server::start(&dir, &format!("house.obj {SIGHT_ONLY}"));
    for up in ["", "--up y"] {
        let report = dir.json(&format!("bots {} t.csv {up}", server.url));
        assert_eq!(["enters", "violations"].map(|key| number(&report, key)), [2.0, 0.0]);
        assert!(number(&report, "updates") > 0.0 && has_no_warnings(&report), "{report}");
    }
    dir.write("flat.csv", "time,entity,x,y\n0,ann,5,8\n");
    dir.refuses(&format!("bots {} flat.csv", server.url), &["needs x, y and z"]);
}

#[test]
fn the_bake_benchmark_lays_copies_of_a_level_side_by_side() {
    let report = house().json("bench bake house.obj --copies 20");
    assert!(
        number(&report, "bytes_ratio") > 2.0 && number(&report, "time_ratio") > 0.0,
        "{report}"
    );
}

#[test]
fn solid_walls_keep_look_ahead_from_going_through_a_floor() {
    let dir = house();
    let enters = |report: Value| number(&report, "enters");
    let flags = "--radius 30 --max-speed 10 --look-ahead 0.3 --reach 0";
    let replay = |more: &str| enters(dir.json(&format!("replay house.obj t.csv {flags} {more}")));
    assert_eq!(["", "--solid-walls=false", "--solid-walls"].map(replay), [6.0, 6.0, 2.0]);

    dir.write("c.ron", "(interest: (solid_walls: true), max_look_ahead: 0.3)");
    let server = Server::start(&dir, &format!("house.obj --config c.ron {flags}"));
    assert_eq!(enters(dir.json(&format!("bots {} t.csv", server.url))), 2.0);
}

#[test]
fn bots_take_a_fast_fall_for_a_move_if_the_server_expects_one() {
    let dir = house();
    dir.write("fall.csv", "time,entity,x,y,z\n0,a,5,11,5\n0.1,a,5,9,5\n0.2,a,5,7,5\n0.3,a,5,5,5\n");
    for (flag, is_expected) in [("", false), ("--max-vertical-speed 25", true)] {
        let server = Server::start(&dir, &format!("house.obj {SIGHT_ONLY} {flag}"));
        let report = dir.json(&format!("bots {} fall.csv", server.url));
        assert_eq!(has_no_warnings(&report), is_expected, "{report}");
    }
}

#[test]
fn a_generated_trace_plays_with_the_flags_that_made_it() {
    let dir = TestDir::with_yard();
    dir.write("house.obj", HOUSE);
    for world in ["yard.ron --up y", "house.obj --body-height 1"] {
        dir.json(&format!("trace {world} --entities 8 --seconds 2 -o g.csv"));
        let report = dir.json(&format!("replay {world} g.csv"));
        assert!(number(&report, "enters") > 0.0 && has_no_warnings(&report), "{report}");
    }
    dir.refuses("bake house.obj -o h.atlas --walk-range 7", &["--walk-range", "level"]);
}
