//! What a player remembers of one entity.

use std::any::Any;
use std::sync::Arc;

use crate::Position;
use crate::realm::{Access, EntityCopy};

/// The game's own copy of an entity's state.
pub(crate) type State = Arc<dyn Any + Send + Sync>;

/// An entity as a player last saw it.
#[derive(Debug, Clone)]
pub struct Memory {
    pub(super) entity: Arc<EntityCopy>,
    pub(super) state: Option<State>,
    pub(super) access: Access,
    pub(super) tick: u64,
}

impl Memory {
    /// The entity's id.
    pub fn id(&self) -> u64 {
        self.entity.id
    }

    /// The entity's class.
    pub fn class(&self) -> u32 {
        self.entity.settings.class
    }

    /// Where the entity was.
    pub fn position(&self) -> Position {
        self.entity.at
    }

    /// What the player could be told of it.
    pub fn access(&self) -> Access {
        self.access
    }

    /// The [state](crate::realm::Realm::set_seen_state) that it had, if that is of this type.
    pub fn state<T: Any + Send + Sync>(&self) -> Option<Arc<T>> {
        self.state.clone()?.downcast().ok()
    }

    /// Whether the two were made at the same tick, and give away as much.
    pub(super) fn is_same(&self, other: &Self) -> bool {
        (self.tick, self.access.attributes) == (other.tick, other.access.attributes)
    }
}

/// For passing memories between the realms of a cluster.
#[doc(hidden)]
impl Memory {
    pub fn new(entity: EntityCopy, state: State, attributes: u64, tick: u64) -> Self {
        let access = Access { attributes, ..Access::NO_ATTRIBUTES };
        Self { entity: entity.into(), state: Some(state), access, tick }
    }

    pub fn entity(&self) -> &EntityCopy {
        &self.entity
    }

    /// The last tick at which the player held the entity.
    pub fn tick(&self) -> u64 {
        self.tick
    }
}
