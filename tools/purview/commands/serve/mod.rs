//! `purview serve`: runs the server, with settings from flags, the environment and a config file.

pub(super) mod cluster;
mod config;
mod record;

use std::net::SocketAddr;
use std::path::PathBuf;

use anyhow::{Context, bail, ensure};
use clap::Args;
use purview_atlas::Atlas;
use purview_server::{Config, Server, Tls};
use tokio::runtime::Runtime;

use crate::files::read_small;
use crate::interest::InterestArgs;
use crate::parse::{address, not_negative};
use crate::report::Report;
use crate::secret::SecretArgs;
use crate::signals::stop_signal;
use crate::up::UpArgs;
use crate::world::load;
use cluster::ClusterArgs;
use config::{Clock, ConfigFile, Movement};

#[derive(Debug, Args)]
pub(crate) struct Serve {
    /// A baked atlas, or a map or a 3D level in any format, which is then baked first
    #[arg(required_unless_present = "no_map")]
    world: Option<PathBuf>,
    /// Serve a 3D world with no walls
    #[arg(long, conflicts_with = "world")]
    no_map: bool,
    #[command(flatten)]
    up: UpArgs,
    /// Take settings from this file. Flags and environment variables override it
    #[arg(long, value_name = "RON")]
    config: Option<PathBuf>,
    /// Where to listen. Port 0 picks a free one [default: 127.0.0.1:7700]
    #[arg(long, value_name = "HOST:PORT", value_parser = address)]
    listen: Option<SocketAddr>,
    #[command(flatten)]
    secret: SecretArgs,
    /// A certificate chain, to serve wss:// and https://
    #[arg(long, value_name = "PEM")]
    tls_certificate: Option<PathBuf>,
    /// That certificate's private key
    #[arg(long, value_name = "PEM")]
    tls_key: Option<PathBuf>,
    /// Other origins whose pages may connect with no secret, such as `http://localhost:5173`
    #[arg(long, value_name = "ORIGIN", value_delimiter = ',')]
    origins: Option<Vec<String>>,
    /// What starts a tick [default: server]
    #[arg(long, value_enum)]
    clock: Option<Clock>,
    /// What players may do to their avatars [default: authority with a secret, otherwise roam]
    #[arg(long, value_enum)]
    movement: Option<Movement>,
    /// The most bytes of enters and updates for one player in a tick [default: 8192]
    #[arg(long, value_name = "BYTES")]
    budget: Option<usize>,
    /// The most that a slow connection raises its look-ahead to [default: three times the look-ahead]
    #[arg(long, value_name = "S", value_parser = not_negative)]
    max_look_ahead: Option<f64>,
    /// Let the viewer walk an avatar, open and close doors and change the policy
    #[arg(long)]
    playground: bool,
    /// Record the entities of space 0 to a new file, as a trace
    #[arg(long, value_name = "CSV")]
    record: Option<PathBuf>,
    #[command(flatten)]
    interest: InterestArgs,
    #[command(flatten)]
    cluster: ClusterArgs,
}

impl Serve {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        let file = match &self.config {
            Some(path) => ConfigFile::open(path)?,
            None => ConfigFile::default(),
        };
        let record = self.record.clone().or(file.record.clone());
        let (atlas, config) = self.resolve(file)?;
        ensure!(
            record.is_none() || config.cluster.is_none(),
            "a node cannot record, since it has only a part of the world"
        );
        Runtime::new()?.block_on(async {
            let stop = stop_signal()?;
            let mut server = Server::bind(atlas.clone(), config).await?;
            let recording =
                record.map(|path| record::start(&mut server, atlas.as_ref(), path)).transpose()?;
            tracing::info!("listening on {}", server.url());
            tracing::info!("the viewer is at {}", server.viewer_url());
            server.run(stop).await;
            if let Some(recording) = recording {
                recording.finish()?;
            }
            tracing::info!("stopped");
            Ok(Report::default())
        })
    }

    /// Combines the flags with the config file, and loads the files that they name.
    fn resolve(self, file: ConfigFile) -> anyhow::Result<(Option<Atlas>, Config)> {
        let listen = file.listen.map(|text| address(&text).context("the config's `listen`"));
        let listen = self.listen.or(listen.transpose()?);
        let secret = self.secret.read(file.secret_file)?;
        let tls =
            match (self.tls_certificate.or(file.tls_certificate), self.tls_key.or(file.tls_key)) {
                (Some(chain), Some(key)) => {
                    Some(Tls::from_pem(&read_small(&chain)?, &read_small(&key)?)?)
                }
                (None, None) => None,
                _ => bail!("TLS needs both --tls-certificate and --tls-key"),
            };
        let flags = self.interest.or(file.interest);
        let atlas = self.world.map(|path| load(&path, &flags, self.up)).transpose()?;
        let interest = flags.for_world(atlas.as_ref())?;
        tracing::info!("interest: {}", flags.describe(&interest));

        let mut config = Config::new(interest);
        for (name, path) in file.maps {
            config.maps.insert(name, load(&path, &flags.with_radius(interest.radius), self.up)?);
        }
        let default_movement = if secret.is_some() { Movement::Authority } else { Movement::Roam };
        config.movement = self.movement.or(file.movement).unwrap_or(default_movement).into();
        config.clock = self.clock.or(file.clock).map_or(config.clock, Into::into);
        config.budget = self.budget.or(file.budget).unwrap_or(config.budget);
        config.max_look_ahead =
            self.max_look_ahead.or(file.max_look_ahead).unwrap_or(config.max_look_ahead);
        config.origins = self.origins.unwrap_or(file.origins);
        config.playground = self.playground || file.playground;
        config.listen = listen.unwrap_or(config.listen);
        config.tick_rate = flags.tick_rate();
        config.limits = file.limits;
        config.cluster = self.cluster.resolve(file.cluster)?;
        config.secret = secret;
        config.tls = tls;
        Ok((atlas, config))
    }
}
