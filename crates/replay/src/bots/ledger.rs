//! What every bot has sent, for the others to check against.

use std::sync::{PoisonError, RwLock, RwLockReadGuard};
use std::time::Instant;

use foldhash::HashMap;

/// One thing that a bot asked of its avatar.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sent {
    /// The quantised position, or `None` for a despawn.
    pub(super) at: Option<[i64; 3]>,
    pub(super) jumped: bool,
    pub(super) when: Instant,
}

pub(super) struct Ledger(HashMap<u64, RwLock<Vec<Sent>>>);

impl Ledger {
    pub(super) fn new(avatars: impl Iterator<Item = u64>) -> Self {
        Self(avatars.map(|avatar| (avatar, RwLock::default())).collect())
    }

    /// Call this before sending, so that nothing can arrive ahead of its record.
    pub(super) fn record(&self, avatar: u64, at: Option<[i64; 3]>, jumped: bool) {
        let mut sent = self.0[&avatar].write().unwrap_or_else(PoisonError::into_inner);
        sent.push(Sent { at, jumped, when: Instant::now() });
    }

    /// All that a bot has sent, or `None` if this is an item or someone else's avatar.
    pub(super) fn sent_by(&self, entity: u64) -> Option<RwLockReadGuard<'_, Vec<Sent>>> {
        Some(self.0.get(&entity)?.read().unwrap_or_else(PoisonError::into_inner))
    }
}
