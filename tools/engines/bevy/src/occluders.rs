//! Brings the space's obstacles up to date with the `Occluder` components.

use bevy::ecs::entity::EntityHashMap;
use bevy::prelude::*;
use purview_space::Obstacle;
use purview_space::realm::Realm;

use crate::Occluder;
use crate::entities::Scene;
use crate::resource::SPACE;

/// For each entity that was last an occluder, whether the space refused it.
#[derive(Default)]
pub(crate) struct Occluders(EntityHashMap<bool>);

impl Occluders {
    /// An obstacle's name is its entity's, as `Display` writes that.
    pub(crate) fn update(
        &mut self,
        realm: &mut Realm,
        scene: &Scene,
        occluders: &Query<(Entity, &Occluder)>,
        to_space: Mat3,
    ) {
        for (entity, _) in self.0.extract_if(|&entity, _| !occluders.contains(entity)) {
            _ = realm.remove_obstacle(SPACE, &entity.to_string());
        }
        let turn = Quat::from_mat3(&to_space);
        for (entity, occluder) in occluders {
            let (transform, root) = (scene.transform(entity), scene.root(entity));
            let origin = root.map_or(Vec3::ZERO, |root| scene.transform(root).translation);
            let at = to_space * (transform.translation - origin);
            let rotation = (turn * transform.rotation * turn.inverse()).as_dquat().normalize();
            let mut obstacle = Obstacle::new(occluder.shape.clone(), at.as_dvec3().to_array())
                .rotation(rotation.to_array())
                .stops(occluder.stops)
                .max_speed(occluder.max_speed);
            obstacle.follows = root.map(Entity::to_bits);
            let result = realm.set_obstacle(SPACE, &entity.to_string(), obstacle);
            if self.0.insert(entity, result.is_err()) != Some(true)
                && let Err(error) = result
            {
                error!("Purview cannot update the occluder {entity}: {error}");
            }
        }
    }
}
