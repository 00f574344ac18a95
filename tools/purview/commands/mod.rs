//! The subcommands, with one module for each.

mod bake;
mod bench;
mod bots;
mod compare;
mod completions;
mod convert;
mod demo;
mod inspect;
mod replay;
mod serve;
mod study;
mod token;
mod trace;

use clap::Subcommand;

use crate::warnings::warnings;

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    /// Compare Purview with a radius filter on a sample town, and show it in a browser
    #[command(after_help = "Example: purview demo --seconds 5")]
    Demo(demo::Demo),
    /// Bake a map into an atlas
    #[command(after_help = "Example: purview bake maps/town.ron -o town.atlas --radius 12")]
    Bake(bake::Bake),
    /// Write a map of any format as RON
    #[command(after_help = "Example: purview convert maps/keep.tmx -o keep.ron")]
    Convert(convert::Convert),
    /// Check an atlas and describe it
    #[command(after_help = "Example: purview inspect town.atlas")]
    Inspect(inspect::Inspect),
    /// Generate a trace on a map
    #[command(
        after_help = "Example: purview trace maps/town.ron -o crowd.csv --model crowd --entities 100"
    )]
    Trace(trace::Generate),
    /// Play a trace in process, as fast as possible
    #[command(
        after_help = "Example: purview replay maps/town.ron traces/town.csv --events events.csv"
    )]
    Replay(replay::Play),
    /// Play a trace through every policy, and score each against exact sight
    #[command(
        after_help = "Example: purview compare maps/town.ron traces/town.csv --html policies.html"
    )]
    Compare(compare::Compare),
    /// Compare the policies while varying tile size, radius, items and movement
    #[command(
        after_help = "Example: purview study maps/town.ron traces/town.csv --radius 5 --html study.html"
    )]
    Study(study::Study),
    /// Run the replication server
    #[command(after_help = "Example: purview serve maps/town.ron --listen 127.0.0.1:7700")]
    Serve(serve::Serve),
    /// Play a trace through a server in real time, and check what comes back
    #[command(
        after_help = "Example: purview bots ws://127.0.0.1:7700 traces/town.csv --seconds 10"
    )]
    Bots(bots::Bots),
    /// Make a token for a server that has a secret
    #[command(after_help = "Example: purview token --player 7 --secret-file secret.txt")]
    Token(token::Token),
    /// Measure speed and memory
    #[command(subcommand, after_help = "Example: purview bench matcher --entities 10000")]
    Bench(bench::Bench),
    /// Print a script that completes commands and flags in a shell
    #[command(after_help = "Example: purview completions bash > purview.bash")]
    Completions(completions::Completions),
}

impl Command {
    /// Whether the main thread is busy with sockets, and so cannot work in the thread pool.
    pub(crate) fn runs_a_server(&self) -> bool {
        matches!(self, Self::Demo(_) | Self::Serve(_))
    }

    /// Runs the command and prints its report. `cli` describes the whole command line, for
    /// `completions`.
    pub(crate) fn run(self, as_json: bool, cli: fn() -> clap::Command) -> anyhow::Result<()> {
        let report = match self {
            // These two print for themselves: the demo keeps running after its report.
            Self::Demo(command) => return command.run(as_json),
            Self::Completions(command) => return command.run(cli()),
            Self::Bake(command) => command.run(),
            Self::Convert(command) => command.run(),
            Self::Inspect(command) => command.run(),
            Self::Bench(command) => command.run(),
            Self::Trace(command) => command.run(),
            Self::Replay(command) => command.run(),
            Self::Compare(command) => command.run(),
            Self::Study(command) => command.run(),
            Self::Serve(command) => command.run(),
            Self::Token(command) => command.run(),
            Self::Bots(command) => command.run(),
        };
        report?.with_warnings(warnings()).print(as_json)
    }
}
