//! The methods of a realm that ask who would hold an entity as it is between two ticks.

use super::store::ProbeRecord;
use super::{Access, EntityCopy, EntitySettings, Probe, Realm, RealmError};
use crate::{Position, Stance};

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

    /// Has the next tick work out who sees a place: who would see an entity that stood still there, with
    /// this [range](super::EntitySettings::range). Reach and classes do not count.
    pub fn probe_place(
        &mut self,
        space: u32,
        at: impl Into<Position>,
        range: Option<f64>,
    ) -> Result<Probe, RealmError> {
        self.space(space)?;
        let settings = EntitySettings {
            spaces: vec![space],
            range,
            max_speed: Some(0.0),
            ..Default::default()
        };
        settings.check()?;
        let entity = EntityCopy {
            id: 0,
            at: at.into().check()?,
            from: None,
            settings,
            stance: Stance::default(),
            forced: Vec::new(),
        };
        self.store.spaces.track_hearing();
        self.store.probes.push(ProbeRecord {
            entity,
            parent: None,
            carrier: u32::MAX,
            is_place: true,
        });
        Ok(Probe(self.store.probes.len() - 1))
    }

    /// The players who would have held a probed entity at the last tick, in order, each with its
    /// access. Players, eyes and doors count as they were at that tick, and nothing lingers.
    pub fn probe_holders(&self, probe: Probe) -> &[(u64, Access)] {
        self.rules.probe_holders(probe)
    }

    /// Copies an entity, for [`Realm::probe_copy`] in this realm or another.
    #[doc(hidden)]
    pub fn copy_entity(&self, id: u64) -> Result<EntityCopy, RealmError> {
        Ok(self.store.copy_entity(self.store.entities.slot(id)?))
    }

    /// Probes an entity that this realm need not have. A child needs the probe of its parent.
    #[doc(hidden)]
    pub fn probe_copy(&mut self, entity: EntityCopy, parent: Option<Probe>) -> Probe {
        let carrier = self.store.entities.find(entity.id).unwrap_or(u32::MAX);
        self.store.probes.push(ProbeRecord { entity, parent, carrier, is_place: false });
        Probe(self.store.probes.len() - 1)
    }
}
