//! The pair cache: every pair that is near or held, with its last verdict.
//!
//! This is the only record of what a subscriber holds. Each subscriber keeps its own pairs, so
//! threads can work on different subscribers without locks.

mod entry;
mod memos;
mod subscriber;
mod subscribers;
mod table;

pub(super) use entry::CachedPair;
pub(super) use memos::Memos;
pub(super) use subscriber::Subscriber;
pub(super) use subscribers::SubscriberTable;
pub(super) use table::{Block, LANES, Mask, PairTable, set_lanes};
