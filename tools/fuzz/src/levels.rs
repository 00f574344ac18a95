//! Fuzz targets for 3D levels: their source files, and their atlases.

use std::fs;
use std::time::Duration;

use purview_atlas::Atlas;
use purview_bake::{Options, bake_level};
use purview_map::{DoorState, Level, Marker, Part, Up};
use purview_space::{Entity, Interest, Space};

use crate::Target;
use crate::files::{ATLAS_HEADER_BYTES, open_atlas_body};

/// A level in any format. Baking an accepted level, and using its atlas, must not panic.
pub const LEVEL: Target = Target {
    name: "level",
    run: |bytes| {
        let folder = tempfile::tempdir().expect("there is a folder for temporary files");
        // GLB and PNG are known by their first bytes, whatever the name.
        let name = if bytes.starts_with(b"{") { "level.gltf" } else { "level.obj" };
        for (name, bytes) in [(name, bytes), ("room.mtl", include_bytes!("../samples/room.mtl"))] {
            fs::write(folder.path().join(name), bytes).expect("there is room for it");
        }
        let Ok(level) = Level::open(folder.path().join(name)) else { return false };
        if let Ok(atlas) = bake_level(&level, &Options::default()) {
            run_queries(Atlas::from_bytes(&atlas.to_bytes()).expect("a new atlas reads back"));
        }
        true
    },
    samples: || {
        let samples: [&[u8]; 4] = [
            include_bytes!("../samples/decks.glb"),
            include_bytes!("../samples/decks.gltf"),
            include_bytes!("../samples/hill.png"),
            include_bytes!("../samples/room.obj"),
        ];
        samples.map(Vec::from).into()
    },
};

/// The body of a level's atlas, which is given a valid header. An accepted atlas must not panic
/// when used.
pub const LEVEL_ATLAS: Target = Target {
    name: "level_atlas",
    run: |body| {
        let Some(atlas) = open_atlas_body(2, body) else { return false };
        run_queries(atlas);
        true
    },
    samples: || {
        let mut level = Level::new(Up::Y);
        level.parts = vec![
            Part::cuboid("floor", [0.0, -1.0, 0.0], [8.0, 0.0, 8.0]),
            Part::cuboid("wall", [3.0, 0.0, 0.0], [4.0, 3.0, 6.0]),
            Part::cuboid("door", [3.0, 0.0, 6.0], [4.0, 3.0, 8.0]).door(DoorState::Closed),
        ];
        level.items.push(Marker::new("key", [6.0, 0.0, 2.0]));
        level.spawns.push(Marker::new("spawn", [1.0, 0.0, 1.0]));
        let atlas = bake_level(&level, &Options::default()).expect("the sample bakes");
        vec![atlas.to_bytes().split_off(ATLAS_HEADER_BYTES)]
    },
};

fn run_queries(atlas: Atlas) {
    atlas.stats();
    let interest = Interest::radius(12.0).max_speed(20.0).reach(8.0);
    let Ok(mut space) = Space::new(atlas, interest) else { return };
    let positions = [[1.0, 0.0, 1.0], [6.0, 0.0, 1.0], [3.5, 3.0, 3.0], [-5.0, -4.0, 3.0]];
    let players =
        positions.map(|at| space.spawn(Entity::player(at)).expect("the position is finite"));
    for step in 0..3 {
        for (&player, [x, y, z]) in players.iter().zip(positions) {
            space.move_to(player, [x, y, z + f64::from(step)]).expect("the position is finite");
        }
        space.tick(Duration::from_millis(100));
    }
}
