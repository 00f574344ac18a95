//! Creating, ticking and destroying a space.

use std::mem::MaybeUninit;
use std::time::Duration;

use purview_space::{EntityId, Space};

use crate::arguments::not_null;
use crate::atlas::PurviewAtlas;
use crate::changes::{self, PurviewChange, PurviewChanges};
use crate::entity_table::{EntityTable, PurviewEntity};
use crate::handles::Handles;
use crate::interest::PurviewInterest;
use crate::status::{PurviewStatus, Result, guard};

/// The entities in one world, and which subscribers hold which publishers. All edits take effect
/// together, at the next tick.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
#[allow(missing_docs)]
pub struct PurviewSpace {
    pub id: u64,
}

pub(crate) struct SpaceState {
    pub(crate) space: Space,
    pub(crate) entities: EntityTable,
    changes: Vec<PurviewChange>,
}

impl SpaceState {
    /// Refuses a despawned entity, which the space's own queries would only say nothing of.
    pub(crate) fn living(&self, entity: PurviewEntity) -> Result<EntityId> {
        let id = self.entities.id(entity)?;
        self.space.position(id)?;
        Ok(id)
    }
}

static SPACES: Handles<SpaceState> = Handles::new("space");

impl PurviewSpace {
    fn new(space: Space) -> Self {
        let state = SpaceState { space, entities: EntityTable::default(), changes: Vec::new() };
        Self { id: SPACES.insert(state) }
    }

    /// Runs the body of an exported function, with the space locked.
    #[inline]
    pub(crate) fn call(self, body: impl FnOnce(&mut SpaceState) -> Result) -> PurviewStatus {
        guard(|| SPACES.with(self.id, body))
    }
}

/// Creates an empty space on a map or a level.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_create(
    atlas: PurviewAtlas,
    interest: Option<&PurviewInterest>,
    space: Option<&mut MaybeUninit<PurviewSpace>>,
) -> PurviewStatus {
    guard(|| {
        let interest = not_null(interest, "interest")?.read()?;
        not_null(space, "space")?.write(PurviewSpace::new(Space::new(atlas.get()?, interest)?));
        Ok(())
    })
}

/// Creates an empty space in three dimensions, with no walls and no bounds.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_create_without_map(
    interest: Option<&PurviewInterest>,
    space: Option<&mut MaybeUninit<PurviewSpace>>,
) -> PurviewStatus {
    guard(|| {
        let interest = not_null(interest, "interest")?.read()?;
        not_null(space, "space")?.write(PurviewSpace::new(Space::without_map(interest)?));
        Ok(())
    })
}

/// Frees a space, with its entities and its changes.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_destroy(space: PurviewSpace) -> PurviewStatus {
    guard(|| SPACES.remove(space.id))
}

/// Ends a step of this many seconds, and gives each pair that entered or left, once.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_tick(
    space: PurviewSpace,
    seconds: f64,
    changes: Option<&mut MaybeUninit<PurviewChanges>>,
) -> PurviewStatus {
    space.call(|state| {
        let out = not_null(changes, "changes")?;
        let step = Duration::try_from_secs_f64(seconds).map_err(|_| {
            PurviewStatus::BadArgument.because(format_args!("a step cannot last {seconds} seconds"))
        })?;
        state.space.tick(step);
        changes::translate(&state.space, &state.entities, &mut state.changes);
        out.write(PurviewChanges { items: state.changes.as_ptr(), count: state.changes.len() });
        Ok(())
    })
}
