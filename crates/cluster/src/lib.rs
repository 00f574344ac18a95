//! Lets several Purview servers share one world.
//!
//! Every server is a *node*, which works out what its own players hold and sends their frames. One
//! node is also the *lead*. It takes the authority's batches and keeps the whole world, and at each
//! tick it sends each node the part that the node's players could hold.
//!
//! - [`logic`] decides all of that, with no I/O and no clock, so a test can run a cluster by hand.
//! - [`nats`] chooses the lead, and carries the messages between nodes.
//!
//! A server joins the two: it gives the events of a [`nats::Bus`] to a [`logic::Member`], and the
//! member's messages to the bus. This crate is internal to `purview-server`, and its API may change
//! in any release.

pub mod logic;
pub mod nats;
