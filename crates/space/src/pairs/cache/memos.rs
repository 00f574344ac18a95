//! The policy's memos for one subscriber's pairs. Few pairs have one, so they are stored apart.

use crate::prefetch::prefetch;

/// An index into [`Memos`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct MemoId(u16);

impl MemoId {
    /// Marks a pair that has no memo.
    pub(crate) const NONE: Self = Self(u16::MAX);
}

impl Default for MemoId {
    fn default() -> Self {
        Self::NONE
    }
}

/// A slab with 16-bit keys, which keep the pair table small.
#[derive(Default)]
pub(crate) struct Memos<Memo> {
    entries: Vec<Entry<Memo>>,
    first_free: MemoId,
}

struct Entry<Memo> {
    memo: Memo,
    /// If this entry is free, the next one that is.
    next_free: MemoId,
}

impl<Memo: Copy + Default> Memos<Memo> {
    #[inline]
    pub(crate) fn get(&self, id: MemoId) -> Memo {
        self.entries.get(usize::from(id.0)).map(|entry| entry.memo).unwrap_or_default()
    }

    /// Stores a pair's memo, and updates the pair's `id`. If the slab is full the memo is dropped,
    /// which only costs time.
    #[inline]
    pub(crate) fn put(&mut self, id: &mut MemoId, memo: Memo) {
        if let Some(entry) = self.entries.get_mut(usize::from(id.0)) {
            entry.memo = memo;
        } else if let Some(entry) = self.entries.get_mut(usize::from(self.first_free.0)) {
            entry.memo = memo;
            *id = std::mem::replace(&mut self.first_free, entry.next_free);
        } else if self.entries.len() < usize::from(MemoId::NONE.0) {
            *id = MemoId(self.entries.len() as u16);
            self.entries.push(Entry { memo, next_free: MemoId::NONE });
        }
    }

    /// Frees a pair's memo, if it has one, and clears the pair's `id`.
    #[inline]
    pub(crate) fn remove(&mut self, id: &mut MemoId) {
        if let Some(entry) = self.entries.get_mut(usize::from(id.0)) {
            entry.next_free = self.first_free;
            self.first_free = std::mem::take(id);
        }
    }

    #[inline]
    pub(crate) fn prefetch(&self, id: MemoId) {
        if let Some(entry) = self.entries.get(usize::from(id.0)) {
            // A large memo spans two cache lines.
            prefetch(&entry.memo);
            prefetch(&entry.next_free);
        }
    }
}
