//! The methods of a realm that ask who would hold an entity as it is between two ticks.

use super::store::ProbeRecord;
use super::{Access, EntityCopy, Probe, Realm, RealmError};

impl Realm {
    /// Has the next tick work out who would hold an entity if it stayed as it is now. Call this
    /// before you despawn or hide an entity whose last moments players should still be told of.
    ///
    /// ```
    /// use purview_space::realm::{EntitySettings, Player, Realm};
    /// use purview_space::{Interest, Space};
    ///
    /// let mut realm = Realm::default();
    /// realm.add_space(0, Space::without_map(Interest::radius(30.0))?)?;
    /// realm.spawn(7, [0.0, 0.0], EntitySettings::default())?;
    /// realm.set_player(1, Player::with_eye(7));
    ///
    /// realm.spawn(8, [5.0, 0.0], EntitySettings::default())?;
    /// let bullet = realm.probe(8)?;
    /// realm.despawn(8)?;
    /// realm.tick(std::time::Duration::from_millis(100));
    /// assert!(matches!(realm.probe_holders(bullet), [(1, _)]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn probe(&mut self, id: u64) -> Result<Probe, RealmError> {
        let mut parent = None;
        for ancestor in Vec::from_iter(self.ancestors(id)).into_iter().rev() {
            parent = Some(self.probe_copy(self.copy_entity(ancestor)?, parent));
        }
        Ok(self.probe_copy(self.copy_entity(id)?, parent))
    }

    /// The players who would have held a probed entity at the last tick, in order, each with its
    /// access. Players, eyes and doors count as they were at that tick, and nothing lingers.
    pub fn probe_holders(&self, probe: Probe) -> &[(u64, Access)] {
        self.rules.probe_holders(probe)
    }

    /// Copies an entity, for [`Realm::probe_copy`] in this realm or another.
    #[doc(hidden)]
    pub fn copy_entity(&self, id: u64) -> Result<EntityCopy, RealmError> {
        let slot = self.store.entities.slot(id)?;
        let mut settings = self.store.entities.get(slot).settings.clone();
        // An eye shows itself to its team, and another realm may not know that this is one.
        settings.watches = self.store.is_viewpoint(slot);
        Ok(EntityCopy {
            id,
            at: self.store.entities.position(slot),
            from: self.store.spaces.previous_position(slot),
            settings,
            stance: self.store.entities.stance(slot),
            forced: self.forced(id).collect(),
            rotation: self.store.poses.rotation(slot),
            is_relative: self.store.poses.is_relative(slot),
        })
    }

    /// Probes an entity that this realm need not have. A child needs the probe of its parent.
    #[doc(hidden)]
    pub fn probe_copy(&mut self, entity: EntityCopy, parent: Option<Probe>) -> Probe {
        let carrier = self.store.entities.find(entity.id).unwrap_or(u32::MAX);
        self.store.probes.push(ProbeRecord { entity, parent, carrier });
        Probe(self.store.probes.len() - 1)
    }
}
