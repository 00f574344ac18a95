//! Purview inside a game that has its own netcode. Bake the town first:
//! `purview bake maps/town.ron -o town.atlas`

use std::error::Error;
use std::time::Duration;

use purview_space::{Atlas, Change, Entity, Interest, Space};

fn main() -> Result<(), Box<dyn Error>> {
    let atlas = Atlas::open(std::env::args().nth(1).unwrap_or("town.atlas".into()))?;
    let [from, to] = [atlas.spawns().first(), atlas.spawns().last()].map(|it| Some(it?.at));
    let route = from.zip(to).and_then(|(from, to)| atlas.route(from, to));
    let route = route.ok_or("the map needs two spawn points with a way between them")?;

    let mut space = Space::new(atlas.clone(), Interest::radius(8.0))?;
    let alice = space.spawn(Entity::player(route[0]))?;
    for item in atlas.items() {
        space.spawn(Entity::item(item.at))?;
    }
    for corner in route {
        space.move_to(alice, corner)?;
        for change in space.tick(Duration::from_secs(1)) {
            match change {
                Change::Enter { publisher, .. } => println!("send {publisher} to Alice"),
                Change::Leave { publisher, reason, .. } => println!("drop {publisher}: {reason:?}"),
            }
        }
    }
    Ok(())
}
