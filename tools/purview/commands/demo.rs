use std::net::Ipv4Addr;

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
use crate::parse::positive;
use crate::report::{Report, note, rounded, table};
use crate::world::bake;

const MAP: &str = include_str!("../../../maps/town.ron");
const TRACE: &str = include_str!("../../../traces/town.csv");

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Demo {
    /// How long the players play, up to the minute that their trace lasts
    #[arg(long, value_name = "S", default_value_t = 10.0, value_parser = positive)]
    seconds: f64,
}

impl Demo {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        let (atlas, trace) =
            (bake(&Map::from_ron(MAP)?, &Options::default())?, Trace::from_csv(TRACE)?);
        note(format_args!(
            "baked a town of {} tiles and {} items",
            atlas.tiles().len(),
            atlas.items().len()
        ));
        let flags = InterestArgs::default();
        let interests = [flags.resolve(&atlas), flags.for_policy(&atlas, PolicyKind::Distance)];
        note(format_args!(
            "{} bots play a generated trace for {} s, on Purview and on a radius filter",
            trace.entities(),
            self.seconds.min(trace.seconds())
        ));
        let [ours, theirs] = interests.map(|interest| self.play(&atlas, interest, &trace));
        let (ours, theirs) = Runtime::new()?.block_on(async { tokio::try_join!(ours, theirs) })?;
        let report = describe(&ours).with("radius_filter", describe(&theirs).into_json());
        Ok(report.shown_as(side_by_side(&ours, &theirs)))
    }

    async fn play(
        &self,
        atlas: &Atlas,
        interest: Interest,
        trace: &Trace,
    ) -> anyhow::Result<BotTotals> {
        let mut config = Config::new(interest);
        config.movement = Movement::Roam;
        config.listen = (Ipv4Addr::LOCALHOST, 0).into();
        let server = Server::bind(Some(atlas.clone()), config).await?;
        let url = server.url();
        let (done, stop) = oneshot::channel::<()>();
        let bots = async {
            let _stops_the_server_when_dropped = done;
            run_bots(&url, trace, Some(self.seconds), Playback::MAX_GAP, |_| Login::Guest).await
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
