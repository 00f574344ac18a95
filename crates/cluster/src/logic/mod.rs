//! What the nodes of a cluster do, with no I/O and no clock. [`Member`] is the way in.

mod balance;
mod error;
mod event;
mod lead;
mod member;
mod node;
mod territory;
mod wire;

pub use balance::{Balance, Balancer};
pub use error::MemberError;
pub use event::{Event, LeadInfo, NodeId};
pub use lead::LeadReport;
pub use member::Member;
