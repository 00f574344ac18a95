//! The server that the viewer shows. Nothing is measured on it, so a visitor may do as they like.

use std::convert::Infallible;
use std::net::SocketAddr;
use std::time::Duration;

use purview_atlas::Atlas;
use purview_client::{Login, RESERVED_IDS};
use purview_replay::{Playback, Trace, run_bots};
use purview_server::{Config, Movement, Server};
use purview_space::Interest;
use tokio::sync::watch;
use tokio::time::timeout;

use crate::report::note;

/// How long it waits for a visitor, if there is no terminal to stop it from.
const PATIENCE: Duration = Duration::from_secs(60);

pub(super) struct Stage {
    server: Server,
    /// It changes at each tick at which there is a visitor.
    pub(super) visits: watch::Receiver<()>,
}

impl Stage {
    pub(super) async fn open(
        atlas: &Atlas,
        interest: Interest,
        listen: SocketAddr,
    ) -> anyhow::Result<Self> {
        let mut config = Config::new(interest);
        (config.listen, config.movement, config.playground) = (listen, Movement::Roam, true);
        let mut server = Server::bind(Some(atlas.clone()), config).await?;
        let (visit, visits) = watch::channel(());
        server.watch(move |_, realm| {
            // The bots bring ids of their own, and a visitor is given one.
            visit.send_if_modified(|()| realm.players().any(|id| RESERVED_IDS.contains(&id)));
        });
        note(format_args!("\n    open {} to walk about in it\n", server.viewer_url()));
        Ok(Self { server, visits })
    }

    /// Plays the trace over and over, until `show` is done.
    pub(super) async fn run(
        self,
        trace: &Trace,
        show: impl Future<Output = anyhow::Result<()>>,
    ) -> anyhow::Result<()> {
        let (url, mut outcome) = (self.server.url(), Ok(()));
        let stop = async {
            outcome = tokio::select! {
                outcome = show => outcome,
                Err(error) = repeat(&url, trace) => Err(error),
            }
        };
        self.server.run(stop).await;
        outcome
    }
}

async fn repeat(url: &str, trace: &Trace) -> anyhow::Result<Infallible> {
    loop {
        run_bots(url, trace, None, Playback::MAX_GAP, Login::Player).await?;
    }
}

pub(super) async fn until_deserted(mut visits: watch::Receiver<()>) {
    while let Ok(Ok(())) = timeout(PATIENCE, visits.changed()).await {}
}
