//! Levels built of boxes, which touch and overlap but share few edges. Sealed rooms stay sealed.

use purview_bake::{Options, bake_level};
use purview_map::{DoorState, Level, Part, Up};
use purview_space::{Entity, EntityId, Space};
use purview_testkit::seeded;
use rand::RngExt;

use crate::{STEP, sight_only};

/// Two rooms, either side of x = 0. The door between them sinks this far into its frame.
fn two_rooms(overlap: f64) -> Level {
    let mut level = Level::new(Up::Z);
    let mut add = |corner, opposite| level.parts.push(Part::cuboid("block", corner, opposite));
    add([-10.0, -6.0, -0.3], [10.0, 6.0, 0.0]);
    add([-10.0, -6.0, 3.0], [10.0, 6.0, 3.3]);
    add([-0.15, -0.5, 2.1], [0.15, 0.5, 3.0]);
    for side in [-1.0, 1.0] {
        add([-0.15, 0.5 * side, 0.0], [0.15, 6.0 * side, 3.0]);
        add([-10.0, 6.0 * side, 0.0], [10.0, 5.8 * side, 3.0]);
        add([10.0 * side, -6.0, 0.0], [9.8 * side, 6.0, 3.0]);
    }
    let (half_width, top) = (0.5 + overlap, 2.1 + overlap);
    let door = Part::cuboid("door", [-0.03, -half_width, -overlap], [0.03, half_width, top]);
    level.parts.push(door.door(DoorState::Closed));
    level
}

fn space_on(level: &Level) -> Space {
    let atlas = bake_level(level, &Options::default()).unwrap();
    Space::new(atlas, sight_only(40.0).max_speed(5.0).look_ahead(0.1)).unwrap()
}

/// Spawns players on each side of x = 0, too far from it to get there within the look-ahead.
fn spawn_on_both_sides(space: &mut Space) -> [[EntityId; 20]; 2] {
    let mut random = seeded(1);
    [-1.0, 1.0].map(|side| {
        let mut place =
            || [side * random.random_range(1.2..8.7), random.random_range(-4.8..4.8), 0.0];
        [(); 20].map(|()| space.spawn(Entity::player(place())).unwrap())
    })
}

/// Ticks, and counts the pairs that are held from one side to the other.
fn held_across(space: &mut Space, [west, east]: &[[EntityId; 20]; 2]) -> usize {
    space.tick(STEP);
    let pairs = west.iter().flat_map(|&a| east.iter().flat_map(move |&b| [(a, b), (b, a)]));
    pairs.filter(|&(a, b)| space.holds(a, b)).count()
}

#[test]
fn a_closed_door_set_in_a_thick_wall_hides_the_next_room() {
    for overlap in [0.0, 0.03] {
        let mut space = space_on(&two_rooms(overlap));
        let sides = spawn_on_both_sides(&mut space);
        assert_eq!(held_across(&mut space, &sides), 0, "{overlap}");
        space.set_door("door", true).unwrap();
        assert!(held_across(&mut space, &sides) > 200, "{overlap}");
    }
}

#[test]
fn a_wall_that_goes_on_below_the_floor_hides_those_who_could_fall() {
    let quad =
        |corners: [[f64; 3]; 4]| Part::new("quad", corners.into(), vec![[0, 1, 2], [0, 2, 3]]);
    let mut level = Level::new(Up::Z);
    level.parts.push(quad(
        [[-10.0, -6.0], [10.0, -6.0], [10.0, 6.0], [-10.0, 6.0]].map(|[x, y]| [x, y, 0.0]),
    ));
    level
        .parts
        .push(quad([[-9.0, -5.0], [9.0, -5.0], [9.0, 5.0], [-9.0, 5.0]].map(|[y, z]| [0.0, y, z])));
    let mut space = space_on(&level);
    let sides = spawn_on_both_sides(&mut space);
    assert_eq!(held_across(&mut space, &sides), 0);
}
