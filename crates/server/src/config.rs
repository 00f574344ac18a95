use std::net::{Ipv4Addr, SocketAddr};

use purview_space::Interest;

/// How a server runs.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Config {
    /// Where it listens. Port 0 picks a free one.
    pub listen: SocketAddr,
    /// Ticks a second.
    pub tick_rate: f64,
    /// Who gets which entity.
    pub interest: Interest,
}

impl Config {
    /// Ten ticks a second, on port 7700 of the loopback address.
    pub fn new(interest: Interest) -> Self {
        Self { listen: (Ipv4Addr::LOCALHOST, 7700).into(), tick_rate: 10.0, interest }
    }
}
