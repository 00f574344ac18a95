//! The held pairs of one tick, grouped by one of their two entities.

use crate::EntityId;

#[derive(Debug)]
pub(crate) struct HeldIndex {
    /// Where each slot's list starts in `others`, and one more entry for where the last one ends.
    starts: Vec<usize>,
    others: Vec<EntityId>,
}

impl HeldIndex {
    /// Groups pairs of slots by the first of each.
    pub(crate) fn new(mut pairs: Vec<[u32; 2]>, id: impl Fn(u32) -> EntityId) -> Self {
        pairs.sort_unstable_by_key(|&[key, other]| u64::from(key) << 32 | u64::from(other));
        let mut starts = Vec::new();
        for (index, &[key, _]) in pairs.iter().enumerate() {
            starts.resize(key as usize + 1, index);
        }
        starts.push(pairs.len());
        Self { starts, others: pairs.into_iter().map(|[_, other]| id(other)).collect() }
    }

    /// The entities that are paired with this one, in the order of their slots.
    pub(crate) fn get(&self, key: EntityId) -> &[EntityId] {
        match self.starts.get(key.index()..key.index() + 2) {
            Some(&[start, end]) => &self.others[start..end],
            _ => &[],
        }
    }
}
