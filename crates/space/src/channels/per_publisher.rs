use crate::{Change, EntityId};

/// A channel for each publisher: the subscribers to send its updates to.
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
                    if let Some(place) = channel.iter().position(|&other| other == subscriber) {
                        channel.swap_remove(place);
                    }
                }
            }
        }
    }

    /// Those who hold a publisher that is in the space, in no particular order.
    pub fn subscribers(&self, publisher: EntityId) -> &[EntityId] {
        self.0.get(publisher.index()).map_or(&[], Vec::as_slice)
    }
}
