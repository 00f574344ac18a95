//! Runs whole clusters in virtual time, with no NATS and no sockets.

mod entitlement;
mod equivalence;
mod levels;
mod network;
mod obstacles;
mod routing;
mod vehicles;
mod walkers;
