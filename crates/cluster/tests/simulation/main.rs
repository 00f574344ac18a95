//! Runs whole clusters in virtual time, with no NATS and no sockets.

mod entitlement;
mod equivalence;
mod instances;
mod levels;
mod network;
mod obstacles;
mod ranges;
mod routing;
mod walkers;
