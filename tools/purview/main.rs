//! The `purview` command.

mod charts;
mod commands;
mod config;
mod interest;
mod markup;
mod parse;
mod picture;
mod report;
mod source;
mod world;

use std::process::ExitCode;

use clap::Parser;

use commands::Command;

/// Obstacle-aware interest management for online games.
#[derive(Debug, Parser)]
#[command(version, after_help = "To see it work: purview demo")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print the result as one JSON object
    #[arg(long, global = true, display_order = 100)]
    json: bool,
    /// How many threads to work on [default: one for each core]
    #[arg(long, global = true, value_name = "N", display_order = 100, value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

fn main() -> ExitCode {
    match run(Cli::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            report::note(format_args!("error: {error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn run(cli: Cli) -> anyhow::Result<()> {
    tracing_subscriber::fmt().with_writer(std::io::stderr).init();
    // The main thread is one of the pool, so that work on it is not handed to another and back.
    let threads = cli.threads.map_or(0, usize::from);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
    if cli.command.runs_a_server() { pool } else { pool.use_current_thread() }.build_global()?;
    cli.command.run()?.print(cli.json)
}
