//! Runs Purview's matcher beside other libraries, on the same boxes, and checks that all report the
//! same enters and leaves. Name the parts to run: `headline`, `workloads`, `papers` or `missing`.

mod contestant;
mod grid;
mod indexes;
mod missing;
mod race;
mod workload;

use std::process::ExitCode;

use purview_matcher::{Algorithm, Matcher, Time};

use contestant::Peer;
use grid::Grid;
use indexes::{Broccoli, Parry2, Parry3, StaticIndex};
use race::{Entry, Race};
use workload::Kind;

const PARTS: [(&str, fn()); 4] = [
    ("headline", headline),
    ("workloads", workloads),
    ("papers", papers),
    ("missing", missing::report),
];

fn main() -> ExitCode {
    let asked: Vec<String> = std::env::args().skip(1).collect();
    if let Some(unknown) = asked.iter().find(|name| PARTS.iter().all(|part| part.0 != *name)) {
        eprintln!("no part is named {unknown:?}; choose from {:?}", PARTS.map(|part| part.0));
        return ExitCode::FAILURE;
    }
    rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .use_current_thread()
        .build_global()
        .expect("it is the first pool");
    for (name, run) in
        PARTS.into_iter().filter(|part| asked.is_empty() || asked.iter().any(|it| it == part.0))
    {
        println!("\n## {name}\n");
        run();
    }
    ExitCode::SUCCESS
}

fn ours<const N: usize>() -> Entry<N> {
    Entry::new("Purview", 1, Matcher::new(Time::Discrete))
}

fn in_two_dimensions() -> Vec<Entry<2>> {
    vec![
        ours(),
        Entry::new("grid", 1, Peer::<Grid<2>>::default()),
        Entry::new("parry", 1, Peer::<Parry2>::default()),
        Entry::new("broccoli", 1, Peer::<Broccoli>::default()),
        Entry::new("static_aabb2d_index", 1, Peer::<StaticIndex>::default()),
    ]
}

fn in_three_dimensions() -> Vec<Entry<3>> {
    vec![
        ours(),
        Entry::new("grid", 1, Peer::<Grid<3>>::default()),
        Entry::new("parry", 1, Peer::<Parry3>::default()),
    ]
}

fn headline() {
    let mut entries = in_two_dimensions();
    entries.push(Entry::new("Purview, space-time", 1, Matcher::new(Time::Continuous)));
    entries.push(Entry::new("Purview, two threads", 2, Matcher::new(Time::Discrete)));
    let mut races = [
        ("", Race::new(Kind::Uniform, 100_000, entries)),
        (", 1% moving", Race::new(Kind::MostlyStill, 100_000, vec![ours()])),
        (", a million", Race::new(Kind::Uniform, 1_000_000, vec![ours()])),
    ];
    (0..12).for_each(|_| races.iter_mut().for_each(|(_, race)| race.lap()));
    let figures = |entry: &Entry<2>| [entry.median_ms(), entry.fastest_ms()];
    let base = figures(&races[0].1.entries[0]);
    println!(
        "| | median ms | times Purview's | fastest ms | times Purview's |\n|---|---|---|---|---|"
    );
    for (suffix, race) in &races {
        for entry in &race.entries {
            let cells = figures(entry)
                .into_iter()
                .zip(base)
                .map(|(ms, base)| format!(" {ms:.1} | {:.2} |", ms / base));
            println!("| {}{suffix} |{}", entry.name, cells.collect::<String>());
        }
    }
}

fn row<const N: usize>(title: &str, kind: Kind, count: usize, entries: Vec<Entry<N>>) {
    let mut race = Race::new(kind, count, entries);
    (0..(200_000 / count).clamp(1, 20)).for_each(|_| race.lap());
    let times: Vec<f64> = race.entries.iter().map(Entry::median_ms).collect();
    let best = times[1..].iter().copied().fold(f64::MAX, f64::min);
    let cells: String = times.iter().map(|ms| format!(" {ms:.3} |")).collect();
    println!("| {title} | {count} | {:.1} |{cells}", best / times[0]);
}

fn header<const N: usize>(entries: &[Entry<N>]) {
    let names: String = entries.iter().map(|entry| format!(" {} |", entry.name)).collect();
    println!("| workload | entities | lead |{names}\n|{}", "---|".repeat(3 + entries.len()));
}

fn workloads() {
    header(&in_two_dimensions());
    let flat = [
        ("uniform", Kind::Uniform),
        ("clustered", Kind::Clustered),
        ("1% moving", Kind::MostlyStill),
        ("mixed sizes", Kind::MixedSizes),
    ];
    let solid = [
        ("3D, speed factor 1", Kind::Thesis(1.0)),
        ("3D, speed factor 10", Kind::Thesis(10.0)),
        ("3D, speed factor 20", Kind::Thesis(20.0)),
        ("dogfight", Kind::Dogfight),
        ("corners", Kind::Corners),
    ];
    for count in [1000, 10_000, 100_000, 1_000_000] {
        flat.into_iter().for_each(|(title, kind)| row(title, kind, count, in_two_dimensions()));
        solid.into_iter().for_each(|(title, kind)| row(title, kind, count, in_three_dimensions()));
    }
}

fn papers() {
    let entry = |name, algorithm| {
        Entry::new(name, 1, Matcher::<2>::with_algorithm(Time::Discrete, algorithm))
    };
    let entries = || {
        vec![
            ours(),
            entry("table-free", Algorithm::TableFree),
            entry("overlap counts", Algorithm::OverlapCounts),
            entry("brute force", Algorithm::BruteForce),
        ]
    };
    header(&entries());
    [1000, 4000].into_iter().for_each(|count| row("uniform", Kind::Uniform, count, entries()));
}
