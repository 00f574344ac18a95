//! The tables of tick times, printed as Markdown.

use purview_matcher::{Algorithm, Matcher, Time};

use crate::comparison::{Comparison, TimedTracker};
use crate::grid::Grid;
use crate::index_tracker::IndexTracker;
use crate::libraries::{Broccoli, Parry2, Parry3, StaticIndex};
use crate::workload::Workload;

/// Everything on one large uniform crowd, as multiples of Purview's time.
pub fn headline() {
    let mut trackers = trackers_2d();
    trackers.extend([
        TimedTracker::new("Purview, space-time", 1, Matcher::new(Time::Continuous)),
        TimedTracker::new("Purview, two threads", 2, Matcher::new(Time::Discrete)),
        TimedTracker::new(
            "Liu, space-time",
            1,
            Matcher::with_algorithm(Time::Continuous, Algorithm::Liu),
        ),
    ]);
    let mut comparisons = [
        ("", Comparison::new(Workload::Uniform, 100_000, trackers)),
        (", 1% moving", Comparison::new(Workload::MostlyStill, 100_000, vec![purview()])),
        (", a million", Comparison::new(Workload::Uniform, 1_000_000, vec![purview()])),
    ];
    for _ in 0..12 {
        for (_, comparison) in &mut comparisons {
            comparison.run_round();
        }
    }

    let baseline = &comparisons[0].1.trackers[0];
    let cells = |ms: f64, baseline_ms: f64| format!("{ms:.1} | {:.2}", ms / baseline_ms);
    println!("| | median ms | times Purview's | fastest ms | times Purview's |");
    println!("|---|---|---|---|---|");
    for (suffix, comparison) in &comparisons {
        for tracker in &comparison.trackers {
            let median = cells(tracker.median_ms(), baseline.median_ms());
            let fastest = cells(tracker.fastest_ms(), baseline.fastest_ms());
            println!("| {}{suffix} | {median} | {fastest} |", tracker.name);
        }
    }
}

/// Purview and the other libraries on every workload, at several sizes.
pub fn workloads() {
    let workloads_2d = [
        ("uniform", Workload::Uniform),
        ("clustered", Workload::Clustered),
        ("1% moving", Workload::MostlyStill),
        ("mixed sizes", Workload::MixedSizes),
    ];
    let workloads_3d = [
        ("3D, speed factor 1", Workload::Thesis(1.0)),
        ("3D, speed factor 10", Workload::Thesis(10.0)),
        ("3D, speed factor 20", Workload::Thesis(20.0)),
        ("dogfight", Workload::Dogfight),
        ("corners", Workload::Corners),
    ];
    print_header(&trackers_2d());
    for count in [1000, 10_000, 100_000, 1_000_000] {
        for (title, workload) in workloads_2d {
            print_row(title, workload, count, trackers_2d());
        }
        for (title, workload) in workloads_3d {
            print_row(title, workload, count, trackers_3d());
        }
    }
}

/// Purview's default algorithm and the papers' algorithms.
pub fn papers() {
    let tracker = |name, algorithm| {
        TimedTracker::new(name, 1, Matcher::<2>::with_algorithm(Time::Discrete, algorithm))
    };
    let trackers = || {
        vec![
            purview(),
            tracker("table-free", Algorithm::TableFree),
            tracker("overlap counts", Algorithm::OverlapCounts),
            tracker("brute force", Algorithm::BruteForce),
            tracker("Liu", Algorithm::Liu),
        ]
    };
    print_header(&trackers());
    for count in [1000, 4000] {
        print_row("uniform", Workload::Uniform, count, trackers());
    }
}

fn purview<const N: usize>() -> TimedTracker<N> {
    TimedTracker::new("Purview", 1, Matcher::new(Time::Discrete))
}

fn trackers_2d() -> Vec<TimedTracker<2>> {
    vec![
        purview(),
        TimedTracker::new("grid", 1, IndexTracker::<Grid<2>>::default()),
        TimedTracker::new("parry", 1, IndexTracker::<Parry2>::default()),
        TimedTracker::new("broccoli", 1, IndexTracker::<Broccoli>::default()),
        TimedTracker::new("static_aabb2d_index", 1, IndexTracker::<StaticIndex>::default()),
    ]
}

fn trackers_3d() -> Vec<TimedTracker<3>> {
    vec![
        purview(),
        TimedTracker::new("grid", 1, IndexTracker::<Grid<3>>::default()),
        TimedTracker::new("parry", 1, IndexTracker::<Parry3>::default()),
    ]
}

fn print_header<const N: usize>(trackers: &[TimedTracker<N>]) {
    let names: String = trackers.iter().map(|tracker| format!(" {} |", tracker.name)).collect();
    println!("| workload | entities | lead |{names}");
    println!("|{}", "---|".repeat(3 + trackers.len()));
}

/// Prints each tracker's median time, after the first one's speed-up over the best of the others.
fn print_row<const N: usize>(
    title: &str,
    workload: Workload,
    count: usize,
    trackers: Vec<TimedTracker<N>>,
) {
    let mut comparison = Comparison::new(workload, count, trackers);
    for _ in 0..(200_000 / count).clamp(1, 20) {
        comparison.run_round();
    }
    let times: Vec<f64> = comparison.trackers.iter().map(TimedTracker::median_ms).collect();
    let best_other = times[1..].iter().copied().fold(f64::MAX, f64::min);
    let cells: String = times.iter().map(|ms| format!(" {ms:.3} |")).collect();
    println!("| {title} | {count} | {:.1} |{cells}", best_other / times[0]);
}
