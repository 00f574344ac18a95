//! The part of a world that changes while it runs: which doors are open.

use std::num::NonZeroU32;
use std::sync::Arc;

use foldhash::HashMap;
use purview_atlas::Atlas;
use purview_level::Filter;

use crate::SpaceError;

/// The changeable obstacles at one tick. A clone is cheap, so the history keeps one for each tick.
#[derive(Debug, Clone)]
pub(crate) struct Obstacles {
    pub(super) open_doors: Arc<[bool]>,
    version: NonZeroU32,
}

impl Obstacles {
    /// A number that changes at each tick at which any obstacle does.
    #[inline]
    pub(crate) fn version(&self) -> NonZeroU32 {
        self.version
    }

    /// Which of a level's triangles stop a query.
    #[inline]
    pub(super) fn filter(&self) -> Filter<'_> {
        Filter { open_doors: &self.open_doors }
    }
}

/// The obstacles that changed at one tick.
#[derive(Debug, Default)]
pub(crate) struct ObstacleChanges {
    pub(super) doors: Vec<usize>,
}

impl ObstacleChanges {
    pub(crate) fn is_empty(&self) -> bool {
        self.doors.is_empty()
    }
}

/// The obstacles at the latest tick, and the edits that wait for the next.
#[derive(Debug)]
pub(crate) struct ObstacleState {
    current: Obstacles,
    edited: Obstacles,
    /// The doors that were set since the latest tick, even if they were then set back.
    edited_doors: Vec<usize>,
    changes: ObstacleChanges,
    doors_by_name: HashMap<String, usize>,
}

impl ObstacleState {
    /// The obstacles as they were baked.
    pub(crate) fn new(atlas: Option<&Atlas>) -> Self {
        let doors = atlas.map_or(&[][..], Atlas::doors);
        let current = Obstacles {
            open_doors: doors.iter().map(|door| door.open).collect(),
            version: NonZeroU32::MIN,
        };
        Self {
            edited: current.clone(),
            current,
            edited_doors: Vec::new(),
            changes: ObstacleChanges::default(),
            doors_by_name: doors.iter().map(|door| door.name.clone()).zip(0..).collect(),
        }
    }

    /// The obstacles at the latest tick.
    #[inline]
    pub(crate) fn current(&self) -> &Obstacles {
        &self.current
    }

    /// The obstacles as they will be at the next tick.
    pub(crate) fn edited(&self) -> &Obstacles {
        &self.edited
    }

    /// What changed at the latest tick.
    pub(crate) fn changes(&self) -> &ObstacleChanges {
        &self.changes
    }

    pub(crate) fn is_door_open(&self, name: &str) -> Result<bool, SpaceError> {
        Ok(self.edited.open_doors[self.door(name)?])
    }

    pub(crate) fn set_door(&mut self, name: &str, open: bool) -> Result<(), SpaceError> {
        let door = self.door(name)?;
        if self.edited.open_doors[door] != open {
            Arc::make_mut(&mut self.edited.open_doors)[door] = open;
            self.edited_doors.push(door);
        }
        Ok(())
    }

    fn door(&self, name: &str) -> Result<usize, SpaceError> {
        self.doors_by_name.get(name).copied().ok_or_else(|| SpaceError::UnknownDoor(name.into()))
    }

    /// Makes the edits current.
    pub(crate) fn begin_tick(&mut self) {
        let Self { current, edited, edited_doors, changes, .. } = self;
        let has_changed = |&door: &usize| edited.open_doors[door] != current.open_doors[door];
        changes.doors.clear();
        changes.doors.extend(edited_doors.drain(..).filter(has_changed));
        if !changes.is_empty() {
            edited.version = edited.version.checked_add(1).unwrap_or(NonZeroU32::MIN);
            *current = edited.clone();
        }
    }
}
