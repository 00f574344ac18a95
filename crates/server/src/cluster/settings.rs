use purview_cluster::{Balance, Broker, Territory};
use purview_space::{Atlas, PolicyKind};

use crate::{Config, ServerError};

/// A work unit is this many radii across, unless the map would then be under so many units long.
const RADII_A_UNIT: f64 = 4.0;
const UNITS_A_MAP: f64 = 16.0;

/// How a server shares its world with others.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Cluster {
    /// Where NATS is.
    pub broker: Broker,
    /// Where clients reach this node, if not at the address that it listens on.
    pub advertise: Option<String>,
    /// Which node an overloaded one gives a work unit to.
    pub balance: Balance,
    /// Work moves to a node whose load is less by more than this share. It is Liu's λ.
    pub threshold: f64,
}

impl Cluster {
    /// One that balances between neighbours, whose loads differ by a tenth.
    pub fn new(broker: Broker) -> Self {
        Self { broker, advertise: None, balance: Balance::default(), threshold: 0.1 }
    }

    pub(super) fn check(&self, config: &Config) -> Result<(), ServerError> {
        let is_url = |url: &String| url.starts_with("ws://") || url.starts_with("wss://");
        // The others hold entities that may be any distance away.
        let policies = [PolicyKind::Combined, PolicyKind::Distance, PolicyKind::Ray];
        let fault = if !policies.contains(&config.interest.policy) {
            "the policy should be `combined`, `distance` or `ray`"
        } else if config.playground {
            "there is no playground"
        } else if !(0.0..=1.0).contains(&self.threshold) {
            "the threshold should be from 0 to 1"
        } else if !self.advertise.iter().all(is_url) {
            "the URL to advertise should start with ws:// or wss://"
        } else if self.advertise.is_none() && config.listen.ip().is_unspecified() {
            "a node that listens on every address needs a URL to advertise"
        } else {
            return Ok(());
        };
        Err(ServerError::BadCluster(fault))
    }
}

pub(super) fn new_territory(atlas: Option<&Atlas>, radius: f64) -> Territory {
    let bounds = atlas.map(Atlas::bounds);
    let length = bounds.map_or(f64::MAX, |[low, high]| (high[0] - low[0]).max(high[1] - low[1]));
    Territory::new((length / UNITS_A_MAP).clamp(radius, RADII_A_UNIT * radius).max(1e-9), bounds)
}

/// A digest of all that nodes must agree on.
pub(crate) fn fingerprint(atlas: Option<&Atlas>, config: &Config) -> u64 {
    let Config { interest, max_look_ahead, tick_rate, clock, movement, maps, .. } = config;
    let names = Vec::from_iter(maps.keys());
    let settings =
        (env!("CARGO_PKG_VERSION"), interest, max_look_ahead, tick_rate, clock, movement, names);
    let mut digest = sha1_smol::Sha1::from(format!("{settings:?}"));
    atlas.into_iter().chain(maps.values()).for_each(|atlas| digest.update(&atlas.to_bytes()));
    digest.digest().bytes().into_iter().fold(0, |all, byte| all << 8 | u64::from(byte))
}
