//! Times a file of steps with no binding, for the bindings to be compared with: `baseline ATLAS STEPS`.

use std::collections::HashMap;
use std::error::Error;
use std::time::{Duration, Instant};

use purview_space::{Atlas, Change, Entity, Interest, Space};

fn main() -> Result<(), Box<dyn Error>> {
    let [_, atlas, steps, ..] = &Vec::from_iter(std::env::args())[..] else {
        return Err("usage: baseline ATLAS STEPS".into());
    };
    let atlas = Atlas::open(atlas)?;
    let interest = Interest::radius(atlas.radius());
    let (mut space, mut ids) = (Space::new(atlas, interest)?, HashMap::new());
    let mut moves = Vec::new();
    for line in std::fs::read_to_string(steps)?.lines() {
        let [verb, number, x, y, z] = Vec::from_iter(line.split(' '))[..] else {
            return Err(format!("{line:?} is no step").into());
        };
        let at: [f64; 3] = [x.parse()?, y.parse()?, z.parse()?];
        match verb {
            "spawn" => _ = ids.insert(number, space.spawn(Entity::player(at))?),
            "despawn" => space.despawn(ids[number])?,
            "teleport" => space.teleport(ids[number], at)?,
            "move" => moves.push((ids[number], at)),
            _ => {
                let start = Instant::now();
                for (id, at) in moves.drain(..) {
                    space.move_to(id, at)?;
                }
                let changes = space.tick(Duration::from_millis(100));
                let enters = changes.iter().filter(|it| matches!(it, Change::Enter { .. })).count();
                println!("{} {enters}", start.elapsed().as_secs_f64() * 1e3);
            }
        }
    }
    Ok(())
}
