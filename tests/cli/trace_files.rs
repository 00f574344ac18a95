//! The flags that read a trace, and the warnings about one that does not suit its map or flags.

use std::io::Read;

use flate2::Compression;
use flate2::read::GzEncoder;
use serde_json::Value;

use crate::process::Server;
use crate::test_dir::{TestDir, number};

/// A yard with a wall across it, at y = 8.
fn yard() -> TestDir {
    let dir = TestDir::new();
    dir.write(
        "yard.ron",
        "Map(boundary: [Rect((0, 0), (16, 16))], walls: [(points: [(0, 8), (16, 8)])])",
    );
    dir
}

/// Three entities walk for two seconds, and the wall hides the third. `row` writes one row, from
/// the milliseconds, the entity's number, x and y.
fn walk(header: &str, period_ms: usize, row: impl Fn(u64, u64, f64, f64) -> String) -> String {
    let mut text = format!("{header}\n");
    for ms in (0..=2000).step_by(period_ms) {
        for (entity, x, y) in [(1, 2.0, 3.0), (2, 7.0, 4.0), (3, 3.0, 13.0)] {
            text += &(row(ms, entity, x + ms as f64 / 1000.0, y) + "\n");
        }
    }
    text
}

fn plain(period_ms: usize, scale: f64) -> String {
    walk("time,entity,x,y", period_ms, |ms, entity, x, y| {
        format!("{},{entity},{},{}", ms as f64 / 1000.0, x * scale, y * scale)
    })
}

fn in_milliseconds(start: u64) -> String {
    walk("time,entity,x,y", 250, |ms, entity, x, y| format!("{},{entity},{x},{y}", start + ms))
}

fn with_y_up() -> String {
    walk("time,entity,x,y,z", 250, |ms, entity, x, y| {
        format!("{},{entity},{x},1.8,{y}", ms as f64 / 1000.0)
    })
}

fn replay(dir: &TestDir, trace: impl AsRef<[u8]>, flags: &str) -> Value {
    dir.write("t.csv", trace);
    dir.json(&format!("replay yard.ron t.csv --radius 30 {flags}"))
}

#[track_caller]
fn assert_right(report: &Value) {
    assert_eq!(["enters", "updates"].map(|key| number(report, key)), [2.0, 40.0], "{report}");
    assert_eq!(report["warnings"], Value::Array(Vec::new()));
}

/// Checks that the only warning is about `t.csv`, and has all these words.
#[track_caller]
fn assert_warns(report: &Value, words: &[&str]) {
    let [warning] = &report["warnings"].as_array().unwrap()[..] else { panic!("{report}") };
    let warning = warning.as_str().unwrap();
    assert!(warning.starts_with("t.csv: "), "{warning}");
    assert!(words.iter().all(|word| warning.contains(word)), "{warning}");
}

#[test]
fn exports_replay_as_the_plain_trace_does() {
    let dir = yard();
    let mut packed = Vec::new();
    let text = plain(250, 1.0);
    GzEncoder::new(text.as_bytes(), Compression::fast()).read_to_end(&mut packed).unwrap();
    let iso = walk("time,entity,x,y", 250, |ms, entity, x, y| {
        format!("2025-07-09T08:30:0{}.{:03}Z,{entity},{x},{y}", ms / 1000, ms % 1000)
    });
    for trace in [text.into(), packed, iso.into(), in_milliseconds(1_752_049_800_000).into()] {
        assert_right(&replay(&dir, trace, ""));
    }
    let demo = walk("X,Y,Z,tick,steamid,name", 250, |ms, entity, x, y| {
        format!("{x},{y},0,{},7656119800000000{entity},bot", ms * 64 / 1000)
    });
    let flags = "--column time=tick --column entity=steamid --time-unit 64hz";
    assert_right(&replay(&dir, demo, flags));
}

#[test]
fn each_warning_names_the_flag_that_mends_it() {
    let dir = yard();
    for (trace, flags, words, fix) in [
        (in_milliseconds(0), "--tick-rate 0.1", "--time-unit ms", "--time-unit ms"),
        (plain(2000, 1.0), "", "pass --max-gap 3", "--max-gap 3"),
        (plain(250, 1.0), "--max-speed 0.5", "--max-speed 0.5", "--max-speed 1"),
        (with_y_up(), "", "--up y", "--up y"),
    ] {
        assert_warns(&replay(&dir, &trace, flags), &[words]);
        assert_right(&replay(&dir, &trace, fix));
    }
    let report = replay(&dir, plain(250, 100.0), "--max-speed 200");
    assert_warns(&report, &["all 27 rows lie off the map", "(200, 300) to (900, 1300)", "--up"]);
}

#[test]
fn a_few_gaps_teleports_and_strays_are_no_cause_for_a_warning() {
    let dir = yard();
    let trace = plain(250, 1.0) + "9,1,1,1\n9.1,1,15,1\n9.2,1,99,99\n";
    assert_eq!(replay(&dir, trace, "")["warnings"], Value::Array(Vec::new()));
    assert_eq!(dir.json("replay town.ron town.csv")["warnings"], Value::Array(Vec::new()));
}

#[test]
fn compare_and_study_take_the_same_flags_and_give_the_same_warnings() {
    let dir = yard();
    dir.write("t.csv", "ms,who,x,y,z\n0,a,1,-5,1\n100,a,3,-5,1\n");
    for command in ["compare", "study"] {
        let flags = "--radius 4 --column time=ms --column entity=who --time-unit ms --up y";
        assert_warns(&dir.json(&format!("{command} yard.ron t.csv {flags}")), &["--max-speed 1"]);
    }
}

#[test]
fn bots_warn_by_the_servers_top_speed_and_its_map() {
    let dir = yard();
    let server = Server::start(&dir, "yard.ron --radius 4 --max-speed 5 --tick-rate 10");
    for (rows, flags, words) in [
        ("0,a,1,0,1\n100,a,1,0,1", "--max-gap 0.01", "--max-gap 0.01"),
        ("0,a,1,0,1\n100,a,3,0,1", "", "the server's --max-speed 5"),
        ("0,a,50,0,1\n1000,a,51,0,1", "", "off the map"),
    ] {
        dir.write("t.csv", format!("time,entity,x,y,z\n{rows}"));
        let line = format!("bots {} t.csv --time-unit ms --up y {flags}", server.url);
        assert_warns(&dir.json(&line), &[words]);
    }
}

#[test]
fn a_bad_flag_is_refused_with_its_choices() {
    let dir = yard();
    for (flag, choices) in [
        ("--column time", "entity=steamid"),
        ("--column w=W", "x, y or z"),
        ("--time-unit 0hz", "64hz"),
        ("--up x", "y or z"),
    ] {
        dir.refuses(&format!("replay yard.ron town.csv {flag}"), &[choices]);
    }
}
