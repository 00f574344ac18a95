//! One space of a realm, and how the realm's settings become those of an entity in it.

use std::collections::BTreeMap;

use super::probes::ProbeRecord;
use crate::realm::EntitySettings;
use crate::{Change, Entity, EntityId, Perception, Space, SpaceError, Stance};

/// A space, with the way back from its ids to the realm's slots.
#[derive(Debug)]
pub(crate) struct RealmSpace {
    pub(crate) space: Space,
    /// By the space's slots. `None` for a probe, or an entity that the space had before it was added.
    pub(super) realm_slots: Vec<Option<u32>>,
    /// The number of the probe that each of these ids stands for, during a tick.
    probes: BTreeMap<EntityId, usize>,
}

/// How an entity subscribes, if somebody sees through it.
#[derive(Clone, Copy)]
pub(super) struct Viewpoint {
    pub(super) look_ahead: f64,
}

/// The slots of the viewpoints that perceive a probe, each with how.
pub(crate) type Sightings = Vec<(u32, Perception)>;

impl RealmSpace {
    pub(super) fn new(space: Space) -> Self {
        Self { space, realm_slots: Vec::new(), probes: BTreeMap::new() }
    }

    /// The realm's slot for the entity that has this index in the space.
    #[inline]
    pub(crate) fn realm_slot(&self, index: usize) -> Option<u32> {
        self.realm_slots.get(index).copied().flatten()
    }

    pub(super) fn spawn(
        &mut self,
        slot: Option<u32>,
        entity: Entity,
    ) -> Result<EntityId, SpaceError> {
        let id = self.space.spawn(entity)?;
        self.realm_slots.resize(self.realm_slots.len().max(id.index() + 1), None);
        self.realm_slots[id.index()] = slot;
        Ok(id)
    }

    /// Adds a publisher for a numbered probe, for the next tick.
    pub(super) fn add_probe(&mut self, number: usize, record: &ProbeRecord) {
        let ProbeRecord { entity: probe, carrier, .. } = record;
        let mut entity = Entity::actor(probe.at);
        entity.carrier = Some(*carrier);
        configure(&mut entity, &probe.settings, probe.stance, None);
        let Ok(id) = self.spawn(None, entity) else { return };
        if let Some(from) = probe.from {
            self.space.set_previous_position(id, from);
        }
        self.probes.insert(id, number);
    }

    pub(super) fn has_probes(&self) -> bool {
        !self.probes.is_empty()
    }

    /// Removes the probes after a tick. The slots that see one are added to its list in `viewpoints`.
    pub(super) fn take_probes(&mut self, viewpoints: &mut [Sightings]) {
        for change in self.space.changes() {
            if let Change::Enter { subscriber, publisher } = change
                && let Some(&number) = self.probes.get(publisher)
            {
                let perception = self.space.perception(*subscriber, *publisher);
                viewpoints[number].extend(self.realm_slot(subscriber.index()).zip(perception));
            }
        }
        for id in std::mem::take(&mut self.probes).into_keys() {
            self.space.despawn(id).expect("the probe was spawned before this tick");
        }
    }
}

pub(super) fn configure(
    entity: &mut Entity,
    settings: &EntitySettings,
    stance: Stance,
    viewpoint: Option<Viewpoint>,
) {
    entity.stance = stance;
    entity.range = settings.range;
    entity.body = settings.body;
    entity.max_speed = settings.max_speed;
    entity.ignores_ranges = entity.subscribes && viewpoint.is_none();
    if let Some(Viewpoint { look_ahead }) = viewpoint {
        entity.subscribes = true;
        entity.radius = settings.radius;
        entity.look_ahead = Some(look_ahead);
    } else if entity.subscribes {
        // A space's subscriber cannot stop being one, so it gets a radius of nothing instead, which
        // no range replaces.
        entity.radius = Some(0.0);
        entity.look_ahead = None;
    }
}
