use std::io;
use std::net::{SocketAddr, ToSocketAddrs};
use std::path::PathBuf;

use anyhow::Context;
use clap::Args;
use purview_server::{Config, Server};
use tokio::runtime::Runtime;

use crate::config::ConfigFile;
use crate::interest::InterestArgs;
use crate::report::{Report, note};
use crate::world::WorldArgs;

#[derive(Debug, Args)]
pub(crate) struct Serve {
    #[command(flatten)]
    world: WorldArgs,
    /// Where to listen. Port 0 picks a free one [default: 127.0.0.1:7700]
    #[arg(long, value_name = "HOST:PORT", value_parser = address)]
    listen: Option<SocketAddr>,
    /// Take settings from this file. Flags win over it
    #[arg(long, value_name = "RON")]
    config: Option<PathBuf>,
    #[command(flatten)]
    interest: InterestArgs,
}

fn address(text: &str) -> io::Result<SocketAddr> {
    text.to_socket_addrs()?
        .min_by_key(SocketAddr::is_ipv6)
        .ok_or_else(|| io::Error::other("no such host"))
}

impl Serve {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        let file = self.config.as_deref().map(ConfigFile::open).transpose()?.unwrap_or_default();
        let listen = file.listen.map(|text| address(&text).context("the config's `listen`"));
        let (listen, interest) =
            (self.listen.or(listen.transpose()?), self.interest.or(file.interest));
        let atlas = self.world.load(interest.radius)?;
        let mut config = Config::new(interest.resolve(&atlas));
        config.tick_rate = interest.tick_rate();
        config.listen = listen.unwrap_or(config.listen);
        Runtime::new()?.block_on(async {
            let (stop, server) = (stop_signal()?, Server::bind(atlas, config).await?);
            note(format_args!("listening on ws://{}", server.address()));
            server.run(stop).await;
            Ok(Report::default())
        })
    }
}

/// Starts to listen at once, so that a signal which comes before the first wait is not missed.
#[cfg(unix)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut interrupt, mut terminate) =
        (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

#[cfg(not(unix))]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    let mut interrupt = tokio::signal::windows::ctrl_c()?;
    Ok(async move { _ = interrupt.recv().await })
}
