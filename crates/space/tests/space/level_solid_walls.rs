//! With solid walls on a level, look-ahead, bodies and eyes spread to where they can get, and no further.

use std::collections::BTreeMap;

use glam::{DQuat, DVec3};
use purview_bake::{Options, bake_level};
use purview_map::{DoorState, Level, Part, Up};
use purview_space::{Entity, EntityId, Interest, Space, Stance};
use purview_testkit::{LevelOracle, Random, random_direction, seeded, seeds};
use rand::RngExt;

use crate::level_actor::{Actor, walls_oracle};
use crate::level_game::LevelGame;
use crate::{STEP, sight_only};

/// Where the feet are, and where the eye (0) or a point of the body (1) is, after a move within the
/// look-ahead. The point gets there with one turn, and through no wall.
fn somewhere_soon(
    actor: &Actor,
    end: usize,
    walls: &LevelOracle,
    interest: &Interest,
    random: &mut Random,
) -> Option<[DVec3; 2]> {
    let [turn, last] = [(); 2].map(|()| {
        let (direction, share) = (random_direction(random), random.random::<f64>().sqrt());
        let feet = actor.at + actor.move_toward(direction, interest) * share;
        [feet, feet + [actor.eye_toward(direction), actor.body_toward(direction)][end]]
    });
    let anchor = actor.at + actor.anchors()[end];
    let is_direct = walls.is_clear([anchor, last[1]]);
    (is_direct || walls.is_clear([anchor, turn[1]]) && walls.is_clear([turn[1], last[1]]))
        .then_some(last)
}

#[test]
fn all_that_could_be_walked_into_sight_is_held_and_less_than_without() {
    let (mut promised, mut held) = (0, [0; 2]);
    for seed in seeds(10) {
        let interest = sight_only(16.0).max_speed(4.0).look_ahead(0.2).linger(0.2);
        let mut games = [false, true].map(|it| LevelGame::new(seed, interest.solid_walls(it), 10));
        let (mut walls, random) = (walls_oracle(&games[0].level.level), &mut seeded(seed));
        let mut last_relevant = BTreeMap::new();
        for tick in 0..24 {
            for (game, held) in games.iter_mut().zip(&mut held) {
                game.tick();
                *held += game.actors.keys().map(|&id| game.space.held(id).len()).sum::<usize>();
            }
            let (game, interest) = (&games[1], games[1].space.interest());
            walls.open_doors.clone_from(&game.oracle.open_doors);
            for [(a_id, a), (b_id, b)] in game.pairs() {
                if a.from.is_none() || b.from.is_none() {
                    last_relevant.remove(&(a_id, b_id));
                }
                let could_see = (0..60).any(|_| {
                    let ends = [(a, 0), (b, 1)]
                        .map(|(actor, end)| somewhere_soon(&actor, end, &walls, &interest, random));
                    let [Some(eye), Some(body)] = ends else { return false };
                    eye[0].distance(body[0]) < interest.radius
                        && game.oracle.is_clear([eye[1], body[1]])
                });
                if could_see {
                    last_relevant.insert((a_id, b_id), tick);
                }
                let is_promised =
                    last_relevant.get(&(a_id, b_id)).is_some_and(|then| tick - then <= 2);
                let is_held = game.space.holds(a_id, b_id);
                assert!(is_held || !is_promised, "seed {seed}, tick {tick}: {a:?} misses {b:?}");
                promised += usize::from(is_promised);
            }
        }
    }
    assert!(promised > 3000 && held[0] - held[1] > promised / 100, "{held:?} {promised}");
}

/// Two rooms either side of x = 0, in a shell that is one box or six slabs.
pub(crate) fn sealed_rooms(thickness: f64, has_slabs: bool) -> Level {
    let mut level = Level::new(Up::Z);
    let (low, high) = ([-10.0, -6.0, 0.0], [10.0, 6.0, 3.0]);
    if has_slabs {
        for axis in 0..3 {
            for (at, outward) in [(low[axis], -0.3), (high[axis], 0.3)] {
                let (mut one, mut other) = (low, high);
                (one[axis], other[axis]) = (at, at + outward);
                level.parts.push(Part::cuboid("slab", one, other));
            }
        }
    } else {
        level.parts.push(Part::cuboid("shell", low, high));
    }
    let half = thickness / 2.0;
    level.parts.push(if thickness == 0.0 {
        let corners = [[-6.0, 0.0], [6.0, 0.0], [6.0, 3.0], [-6.0, 3.0]].map(|[y, z]| [0.0, y, z]);
        Part::new("wall", corners.into(), vec![[0, 1, 2], [0, 2, 3]])
    } else {
        Part::cuboid("wall", [-half, -6.0, 0.0], [half, 6.0, 3.0])
    });
    level
}

pub(crate) fn solid_space(level: &Level) -> Space {
    let interest = Interest::radius(30.0).max_speed(6.0).look_ahead(0.3).solid_walls(true);
    Space::new(bake_level(level, &Options::default()).unwrap(), interest).unwrap()
}

