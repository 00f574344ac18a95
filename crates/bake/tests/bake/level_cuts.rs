//! Cutting a level's triangles where they meet loses none of their area, and makes few enough pieces.

use glam::DVec3;
use purview_bake::{Options, bake_level};
use purview_map::{DoorState, Level, Part, Up};
use purview_testkit::{Random, random_direction, seeded, seeds};
use rand::RngExt;

fn area([a, b, c]: [DVec3; 3]) -> f64 {
    (b - a).cross(c - a).length() / 2.0
}

/// Triangles that criss-cross. Their corners are within `jitter` of a
/// lattice, so many nearly share a plane, a line or a corner.
fn tangle(count: usize, jitter: f64, random: &mut Random) -> Vec<[DVec3; 3]> {
    let mut corner = || {
        let on_lattice = DVec3::from([(); 3].map(|()| f64::from(random.random_range(0..5)) * 5.0));
        on_lattice + random_direction(random) * jitter
    };
    Vec::from_iter((0..count).map(|_| [(); 3].map(|()| corner())))
}

/// The pieces that a bake makes of some triangles.
fn pieces(triangles: &[[DVec3; 3]]) -> Vec<[DVec3; 3]> {
    let mut level = Level::new(Up::Z);
    for (index, corners) in triangles.iter().enumerate() {
        let part = Part::new(index.to_string(), corners.map(Into::into).into(), vec![[0, 1, 2]]);
        // Pieces of two doors are both kept where they coincide.
        level.parts.push(part.door(DoorState::Closed));
    }
    let atlas = bake_level(&level, &Options::default().body_height(18.0)).unwrap();
    let level = atlas.level().unwrap();
    let corners = |it| level.sight().corners(it).map(|at| DVec3::from(level.to_own(at)));
    level.sight().triangles().map(corners).collect()
}

#[test]
fn triangles_that_nearly_coincide_keep_their_area() {
    for seed in seeds(8) {
        let jitter = [0.0, 6e-5, 2e-4, 1e-2][seed as usize % 4];
        let triangles = tangle(30, jitter, &mut seeded(seed));
        let [before, after] =
            [triangles.clone(), pieces(&triangles)].map(|it| it.into_iter().map(area).sum::<f64>());
        assert!((after / before - 1.0).abs() < 1e-4, "seed {seed}: {before} and {after}");
    }
}

#[test]
fn criss_crossing_triangles_make_a_bounded_number_of_pieces() {
    let count = 150;
    let pieces = pieces(&tangle(count, 2.0, &mut seeded(1))).len();
    assert!(pieces < 500 * count, "{pieces}");
}
