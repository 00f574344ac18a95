//! What changes while the game runs: doors, breakable parts, cells, and obstacles that need no bake.

use std::ffi::c_char;
use std::ptr;

use purview_space::{Obstacle, ObstacleShape, Space, SpaceError};

use crate::arguments::{
    PURVIEW_DEFAULT, PURVIEW_STOPS_BOTH, PurviewStops, PurviewVec2, PurviewVec3, check_reserved,
    converted, not_null, text, to_stops, unknown_constant, unless_default,
};
use crate::entity_table::PurviewEntity;
use crate::space::{PurviewSpace, SpaceState};
use crate::status::{PurviewStatus, Result};

/// A rotation, as a quaternion.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
#[allow(missing_docs)]
pub struct PurviewQuat {
    pub x: f64,
    pub y: f64,
    pub z: f64,
    pub w: f64,
}

impl From<PurviewQuat> for [f64; 4] {
    fn from(PurviewQuat { x, y, z, w }: PurviewQuat) -> Self {
        [x, y, z, w]
    }
}

/// The shape of an obstacle: one of the `PURVIEW_SHAPE_` constants.
pub type PurviewShape = u32;
/// A sphere of `radius`, which on a flat map is a disc.
pub const PURVIEW_SHAPE_SPHERE: PurviewShape = 0;
/// A box of `size`, which on a flat map is a rectangle.
pub const PURVIEW_SHAPE_BOX: PurviewShape = 1;
/// On a flat map, the area within `count` of `corners`. Two make a thin wall.
pub const PURVIEW_SHAPE_POLYGON: PurviewShape = 2;
/// The convex hull of `count` of `points`.
pub const PURVIEW_SHAPE_CONVEX: PurviewShape = 3;

/// Something that needs no bake: smoke, a built wall or a lift. Make it with `purview_obstacle`,
/// and set the fields that its shape names.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct PurviewObstacle {
    /// Where the shape's origin is. If it follows an entity, this is an offset from that.
    pub at: PurviewVec3,
    /// How the shape is turned about its origin.
    pub rotation: PurviewQuat,
    /// A sphere's radius.
    pub radius: f64,
    /// A box's whole size along each axis.
    pub size: PurviewVec3,
    /// The fastest that any part of it may move, for look-ahead.
    pub max_speed: f64,
    /// For how many seconds it lasts. With `PURVIEW_DEFAULT`, it lasts until it is removed.
    pub lifetime: f64,
    /// The entity that it moves with, if any. It never hides that entity, or anything from it.
    pub follows: PurviewEntity,
    /// Leave these at zero.
    pub reserved: [u64; 4],
    /// Its shape.
    pub shape: PurviewShape,
    /// What it stops.
    pub stops: PurviewStops,
    /// A polygon's corners.
    pub corners: *const PurviewVec2,
    /// A convex shape's points.
    pub points: *const PurviewVec3,
    /// How many corners or points there are.
    pub count: usize,
}

/// An obstacle that stops sight and walking, stays where it is, and never ends.
#[unsafe(no_mangle)]
pub extern "C" fn purview_obstacle(shape: PurviewShape, at: PurviewVec3) -> PurviewObstacle {
    PurviewObstacle {
        at,
        rotation: PurviewQuat { x: 0.0, y: 0.0, z: 0.0, w: 1.0 },
        radius: 0.0,
        size: PurviewVec3 { x: 0.0, y: 0.0, z: 0.0 },
        max_speed: 0.0,
        lifetime: PURVIEW_DEFAULT,
        follows: PurviewEntity { id: 0 },
        reserved: [0; 4],
        shape,
        stops: PURVIEW_STOPS_BOTH,
        corners: ptr::null(),
        points: ptr::null(),
        count: 0,
    }
}

