//! The lead: it has the sessions and the whole world of a cluster, and tells the nodes when to tick.

mod clients;
mod connections;
mod coverage;
mod demand;
mod handover;
mod hosts;
mod membership;
mod memories;
mod node_set;
mod nodes;
mod ownership;
mod past;
mod players;
mod router;
mod state;
mod tick;

pub(super) use state::Lead;
pub use state::LeadReport;
