mod stage;

use std::io::IsTerminal;
use std::net::{Ipv4Addr, SocketAddr};

use clap::Args;
use purview_atlas::Atlas;
use purview_bake::Options;
use purview_client::Login;
use purview_map::Map;
use purview_replay::{BotTotals, Playback, Trace, run_bots};
use purview_server::{Config, Movement, Server};
use purview_space::{Interest, PolicyKind};
use tokio::runtime::Runtime;
use tokio::sync::oneshot;

use super::bots::describe;
use crate::interest::InterestArgs;
use crate::parse::{address, positive};
use crate::report::{note, rounded, table};
use crate::signals::stop_signal;
use crate::world::bake;
use stage::{Stage, until_deserted};

const MAP: &str = include_str!("../../../../maps/town.ron");
const TRACE: &str = include_str!("../../../../traces/town.csv");
const ANY_PORT: SocketAddr = SocketAddr::new(std::net::IpAddr::V4(Ipv4Addr::LOCALHOST), 0);

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Demo {
    /// Measure for this long, up to a minute, and then stop [default: measure for 10, and go on]
    #[arg(long, value_name = "S", value_parser = positive)]
    seconds: Option<f64>,
    /// Where the viewer is served [default: any free port]
    #[arg(long, value_name = "HOST:PORT", value_parser = address)]
    listen: Option<SocketAddr>,
}

impl Demo {
    pub(crate) fn run(self, as_json: bool) -> anyhow::Result<()> {
        let (atlas, trace) =
            (bake(&Map::from_ron(MAP)?, &Options::default())?, Trace::from_csv(TRACE)?);
        note(format_args!(
            "baked a town of {} tiles and {} items",
            atlas.tiles().len(),
            atlas.items().len()
        ));
        let flags = InterestArgs::default();
        let interests = [flags.resolve(&atlas), flags.for_policy(&atlas, PolicyKind::Distance)];
        Runtime::new()?.block_on(async {
            let (stop, listen) = (stop_signal()?, self.listen.unwrap_or(ANY_PORT));
            let stage = Stage::open(&atlas, interests[0], listen).await?;
            let visits = stage.visits.clone();
            let show = async {
                self.measure(&atlas, interests, &trace, as_json).await?;
                match self.seconds {
                    Some(_) => {}
                    None if std::io::stderr().is_terminal() => {
                        note("\nthe viewer stays open until Ctrl-C");
                        std::future::pending().await
                    }
                    None => {
                        note("\nthe viewer stays open until nobody has used it for a minute");
                        until_deserted(visits).await
                    }
                }
                Ok(())
            };
            stage
                .run(&trace, async {
                    tokio::select! { it = show => it, () = stop => Ok(()) }
                })
                .await
        })
    }

    fn seconds(&self) -> f64 {
        self.seconds.unwrap_or(10.0)
    }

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
        let [ours, theirs] = interests.map(|interest| self.play(atlas, interest, trace));
        let (ours, theirs) = tokio::try_join!(ours, theirs)?;
        let report = describe(&ours).with("radius_filter", describe(&theirs).into_json());
        report.shown_as(side_by_side(&ours, &theirs)).print(as_json)
    }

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

fn side_by_side(ours: &BotTotals, theirs: &BotTotals) -> String {
    let count = |name: &str, figure: fn(&BotTotals) -> u64| {
        let share = (figure(ours) * 100)
            .checked_div(figure(theirs))
            .map_or(String::new(), |share| format!("{share}%"));
        vec![name.into(), figure(ours).to_string(), figure(theirs).to_string(), share]
    };
    let [our_latency, their_latency] =
        [ours, theirs].map(|totals| rounded(totals.latencies.percentile_ms(99.0).round()));
    table([
        ["", "Purview", "radius filter", "share"].map(String::from).to_vec(),
        count("updates", |totals| totals.updates),
        count("enters", |totals| totals.enters),
        count("leaves", |totals| totals.leaves),
        count("bytes", |totals| totals.bytes),
        count("violations", |totals| totals.violations),
        vec!["latency p99, ms".into(), our_latency, their_latency],
    ])
}
