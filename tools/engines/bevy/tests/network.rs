//! A real server and two real clients, over TCP on loopback.

#![allow(missing_docs)]

use std::time::{Duration, Instant};

use bevy::prelude::*;
use bevy::state::app::StatesPlugin;
use bevy::time::TimeUpdateStrategy;
use bevy_replicon::prelude::*;
use bevy_replicon_example_backend::{ExampleClient, ExampleServer, RepliconExampleBackendPlugins};
use purview_bevy::map::{Door, Map, Shape, Up, Wall};
use purview_bevy::space::{Explanation, Interest, ObstacleShape, Space};
use purview_bevy::{Culled, Occluder, Purview, PurviewPlugin, SeesFor, Teleported, bake};

const WEST: Vec3 = Vec3::new(10.0, 10.0, 0.0);
const EAST: Vec3 = Vec3::new(30.0, 10.0, 0.0);

/// A wall runs along x = 20, from y = 0 to 30. Alice stands level with its end, and Bob on its other side.
struct Game {
    server: App,
    clients: Vec<App>,
    /// Every client has this entity, whose x counts the ticks.
    clock: Entity,
    alice: Entity,
}

fn app() -> App {
    let mut app = App::new();
    let replicon = RepliconPlugins.set(ServerPlugin::new(PostUpdate));
    app.add_plugins((
        MinimalPlugins,
        StatesPlugin,
        replicon,
        RepliconExampleBackendPlugins,
        PurviewPlugin,
    ))
    .insert_resource(TimeUpdateStrategy::ManualDuration(Duration::from_millis(100)))
    .replicate::<Name>()
    .replicate::<Transform>()
    .finish();
    app
}

fn sight_only() -> Interest {
    Interest::radius(30.0).max_speed(5.0).reach(0.0).linger(0.0)
}

impl Game {
    fn new() -> Self {
        let mut map = Map::new(Shape::rect([0.0, 0.0], [40.0, 40.0]));
        map.walls.push(Wall::solid([[20.0, 0.0], [20.0, 30.0]]));
        map.doors.push(Door::new("gate", [20.0, 19.0], [20.0, 21.0]));
        let mut server = app();
        server.insert_resource(ExampleServer::new(0).unwrap());
        let clock = server.world_mut().spawn((Replicated, Transform::default())).id();
        let mut game = Self { server, clients: Vec::new(), clock, alice: clock };
        let atlas = bake::bake(&map, &default()).unwrap();
        game.purview().set_space(Space::new(atlas, sight_only()).unwrap());
        let [first, second] = [game.join(), game.join()];
        game.alice = game.spawn("alice", Vec3::new(15.0, 30.0, 0.0), SeesFor(first));
        game.spawn("bob", Vec3::new(35.0, 10.0, 0.0), SeesFor(second));
        game
    }

    /// Returns the server's entity for the new client.
    fn join(&mut self) -> Entity {
        let mut client = app();
        let address = self.server.world().resource::<ExampleServer>().local_addr().unwrap();
        client.insert_resource(ExampleClient::new(address).unwrap());
        let old = self.authorized();
        until(|| {
            client.update();
            self.server.update();
            self.authorized().len() > old.len()
        });
        self.clients.push(client);
        self.authorized().into_iter().find(|it| !old.contains(it)).unwrap()
    }

    fn authorized(&mut self) -> Vec<Entity> {
        let world = self.server.world_mut();
        world.query_filtered::<Entity, With<AuthorizedClient>>().iter(world).collect()
    }

    fn purview(&mut self) -> Mut<'_, Purview> {
        self.server.world_mut().resource_mut()
    }

    fn spawn(&mut self, name: &'static str, at: Vec3, more: impl Bundle) -> Entity {
        let bundle = (Replicated, Name::new(name), Transform::from_translation(at), more);
        self.server.world_mut().spawn(bundle).id()
    }

    fn edit(&mut self, entity: Entity) -> EntityWorldMut<'_> {
        self.server.world_mut().entity_mut(entity)
    }

    fn jump(&mut self, entity: Entity, to: Vec3) {
        self.edit(entity).insert((Transform::from_translation(to), Teleported));
    }

    /// Ticks, waits until each client has that tick, and gives the names that each then has.
    fn tick(&mut self) -> Vec<String> {
        let mut clock = self.server.world_mut().get_mut::<Transform>(self.clock).unwrap();
        clock.translation.x += 1.0;
        let now = *clock;
        self.server.update();
        let names = |client: &mut App| {
            until(|| {
                client.update();
                let world = client.world_mut();
                world.query_filtered::<&Transform, Without<Name>>().iter(world).any(|it| *it == now)
            });
            let world = client.world_mut();
            let mut names = Vec::from_iter(world.query::<&Name>().iter(world).map(Name::as_str));
            names.sort_unstable();
            names.join(" ")
        };
        self.clients.iter_mut().map(names).collect()
    }

    /// Lets the last edit take full effect.
    fn settle(&mut self) -> Vec<String> {
        self.tick();
        self.tick();
        self.tick()
    }
}

fn until(mut condition: impl FnMut() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(20);
    while !condition() {
        assert!(Instant::now() < deadline, "timed out");
        std::thread::sleep(Duration::from_millis(1));
    }
}

