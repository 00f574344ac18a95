//! Ticks the realm just before bevy_replicon sends, and hands it the changes.

use std::time::Duration;

use bevy::prelude::*;
use bevy_replicon::prelude::*;
use bevy_replicon::server::server_tick::ServerTick;
use bevy_replicon::server::visibility::client_visibility::ClientVisibility;
use bevy_replicon::server::visibility::filters_mask::FilterBit;
use bevy_replicon::server::visibility::registry::FilterRegistry;
use bevy_replicon::shared::replication::registry::ReplicationRegistry;
use purview_space::realm::Change;

use crate::entities::{Mirror, Scene};
use crate::occluders::Occluders;
use crate::{Occluder, Purview, Teleported};

/// Adds the [`Purview`] resource, and the systems that set visibility. Add it after `RepliconPlugins`.
#[derive(Debug, Default)]
pub struct PurviewPlugin;

/// The systems that decide who gets what. They run in `PostUpdate`, whenever the server is about to send.
#[derive(SystemSet, Debug, Clone, PartialEq, Eq, Hash)]
pub struct PurviewSystems;

#[derive(Resource)]
struct State {
    bit: FilterBit,
    mirror: Mirror,
    occluders: Occluders,
    last_tick: Duration,
}

impl Plugin for PurviewPlugin {
    fn build(&self, app: &mut App) {
        // bevy_replicon sends no despawn for an entity that is hidden and despawned between two sends.
        // So nothing is hidden until the moment before one.
        let systems = PurviewSystems
            .after(ServerSystems::IncrementTick)
            .before(ServerSystems::Send)
            .run_if(resource_changed::<ServerTick>)
            .run_if(in_state(ServerState::Running));
        let bit = app.world_mut().resource_scope(|world, mut filters: Mut<FilterRegistry>| {
            world.resource_scope(|world, mut registry: Mut<ReplicationRegistry>| {
                filters.register_scope::<Entity>(world, &mut registry, ScopeLifetime::WhileVisible)
            })
        });
        let state =
            State { bit, mirror: default(), occluders: default(), last_tick: Duration::ZERO };
        app.init_resource::<Purview>()
            .insert_resource(state)
            .configure_sets(PostUpdate, systems)
            .add_systems(PostUpdate, (read_scene, tick).chain().in_set(PurviewSystems));
    }
}

fn read_scene(
    mut commands: Commands,
    mut purview: ResMut<Purview>,
    mut state: ResMut<State>,
    scene: Scene,
    occluders: Query<(Entity, &Occluder)>,
    teleported: Query<Entity, With<Teleported>>,
) {
    let to_space = purview.to_space();
    state.mirror.update(&mut purview.realm, &scene, to_space);
    state.occluders.update(&mut purview.realm, &scene, &occluders, to_space);
    for entity in teleported {
        commands.entity(entity).try_remove::<Teleported>();
    }
}

fn tick(
    mut purview: ResMut<Purview>,
    mut state: ResMut<State>,
    mut clients: Query<(Entity, &mut ClientVisibility)>,
    time: Res<Time>,
) {
    let (State { bit, mirror, last_tick, .. }, realm) = (&mut *state, &mut purview.realm);
    // To bevy_replicon, an entity is visible until it is hidden.
    for (client, mut visibility) in &mut clients {
        if realm.player(client.to_bits()).is_none() {
            mirror.entities().for_each(|entity| visibility.set(entity, *bit, false));
        }
        mirror.added.iter().for_each(|&entity| visibility.set(entity, *bit, false));
        mirror.removed.iter().for_each(|&entity| visibility.set(entity, *bit, true));
    }
    mirror.update_players(realm, clients.iter().map(|(client, _)| client));

    let step = time.elapsed().saturating_sub(std::mem::replace(last_tick, time.elapsed()));
    for change in realm.tick(step) {
        let (player, entity, is_visible) = match *change {
            Change::Enter { player, entity, .. } => (player, entity, true),
            Change::Leave { player, entity, .. } => (player, entity, false),
            _ => continue,
        };
        let entity = Entity::from_bits(entity.id());
        if mirror.contains(entity)
            && let Ok((_, mut visibility)) = clients.get_mut(Entity::from_bits(player))
        {
            visibility.set(entity, *bit, is_visible);
        }
    }
}
