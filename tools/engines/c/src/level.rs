//! Builds a 3D level in memory, and bakes it.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use purview_map::{DoorState, Level, Part, Up};

use crate::arguments::{
    PurviewStops, PurviewVec3, array, converted, not_null, text, to_stops, unknown_constant,
};
use crate::atlas::{PurviewAtlas, PurviewBakeOptions};
use crate::handles::Handles;
use crate::status::{PurviewStatus, Result, guard};

/// The triangles of a 3D world, before they are baked. They need not join up, or face any way.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
#[allow(missing_docs)]
pub struct PurviewLevel {
    pub id: u64,
}

/// The axis that points up: one of the `PURVIEW_UP_` constants.
pub type PurviewUp = u32;
/// As in Unity and Godot.
pub const PURVIEW_UP_Y: PurviewUp = 0;
/// As in Unreal.
pub const PURVIEW_UP_Z: PurviewUp = 1;

/// Whether a part of a level can change: one of the `PURVIEW_PART_` constants.
pub type PurviewPart = u32;
/// It never changes.
pub const PURVIEW_PART_FIXED: PurviewPart = 0;
/// It is a door that starts closed. Parts of one name make one door.
pub const PURVIEW_PART_CLOSED_DOOR: PurviewPart = 1;
/// It is a door that starts open. Give its triangles as they are when it is closed.
pub const PURVIEW_PART_OPEN_DOOR: PurviewPart = 2;
/// `purview_space_set_broken` removes and restores it.
pub const PURVIEW_PART_BREAKABLE: PurviewPart = 3;

static LEVELS: Handles<Level> = Handles::new("level");

/// Creates a level with nothing in it.
#[unsafe(no_mangle)]
pub extern "C" fn purview_level_create(
    up: PurviewUp,
    level: Option<&mut MaybeUninit<PurviewLevel>>,
) -> PurviewStatus {
    guard(|| {
        let up = match up {
            PURVIEW_UP_Y => Up::Y,
            PURVIEW_UP_Z => Up::Z,
            _ => return Err(unknown_constant(up, "PURVIEW_UP_")),
        };
        not_null(level, "level")?.write(PurviewLevel { id: LEVELS.insert(Level::new(up)) });
        Ok(())
    })
}

/// Frees a level. An atlas that was baked from it lives on.
#[unsafe(no_mangle)]
pub extern "C" fn purview_level_destroy(level: PurviewLevel) -> PurviewStatus {
    guard(|| LEVELS.remove(level.id))
}

/// Adds a mesh, with three indices into `vertices` for each triangle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_level_add_mesh(
    level: PurviewLevel,
    name: *const c_char,
    vertices: *const PurviewVec3,
    vertex_count: usize,
    indices: *const u32,
    index_count: usize,
    stops: PurviewStops,
    kind: PurviewPart,
) -> PurviewStatus {
    guard(|| {
        // SAFETY: The header asks for valid pointers.
        let (name, vertices, indices) = unsafe {
            let vertices = converted(vertices, vertex_count, "vertices")?;
            (text(name, "name")?, vertices, array(indices, index_count, "indices")?)
        };
        let (triangles, []) = indices.as_chunks() else {
            let cause = format_args!("{index_count} indices make no whole number of triangles");
            return Err(PurviewStatus::BadArgument.because(cause));
        };
        add(level, Part::new(name, vertices, triangles.to_vec()), stops, kind)
    })
}

/// Adds the axis-aligned box between two opposite corners.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_level_add_box(
    level: PurviewLevel,
    name: *const c_char,
    corner: PurviewVec3,
    opposite: PurviewVec3,
    stops: PurviewStops,
    kind: PurviewPart,
) -> PurviewStatus {
    guard(|| {
        // SAFETY: The header asks for valid pointers.
        let name = unsafe { text(name, "name") }?;
        add(level, Part::cuboid(name, corner.into(), opposite.into()), stops, kind)
    })
}

fn add(level: PurviewLevel, mut part: Part, stops: PurviewStops, kind: PurviewPart) -> Result {
    part.stops = to_stops(stops)?;
    part.door = match kind {
        PURVIEW_PART_FIXED => None,
        PURVIEW_PART_CLOSED_DOOR => Some(DoorState::Closed),
        PURVIEW_PART_OPEN_DOOR => Some(DoorState::Open),
        PURVIEW_PART_BREAKABLE => Some(DoorState::Breakable),
        _ => return Err(unknown_constant(kind, "PURVIEW_PART_")),
    };
    LEVELS.with(level.id, |level| {
        level.parts.push(part);
        Ok(())
    })
}

/// Checks the level, and bakes it. That can take seconds, so do it while loading.
#[unsafe(no_mangle)]
pub extern "C" fn purview_level_bake(
    level: PurviewLevel,
    options: Option<&PurviewBakeOptions>,
    atlas: Option<&mut MaybeUninit<PurviewAtlas>>,
) -> PurviewStatus {
    guard(|| {
        let (options, atlas) = (not_null(options, "options")?.read()?, not_null(atlas, "atlas")?);
        let baked =
            LEVELS.with(level.id, |level| Ok(purview_bake::bake_level(level, &options)?))?;
        atlas.write(baked.into());
        Ok(())
    })
}