#[test]
fn nobody_is_held_from_a_sealed_room_at_any_angle_or_thickness_of_the_wall() {
    for seed in seeds(24) {
        let random = &mut seeded(seed);
        let turn =
            DQuat::from_rotation_z(if seed < 8 { 0.0 } else { random.random_range(0.0..7.0) });
        let thickness = [0.0, 0.01, 0.2, 1.0][seed as usize % 4];
        let mut level = sealed_rooms(thickness, seed / 4 % 2 == 0);
        for vertex in level.parts.iter_mut().flat_map(|part| &mut part.vertices) {
            *vertex = (turn * DVec3::from(*vertex)).into();
        }
        let mut space = solid_space(&level);
        let mut place = |index: usize| {
            let gap = [0.02, 0.02, 0.3, 2.0, 8.0][index / 2 % 5];
            let x = (thickness / 2.0 + gap) * [-1.0, 1.0][index % 2];
            (turn * DVec3::new(x, random.random_range(-5.9..5.9), 0.0)).to_array()
        };
        let leaning = Stance::default().eye_radius(0.4);
        let spawn = |index| space.spawn(Entity::player(place(index)).stance(leaning)).unwrap();
        let ids = Vec::from_iter((0..20).map(spawn));
        for tick in 0..4 {
            space.tick(STEP);
            for (index, &id) in ids.iter().enumerate() {
                for &other in ids.iter().skip(1 - index % 2).step_by(2) {
                    let why =
                        || (space.explain(id, other), space.position(id), space.position(other));
                    assert!(!space.holds(id, other), "seed {seed}, tick {tick}: {:?}", why());
                }
                assert_eq!(space.held(id).len(), 9, "seed {seed}, tick {tick}");
            }
            for (index, &id) in ids.iter().enumerate() {
                space.move_to(id, place(index)).unwrap();
            }
        }
    }
}

/// Players far to the west and to the east, and a third at `x`.
fn three_players(space: &mut Space, x: f64) -> [EntityId; 3] {
    [-8.0, 8.0, x].map(|x| space.spawn(Entity::player([x, 0.0, 0.0])).unwrap())
}

#[test]
fn an_entity_inside_a_wall_is_held_from_both_sides() {
    for (thickness, x) in [(0.0, 0.0), (0.2, 0.05), (1.0, 0.3)] {
        let mut space = solid_space(&sealed_rooms(thickness, true));
        let [west, east, inside] = three_players(&mut space, x);
        space.tick(STEP);
        assert_eq!([space.held(inside), space.holders(inside)], [[west, east]; 2], "{thickness}");
    }
}

#[test]
fn an_entity_that_a_door_closes_on_is_held_from_both_sides() {
    let mut level = sealed_rooms(0.2, true);
    level.parts.last_mut().unwrap().door = Some(DoorState::Open);
    let mut space = solid_space(&level);
    let [west, east, inside] = three_players(&mut space, 0.0);
    for tick in 0..12 {
        space.set_door("wall", tick < 3).unwrap();
        space.tick(STEP);
    }
    assert_eq!([space.held(inside), space.holders(inside)], [[west, east]; 2]);
    assert!(!space.holds(west, east));
}

#[test]
fn an_entity_that_slips_through_a_wall_is_seen_at_once() {
    let mut space = solid_space(&sealed_rooms(0.0, true));
    let [_, east, runner] = three_players(&mut space, -4.05);
    for tick in 0..42 {
        let x = -4.05 + 0.1 * f64::from(tick);
        space.move_to(runner, [x, 0.0, 0.0]).unwrap();
        space.tick(STEP);
        assert_eq!([space.holds(east, runner), space.holds(runner, east)], [x > 0.0; 2], "{x}");
    }
}

#[test]
fn a_walk_may_not_end_right_on_a_wall() {
    let space = solid_space(&sealed_rooms(0.0, true));
    let can_walk_to = |x: f64| space.can_walk([-1.0, 0.0, 0.0], [x, 0.0, 0.0]).unwrap();
    assert_eq!([-0.01, -1e-5].map(can_walk_to), [true, false]);
}

#[test]
fn an_entity_that_walks_round_a_wall_out_of_range_is_seen_when_it_comes_back() {
    let corners = [[2.0, -9.0], [22.0, -9.0], [22.0, 9.0], [2.0, 9.0]].map(|[x, z]| [x, 1.0, z]);
    let mut level = Level::new(Up::Z);
    level.parts.push(Part::new("wall", corners.into(), vec![[0, 1, 2], [0, 2, 3]]));
    let interest = sight_only(16.0).max_speed(5.0).look_ahead(0.1).solid_walls(true);
    let mut space = Space::new(bake_level(&level, &Options::default()).unwrap(), interest).unwrap();
    let [watcher, walker] =
        [[4.0, 0.0, 0.0], [6.0, 1.1, 0.0]].map(|at| space.spawn(Entity::player(at)).unwrap());
    let out = (12..=45).map(|step| [f64::from(step) / 2.0, 1.1, 0.0]);
    let back = (12..=45).rev().map(|step| [f64::from(step) / 2.0, 0.9, 0.0]);
    for at @ [x, y, _] in out.chain(back) {
        space.move_to(walker, at).unwrap();
        space.tick(STEP);
        if x < 19.0 {
            assert_eq!(space.holds(watcher, walker), y < 1.0, "{at:?}");
        }
    }
}
