//! `purview demo`: runs bots on a sample world, under Purview and under a radius filter, while a
//! third server shows that world in a browser.

mod sample;
mod viewer_server;

use std::io::IsTerminal;
use std::net::{Ipv4Addr, SocketAddr};

use clap::Args;
use purview_atlas::Atlas;
use purview_client::Login;
use purview_replay::{BotTotals, Playback, Trace, run_bots};
use purview_server::{Config, Movement, Server};
use purview_space::{Interest, PolicyKind};
use tokio::runtime::Runtime;
use tokio::sync::oneshot;

use super::bots::describe;
use crate::parse::{address, positive};
use crate::report::{note, rounded, table};
use crate::signals::stop_signal;
use sample::Sample;
use viewer_server::{ViewerServer, wait_until_idle};

const ANY_PORT: SocketAddr = SocketAddr::new(std::net::IpAddr::V4(Ipv4Addr::LOCALHOST), 0);

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Demo {
    /// Show a 3D level with two floors, in place of the flat town
    #[arg(long)]
    level: bool,
    /// Measure for this long, up to a minute, and then stop [default: measure for 10, and keep running]
    #[arg(long, value_name = "S", value_parser = positive)]
    seconds: Option<f64>,
    /// Where the viewer is served [default: any free port]
    #[arg(long, value_name = "HOST:PORT", value_parser = address)]
    listen: Option<SocketAddr>,
}

impl Demo {
    pub(crate) fn run(self, as_json: bool) -> anyhow::Result<()> {
        let Sample { atlas, trace, flags } =
            if self.level { Sample::tower() } else { Sample::town() }?;
        let interests = [flags.resolve(&atlas), flags.for_policy(&atlas, PolicyKind::Distance)];
        Runtime::new()?.block_on(async {
            let stop = stop_signal()?;
            let listen = self.listen.unwrap_or(ANY_PORT);
            let viewer = ViewerServer::bind(&atlas, interests[0], listen).await?;
            let activity = viewer.activity.clone();
            let demo = async {
                self.measure(&atlas, interests, &trace, as_json).await?;
                match self.seconds {
                    Some(_) => {}
                    None if std::io::stderr().is_terminal() => {
                        note("\nthe viewer stays open until Ctrl-C");
                        std::future::pending().await
                    }
                    None => {
                        note("\nthe viewer stays open until nobody has used it for a minute");
                        wait_until_idle(activity).await
                    }
                }
                Ok(())
            };
            viewer
                .run(&trace, async {
                    tokio::select! { outcome = demo => outcome, () = stop => Ok(()) }
                })
                .await
        })
    }

    fn seconds(&self) -> f64 {
        self.seconds.unwrap_or(10.0)
    }

    /// Plays the trace under both interests at once, and prints the totals. Purview's comes first.
    async fn measure(
        &self,
        atlas: &Atlas,
        interests: [Interest; 2],
        trace: &Trace,
        as_json: bool,
    ) -> anyhow::Result<()> {
        note(format_args!(
            "{} bots play a generated trace for {} s, on Purview and on a radius filter",
            trace.entities(),
            self.seconds().min(trace.seconds())
        ));
        let [purview, radius_filter] = interests.map(|interest| self.play(atlas, interest, trace));
        let (purview, radius_filter) = tokio::try_join!(purview, radius_filter)?;
        let report = describe(&purview).with("radius_filter", describe(&radius_filter).into_json());
        report.with_text(side_by_side(&purview, &radius_filter)).print(as_json)
    }

    /// Plays the trace through a new server with this interest.
    async fn play(
        &self,
        atlas: &Atlas,
        interest: Interest,
        trace: &Trace,
    ) -> anyhow::Result<BotTotals> {
        let mut config = Config::new(interest);
        config.movement = Movement::Roam;
        config.listen = ANY_PORT;
        let server = Server::bind(Some(atlas.clone()), config).await?;
        let url = server.url();
        let (done, stop) = oneshot::channel::<()>();
        let bots = async {
            let _stops_the_server_when_dropped = done;
            run_bots(&url, trace, Some(self.seconds()), Playback::MAX_GAP, |_| Login::Guest).await
        };
        let ((), totals) = tokio::join!(server.run(async { _ = stop.await }), bots);
        Ok(totals?)
    }
}

fn side_by_side(purview: &BotTotals, radius_filter: &BotTotals) -> String {
    let count = |name: &str, figure: fn(&BotTotals) -> u64| {
        let share = (figure(purview) * 100)
            .checked_div(figure(radius_filter))
            .map_or(String::new(), |share| format!("{share}%"));
        vec![name.into(), figure(purview).to_string(), figure(radius_filter).to_string(), share]
    };
    let [purview_latency, filter_latency] = [purview, radius_filter]
        .map(|totals| rounded(totals.latencies.percentile_ms(99.0).round()));
    table([
        ["", "Purview", "radius filter", "share"].map(String::from).to_vec(),
        count("updates", |totals| totals.updates),
        count("enters", |totals| totals.enters),
        count("leaves", |totals| totals.leaves),
        count("bytes", |totals| totals.bytes),
        count("violations", |totals| totals.violations),
        vec!["latency p99, ms".into(), purview_latency, filter_latency],
    ])
}
