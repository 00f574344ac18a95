//! A space with no map.

use glam::DVec3;
use purview_space::{Entity, PolicyKind, Space, SpaceError};
use purview_testkit::{seeded, seeds};
use rand::RngExt;

use crate::{STEP, sight_only};

#[test]
fn it_holds_what_came_within_the_sphere_during_the_step() {
    for seed in seeds(4) {
        let (mut space, mut random) = (Space::without_map(sight_only(6.0)).unwrap(), seeded(seed));
        let mut anywhere =
            |reach: f64| DVec3::from([(); 3].map(|()| random.random_range(-reach..reach)));
        let mut entities = [(); 40].map(|()| {
            let at = anywhere(12.0) + 1e5 * seed as f64;
            (space.spawn(Entity::player(at.to_array())).unwrap(), at, at)
        });
        space.tick(STEP);
        for _ in 0..20 {
            for (id, from, to) in &mut entities {
                (*from, *to) = (*to, *to + anywhere(4.0));
                space.move_to(*id, to.to_array()).unwrap();
            }
            space.tick(STEP);
            for (a, b) in entities
                .iter()
                .flat_map(|a| entities.iter().map(move |b| (a, b)))
                .filter(|(a, b)| a.0 != b.0)
            {
                let gap = |step: i32| (a.1 - b.1).lerp(a.2 - b.2, f64::from(step) / 100.0).length();
                let least = (0..=100).map(gap).fold(f64::MAX, f64::min);
                assert!(space.holds(a.0, b.0) == (least <= 6.0) || (6.0..6.01).contains(&least));
            }
        }
    }
}

#[test]
fn a_policy_that_needs_tiles_is_refused() {
    let refusal = Space::without_map(sight_only(6.0).policy(PolicyKind::Hex)).unwrap_err();
    assert_eq!(refusal, SpaceError::NeedsMap(PolicyKind::Hex));
}
