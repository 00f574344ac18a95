//! Parsers for the values of flags.

use std::io;
use std::net::{SocketAddr, ToSocketAddrs};

use purview_map::Point;

const MAX_MAGNITUDE: f64 = 1e12;

pub(crate) fn not_negative(text: &str) -> Result<f64, &'static str> {
    let value = text.parse().ok().filter(|value| (0.0..=MAX_MAGNITUDE).contains(value));
    value.ok_or("it should be a number from 0 to 1e12")
}

pub(crate) fn positive(text: &str) -> Result<f64, &'static str> {
    let value = not_negative(text).ok().filter(|&value| value > 0.0);
    value.ok_or("it should be a number above 0, and at most 1e12")
}

pub(crate) fn point(text: &str) -> Result<Point, &'static str> {
    let number = |text: &str| text.trim().parse::<f64>().ok().filter(|x| x.abs() <= MAX_MAGNITUDE);
    let point = text.split_once(',').and_then(|(x, y)| Some([number(x)?, number(y)?]));
    point.ok_or("it should be two numbers with a comma between, such as 12,8.5")
}

/// Resolves `HOST:PORT`, and prefers an IPv4 address.
pub(crate) fn address(text: &str) -> io::Result<SocketAddr> {
    let addresses = text.to_socket_addrs()?;
    addresses.min_by_key(SocketAddr::is_ipv6).ok_or_else(|| io::Error::other("no such host"))
}
