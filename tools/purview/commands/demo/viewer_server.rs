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

/// With no terminal to stop it from, the demo ends after this long without a visitor.
const IDLE_TIMEOUT: Duration = Duration::from_secs(60);

pub(super) struct ViewerServer {
    server: Server,
    /// Marked as changed at each tick at which a visitor is connected.
    pub(super) activity: watch::Receiver<()>,
}

impl ViewerServer {
    pub(super) async fn bind(
        atlas: &Atlas,
        interest: Interest,
        listen: SocketAddr,
    ) -> anyhow::Result<Self> {
        let mut config = Config::new(interest);
        config.listen = listen;
        config.movement = Movement::Roam;
        config.playground = true;
        let mut server = Server::bind(Some(atlas.clone()), config).await?;
        let (activity_sender, activity) = watch::channel(());
        server.watch(move |_, realm| {
            // The bots choose their own ids, so a player with a reserved id is a visitor.
            activity_sender
                .send_if_modified(|()| realm.players().any(|id| RESERVED_IDS.contains(&id)));
        });
        note(format_args!("\n    open {} to walk about in it\n", server.viewer_url()));
        Ok(Self { server, activity })
    }

    /// Plays the trace in a loop, and stops when `until` completes.
    pub(super) async fn run(
        self,
        trace: &Trace,
        until: impl Future<Output = anyhow::Result<()>>,
    ) -> anyhow::Result<()> {
        let url = self.server.url();
        let mut outcome = Ok(());
        let stop = async {
            outcome = tokio::select! {
                outcome = until => outcome,
                Err(error) = loop_trace(&url, trace) => Err(error),
            }
        };
        self.server.run(stop).await;
        outcome
    }
}

async fn loop_trace(url: &str, trace: &Trace) -> anyhow::Result<Infallible> {
    loop {
        run_bots(url, trace, None, Playback::MAX_GAP, Login::Player).await?;
    }
}

/// Completes when there has been no visitor for [`IDLE_TIMEOUT`].
pub(super) async fn wait_until_idle(mut activity: watch::Receiver<()>) {
    while let Ok(Ok(())) = timeout(IDLE_TIMEOUT, activity.changed()).await {}
}
