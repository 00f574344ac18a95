//! What a game remembers of the ops since the last tick, so that they can take effect in order.
//!
//! A tick sees only where the ops have left each entity. An op that may hide an entity would
//! therefore undo the moves, attributes and messages before it, so it first saves a [`PastState`].

use foldhash::HashMap;
use purview_protocol::Channel;
use purview_space::realm::{EntityCopy, Probe};

/// An entity as it was just before an op that may hide it or one of its descendants.
#[derive(Debug)]
pub struct PastState {
    /// The entity's index.
    pub index: u32,
    /// The number of its parent's past state, which is lower than its own.
    pub parent: Option<u32>,
    /// What decides who would have held it.
    pub entity: EntityCopy,
    /// What it had published.
    pub channel: Channel,
    /// How often it had teleported since the last tick. The count wraps around.
    pub jumps: u8,
    /// No earlier op had hidden it, so its holders of the last tick still held it.
    pub keeps_holders: bool,
    /// The realm's probe for it, once the tick has begun.
    pub probe: Option<Probe>,
}

/// What the ops since the last tick have done.
#[derive(Debug, Default)]
pub(super) struct Activity {
    /// By entity index. It is only as long as it has to be.
    entities: Vec<EntityActivity>,
    /// For an entity's index, where its messages since its last past state are in the pending queue.
    pub(super) messages: HashMap<u32, Vec<usize>>,
    /// An op has changed every player's view, so later changes to a view need no record.
    pub(super) all_views_changed: bool,
}

/// What the ops since the last tick have done to one entity.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct EntityActivity {
    pub(super) news: News,
    /// The entity has been spawned, or an op may have hidden it.
    pub(super) lost_holders: bool,
    pub(super) jumps: u8,
}

/// Whether an entity has been spawned or moved, had an attribute set, or emitted a message.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum News {
    #[default]
    None,
    /// It has, but no holder is waiting for that: it was the spawn, or a past state has it.
    Saved,
    /// It has only teleported since then.
    Teleported,
    /// It has done more since then.
    Unsaved,
}

impl Activity {
    #[inline]
    pub(super) fn of(&mut self, index: usize) -> &mut EntityActivity {
        if index >= self.entities.len() {
            self.entities.resize((index + 1).next_multiple_of(256), EntityActivity::default());
        }
        &mut self.entities[index]
    }

    pub(super) fn clear(&mut self) {
        self.entities.clear();
        self.messages.clear();
        self.all_views_changed = false;
    }
}
