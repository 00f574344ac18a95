//! Which doors are open, and which have changed.

use std::num::NonZeroU32;
use std::sync::Arc;

use foldhash::HashMap;
use purview_atlas::Atlas;

use crate::SpaceError;

/// The doors that changed at one tick.
#[derive(Debug, Clone, Default)]
pub(crate) struct DoorChanges {
    pub(crate) doors: Vec<usize>,
}

impl DoorChanges {
    pub(crate) fn is_empty(&self) -> bool {
        self.doors.is_empty()
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Doors {
    /// Whether each was last set to open.
    pub(super) open: Arc<[bool]>,
    /// A number that changes at each tick at which any door does.
    pub(super) version: NonZeroU32,
    pub(super) changes: DoorChanges,
    /// The doors that were set since the latest tick, even if they were then set back.
    edited: Vec<usize>,
    by_name: Arc<HashMap<String, usize>>,
}

impl Doors {
    /// The doors as they were baked.
    pub(super) fn new(atlas: Option<&Atlas>) -> Self {
        let doors = atlas.map_or(&[][..], Atlas::doors);
        Self {
            open: doors.iter().map(|door| door.open).collect(),
            version: NonZeroU32::MIN,
            changes: DoorChanges::default(),
            edited: Vec::new(),
            by_name: Arc::new(doors.iter().map(|door| door.name.clone()).zip(0..).collect()),
        }
    }

    pub(crate) fn index(&self, name: &str) -> Result<usize, SpaceError> {
        self.by_name.get(name).copied().ok_or_else(|| SpaceError::UnknownDoor(name.into()))
    }

    pub(crate) fn is_open(&self, door: usize) -> bool {
        self.open[door]
    }

    pub(crate) fn set_open(&mut self, door: usize, open: bool) {
        if self.open[door] != open {
            Arc::make_mut(&mut self.open)[door] = open;
            self.edited.push(door);
        }
    }

    /// Works out which doors differ from how they were at the tick before.
    pub(super) fn begin_tick(&mut self, were_open: &[bool]) {
        let has_changed = |&door: &usize| self.open[door] != were_open[door];
        self.changes.doors.clear();
        self.changes.doors.extend(self.edited.drain(..).filter(has_changed));
        if !self.changes.is_empty() {
            self.version = self.version.checked_add(1).unwrap_or(NonZeroU32::MIN);
        }
    }
}
