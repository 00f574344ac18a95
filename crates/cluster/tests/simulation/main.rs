//! Runs whole clusters in virtual time, with no NATS and no sockets.

mod entitlement;
mod equivalence;
mod instances;
mod levels;
mod lingering_rules;
mod memories;
mod network;
mod obstacles;
mod ranges;
mod routing;
mod tracking;
mod vehicles;
mod walkers;
