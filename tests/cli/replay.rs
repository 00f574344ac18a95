//! `replay` and `trace`.

use crate::test_dir::{TestDir, number};

const SIGHT_ONLY: &str =
    "--radius 20 --tick-rate 1 --max-speed 5 --reach 0 --look-ahead 0 --linger 0";

fn yard() -> TestDir {
    let dir = TestDir::new();
    dir.write(
        "yard.wkt",
        "GEOMETRYCOLLECTION(POLYGON((0 0, 10 0, 10 10, 0 10, 0 0)), LINESTRING(5 0, 5 6))",
    );
    dir
}

#[test]
fn an_entity_enters_when_it_comes_round_a_wall_and_leaves_when_its_track_ends() {
    let dir = yard();
    let ann = (0..5).map(|time| format!("{time},ann,1,5\n")).collect::<String>();
    dir.write(
        "t.csv",
        format!("time,entity,x,y\n{ann}0,=bob,6,2\n1,=bob,6,5\n2,=bob,6,8\n3,=bob,6,9\n"),
    );
    let report = dir.json(&format!("replay yard.wkt t.csv {SIGHT_ONLY} --events e.csv"));
    assert_eq!(
        ["ticks", "enters", "leaves", "updates"].map(|key| number(&report, key)),
        [5.0, 2.0, 2.0, 1.0]
    );
    let events = dir.text("e.csv");
    let mut lines: Vec<&str> = events.lines().collect();
    lines[1..].sort_unstable();
    let expected = [
        "tick,subscriber,publisher,event",
        "2,'=bob,ann,enter",
        "2,ann,'=bob,enter",
        "4,'=bob,ann,leave",
        "4,ann,'=bob,leave",
    ];
    assert_eq!(lines, expected);
}

#[test]
fn a_generated_trace_replays_alike_from_a_map_or_an_atlas_on_any_threads() {
    let dir = TestDir::new();
    dir.json("bake town.ron -o town.atlas --radius 6");
    dir.json("trace town.atlas -o t.csv --model random --entities 150 --seconds 3 --speed 1");
    let report = dir.json("replay town.atlas t.csv --events one.csv --threads 1");
    dir.json("replay town.ron t.csv --radius 6 --events three.csv --threads 3");
    assert!(number(&report, "ticks") == 31.0 && number(&report, "updates") > 1000.0);
    assert!(dir.read("one.csv") == dir.read("three.csv"));
}

#[test]
fn the_liu_matcher_gives_the_same_events_as_the_default() {
    let dir = TestDir::new();
    dir.json("bake town.ron -o town.atlas --radius 6");
    let report = dir.json("replay town.atlas town.csv --events sweep.csv");
    dir.json("replay town.atlas town.csv --events liu.csv --matcher liu");
    assert!(number(&report, "enters") > 100.0);
    assert!(dir.read("sweep.csv") == dir.read("liu.csv"));
    dir.refuses("replay town.atlas town.csv --matcher grid", &["grid", "sweep", "liu"]);
}

#[test]
fn a_bad_trace_is_refused_by_file_place_and_cause() {
    let dir = yard();
    dir.write("t.csv", "time,entity,x,y\n\n0,a,1,1\n1,a,NaN,1\n");
    dir.refuses("replay yard.wkt t.csv", &["t.csv", "line 4", "x should be a number"]);
    dir.write("t.csv", "time,entity,x,y\n0,a,1,1\n1e11,a,1,1\n");
    dir.refuses("replay yard.wkt t.csv", &["t.csv", "ticks", "limit"]);
    dir.refuses("replay yard.wkt t.csv --events t.csv", &["would be lost"]);
    dir.refuses("replay yard.wkt t.csv --policy psychic", &["psychic", "combined"]);
}
