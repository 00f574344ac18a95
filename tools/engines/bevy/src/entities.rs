//! Brings the realm's entities and players up to date with Bevy's.

use bevy::ecs::entity::{EntityHashMap, EntityHashSet};
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_replicon::prelude::Replicated;
use purview_space::realm::{EntitySettings, Player, Realm, RealmError};

use crate::{Culled, SeesFor, Teleported};

type Parts = (Option<&'static Culled>, Option<&'static SeesFor>, Has<Replicated>, Has<Teleported>);

/// The server's entities and their hierarchy.
#[derive(SystemParam)]
pub(crate) struct Scene<'w, 's> {
    culled: Query<'w, 's, Entity, With<Culled>>,
    parts: Query<'w, 's, Parts>,
    transforms: Query<'w, 's, &'static Transform>,
    parents: Query<'w, 's, &'static ChildOf>,
    children: Query<'w, 's, &'static Children>,
}

impl Scene<'_, '_> {
    /// A headless server often has no `TransformPlugin`, so `GlobalTransform` may be stale.
    pub(crate) fn transform(&self, entity: Entity) -> Transform {
        let local = |entity| self.transforms.get(entity).copied().unwrap_or_default();
        self.parents.iter_ancestors(entity).fold(local(entity), |it, parent| local(parent) * it)
    }

    /// The outermost culled entity that this one is, or is part of.
    pub(crate) fn root(&self, entity: Entity) -> Option<Entity> {
        let ancestry = std::iter::once(entity).chain(self.parents.iter_ancestors(entity));
        ancestry.filter(|&it| self.culled.contains(it)).last()
    }
}

/// All that the realm is told of an entity, but for its position.
#[derive(Clone, Copy, PartialEq)]
struct Description {
    culled: Culled,
    client: Option<Entity>,
    /// The root that it goes with, unless it is one.
    root: Option<Entity>,
}

/// What the realm was last told.
#[derive(Default)]
pub(crate) struct Mirror {
    /// The entities whose visibility is Purview's. Each has the last description that the realm took.
    known: EntityHashMap<Option<Description>>,
    /// The entities whose last update was refused, so that each error is logged once.
    refused: EntityHashSet,
    present: EntityHashSet,
    /// The entities that the last update took on, and those that it let go.
    pub(crate) added: Vec<Entity>,
    pub(crate) removed: Vec<Entity>,
}

impl Mirror {
    pub(crate) fn entities(&self) -> impl Iterator<Item = Entity> {
        self.known.keys().copied()
    }

    pub(crate) fn contains(&self, entity: Entity) -> bool {
        self.known.contains_key(&entity)
    }

    pub(crate) fn update(&mut self, realm: &mut Realm, scene: &Scene, to_space: Mat3) {
        self.present.clear();
        self.added.clear();
        for root in scene.culled.iter().filter(|&it| scene.root(it) == Some(it)) {
            let origin = scene.transform(root).translation;
            for entity in std::iter::once(root).chain(scene.children.iter_descendants(root)) {
                let Ok((culled, sees_for, is_replicated, has_jumped)) = scene.parts.get(entity)
                else {
                    continue;
                };
                if culled.is_some() || is_replicated {
                    let root = (entity != root).then_some(root);
                    let (culled, client) =
                        (culled.copied().unwrap_or_default(), sees_for.map(|it| it.0));
                    let at = root.map_or(origin, |_| scene.transform(entity).translation - origin);
                    self.put(
                        realm,
                        entity,
                        Description { culled, client, root },
                        to_space * at,
                        has_jumped,
                    );
                }
            }
        }
        self.removed.clear();
        self.removed
            .extend(self.known.extract_if(|it, _| !self.present.contains(it)).map(|it| it.0));
        for entity in &self.removed {
            self.refused.remove(entity);
            // A child has gone already if its root has.
            _ = realm.despawn(entity.to_bits());
        }
    }

    fn put(
        &mut self,
        realm: &mut Realm,
        entity: Entity,
        new: Description,
        at: Vec3,
        has_jumped: bool,
    ) {
        self.present.insert(entity);
        let (id, at) = (entity.to_bits(), at.as_dvec3().to_array());
        let known = self.known.entry(entity).or_insert_with(|| {
            self.added.push(entity);
            None
        });
        let described = if *known == Some(new) { Ok(()) } else { describe(realm, id, new, at) };
        if described.is_ok() {
            *known = Some(new);
        }
        let put = if has_jumped { Realm::teleport } else { Realm::move_to };
        match described.and(put(realm, id, at)) {
            Ok(_) => _ = self.refused.remove(&entity),
            Err(error) if self.refused.insert(entity) => {
                error!("Purview cannot update {entity}: {error}")
            }
            Err(_) => {}
        }
    }

    /// Makes the realm's players the clients, each with its eyes.
    pub(crate) fn update_players(&self, realm: &mut Realm, clients: impl Iterator<Item = Entity>) {
        let mut eyes = EntityHashMap::from_iter(clients.map(|client| (client, Vec::new())));
        for (entity, description) in &self.known {
            if let Some(list) = description.and_then(|it| eyes.get_mut(&it.client?)) {
                list.push(entity.to_bits());
            }
        }
        for id in realm.players().filter(|&id| !eyes.contains_key(&Entity::from_bits(id))) {
            realm.remove_player(id);
        }
        for (client, list) in eyes {
            let mut player = Player::default();
            player.eyes = list;
            player.eyes.sort_unstable();
            if realm.player(client.to_bits()) != Some(&player) {
                realm.set_player(client.to_bits(), player);
            }
        }
    }
}

fn describe(realm: &mut Realm, id: u64, it: Description, at: [f64; 3]) -> Result<(), RealmError> {
    let Culled { radius, range, max_speed, body_radius, stance } = it.culled;
    stance.check()?;
    let mut settings = EntitySettings::default();
    (settings.radius, settings.range, settings.max_speed) = (radius, range, max_speed);
    settings.body = body_radius.unwrap_or_default();
    settings.owner = it.client.map(Entity::to_bits);
    settings.parent = it.root.map(Entity::to_bits);
    match realm.entity_settings(id).map(|old| old.parent == settings.parent) {
        Ok(has_same_parent) => {
            realm.set_entity_settings(id, settings)?;
            // A child's position is an offset, so a new parent must not make it sweep across the map.
            if !has_same_parent {
                realm.teleport(id, at)?;
            }
        }
        Err(_) => {
            realm.spawn(id, at, settings)?;
            realm.set_relative(id, true)?;
        }
    }
    realm.set_stance(id, stance)
}
