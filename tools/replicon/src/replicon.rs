//! bevy_replicon's side, with a grid that reports only the entities that enter and leave the
//! radius.

use std::marker::PhantomData;
use std::time::Instant;

use bevy::ecs::component::Mutable;
use bevy::platform::collections::HashMap;
use bevy::prelude::*;
use bevy::state::app::StatesPlugin;
use bevy_replicon::prelude::*;
use bevy_replicon::server::visibility::client_visibility::ClientVisibility;
use bevy_replicon::server::visibility::filters_mask::FilterBit;
use bevy_replicon::server::visibility::registry::FilterRegistry;
use bevy_replicon::shared::replication::registry::ReplicationRegistry;
use bevy_replicon::test_app::{ServerTestAppExt, TestClientEntity};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::backend::{Backend, TickStats};
use crate::scene::{Point, Scene};

/// A way to put a position on the wire.
pub(crate) trait Position:
    Component<Mutability = Mutable> + PartialEq + Serialize + DeserializeOwned
{
    /// Takes the position both in map units and as a fraction of the map's size.
    fn new(at: Vec2, fraction: Vec2) -> Self;
}

#[derive(Component, PartialEq, Serialize, Deserialize)]
pub(crate) struct F32Position([f32; 2]);

/// Stored as bytes, because a `u16` would be serialised as a variable-length integer.
#[derive(Component, PartialEq, Serialize, Deserialize)]
pub(crate) struct U16Position([[u8; 2]; 2]);

impl Position for F32Position {
    fn new(at: Vec2, _: Vec2) -> Self {
        Self(at.into())
    }
}

impl Position for U16Position {
    fn new(_: Vec2, fraction: Vec2) -> Self {
        Self(fraction.to_array().map(|fraction| ((fraction * 65_535.0) as u16).to_le_bytes()))
    }
}

pub(crate) struct Replicon<P> {
    server: App,
    clients: Vec<Client>,
    entities: Vec<Entity>,
    in_range: FilterBit,
    radius: f32,
    bounds: [Vec2; 2],
    cells: HashMap<IVec2, Vec<(u32, Vec2)>>,
    position: PhantomData<P>,
}

struct Client {
    app: App,
    connection: Entity,
    /// The indices of the entities that are visible to this client, sorted.
    visible: Vec<u32>,
}

fn vector(point: Point) -> Vec2 {
    Vec2::new(point[0] as f32, point[1] as f32)
}

fn app<P: Position>() -> App {
    let mut app = App::new();
    let replicon = RepliconPlugins.set(ServerPlugin::new(PostUpdate));
    app.add_plugins((MinimalPlugins, StatesPlugin, replicon)).replicate::<P>().finish();
    app
}

impl<P: Position> Replicon<P> {
    pub(crate) fn new(scene: &Scene) -> Self {
        let mut server = app::<P>();
        let in_range = server.world_mut().resource_scope(|world, mut all: Mut<FilterRegistry>| {
            world.resource_scope(|world, mut registry: Mut<ReplicationRegistry>| {
                all.register_scope::<Entity>(world, &mut registry, ScopeLifetime::WhileVisible)
            })
        });
        let count = scene.steps[0].len();
        let connect = |_| {
            let mut app = app::<P>();
            server.connect_client(&mut app);
            let connection = **app.world().resource::<TestClientEntity>();
            // Every entity is visible until it is hidden.
            Client { app, connection, visible: (0..count as u32).collect() }
        };
        let clients = (0..scene.players).map(connect).collect();
        let spawn = |_| server.world_mut().spawn((Replicated, P::new(Vec2::ZERO, Vec2::ZERO))).id();
        let entities = (0..count).map(spawn).collect();
        Self {
            server,
            clients,
            entities,
            in_range,
            radius: scene.atlas.radius() as f32,
            bounds: scene.atlas.bounds().map(vector),
            cells: HashMap::default(),
            position: PhantomData,
        }
    }

    fn move_entities(&mut self, positions: &[Point]) {
        let [low, high] = self.bounds;
        let world = self.server.world_mut();
        let mut query = world.query::<&mut P>();
        for members in self.cells.values_mut() {
            members.clear();
        }
        for ((index, &entity), &point) in (0..).zip(&self.entities).zip(positions) {
            let at = vector(point);
            let mut position = query.get_mut(world, entity).expect("it was spawned");
            position.set_if_neq(P::new(at, (at - low) / (high - low)));
            self.cells.entry((at / self.radius).floor().as_ivec2()).or_default().push((index, at));
        }
    }

    fn update_visibility(&mut self, positions: &[Point]) {
        let world = self.server.world_mut();
        let mut near = Vec::new();
        for (client, &point) in self.clients.iter_mut().zip(positions) {
            let (eye, limit) = (vector(point), self.radius.powi(2));
            let own_cell = (eye / self.radius).floor().as_ivec2();
            let around = (0..9).map(|cell| own_cell + IVec2::new(cell % 3, cell / 3) - 1);
            let members = around.filter_map(|cell| self.cells.get(&cell)).flatten();
            near.clear();
            near.extend(
                members
                    .filter(|(_, at)| at.distance_squared(eye) <= limit)
                    .map(|&(index, _)| index),
            );
            near.sort_unstable();

            let mut visibility =
                world.get_mut::<ClientVisibility>(client.connection).expect("it is authorised");
            for (these, those, is_visible) in
                [(&near, &client.visible, true), (&client.visible, &near, false)]
            {
                for &index in these.iter().filter(|index| those.binary_search(index).is_err()) {
                    visibility.set(self.entities[index as usize], self.in_range, is_visible);
                }
            }
            std::mem::swap(&mut client.visible, &mut near);
        }
    }
}

impl<P: Position> Backend for Replicon<P> {
    fn tick(&mut self, positions: &[Point]) -> TickStats {
        let started = Instant::now();
        self.move_entities(positions);
        self.update_visibility(positions);
        self.server.update();
        let time = started.elapsed();

        let sent = self.server.world().resource::<ServerMessages>().iter_sent();
        let bytes = sent.map(|(_, _, message)| message.len()).sum();
        let mut held = 0;
        for Client { app, .. } in &mut self.clients {
            self.server.exchange_with_client(app);
            app.update();
            // The client's acknowledgements arrive at once, which is the best case for the server.
            self.server.exchange_with_client(app);
            held += app.world_mut().query::<&P>().iter(app.world()).len();
        }
        TickStats { time, bytes, held }
    }
}
