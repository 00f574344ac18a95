//! Runs one world on several real servers, and checks every player's frames against those of a
//! single server.

mod cost;
mod live;
mod recording;
mod reference;
mod run;
mod script;

pub use cost::NodeCost;
pub use reference::Comparison;
pub use run::{Kill, Results, Settings, run};
