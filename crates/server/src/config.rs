use std::collections::BTreeMap;
use std::net::{Ipv4Addr, SocketAddr};
use std::time::Duration;

use purview_protocol::{Precision, Welcome};
use purview_space::{Atlas, Interest};

use crate::{Cluster, Limits, Secret, ServerError, Tls};

/// Positions are sent to this share of the radius, so that a tick's walk fits in a byte an axis.
const PRECISION: f64 = 1.0 / 1024.0;

/// How a server runs.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Config {
    /// Where it listens. Port 0 picks a free one.
    pub listen: SocketAddr,
    /// Ticks a second.
    pub tick_rate: f64,
    /// What starts a tick.
    pub clock: Clock,
    /// Who gets which entity, in space 0 and by default in the others.
    pub interest: Interest,
    /// A player's look-ahead grows from the interest's to its round trip, but never past this.
    pub max_look_ahead: f64,
    /// The most bytes of enters and updates that one player is sent in a tick.
    pub budget: usize,
    /// What players may do to their avatars.
    pub movement: Movement,
    /// The maps that the authority may make spaces of, beside space 0's, which is named `main`.
    pub maps: BTreeMap<String, Atlas>,
    /// With one, every client needs a token. With none, the server listens on loopback only.
    pub secret: Option<Secret>,
    /// With this, clients connect by `wss://` and `https://`.
    pub tls: Option<Tls>,
    /// Other origins whose pages may connect with no secret, such as `http://localhost:5173`.
    pub origins: Vec<String>,
    /// The viewer walks an avatar, swings doors and changes the policy. It needs [`Movement::Roam`].
    pub playground: bool,
    /// What one peer may not pass.
    pub limits: Limits,
    /// With this, it is one of several servers that share the world.
    pub cluster: Option<Cluster>,
}

/// What starts a tick.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Clock {
    /// The server's own clock.
    Server,
    /// A batch, which saves up to a tick of latency. The authority sends one for each tick, and the
    /// server's clock stands in if it is a whole tick late. Each batch is one period of game time.
    Authority,
}

/// What players may do to their avatars. An avatar is the first of a player's eyes that it owns.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Movement {
    /// Nothing: the authority moves everything.
    Authority,
    /// Move it, no faster than its top speed and through no wall.
    Walk,
    /// That, and spawn, teleport and despawn one at will, as bots do.
    Roam,
}

impl Config {
    /// Ten ticks a second on port 7700 of the loopback address, with 8 KiB a tick for each player,
    /// a look-ahead that may triple, and players who move nothing themselves.
    pub fn new(interest: Interest) -> Self {
        Self {
            listen: (Ipv4Addr::LOCALHOST, 7700).into(),
            tick_rate: 10.0,
            interest,
            max_look_ahead: 3.0 * interest.look_ahead,
            budget: 8192,
            movement: Movement::Authority,
            maps: BTreeMap::new(),
            clock: Clock::Server,
            secret: None,
            tls: None,
            origins: Vec::new(),
            playground: false,
            limits: Limits::default(),
            cluster: None,
        }
    }

    pub(crate) fn check(&self) -> Result<(), ServerError> {
        if !(0.1..=1000.0).contains(&self.tick_rate) {
            return Err(ServerError::BadTickRate(self.tick_rate));
        } else if self.budget < 16 {
            return Err(ServerError::BadBudget(self.budget));
        } else if self.playground && (self.secret.is_some() || self.movement != Movement::Roam) {
            return Err(ServerError::BadPlayground);
        }
        self.limits.check()
    }

    pub(crate) fn precision(&self) -> Precision {
        Precision::at_most(self.interest.radius * PRECISION)
    }

    pub(crate) fn welcome(&self, player: u64, avatar: u64) -> Welcome {
        Welcome::new(player, avatar, self.tick_rate, self.interest.max_speed, self.precision())
    }

    pub(crate) fn period(&self) -> Duration {
        Duration::from_secs_f64(self.tick_rate.recip())
    }
}
