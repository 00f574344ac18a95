//! A channel for each publisher.

use crate::{Change, EntityId};

/// For each publisher of one space, the subscribers to send its updates to.
#[derive(Debug, Clone, Default)]
pub struct Channels(Vec<Vec<EntityId>>);

impl Channels {
    /// Follows a space. Give it the changes of every tick.
    pub fn apply(&mut self, changes: &[Change]) {
        for &change in changes {
            let index = change.publisher().index();
            if self.0.len() <= index {
                self.0.resize_with(index + 1, Vec::new);
            }
            let channel = &mut self.0[index];
            match change {
                Change::Enter { subscriber, .. } => channel.push(subscriber),
                Change::Leave { subscriber, .. } => {
                    if let Some(index) = channel.iter().position(|&other| other == subscriber) {
                        channel.swap_remove(index);
                    }
                }
            }
        }
    }

    /// The subscribers that hold a publisher which is in the space, in no particular order.
    pub fn subscribers(&self, publisher: EntityId) -> &[EntityId] {
        let channel = self.0.get(publisher.index()).map_or(&[][..], Vec::as_slice);
        let is_same_space = channel.first().is_some_and(|first| first.space == publisher.space);
        if is_same_space { channel } else { &[] }
    }
}
