//! Writing and reading atlas files, intact and damaged.

use purview_atlas::Atlas;
use purview_bake::{Options, bake};
use purview_map::Place;
use purview_testkit::{random_map, seeded, seeds};
use rand::RngExt;

const HEADER_BYTES: usize = 24;

fn atlas() -> Atlas {
    let mut map = random_map(1);
    map.items.push(Place::new("", [1.0, 2.0]));
    map.spawns.push(Place::new("gate", [3.0, 4.0]));
    bake(&map, &Options::default()).unwrap()
}

fn refusal(bytes: &[u8]) -> String {
    Atlas::from_bytes(bytes).unwrap_err().to_string()
}

#[test]
fn an_atlas_reads_back_unchanged() {
    let (folder, atlas) = (tempfile::tempdir().unwrap(), atlas());
    let path = folder.path().join("town.atlas");
    atlas.save(&path).unwrap();
    let read = Atlas::open(&path).unwrap();
    assert_eq!(read.to_bytes(), atlas.to_bytes());
    assert_eq!(read.doors(), random_map(1).doors);
    assert_eq!(read.spawns(), [Place::new("gate", [3.0, 4.0])]);
}

#[test]
fn the_bytes_are_the_same_on_any_number_of_threads() {
    let on_threads = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| atlas().to_bytes())
    };
    assert!(on_threads(1) == on_threads(2) && on_threads(1) == on_threads(7));
}

#[test]
fn a_damaged_or_newer_file_is_refused_with_its_cause() {
    let bytes = atlas().to_bytes();
    let changed = |index: usize| {
        let mut bytes = bytes.clone();
        bytes[index] += 1;
        bytes
    };
    assert!(refusal(b"").contains("not an atlas"));
    assert!(refusal(&bytes[..12]).contains("truncated"));
    assert!(refusal(&bytes[..bytes.len() - 1]).contains("truncated"));
    assert!(refusal(&[&bytes[..], b"!"].concat()).contains("checksum"));
    assert!(refusal(&changed(HEADER_BYTES)).contains("checksum"));
    assert!(refusal(&changed(8)).contains("damaged"));
    assert!(refusal(&[&bytes[..8], &[4], &bytes[9..]].concat()).contains("version 4 is newer"));
}

#[test]
fn damage_under_a_matching_checksum_is_refused_or_harmless() {
    let (intact, mut refused) = (atlas().to_bytes(), 0);
    for seed in seeds(400) {
        let (mut random, mut bytes) = (seeded(seed), intact.clone());
        bytes[random.random_range(HEADER_BYTES..intact.len())] = random.random();
        let checksum = crc32fast::hash(&bytes[HEADER_BYTES..]);
        bytes[12..16].copy_from_slice(&checksum.to_le_bytes());
        let Ok(atlas) = Atlas::from_bytes(&bytes) else {
            refused += 1;
            continue;
        };
        let [low, high] = atlas.bounds();
        atlas.route(low, high);
        for tile in atlas.tiles() {
            assert!(atlas.seen_from(tile).all(|other| atlas.corners(other).is_some()));
            assert!(atlas.least_walk(tile, atlas.locate(low)) >= 0.0);
        }
    }
    assert!(refused > 50);
}
