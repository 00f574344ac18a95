//! One module for each benchmark.

mod bake;

use clap::Subcommand;

use crate::report::Report;

#[derive(Debug, Subcommand)]
pub(crate) enum Bench {
    /// Time baking a map and opening its atlas, then baking many copies of it
    #[command(after_help = "Example: purview bench bake maps/town.ron --radius 12 --copies 10")]
    Bake(bake::BakeBench),
}

impl Bench {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        match self {
            Self::Bake(bench) => bench.run(),
        }
    }
}

/// The most memory that this process has held, where the system tells.
fn peak_memory_mb() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim_end_matches("kB").trim().parse::<f64>().ok()? / 1024.0)
}
