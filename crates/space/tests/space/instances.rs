//! Many spaces on one atlas, in one realm.

use purview_map::{Breakable, CellGrid, Map, Shape, Wall};
use purview_space::realm::{EntitySettings, Player, Realm};
use purview_space::{Atlas, Interest, Obstacle, PolicyKind, Space};
use purview_testkit::{RandomLevel, point_near, seeded};

use crate::{STEP, sight_only, two_yards};

/// A realm with an instance for each list of places, and a player at each place. Ids count from 0.
fn instances(atlas: &Atlas, interest: Interest, groups: &[Vec<[f64; 2]>]) -> Realm {
    let (mut realm, mut ids) = (Realm::default(), 0..);
    for (number, group) in (0..).zip(groups) {
        realm.add_space(number, Space::new(atlas.clone(), interest).unwrap()).unwrap();
        for (&at, id) in group.iter().zip(&mut ids) {
            let mut settings = EntitySettings::default();
            settings.spaces = vec![number];
            realm.spawn(id, at, settings).unwrap();
            realm.set_player(id, Player::with_eye(id));
        }
    }
    realm
}

#[test]
fn what_is_broken_dug_or_added_in_one_instance_is_not_in_the_next() {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [10.0, 30.0]));
    let mut fence = Breakable::new("fence");
    fence.walls.push(Wall::solid([[5.0, 0.0], [5.0, 10.0]]));
    map.breakables.push(fence);
    let mut cells = CellGrid::new([4.0, 14.0], [[2.0, 0.0], [0.0, 2.0]], [0, 0], [1, 1]);
    cells.set_filled([0, 0], true);
    map.cells = Some(cells);
    let atlas = purview_bake::bake(&map, &purview_bake::Options::default().radius(30.0)).unwrap();
    // A pair on either side of the fence, of the cell, and of nothing.
    let group = Vec::from_iter([5.0, 15.0, 25.0].into_iter().flat_map(|y| [[3.0, y], [7.0, y]]));
    let mut realm = instances(&atlas, sight_only(6.0), &vec![group; 4]);
    realm.set_broken(0, "fence", true).unwrap();
    realm.set_cell(1, [0, 0], false).unwrap();
    realm.set_obstacle(2, "crate", Obstacle::sphere([5.0, 25.0], 1.0)).unwrap();
    realm.tick(STEP);
    let sees =
        [0, 6, 12, 18].map(|first| [0, 2, 4].map(|it| realm.holds(first + it, first + it + 1)));
    let expected = [[1, 0, 1], [0, 1, 1], [0, 0, 0], [0, 0, 1]];
    assert_eq!(sees.map(|row| row.map(u8::from)), expected);
    let later = Space::new(atlas, sight_only(6.0)).unwrap();
    assert_eq!((later.is_broken("fence"), later.is_cell_filled([0, 0])), (Ok(false), Ok(true)));
}

#[test]
fn changes_are_the_same_on_any_number_of_threads() {
    let atlas = two_yards();
    let on_threads = |threads| {
        let random = &mut seeded(0);
        let mut somewhere = || point_near([20.0, 10.0], 9.0, random);
        let groups = Vec::from_iter((0..60).map(|_| Vec::from([(); 5].map(|()| somewhere()))));
        let mut realm = instances(&atlas, Interest::radius(6.0), &groups);
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        Vec::from_iter((0..20).map(|tick| {
            // Each third of the instances rests for long enough to sleep.
            for id in (0..300).filter(|id| id / 100 != tick / 10) {
                realm.move_to(id, somewhere()).unwrap();
            }
            pool.install(|| realm.tick(STEP).to_vec())
        }))
    };
    let changes = on_threads(1);
    assert!(changes[1..].concat().len() > 200 && changes == on_threads(3));
}

#[test]
fn removing_an_instance_takes_out_just_its_own_entities() {
    let groups = vec![vec![[1.0, 1.0], [2.0, 1.0]]; 3];
    let mut realm = instances(&two_yards(), sight_only(6.0), &groups);
    for (tick, number) in [(0, 1), (1, 0)] {
        for _ in 0..5 {
            realm.tick(STEP);
        }
        assert_eq!(realm.awake_space_count(), 0);
        realm.remove_space(number).unwrap();
        assert_eq!(realm.tick(STEP).len(), 2, "removal {tick}");
        let spaces = |id: u32| realm.entity_settings(id.into()).unwrap().spaces.clone();
        assert!(spaces(2 * number).is_empty() && spaces(2 * number + 1).is_empty());
        assert!(spaces(4) == [2] && realm.holds(4, 5));
    }
}

#[test]
fn a_check_gives_the_error_that_making_the_space_would() {
    let level = purview_bake::bake_level(&RandomLevel::new(0).level, &Default::default()).unwrap();
    for atlas in [None, Some(two_yards()), Some(level)] {
        for (&policy, radius) in PolicyKind::ALL.iter().flat_map(|it| [(it, 5.0), (it, -1.0)]) {
            let interest = Interest::radius(radius).policy(policy);
            let made = match atlas.clone() {
                Some(atlas) => Space::new(atlas, interest),
                None => Space::without_map(interest),
            };
            assert_eq!(Space::check_new(atlas.as_ref(), interest), made.map(drop));
        }
    }
}
