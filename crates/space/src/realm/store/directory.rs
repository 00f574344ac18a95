//! From the game's ids to slots.

use foldhash::HashMap;

/// Most games count their ids up from zero. A table reads those in order, where a hash would
/// scatter them over memory.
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

    /// The id must be new.
    pub(super) fn insert(&mut self, id: u64, slot: u32) {
        self.len += 1;
        if id < SMALL_IDS {
            self.small.resize(self.small.len().max(id as usize + 1), VACANT);
            self.small[id as usize] = slot;
        } else {
            self.large.insert(id, slot);
        }
    }

    /// The id must be there.
    pub(super) fn remove(&mut self, id: u64) {
        self.len -= 1;
        if id < SMALL_IDS {
            self.small[id as usize] = VACANT;
        } else {
            self.large.remove(&id);
        }
    }
}
