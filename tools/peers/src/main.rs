//! Times Purview's matcher and other libraries on the same boxes, and checks that all report the
//! same enters and leaves. Its arguments choose among the `REPORTS`, and the default is all.

mod aabb;
mod comparison;
mod grid;
mod index;
mod index_tracker;
mod libraries;
mod missed_events;
mod reports;
mod tracker;
mod workload;

use std::process::ExitCode;

const REPORTS: [(&str, fn()); 4] = [
    ("headline", reports::headline),
    ("workloads", reports::workloads),
    ("papers", reports::papers),
    ("missing", missed_events::report),
];

fn main() -> ExitCode {
    let names = REPORTS.map(|(name, _)| name);
    let requested: Vec<String> = std::env::args().skip(1).collect();
    if let Some(unknown) = requested.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("no part is named {unknown:?}; choose from {names:?}");
        return ExitCode::FAILURE;
    }
    rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .use_current_thread()
        .build_global()
        .expect("it is the first pool");
    for (name, print_report) in REPORTS {
        if requested.is_empty() || requested.iter().any(|it| it == name) {
            println!("\n## {name}\n");
            print_report();
        }
    }
    ExitCode::SUCCESS
}
