//! What every bot has sent, for the others to check against.

use std::sync::{PoisonError, RwLock, RwLockReadGuard};
use std::time::Instant;

use foldhash::HashMap;

/// One move, teleport or despawn that a bot sent for its avatar.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sent {
    /// The quantised position, or `None` for a despawn.
    pub(super) at: Option<[i64; 3]>,
    pub(super) jumped: bool,
    pub(super) when: Instant,
}

/// The records of each avatar, oldest first. All bots share one log.
pub(super) struct SentLog(HashMap<u64, RwLock<Vec<Sent>>>);

impl SentLog {
    pub(super) fn new(avatars: impl Iterator<Item = u64>) -> Self {
        Self(avatars.map(|avatar| (avatar, RwLock::default())).collect())
    }

    /// Call this before sending, so that nothing can arrive ahead of its record.
    pub(super) fn record(&self, avatar: u64, at: Option<[i64; 3]>, jumped: bool) {
        let mut sent = self.0[&avatar].write().unwrap_or_else(PoisonError::into_inner);
        sent.push(Sent { at, jumped, when: Instant::now() });
    }

    /// The records for an entity, or `None` if it is not a bot's avatar.
    pub(super) fn sent_by(&self, entity: u64) -> Option<RwLockReadGuard<'_, Vec<Sent>>> {
        Some(self.0.get(&entity)?.read().unwrap_or_else(PoisonError::into_inner))
    }
}
