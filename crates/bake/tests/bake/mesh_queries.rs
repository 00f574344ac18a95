//! The run-time queries of the mesh, which need a baked map to run on.

use purview_mesh::{Disc, Passage};
use purview_testkit::{point_in, point_near};
use rand::RngExt;

use crate::{Case, cases};

#[test]
fn a_ray_and_a_beam_of_no_width_agree_with_the_oracle() {
    for Case { seed, map, atlas, oracle, mut random } in cases(30) {
        let (mesh, passage) = (atlas.mesh(), Passage::sight(&oracle.open_doors));
        let mut disagreements = 0;
        for _ in 0..2000 {
            let [from, to] = [(); 2].map(|()| point_in(&map, &mut random));
            let [a, b] = [from, to].map(|at| Disc { centre: mesh.locate(at.into()), radius: 0.0 });
            let sees = oracle.sees(from, to);
            let beam = mesh.discs_see(a, b, passage);
            assert!(beam || !sees, "seed {seed}: {from:?} sees {to:?}");
            let ray = mesh.first_wall(a.centre, b.centre.at, passage).is_none();
            disagreements += u32::from(beam != sees || ray != sees);
        }
        assert!(disagreements <= 2, "seed {seed}: {disagreements} answers differ");
    }
}

#[test]
fn a_beam_finds_every_line_between_two_discs_and_few_that_are_not() {
    let (mut found, mut confirmed) = (0, 0);
    for Case { seed, map, atlas, oracle, mut random } in cases(30) {
        let (mesh, passage) = (atlas.mesh(), Passage::sight(&oracle.open_doors));
        for _ in 0..300 {
            let discs = [(); 2].map(|()| Disc {
                centre: mesh.locate(point_in(&map, &mut random).into()),
                radius: random.random_range(0.0..0.8),
            });
            let sampled = (0..60).any(|_| {
                let [from, to] =
                    discs.map(|disc| point_near(disc.centre.at.into(), disc.radius, &mut random));
                oracle.sees(from, to)
            });
            let beam = mesh.discs_see(discs[0], discs[1], passage);
            assert!(beam || !sampled, "seed {seed}: {discs:?}");
            found += u32::from(beam);
            confirmed += u32::from(sampled);
        }
    }
    assert!(confirmed * 100 > found * 85, "{confirmed} of {found}");
}
