use std::io;
use std::net::{SocketAddr, ToSocketAddrs};
use std::path::{Path, PathBuf};

use anyhow::Context;
use clap::Args;
use purview_server::{Config, Server};
use tokio::runtime::Runtime;

use crate::config::{ConfigFile, Movement};
use crate::interest::InterestArgs;
use crate::parse::not_negative;
use crate::report::{Report, note};
use crate::world::load;

#[derive(Debug, Args)]
pub(crate) struct Serve {
    /// A baked atlas, or a map in any format, which is then baked on the spot
    #[arg(required_unless_present = "no_map")]
    world: Option<PathBuf>,
    /// Serve a 3D world with no walls
    #[arg(long, conflicts_with = "world")]
    no_map: bool,
    /// What players may do to their avatars [default: roam]
    #[arg(long, value_enum)]
    movement: Option<Movement>,
    /// The most bytes of enters and updates for one player in a tick [default: 8192]
    #[arg(long, value_name = "BYTES")]
    budget: Option<usize>,
    /// The most that a slow connection raises its look-ahead to [default: three times the look-ahead]
    #[arg(long, value_name = "S", value_parser = not_negative)]
    max_look_ahead: Option<f64>,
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
        let atlas = self.world.map(|path| load(&path, interest.radius)).transpose()?;
        let resolved =
            atlas.as_ref().map_or_else(|| interest.without_map(), |it| Ok(interest.resolve(it)));
        let mut config = Config::new(resolved?);
        config.movement = self.movement.or(file.movement).map_or(config.movement, Into::into);
        config.budget = self.budget.or(file.budget).unwrap_or(config.budget);
        config.max_look_ahead =
            self.max_look_ahead.or(file.max_look_ahead).unwrap_or(config.max_look_ahead);
        let folder = self.config.as_deref().and_then(Path::parent).unwrap_or(Path::new(""));
        for (name, path) in file.maps {
            config.maps.insert(name, load(&folder.join(path), Some(config.interest.radius))?);
        }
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