impl PurviewObstacle {
    /// The pointer that its shape names must be null or point to `count` items.
    unsafe fn read(&self, state: &SpaceState) -> Result<Obstacle> {
        check_reserved(&self.reserved, "purview_obstacle")?;
        let shape = match self.shape {
            PURVIEW_SHAPE_SPHERE => ObstacleShape::Sphere(self.radius),
            PURVIEW_SHAPE_BOX => ObstacleShape::Cuboid(self.size.into()),
            PURVIEW_SHAPE_POLYGON => {
                // SAFETY: The caller promises this.
                ObstacleShape::Polygon(unsafe { converted(self.corners, self.count, "corners") }?)
            }
            PURVIEW_SHAPE_CONVEX => {
                // SAFETY: The caller promises this.
                ObstacleShape::Convex(unsafe { converted(self.points, self.count, "points") }?)
            }
            _ => return Err(unknown_constant(self.shape, "PURVIEW_SHAPE_")),
        };
        let mut obstacle = Obstacle::new(shape, self.at)
            .rotation(self.rotation.into())
            .stops(to_stops(self.stops)?)
            .max_speed(self.max_speed);
        obstacle.lifetime = unless_default(self.lifetime);
        if self.follows.id != 0 {
            obstacle.follows = Some(state.living(self.follows)?);
        }
        Ok(obstacle)
    }
}

/// The name must be null or a C string.
unsafe fn edit_named(
    space: PurviewSpace,
    name: *const c_char,
    edit: impl FnOnce(&mut Space, &str) -> std::result::Result<(), SpaceError>,
) -> PurviewStatus {
    // SAFETY: The caller promises this.
    space.call(|state| Ok(edit(&mut state.space, unsafe { text(name, "name") }?)?))
}

/// Adds an obstacle, or replaces the one of this name. If that had the same shape, it has moved.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_space_set_obstacle(
    space: PurviewSpace,
    name: *const c_char,
    obstacle: Option<&PurviewObstacle>,
) -> PurviewStatus {
    space.call(|state| {
        // SAFETY: The header asks for valid pointers.
        let (name, obstacle) =
            unsafe { (text(name, "name")?, not_null(obstacle, "obstacle")?.read(state)?) };
        Ok(state.space.set_obstacle(name, obstacle)?)
    })
}

/// Moves an obstacle in a straight line from where it was at the last tick.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_space_move_obstacle(
    space: PurviewSpace,
    name: *const c_char,
    to: PurviewVec3,
) -> PurviewStatus {
    // SAFETY: The header asks for valid pointers.
    unsafe { edit_named(space, name, |space, name| space.move_obstacle(name, to)) }
}

/// Turns an obstacle the shortest way to a rotation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_space_turn_obstacle(
    space: PurviewSpace,
    name: *const c_char,
    to: PurviewQuat,
) -> PurviewStatus {
    // SAFETY: The header asks for valid pointers.
    unsafe { edit_named(space, name, |space, name| space.turn_obstacle(name, to.into())) }
}

/// Removes an obstacle. It is no error if there is none, since its lifetime may have ended.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_space_remove_obstacle(
    space: PurviewSpace,
    name: *const c_char,
) -> PurviewStatus {
    let remove = |space: &mut Space, name: &str| {
        space.remove_obstacle(name);
        Ok(())
    };
    // SAFETY: The header asks for valid pointers.
    unsafe { edit_named(space, name, remove) }
}

/// Opens or closes a door.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_space_set_door(
    space: PurviewSpace,
    name: *const c_char,
    is_open: bool,
) -> PurviewStatus {
    // SAFETY: The header asks for valid pointers.
    unsafe { edit_named(space, name, |space, name| space.set_door(name, is_open)) }
}

/// Removes or restores a breakable part.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_space_set_broken(
    space: PurviewSpace,
    name: *const c_char,
    is_broken: bool,
) -> PurviewStatus {
    // SAFETY: The header asks for valid pointers.
    unsafe { edit_named(space, name, |space, name| space.set_broken(name, is_broken)) }
}

/// Fills or clears one of a flat map's cells.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_set_cell(
    space: PurviewSpace,
    column: i32,
    row: i32,
    is_filled: bool,
) -> PurviewStatus {
    space.call(|state| Ok(state.space.set_cell([column, row], is_filled)?))
}
