//! Translates between C's entity handles and a space's ids.

use std::sync::atomic::{AtomicU32, Ordering};

use purview_space::EntityId;

use crate::status::{PurviewStatus, Result};

/// One entity of one space. An `id` of 0 is no entity.
#[repr(C)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct PurviewEntity {
    pub id: u64,
}

/// A handle is its entity's index, with a serial number in the high half. All spaces count together,
/// so that each refuses the handles of the others.
static NEXT_SERIAL: AtomicU32 = AtomicU32::new(0);

#[derive(Debug, Clone, Copy)]
pub(crate) struct Row {
    id: EntityId,
    pub(crate) handle: PurviewEntity,
    pub(crate) user_data: u64,
}

/// A row outlives its entity until the index is reused, because the last leaves still name it.
#[derive(Debug, Default)]
pub(crate) struct EntityTable(Vec<Row>);

impl EntityTable {
    pub(crate) fn insert(&mut self, id: EntityId, user_data: u64) -> PurviewEntity {
        let serial = NEXT_SERIAL.fetch_add(1, Ordering::Relaxed) % u32::MAX + 1;
        let handle = PurviewEntity { id: u64::from(serial) << 32 | id.index() as u64 };
        let row = Row { id, handle, user_data };
        self.0.resize(self.0.len().max(id.index() + 1), row);
        self.0[id.index()] = row;
        handle
    }

    /// The id may be that of a despawned entity, which the space itself refuses.
    #[inline]
    pub(crate) fn id(&self, handle: PurviewEntity) -> Result<EntityId> {
        match self.0.get(handle.id as u32 as usize) {
            Some(row) if row.handle == handle => Ok(row.id),
            _ => Err(PurviewStatus::StaleHandle
                .because("the entity has been despawned, or is not of this space")),
        }
    }

    #[inline]
    pub(crate) fn row(&self, id: EntityId) -> &Row {
        &self.0[id.index()]
    }
}
