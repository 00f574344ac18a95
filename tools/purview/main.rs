//! The `purview` command.

mod charts;
mod commands;
mod files;
mod import;
mod interest;
mod logs;
mod markup;
mod parse;
mod picture;
mod progress;
mod report;
mod scale;
mod secret;
mod signals;
mod trace;
mod up;
mod warnings;
mod world;

use std::process::ExitCode;

use clap::{Arg, CommandFactory, FromArgMatches, Parser};

use commands::Command;

/// mimalloc uses huge pages, which helps because a large server spends most of its tick waiting for
/// memory.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Obstacle-aware interest management for online games.
#[derive(Debug, Parser)]
#[command(version, after_help = "To see it work: purview demo")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print the result as one JSON object
    #[arg(long, global = true, display_order = 100)]
    json: bool,
    /// How many threads to use [default: one for each core]
    #[arg(long, global = true, value_name = "N", display_order = 100, value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    #[command(flatten)]
    logs: logs::LogArgs,
}

fn main() -> ExitCode {
    let matches = Cli::command()
        .mut_subcommand("serve", |serve| serve.mut_args(with_env_variable))
        .get_matches();
    match run(Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            report::note(format_args!("error: {error:#}"));
            ExitCode::FAILURE
        }
    }
}

/// Lets `PURVIEW_TICK_RATE` stand for `--tick-rate`, and so on.
fn with_env_variable(flag: Arg) -> Arg {
    let name = format!("PURVIEW_{}", flag.get_id().as_str().to_uppercase());
    flag.env(name).hide_env_values(true)
}

fn run(cli: Cli) -> anyhow::Result<()> {
    cli.logs.init();
    // Many systems start a process with a limit of about a thousand open sockets.
    _ = rlimit::increase_nofile_limit(u64::MAX);
    let mut pool = rayon::ThreadPoolBuilder::new().num_threads(cli.threads.map_or(0, usize::from));
    if !cli.command.runs_a_server() {
        // With the main thread in the pool, its parallel work needs no switch to another thread.
        pool = pool.use_current_thread();
    }
    pool.build_global()?;
    cli.command.run(cli.json, Cli::command)
}
