//! The settings of a server.

use std::collections::BTreeMap;
use std::net::{Ipv4Addr, SocketAddr};
use std::time::Duration;

use purview_hub::{HubConfig, Movement};
use purview_space::{Atlas, Interest, MatcherKind};

use crate::cluster::Cluster;
use crate::error::ServerError;
use crate::limits::Limits;
use crate::secret::Secret;
use crate::tls::Tls;

/// How a server runs. Start from [`Config::new`], and set the fields that should differ.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Config {
    /// The address to listen on. Port 0 picks a free port.
    pub listen: SocketAddr,
    /// Ticks a second, from 0.1 to 1000.
    pub tick_rate: f64,
    /// What starts a tick.
    pub clock: Clock,
    /// Who gets which entity, in space 0 and by default in the others.
    pub interest: Interest,
    /// A player's look-ahead grows from the interest's to its round trip, up to this many seconds.
    pub max_look_ahead: f64,
    /// The most bytes of enters and updates that one player is sent in a tick. It is at least 16.
    pub budget: usize,
    /// What players may do to their avatars.
    pub movement: Movement,
    /// More maps that the authority may make spaces of. The map of space 0 is named `main`.
    pub maps: BTreeMap<String, Atlas>,
    /// With a secret, every client needs a token. With none, the server listens on loopback only.
    pub secret: Option<Secret>,
    /// With a certificate, clients connect by `wss://` and `https://`.
    pub tls: Option<Tls>,
    /// Other origins whose pages may connect when there is no secret, such as `http://localhost:5173`.
    pub origins: Vec<String>,
    /// Lets the viewer walk an avatar, open doors and change the policy. It needs [`Movement::Roam`].
    pub playground: bool,
    /// The limits on clients and on the world.
    pub limits: Limits,
    /// Makes this server one of several that share the world.
    pub cluster: Option<Cluster>,
}

/// What starts a tick.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Clock {
    /// The server's own clock.
    Server,
    /// The arrival of a batch, which saves up to a tick of latency. The authority sends one for each
    /// tick, and each is one period of game time. If one is a whole tick late, the server ticks anyway.
    Authority,
}

impl Config {
    /// Ten ticks a second on port 7700 of the loopback address, with 8 KiB a tick for each player,
    /// a look-ahead that may triple, and players who move nothing themselves.
    pub fn new(interest: Interest) -> Self {
        let hub = HubConfig::new(interest);
        Self {
            listen: (Ipv4Addr::LOCALHOST, 7700).into(),
            tick_rate: hub.tick_rate,
            clock: Clock::Server,
            interest,
            max_look_ahead: hub.max_look_ahead,
            budget: hub.budget,
            movement: hub.movement,
            maps: hub.maps,
            secret: None,
            tls: None,
            origins: Vec::new(),
            playground: hub.playground,
            limits: Limits::default(),
            cluster: None,
        }
    }

    pub(crate) fn check(&self) -> Result<(), ServerError> {
        self.hub_config().check()?;
        if self.playground && self.secret.is_some() {
            return Err(ServerError::BadPlayground);
        }
        self.limits.check()
    }

    pub(crate) fn hub_config(&self) -> HubConfig {
        let mut hub = HubConfig::new(self.interest);
        hub.tick_rate = self.tick_rate;
        hub.max_look_ahead = self.max_look_ahead;
        hub.budget = self.budget;
        hub.movement = self.movement;
        hub.maps = self.maps.clone();
        hub.playground = self.playground;
        hub.limits.connections = self.limits.connections;
        hub.limits.entities = self.limits.entities;
        hub.limits.attribute_bytes = self.limits.attribute_bytes;
        hub
    }

    /// The time between two ticks.
    pub(crate) fn period(&self) -> Duration {
        Duration::from_secs_f64(self.tick_rate.recip())
    }

    /// A hash of the release, and of the maps and settings that the nodes of a cluster must share.
    pub(crate) fn fingerprint(&self, atlas: Option<&Atlas>) -> u64 {
        let Self { interest, max_look_ahead, tick_rate, clock, movement, maps, .. } = self;
        // Every matcher gives the same result, so each node may have its own.
        let interest = interest.matcher(MatcherKind::default());
        let release = env!("CARGO_PKG_VERSION");
        let map_names = Vec::from_iter(maps.keys());
        let settings = (release, interest, max_look_ahead, tick_rate, clock, movement, map_names);
        let mut sha1 = sha1_smol::Sha1::from(format!("{settings:?}"));
        for atlas in atlas.into_iter().chain(maps.values()) {
            sha1.update(&atlas.to_bytes());
        }
        sha1.digest().bytes().into_iter().fold(0, |hash, byte| hash << 8 | u64::from(byte))
    }
}

/// Keeps the settings that a hub uses, and drops those for sockets, the clock and the cluster.
impl From<Config> for HubConfig {
    fn from(config: Config) -> Self {
        config.hub_config()
    }
}