#[test]
fn a_guard_does_not_exist_behind_the_wall_and_arrives_before_it_is_in_sight() {
    let mut game = Game::new();
    let guard = game.spawn("guard", Vec3::new(25.0, 20.0, 0.0), Culled::default());
    assert_eq!(game.tick(), ["alice", "bob guard"]);
    let mut y = 20.1;
    while game.tick()[0] == "alice" && y < 31.0 {
        y += 0.4;
        game.edit(guard).insert(Transform::from_xyz(25.0, y, 0.0));
    }
    // The guard is in Alice's sight from y = 30.
    assert!((28.0..30.0).contains(&y), "{y}");
    game.jump(guard, EAST);
    assert_eq!(game.tick(), ["alice", "bob guard"]);
    assert!(!game.edit(guard).contains::<Teleported>());
    game.edit(guard).despawn();
    assert_eq!(game.tick(), ["alice", "bob"]);
}

#[test]
fn descendants_go_with_their_root_and_may_see() {
    let mut game = Game::new();
    let cart = game.spawn("cart", EAST, Culled::default());
    let mount = game.server.world_mut().spawn(ChildOf(cart)).id();
    let lamp = game.spawn("lamp", Vec3::X, ChildOf(mount));
    assert_eq!(game.tick(), ["alice", "bob cart lamp"]);
    game.jump(cart, WEST);
    assert_eq!(game.tick(), ["alice cart lamp", "bob"]);

    let alice = game.alice;
    game.edit(alice).insert((ChildOf(cart), Transform::from_xyz(20.0, 0.0, 0.0)));
    assert_eq!(game.tick(), ["alice bob cart lamp", "bob"]);
    game.edit(lamp).remove::<ChildOf>();
    assert_eq!(game.tick()[1], "bob lamp");
}

#[test]
fn clients_and_components_come_and_go() {
    let mut game = Game::new();
    let chest = game.spawn("chest", WEST, ());
    assert_eq!(game.tick(), ["alice chest", "bob chest"]);
    game.edit(chest).insert(Culled::default());
    assert_eq!(game.tick(), ["alice chest", "bob"]);
    game.edit(chest).insert(Culled::default().range(3.0));
    assert_eq!(game.tick(), ["alice", "bob"]);

    game.clients.pop();
    until(|| game.tick().len() == game.authorized().len());
    let late = game.join();
    assert_eq!(game.tick(), ["alice", ""]);
    game.spawn("ward", WEST, SeesFor(late));
    assert_eq!(game.tick(), ["alice ward", "alice chest ward"]);
    game.edit(chest).remove::<Culled>();
    assert_eq!(game.tick()[0], "alice chest ward");
}

#[test]
fn doors_and_occluders_change_on_either_plane() {
    for up in [Up::Z, Up::Y] {
        let at = |x, y| if up == Up::Z { Vec3::new(x, y, 0.0) } else { Vec3::new(x, 7.0, y) };
        let mut game = Game::new();
        game.purview().set_flat_up(up);
        let (alice, guard) = (game.alice, game.spawn("guard", at(25.0, 20.0), Culled::default()));
        game.jump(alice, at(5.0, 20.0));
        game.settle();
        assert_eq!(game.purview().explain(alice, guard), Explanation::Door { name: "gate".into() });
        assert!(game.purview().set_door("hatch", true).is_err());
        game.purview().set_door("gate", true).unwrap();
        assert_eq!(game.tick()[0], "alice guard");

        // The plank reaches along x from beside the line of sight, until it swings toward lower y.
        let plank = Occluder::new(ObstacleShape::Polygon(vec![[0.0, 0.0], [9.0, 0.0]]));
        let place = Transform::from_translation(at(10.0, 24.0));
        let plank = game.server.world_mut().spawn((plank, place)).id();
        assert_eq!(game.settle()[0], "alice guard");
        let swing = Quat::from_rotation_arc(Vec3::X, at(0.0, -1.0) - at(0.0, 0.0));
        game.edit(plank).insert(place.with_rotation(swing));
        assert_eq!(game.settle()[0], "alice");
        game.edit(plank).despawn();
        assert_eq!(game.tick()[0], "alice guard");
    }
}

#[test]
fn an_entity_with_a_bad_value_keeps_its_last_good_one_or_stays_hidden() {
    let mut game = Game::new();
    let ghost = game.spawn("ghost", Vec3::NAN, Culled::default());
    let imp = game.spawn("imp", WEST, Culled::default().radius(-1.0));
    assert_eq!(game.settle(), ["alice", "bob"]);
    game.jump(ghost, WEST);
    game.edit(imp).insert(Culled::default());
    assert_eq!(game.tick(), ["alice ghost imp", "bob"]);

    let alice = game.alice;
    game.edit(alice)
        .insert((Transform::from_translation(Vec3::NAN), Culled::default().radius(-1.0)));
    assert_eq!(game.settle(), ["alice ghost imp", "bob"]);
}

#[cfg(feature = "mesh")]
#[test]
fn a_level_is_baked_from_meshes() {
    let mut level = purview_bevy::map::Level::new(Up::Y);
    let (wall, place) =
        (Mesh::from(Cuboid::new(1.0, 90.0, 30.0)), Transform::from_xyz(20.0, 20.0, 0.0));
    level.parts.push(purview_bevy::part_from_mesh("wall", &wall, place).unwrap());
    let atlas = bake::bake_level(&level, &default()).unwrap();
    let mut game = Game::new();
    game.purview().set_space(Space::new(atlas, sight_only()).unwrap());
    let (alice, guard) = (game.alice, game.spawn("guard", EAST, Culled::default()));
    assert_eq!(game.tick(), ["alice", "bob guard"]);
    assert_eq!(game.purview().explain(alice, guard).blocker(), Some("wall"));
}
