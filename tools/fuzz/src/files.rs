//! Fuzz targets for the file formats: maps, atlases and traces.

use std::fs;
use std::sync::LazyLock;
use std::time::Duration;

use purview_atlas::Atlas;
use purview_bake::{Options, bake};
use purview_map::Map;
use purview_replay::{ImportedTrace, Playback, Replay, Trace, TraceReader};
use purview_space::{Entity, Interest, Space};

use crate::Target;

pub(crate) const ATLAS_HEADER_BYTES: usize = 24;

/// The map that the sample world refers to.
const WORLD_ROOM: &str = include_str!("../../../maps/keep.tmx");

/// Two rooms with a door between them.
pub(crate) static SAMPLE_ATLAS: LazyLock<Atlas> = LazyLock::new(|| {
    let map = Map::from_ron(include_str!("../../../maps/heist.ron")).expect("the sample is valid");
    bake(&map, &Options::default().radius(12.0).max_area(20.0)).expect("the sample bakes")
});

/// A map in any format. An accepted map must be unchanged by a round trip through RON.
pub const MAP: Target = Target {
    name: "map",
    run: |bytes| {
        let folder = tempfile::tempdir().expect("there is a folder for temporary files");
        let file = folder.path().join("map");
        fs::write(&file, bytes).expect("there is room for it");
        for name in ["room.tmx", "room_1_2.tmx"] {
            fs::write(folder.path().join(name), WORLD_ROOM).expect("there is room for it");
        }
        let Ok(map) = Map::open(&file) else { return false };
        assert_eq!(Map::from_ron(&map.to_ron()).ok(), Some(map));
        true
    },
    samples: || {
        let samples = [
            include_str!("../../../maps/heist.ron"),
            include_str!("../../../maps/keep.tmx"),
            include_str!("../../../tests/released/3/mine.ron"),
            include_str!("../samples/cells.map"),
            include_str!("../samples/endless.tmj"),
            include_str!("../samples/levels.ldtk"),
            include_str!("../samples/park.geojson"),
            include_str!("../samples/rooms.dd2vtt"),
            include_str!("../samples/rooms.world"),
            include_str!("../samples/scene.json"),
            include_str!("../samples/street.geojson"),
            include_str!("../samples/tagged.ldtk"),
            include_str!("../samples/yard.wkt"),
        ];
        samples.map(Vec::from).into()
    },
};

/// The body of an atlas, which is given a valid header. An accepted atlas must not panic when used.
pub const ATLAS: Target = Target {
    name: "atlas",
    run: |body| {
        let Some(atlas) = open_atlas_body(3, body).or_else(|| open_atlas_body(1, body)) else {
            return false;
        };
        run_queries(atlas);
        true
    },
    samples: || {
        let breakable = include_bytes!("../../../tests/released/3/mine.atlas").to_vec();
        [SAMPLE_ATLAS.to_bytes(), breakable]
            .map(|mut file| file.split_off(ATLAS_HEADER_BYTES))
            .into()
    },
};

/// Opens the body of an atlas, under a valid header of this version.
pub(crate) fn open_atlas_body(version: u32, body: &[u8]) -> Option<Atlas> {
    let (checksum, length) = (crc32fast::hash(body), body.len() as u64);
    let header = [&version.to_le_bytes()[..], &checksum.to_le_bytes(), &length.to_le_bytes()];
    Atlas::from_bytes(&[b"PURVIEW\0", &header.concat()[..], body].concat()).ok()
}

fn run_queries(atlas: Atlas) {
    atlas.stats();
    atlas.route([1.0, 1.0], [20.0, 6.0]);
    let Ok(mut space) = Space::new(atlas, Interest::radius(12.0).max_speed(20.0)) else { return };
    let positions = [[1.0, 1.0], [9.5, 3.5], [12.0, 1.0], [10.5, 1.0], [-5.0, 3.0]];
    let players =
        positions.map(|at| space.spawn(Entity::player(at)).expect("the position is finite"));
    for step in 0..3 {
        for (&player, [x, y]) in players.iter().zip(positions) {
            space.move_to(player, [x, y + f64::from(step)]).expect("the position is finite");
        }
        space.tick(Duration::from_millis(100));
    }
}

/// A trace. An accepted trace must survive being written, read again and played.
pub const TRACE: Target = Target {
    name: "trace",
    run: |bytes| {
        let Ok(ImportedTrace { trace, .. }) = TraceReader::default().parse(bytes) else {
            return false;
        };
        trace.warnings(&SAMPLE_ATLAS, Interest::radius(12.0), Playback::at(2.0));
        let mut csv = Vec::new();
        trace.write_csv(&mut csv).expect("writing to memory cannot fail");
        let again = Trace::from_csv(&String::from_utf8_lossy(&csv)).expect("it reads back");
        assert_eq!(again.entities(), trace.entities());
        let replay =
            Replay::new(SAMPLE_ATLAS.clone(), Interest::radius(12.0), &trace, Playback::at(2.0));
        if let Ok(mut replay) = replay {
            for _ in 0..8 {
                replay.tick();
            }
        }
        true
    },
    samples: || {
        let samples: [&[u8]; 4] = [
            include_bytes!("../samples/walk.csv"),
            include_bytes!("../samples/walk.csv.gz"),
            include_bytes!("../samples/spreadsheet.csv"),
            include_bytes!("../samples/vectors.csv"),
        ];
        samples.map(Vec::from).into()
    },
};
