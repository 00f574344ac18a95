//! What one player remembers, and has yet to be told that it does or no longer does.

use std::collections::BTreeMap;
use std::sync::Arc;

use foldhash::HashSet;

use crate::wire::Writer;
use crate::{Channel, record};

#[derive(Debug, Default)]
pub(super) struct Memories {
    /// The ids that the player has been told to remember.
    sent: HashSet<u64>,
    /// By id, the states to send, each with the attributes that the player may see.
    to_remember: BTreeMap<u64, (Arc<Channel>, u64)>,
    to_forget: Vec<u64>,
}

impl Memories {
    pub(super) fn remember(&mut self, state: Arc<Channel>, attributes: u64) {
        self.to_remember.insert(state.entity, (state, attributes));
    }

    pub(super) fn forget(&mut self, entity: u64) {
        self.to_remember.remove(&entity);
        if self.sent.remove(&entity) {
            self.to_forget.push(entity);
        }
    }

    pub(super) fn is_waiting(&self) -> bool {
        !self.to_remember.is_empty()
    }

    /// Writes all that is forgotten, and then memories until they have taken `allowance` bytes.
    pub(super) fn write(&mut self, allowance: usize, out: &mut Writer) {
        for entity in self.to_forget.drain(..) {
            let mut fields = Writer::default();
            out.record(record::EXTENDED, 0).bytes(&fields.number(record::FORGET).number(entity).0);
        }
        let start = out.0.len();
        while out.0.len() - start < allowance
            && let Some((entity, (state, allowed))) = self.to_remember.pop_first()
        {
            let attributes = Vec::from_iter(state.values().filter(|it| allowed >> it.0 & 1 == 1));
            let mut fields = Writer::default();
            fields.number(record::REMEMBER).value(&(
                entity,
                state.class,
                state.name(),
                state.at,
                attributes,
            ));
            out.record(record::EXTENDED, 0).bytes(&fields.0);
            self.sent.insert(entity);
        }
    }
}
