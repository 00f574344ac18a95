//! Awkward ways to build two sealed rooms. With solid walls, none lets a player be held from next door.

use glam::{DQuat, DVec3};
use purview_map::{Level, Part, Point3};
use purview_space::{Entity, EntityId, Space};

use crate::STEP;
use crate::level_solid_walls::{sealed_rooms, solid_space};

/// Angles all round the circle, in radians.
fn angles(count: u32) -> impl Iterator<Item = f64> {
    (0..count).map(|index| f64::from(index) * 0.37)
}

/// Turns a level about the vertical, spawns players at places that turn with it, and ticks.
fn play(level: &Level, angle: f64, places: &[[f64; 2]]) -> (Space, Vec<EntityId>) {
    let turn = |at: Point3| (DQuat::from_rotation_z(angle) * DVec3::from(at)).to_array();
    let mut level = level.clone();
    for vertex in level.parts.iter_mut().flat_map(|part| &mut part.vertices) {
        *vertex = turn(*vertex);
    }
    let mut space = solid_space(&level);
    let spawn = |&[x, y]: &[f64; 2]| space.spawn(Entity::player(turn([x, y, 0.0]))).unwrap();
    let ids = places.iter().map(spawn).collect();
    space.tick(STEP);
    (space, ids)
}

/// Checks that nobody in one room holds anybody in the other.
fn assert_apart(level: &Level, angle: f64, rooms: [&[[f64; 2]]; 2]) {
    let (space, ids) = play(level, angle, &rooms.concat());
    let (west, east) = ids.split_at(rooms[0].len());
    for (a, b) in west.iter().flat_map(|&a| east.iter().flat_map(move |&b| [(a, b), (b, a)])) {
        assert!(!space.holds(a, b), "angle {angle}: {:?}", space.explain(a, b));
    }
}

/// Places all along a line of the rooms, clear of the corners.
fn along(x: f64) -> [[f64; 2]; 5] {
    [-5.2, -2.5, 0.1, 2.7, 5.3].map(|y| [x, y])
}

/// The two corners at the ends of such a line.
fn corners(x: f64) -> [[f64; 2]; 2] {
    [[x, -5.95], [x, 5.95]]
}

#[test]
fn a_very_thin_wall_leaves_no_crack_where_it_cuts_the_floor() {
    // At these angles, a careless triangulation has slivers that are thinner than the weld.
    for angle in [4.131556491935871, 3.198161084317308, 3.69523078659184] {
        for has_slabs in [false, true] {
            assert_apart(&sealed_rooms(0.01, has_slabs), angle, [&along(-0.025), &along(0.025)]);
        }
    }
}

#[test]
fn a_wall_of_overlapping_boxes_is_one_wall() {
    let mut level = sealed_rooms(0.2, true);
    level.parts.pop();
    for [from, to] in [[-6.0, 2.0], [-1.5, 6.0]] {
        level.parts.push(Part::cuboid("wall", [-0.1, from, 0.0], [0.1, to, 3.0]));
    }
    for angle in angles(6) {
        assert_apart(&level, angle, [&along(-0.12), &along(0.12)]);
    }
}

#[test]
fn a_player_in_a_corner_is_not_within_reach_through_the_wall() {
    for angle in angles(12) {
        assert_apart(&sealed_rooms(0.2, true), angle, [&corners(-0.12), &corners(0.12)]);
    }
}

#[test]
fn a_player_in_a_corner_is_within_reach_round_the_end_of_the_wall() {
    let mut level = sealed_rooms(0.2, true);
    // The walk round this is 3.7 long.
    *level.parts.last_mut().unwrap() = Part::cuboid("wall", [-0.1, 4.2, 0.0], [0.1, 6.0, 3.0]);
    for angle in angles(12) {
        let (space, ids) = play(&level, angle, &[[-0.12, 5.95], [0.12, 5.95]]);
        let hearers = space.within_reach(space.position(ids[0]).unwrap(), 3.75).unwrap();
        assert_eq!(hearers, ids, "angle {angle}");
    }
}

#[test]
fn a_player_in_a_sharp_corner_is_not_inside_a_wall() {
    let mut level = sealed_rooms(0.0, false);
    for [x, y, _] in &mut level.parts.last_mut().unwrap().vertices {
        *x = *y;
    }
    for angle in angles(6) {
        assert_apart(&level, angle, [&[[5.3, 5.5], [5.8, 5.9]], &[[-5.3, -5.5], [-5.8, -5.9]]]);
    }
}
