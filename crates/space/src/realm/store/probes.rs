//! The probes that wait for the next tick.

use crate::realm::EntitySettings;
use crate::{Position, Stance};

/// Names a [probe](crate::realm::Realm::probe). It is valid until the second tick after it was made.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Probe(pub(crate) usize);

/// All that decides who holds an entity, as it was at one moment between two ticks.
#[doc(hidden)]
#[derive(Debug, Clone)]
pub struct EntityCopy {
    pub id: u64,
    pub at: Position,
    /// Where the entity's step began, unless it was spawned or teleported.
    pub from: Option<Position>,
    pub settings: EntitySettings,
    pub stance: Stance,
    /// The players to whom the entity was forced to be shown (true) or hidden (false).
    pub forced: Vec<(u64, bool)>,
}

#[derive(Debug)]
pub(crate) struct ProbeRecord {
    pub(crate) entity: EntityCopy,
    /// The probe of the entity's parent, which was made before this one.
    pub(crate) parent: Option<Probe>,
    /// The slot of the entity, or `u32::MAX` if the realm lacks it. Only a root is probed in a space.
    pub(crate) carrier: u32,
    /// It stands for a place, so only sight counts, and no game rule.
    pub(crate) is_place: bool,
}
