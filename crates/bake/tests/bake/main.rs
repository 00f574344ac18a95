//! Bakes maps, and checks the atlases against the maps that they came from.

mod bounded_work;
mod breakables;
mod file;
mod level_cuts;
mod mesh_queries;
mod refusals;
mod sight;
mod simplify;
mod surface;
mod tiles;
mod walks;

use purview_atlas::Atlas;
use purview_bake::{Options, bake};
use purview_map::Map;
use purview_testkit::{Oracle, Random, overlapping_map, seeded, seeds};

const RADIUS: f64 = 14.0;

/// A random map, with its atlas and its oracle.
struct Case {
    seed: u64,
    map: Map,
    atlas: Atlas,
    oracle: Oracle,
    random: Random,
}

fn cases(count: u64) -> impl Iterator<Item = Case> {
    seeds(count).map(|seed| {
        let map = overlapping_map(seed);
        let atlas = bake(&map, &Options::default().radius(RADIUS).max_area(4.0).walk_range(8.0));
        let atlas = atlas.unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        Case { seed, atlas, oracle: Oracle::new(&map), random: seeded(!seed), map }
    })
}
