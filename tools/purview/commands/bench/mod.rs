//! `purview bench`. The `purview-bench` crate does the measuring, and these modules have the flags
//! and the reports.

mod bake;
mod cluster;
mod host;
mod instances;
mod load;
mod matcher;
mod space;

use clap::Subcommand;

use crate::report::Report;

#[derive(Debug, Subcommand)]
pub(crate) enum Bench {
    /// Time baking a map and opening its atlas, then baking many copies of it
    #[command(after_help = "Example: purview bench bake maps/town.ron --radius 12 --copies 10")]
    Bake(bake::BakeBench),
    /// Run a world on several servers, and check each player's frames against a single server's
    #[command(
        after_help = "Example: purview bench cluster --nats nats://127.0.0.1:4222 --nodes 3 --seconds 20"
    )]
    Cluster(cluster::ClusterBench),
    /// Time many small instances beside the same players in one space, then idle ones
    #[command(
        after_help = "Example: purview bench instances --instances 1000 --players 5 --threads 1"
    )]
    Instances(instances::InstancesBench),
    /// Load a server with real connections, on loopback
    #[command(
        after_help = "Example: purview bench load --clients 5000 --entities 50000 --seconds 30"
    )]
    Load(load::LoadBench),
    /// Time the matcher on evenly spread entities
    #[command(
        after_help = "Example: purview bench matcher --entities 100000 --time space-time --threads 1"
    )]
    Matcher(matcher::MatcherBench),
    /// Time a tick of generated walkers, beside a radius filter on a rebuilt grid
    #[command(after_help = "Example: purview bench space maps/town.ron --entities 500 --threads 1")]
    Space(space::SpaceBench),
}

impl Bench {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        match self {
            Self::Bake(bench) => bench.run(),
            Self::Cluster(bench) => bench.run(),
            Self::Instances(bench) => bench.run(),
            Self::Load(bench) => bench.run(),
            Self::Matcher(bench) => bench.run(),
            Self::Space(bench) => bench.run(),
        }
    }
}
