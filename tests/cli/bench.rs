//! The benchmarks that run in process. Those that start servers are tested in `operation.rs` and
//! `cluster.rs`.

use crate::test_dir::{TestDir, number};

#[test]
fn liu_gives_as_many_events_as_the_default_matcher() {
    let dir = TestDir::new();
    let bench = "bench matcher --entities 500 --ticks 3 --time space-time";
    let default = number(&dir.json(bench), "events_per_tick");
    let liu = number(&dir.json(&format!("{bench} --algorithm liu")), "events_per_tick");
    assert!(default > 0.0);
    assert_eq!(liu, default);
}

#[test]
fn the_bake_benchmark_reports_scaling_only_for_several_copies() {
    let dir = TestDir::with_yard();
    let one = dir.json("bench bake yard.ron --radius 3 --copies 1");
    assert!(number(&one, "tiles") > 0.0 && one.get("bytes_ratio").is_none());
    let three = dir.json("bench bake yard.ron --radius 3 --copies 3");
    assert!(number(&three, "bytes_ratio") > 2.0, "{three}");
}

#[test]
fn the_space_benchmark_runs_the_space_and_the_grids() {
    let report = TestDir::with_yard()
        .json("bench space yard.ron --radius 3 --entities 30 --seconds 1 --idle-items 10");
    for key in ["held_mean", "changes", "grid_changes", "ratio_to_tuned_grid", "solid_walls_ratio"]
    {
        assert!(number(&report, key) > 0.0, "{key}");
    }
}

#[test]
fn the_instances_benchmark_holds_the_same_pairs_in_instances_as_in_one_space() {
    let report =
        TestDir::new().json("bench instances --instances 7 --ticks 20 --idle-instances 20");
    assert_eq!(number(&report, "held_pairs"), number(&report, "one_space_held_pairs"));
    assert!((70.0..=140.0).contains(&number(&report, "held_pairs")), "{report}");
    for key in
        ["ratio_to_one_space", "make_us_median", "remove_us_median", "one_awake_tick_us_median"]
    {
        assert!(number(&report, key) > 0.0, "{key}");
    }
}

#[test]
fn settings_that_contradict_each_other_are_refused() {
    let dir = TestDir::new();
    dir.refuses("bench load --clients 10 --entities 5", &["--entities", "--clients"]);
    dir.refuses("bench load --clients 10 --crowd 11", &["--crowd"]);
    dir.refuses("bench instances --idle-instances 100000 --players 11", &["--players", "million"]);
    dir.refuses("bench matcher --entities 1000000 --neighbours 1000", &["pairs", "limit"]);
}
