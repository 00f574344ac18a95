//! A map from the game's entity ids to slots.

use foldhash::HashMap;

/// Ids below this index an array. Most games count their ids up from zero, and an array keeps those
/// in order in memory, where a hash table would scatter them.
const SMALL_IDS: u64 = 1 << 21;

const VACANT: u32 = u32::MAX;

#[derive(Debug, Default)]
pub(super) struct Directory {
    small: Vec<u32>,
    large: HashMap<u64, u32>,
    len: usize,
}

impl Directory {
    pub(super) fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub(super) fn get(&self, id: u64) -> Option<u32> {
        if id < SMALL_IDS {
            self.small.get(id as usize).copied().filter(|&slot| slot != VACANT)
        } else {
            self.large.get(&id).copied()
        }
    }

    /// Adds an id that is not in the directory.
    pub(super) fn insert(&mut self, id: u64, slot: u32) {
        self.len += 1;
        if id < SMALL_IDS {
            self.small.resize(self.small.len().max(id as usize + 1), VACANT);
            self.small[id as usize] = slot;
        } else {
            self.large.insert(id, slot);
        }
    }

    /// Removes an id that is in the directory.
    pub(super) fn remove(&mut self, id: u64) {
        self.len -= 1;
        if id < SMALL_IDS {
            self.small[id as usize] = VACANT;
        } else {
            self.large.remove(&id);
        }
    }
}
