//! Builds a flat map in memory, and bakes it.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use purview_map::{Breakable, CellGrid, Door, Map, Obstacle, Shape, Wall};

use crate::arguments::{PurviewStops, PurviewVec2, array, converted, not_null, text, to_stops};
use crate::atlas::{PurviewAtlas, PurviewBakeOptions};
use crate::handles::Handles;
use crate::status::{PurviewStatus, Result, guard};

/// The geometry of a flat world, before it is baked. Shapes may overlap, and wind either way.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
#[allow(missing_docs)]
pub struct PurviewMap {
    pub id: u64,
}

static MAPS: Handles<Map> = Handles::new("map");

/// Creates a map whose playable area is a polygon. Everything outside that is solid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_map_create(
    corners: *const PurviewVec2,
    count: usize,
    map: Option<&mut MaybeUninit<PurviewMap>>,
) -> PurviewStatus {
    guard(|| {
        // SAFETY: The header asks for valid pointers.
        let boundary = Shape::polygon(unsafe { converted(corners, count, "corners") }?);
        not_null(map, "map")?.write(PurviewMap { id: MAPS.insert(Map::new(boundary)) });
        Ok(())
    })
}

/// Frees a map. An atlas that was baked from it lives on.
#[unsafe(no_mangle)]
pub extern "C" fn purview_map_destroy(map: PurviewMap) -> PurviewStatus {
    guard(|| MAPS.remove(map.id))
}

/// Adds a filled polygon. Unless `breakable` is null, it joins the breakable part of that name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_map_add_polygon(
    map: PurviewMap,
    corners: *const PurviewVec2,
    count: usize,
    stops: PurviewStops,
    breakable: *const c_char,
) -> PurviewStatus {
    guard(|| {
        // SAFETY: The header asks for valid pointers.
        let (corners, name) =
            unsafe { (converted(corners, count, "corners")?, name_of(breakable)?) };
        let obstacle = Obstacle::new(Shape::polygon(corners), to_stops(stops)?);
        MAPS.with(map.id, |map| {
            match name {
                Some(name) => part(map, name).obstacles.push(obstacle),
                None => map.obstacles.push(obstacle),
            }
            Ok(())
        })
    })
}

/// Adds a line with no thickness, whose last point does not join its first. Unless `breakable` is
/// null, it joins the breakable part of that name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_map_add_wall(
    map: PurviewMap,
    points: *const PurviewVec2,
    count: usize,
    stops: PurviewStops,
    breakable: *const c_char,
) -> PurviewStatus {
    guard(|| {
        // SAFETY: The header asks for valid pointers.
        let (points, name) = unsafe { (converted(points, count, "points")?, name_of(breakable)?) };
        let wall = Wall::new(points, to_stops(stops)?);
        MAPS.with(map.id, |map| {
            match name {
                Some(name) => part(map, name).walls.push(wall),
                None => map.walls.push(wall),
            }
            Ok(())
        })
    })
}

unsafe fn name_of<'a>(breakable: *const c_char) -> Result<Option<&'a str>> {
    // SAFETY: The caller passes null or a C string.
    (!breakable.is_null()).then(|| unsafe { text(breakable, "breakable") }).transpose()
}

fn part<'a>(map: &'a mut Map, name: &str) -> &'a mut Breakable {
    let index = map.breakables.iter().rposition(|part| part.name == name).unwrap_or_else(|| {
        map.breakables.push(Breakable::new(name));
        map.breakables.len() - 1
    });
    &mut map.breakables[index]
}

/// Adds a straight wall that `purview_space_set_door` opens and closes by name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_map_add_door(
    map: PurviewMap,
    name: *const c_char,
    from: PurviewVec2,
    to: PurviewVec2,
    stops: PurviewStops,
    is_open: bool,
) -> PurviewStatus {
    guard(|| {
        // SAFETY: The header asks for valid pointers.
        let mut door = Door::new(unsafe { text(name, "name") }?, from.into(), to.into());
        (door.stops, door.open) = (to_stops(stops)?, is_open);
        MAPS.with(map.id, |map| {
            map.doors.push(door);
            Ok(())
        })
    })
}

/// Gives the map a grid of cells that `purview_space_set_cell` clears and fills. Cell 0, 0 starts at
/// `origin`. `filled` has a byte for each cell, row by row, which is not 0 if the cell starts filled.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_map_set_cells(
    map: PurviewMap,
    origin: PurviewVec2,
    cell_size: PurviewVec2,
    columns: u32,
    rows: u32,
    filled: *const u8,
) -> PurviewStatus {
    guard(|| {
        let count = (columns as usize).saturating_mul(rows as usize);
        // SAFETY: The header asks for valid pointers.
        let filled = unsafe { array(filled, count, "filled") }?;
        let steps = [[cell_size.x, 0.0], [0.0, cell_size.y]];
        let mut grid = CellGrid::new(origin.into(), steps, [0, 0], [columns, rows]);
        for (cell, &byte) in grid.cells().zip(filled) {
            grid.set_filled(cell, byte != 0);
        }
        MAPS.with(map.id, |map| {
            map.cells = Some(grid);
            Ok(())
        })
    })
}

/// Checks the map, and bakes it. That can take seconds, so do it while loading.
#[unsafe(no_mangle)]
pub extern "C" fn purview_map_bake(
    map: PurviewMap,
    options: Option<&PurviewBakeOptions>,
    atlas: Option<&mut MaybeUninit<PurviewAtlas>>,
) -> PurviewStatus {
    guard(|| {
        let (options, atlas) = (not_null(options, "options")?.read()?, not_null(atlas, "atlas")?);
        atlas.write(MAPS.with(map.id, |map| Ok(purview_bake::bake(map, &options)?))?.into());
        Ok(())
    })
}
