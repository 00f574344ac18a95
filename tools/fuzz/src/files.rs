//! Maps, atlases and traces.

use std::fs;
use std::sync::LazyLock;
use std::time::Duration;

use purview_atlas::Atlas;
use purview_bake::{Options, bake};
use purview_map::Map;
use purview_replay::{Playback, Replay, Trace};
use purview_space::{Entity, Interest, Space};

use crate::Target;

const ATLAS_HEADER_BYTES: usize = 24;

/// Two halls with a door between them.
pub(crate) static HALLS: LazyLock<Atlas> = LazyLock::new(|| {
    let map = Map::from_ron(include_str!("../../../maps/heist.ron")).expect("the sample is sound");
    bake(&map, &Options::default().radius(12.0).max_area(20.0)).expect("the sample bakes")
});

/// A map in any format. One that is accepted comes back the same from RON.
pub const MAP: Target = Target {
    name: "map",
    run: |bytes| {
        let file = tempfile::NamedTempFile::new().expect("there is a folder for temporary files");
        fs::write(&file, bytes).expect("there is room for it");
        let map = Map::open(&file);
        map.inspect(|map| assert_eq!(Map::from_ron(&map.to_ron()).ok().as_ref(), Some(map))).is_ok()
    },
    samples: || {
        let samples = [
            include_str!("../../../maps/heist.ron"),
            include_str!("../../../maps/keep.tmx"),
            include_str!("../samples/cells.map"),
            include_str!("../samples/endless.tmj"),
            include_str!("../samples/levels.ldtk"),
            include_str!("../samples/rooms.dd2vtt"),
            include_str!("../samples/street.geojson"),
            include_str!("../samples/yard.wkt"),
        ];
        samples.map(Vec::from).into()
    },
};

/// The body of an atlas, which is given a true checksum. One that is accepted can be played on.
pub const ATLAS: Target = Target {
    name: "atlas",
    run: |body| {
        let (checksum, length) = (crc32fast::hash(body), body.len() as u64);
        let file =
            [b"PURVIEW\0\x01\0\0\0", &checksum.to_le_bytes()[..], &length.to_le_bytes(), body];
        Atlas::from_bytes(&file.concat()).map(play_on).is_ok()
    },
    samples: || vec![HALLS.to_bytes().split_off(ATLAS_HEADER_BYTES)],
};

fn play_on(atlas: Atlas) {
    atlas.stats();
    atlas.route([1.0, 1.0], [20.0, 6.0]);
    let Ok(mut space) = Space::new(atlas, Interest::radius(12.0).max_speed(20.0)) else { return };
    let places = [[1.0, 1.0], [9.5, 3.5], [12.0, 1.0], [10.5, 1.0], [-5.0, 3.0]];
    let players = places.map(|at| space.spawn(Entity::player(at)).expect("the place is finite"));
    for step in 0..3 {
        for (&player, [x, y]) in players.iter().zip(places) {
            space.move_to(player, [x, y + f64::from(step)]).expect("the place is finite");
        }
        space.tick(Duration::from_millis(100));
    }
}

/// A trace. One that is accepted can be written, read again and played.
pub const TRACE: Target = Target {
    name: "trace",
    run: |bytes| {
        let Ok(Ok(trace)) = str::from_utf8(bytes).map(Trace::from_csv) else { return false };
        let mut csv = Vec::new();
        trace.write_csv(&mut csv).expect("memory takes it");
        let again = Trace::from_csv(&String::from_utf8_lossy(&csv)).expect("it reads back");
        assert_eq!(again.entities(), trace.entities());
        let replay = Replay::new(HALLS.clone(), Interest::radius(12.0), &trace, Playback::at(2.0));
        replay.into_iter().for_each(|mut replay| (0..8).for_each(|_| _ = replay.tick()));
        true
    },
    samples: || vec![include_str!("../samples/walk.csv").into()],
};
