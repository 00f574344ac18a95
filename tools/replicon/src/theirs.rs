//! bevy_replicon, with a grid that tells it only of what enters and leaves the radius.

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

use crate::scene::{Place, Scene};
use crate::{Contestant, Tick};

/// A way to put a position on the wire.
pub(crate) trait Position:
    Component<Mutability = Mutable> + PartialEq + Serialize + DeserializeOwned
{
    /// From the place, and from its share of the way across the map.
    fn new(at: Vec2, share: Vec2) -> Self;
}

#[derive(Component, PartialEq, Serialize, Deserialize)]
pub(crate) struct Floats([f32; 2]);

/// As bytes, since a number would be written with a length of its own.
#[derive(Component, PartialEq, Serialize, Deserialize)]
pub(crate) struct Shorts([[u8; 2]; 2]);

impl Position for Floats {
    fn new(at: Vec2, _: Vec2) -> Self {
        Self(at.into())
    }
}

impl Position for Shorts {
    fn new(_: Vec2, share: Vec2) -> Self {
        Self(share.to_array().map(|share| ((share * 65_535.0) as u16).to_le_bytes()))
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
    /// In order.
    shown: Vec<u32>,
}

fn vector(place: Place) -> Vec2 {
    Vec2::new(place[0] as f32, place[1] as f32)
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
            // All is visible until it is hidden.
            Client { app, connection, shown: (0..count as u32).collect() }
        };
        let clients = (0..scene.players).map(connect).collect();
        let spawn = |_| server.world_mut().spawn((Replicated, P::new(Vec2::ZERO, Vec2::ZERO))).id();
        let entities = (0..count).map(spawn).collect();
        let (radius, bounds) = (scene.atlas.radius() as f32, scene.atlas.bounds().map(vector));
        let (cells, position) = Default::default();
        Self { server, clients, entities, in_range, radius, bounds, cells, position }
    }

    fn place(&mut self, places: &[Place]) {
        let ([low, high], world) = (self.bounds, self.server.world_mut());
        let mut positions = world.query::<&mut P>();
        self.cells.values_mut().for_each(Vec::clear);
        for ((number, &entity), &place) in (0..).zip(&self.entities).zip(places) {
            let at = vector(place);
            let mut position = positions.get_mut(world, entity).expect("it was spawned");
            position.set_if_neq(P::new(at, (at - low) / (high - low)));
            self.cells.entry((at / self.radius).floor().as_ivec2()).or_default().push((number, at));
        }
    }

    fn filter(&mut self, places: &[Place]) {
        let (world, mut near) = (self.server.world_mut(), Vec::new());
        for (client, &place) in self.clients.iter_mut().zip(places) {
            let (eye, limit) = (vector(place), self.radius.powi(2));
            let home = (eye / self.radius).floor().as_ivec2();
            let around = (0..9).map(|cell| home + IVec2::new(cell % 3, cell / 3) - 1);
            let members = around.filter_map(|cell| self.cells.get(&cell)).flatten();
            near.clear();
            near.extend(members.filter(|it| it.1.distance_squared(eye) <= limit).map(|it| it.0));
            near.sort_unstable();

            let mut visibility =
                world.get_mut::<ClientVisibility>(client.connection).expect("it is authorised");
            for (these, those, is_visible) in
                [(&near, &client.shown, true), (&client.shown, &near, false)]
            {
                for &number in these.iter().filter(|it| those.binary_search(it).is_err()) {
                    visibility.set(self.entities[number as usize], self.in_range, is_visible);
                }
            }
            std::mem::swap(&mut client.shown, &mut near);
        }
    }
}

impl<P: Position> Contestant for Replicon<P> {
    fn tick(&mut self, places: &[Place]) -> Tick {
        let started = Instant::now();
        self.place(places);
        self.filter(places);
        self.server.update();
        let time = started.elapsed();

        let sent = self.server.world().resource::<ServerMessages>().iter_sent();
        let (bytes, mut held) = (sent.map(|(_, _, message)| message.len()).sum(), 0);
        for Client { app, .. } in &mut self.clients {
            self.server.exchange_with_client(app);
            app.update();
            // Its acknowledgements arrive at once, which is the best case for the server.
            self.server.exchange_with_client(app);
            held += app.world_mut().query::<&P>().iter(app.world()).len();
        }
        Tick { time, bytes, held }
    }
}
