//! Plays a file of steps with a client for each entity, and prints what enters and leaves at the clients:
//! `play ATLAS STEPS`. `tools/engines/steps` has the format.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use bevy::prelude::*;
use bevy::state::app::StatesPlugin;
use bevy::time::TimeUpdateStrategy;
use bevy_replicon::prelude::*;
use bevy_replicon::test_app::{ServerTestAppExt, TestClientEntity};
use purview_bevy::space::{Atlas, Interest, Space};
use purview_bevy::{Purview, PurviewPlugin, SeesFor, Teleported};

fn app() -> App {
    let mut app = App::new();
    let replicon = RepliconPlugins.set(ServerPlugin::new(PostUpdate));
    app.add_plugins((MinimalPlugins, StatesPlugin, replicon, PurviewPlugin))
        .insert_resource(TimeUpdateStrategy::ManualDuration(Duration::from_millis(100)))
        .replicate::<Name>()
        .finish();
    app
}

fn main() -> Result {
    let [_, atlas, steps, ..] = &Vec::from_iter(std::env::args())[..] else {
        return Err("usage: play ATLAS STEPS".into());
    };
    let (atlas, steps) = (Atlas::open(atlas)?, std::fs::read_to_string(steps)?);
    let (mut server, interest) = (app(), Interest::radius(atlas.radius()));
    server.world_mut().resource_mut::<Purview>().set_space(Space::new(atlas, interest)?);
    let mut clients = BTreeMap::new();
    for name in steps.lines().filter_map(|line| line.split(' ').nth(1)) {
        clients.entry(name).or_insert_with(|| {
            let mut client = app();
            server.connect_client(&mut client);
            (client, BTreeSet::new())
        });
    }

    let (mut entities, mut tick) = (BTreeMap::new(), 0);
    for line in steps.lines() {
        let [verb, name, x, y, z] = Vec::from_iter(line.split(' '))[..] else {
            return Err(format!("{line:?} is no step").into());
        };
        let (at, world) =
            (Transform::from_xyz(x.parse()?, y.parse()?, z.parse()?), server.world_mut());
        match verb {
            "spawn" => {
                let eye = SeesFor(**clients[name].0.world().resource::<TestClientEntity>());
                entities.insert(
                    name,
                    world.spawn((Replicated, Name::new(name.to_owned()), at, eye)).id(),
                );
            }
            "despawn" => _ = world.despawn(entities[name]),
            "move" => _ = world.entity_mut(entities[name]).insert(at),
            "teleport" => _ = world.entity_mut(entities[name]).insert((at, Teleported)),
            _ => {
                server.update();
                for (name, (client, held)) in &mut clients {
                    server.exchange_with_client(client);
                    client.update();
                    print_changes(tick, name, client.world_mut(), held);
                }
                tick += 1;
            }
        }
    }
    Ok(())
}

fn print_changes(tick: u32, subscriber: &str, client: &mut World, held: &mut BTreeSet<String>) {
    let mut names = BTreeSet::from_iter(client.query::<&Name>().iter(client).map(Name::to_string));
    names.remove(subscriber);
    for publisher in names.symmetric_difference(held) {
        let event = if names.contains(publisher) { "enter" } else { "leave" };
        println!("{tick},{subscriber},{publisher},{event}");
    }
    *held = names;
}
