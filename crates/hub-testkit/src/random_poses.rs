//! Random rotations and offsets, and the limits within which the model is exact for them.

use std::f64::consts::FRAC_PI_2;

use purview_map::Up;
use purview_protocol::{Op, Point, Rotation};
use purview_testkit::Random;
use rand::RngExt;

use crate::model::Model;
use crate::rotations::distance;
use crate::world::World;

fn up(world: World) -> Up {
    if let World::Level(up) = world { up } else { Up::Z }
}

/// Any rotation, or none. Most are quarter turns on the floor, which a vehicle can make.
pub fn rotation(random: &mut Random, world: World) -> Option<Rotation> {
    let heading = if up(world) == Up::Y { Rotation::AboutY } else { Rotation::AboutZ };
    let quarters = heading(f64::from(random.random_range(-4..8)) * FRAC_PI_2);
    Some(match random.random_range(0..10) {
        0 => return None,
        1 => heading(random.random_range(-7.0..7.0)),
        2 => {
            let parts = [(); 4].map(|()| random.random_range(-1.0..1.0));
            let length = parts.iter().map(|it| it * it).sum::<f64>().sqrt();
            Rotation::Quaternion(parts.map(|it| it / length))
        }
        3 | 4 => Rotation::Quaternion(quarters.to_quaternion()),
        _ => quarters,
    })
}

/// An offset along the floor from `from`, in whole numbers up to `limit`.
pub(crate) fn offset(random: &mut Random, world: World, from: Point, limit: i32) -> Point {
    let [x, y] = [(); 2].map(|()| f64::from(random.random_range(-limit..=limit)));
    let step = up(world).upright([x, y, 0.0]);
    [0, 1, 2].map(|axis| from[axis] + step[axis])
}

/// Whether an op leaves every entity in the middle of a cell of the floor, and walks none through a door.
pub(crate) fn suits_model(op: &Op, before: &Model) -> bool {
    let is_walk = matches!(op, Op::Move(..) | Op::Turn(..));
    if !(is_walk || matches!(op, Op::Teleport(..) | Op::SetRelative(..) | Op::SetTraits(..))) {
        return true;
    }
    let (world, mut after) = (before.world, before.clone());
    after.apply(op);
    after.entities.keys().all(|&id| {
        let at = after.world_position(id);
        let [x, y] = world.ground(at).map(|value| value.floor() + 0.5);
        let room = |x: f64| (x / 10.0).floor();
        distance(at, world.point([x.clamp(0.5, 29.5), y.clamp(0.5, 9.5)])) < 1e-9
            && (!is_walk || room(x) == room(before.world_position(id)[0]))
    })
}
