//! Queries on space 0, the only space that observers are shown.

use std::collections::BTreeSet;

use purview_space::realm::{Handle, Realm};
use purview_space::{Atlas, Position, Space};

pub(super) fn main_space(realm: &Realm) -> &Space {
    realm.space(0).expect("space 0 cannot be removed")
}

/// A space's atlas, unless that is a level.
pub(super) fn flat_map(space: &Space) -> Option<&Atlas> {
    space.atlas().filter(|atlas| !atlas.is_level())
}

/// Every entity in space 0, in order of index.
pub(super) fn main_entities(realm: &Realm) -> Vec<Handle> {
    let is_present = |id: &u64| {
        realm.entity_settings(*id).is_ok_and(|settings| settings.present_in().contains(&0))
    };
    let mut entities: Vec<Handle> =
        realm.entities().filter(is_present).flat_map(|id| realm.handle(id)).collect();
    entities.sort_unstable_by_key(|entity| entity.index());
    entities
}

/// These entities, their relative descendants, and the ancestors of those, in order of index.
pub(super) fn with_passengers(realm: &Realm, roots: &[Handle]) -> Vec<Handle> {
    let mut passengers = BTreeSet::new();
    let mut stack = Vec::from_iter(roots.iter().flat_map(|root| realm.children(root.id())));
    while let Some(id) = stack.pop() {
        stack.extend(realm.children(id));
        if realm.is_relative(id) == Ok(true) {
            passengers.extend(std::iter::once(id).chain(realm.ancestors(id)));
        }
    }
    let mut all = roots.to_vec();
    all.extend(passengers.into_iter().flat_map(|id| realm.handle(id)));
    all.sort_by_key(|entity| entity.index());
    all.dedup();
    all
}

/// What one eye would see in space 0 if there were no obstacles.
pub(super) struct RadiusFilter {
    pub(super) radius: f64,
    centre: Position,
    /// Heights count everywhere but on a flat map.
    is_3d: bool,
}

impl RadiusFilter {
    /// Returns `None` if the eye is not in space 0.
    pub(super) fn around(realm: &Realm, eye: u64) -> Option<Self> {
        let settings = realm.entity_settings(eye).ok()?;
        if !settings.present_in().contains(&0) {
            return None;
        }
        let space = main_space(realm);
        Some(Self {
            radius: settings.radius.unwrap_or(space.interest().radius),
            centre: realm.position(eye).ok()?,
            is_3d: flat_map(space).is_none(),
        })
    }

    pub(super) fn contains(&self, realm: &Realm, entity: Handle) -> bool {
        let Ok(at) = realm.position(entity.id()) else { return false };
        let dx = at.x - self.centre.x;
        let dy = at.y - self.centre.y;
        let dz = if self.is_3d { at.z - self.centre.z } else { 0.0 };
        dx * dx + dy * dy + dz * dz <= self.radius * self.radius
    }
}
