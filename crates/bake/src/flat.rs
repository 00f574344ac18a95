//! Runs the steps of a flat map's bake in order.

use purview_atlas::Atlas;
use purview_atlas::parts::Contents;
use purview_map::Map;
use purview_mesh::Mesh;

use crate::grid::Grid;
use crate::triangulation::Triangulation;
use crate::{
    BakeError, Options, Progress, Tiling, neighbours, noding, options, refine, segments, simplify,
    tables, tiles,
};

/// Bakes a map, in parallel. The result is the same for any number of threads.
pub fn bake(map: &Map, options: &Options) -> Result<Atlas, BakeError> {
    bake_with_progress(map, options, |_| {})
}

/// [`bake`], calling `report` from any thread as tiles are finished.
pub fn bake_with_progress(
    map: &Map,
    options: &Options,
    report: impl Fn(Progress) + Sync,
) -> Result<Atlas, BakeError> {
    let (mesh, contents) = bake_parts(map, options, report)?;
    Atlas::new(mesh, contents, None).map_err(BakeError::Geometry)
}

pub(crate) fn bake_parts(
    map: &Map,
    options: &Options,
    report: impl Fn(Progress) + Sync,
) -> Result<(Mesh, Contents), BakeError> {
    map.check()?;
    options.check()?;
    let (mesh, radius) = cut_into_tiles(map, options)?;
    let walk_range = options.walk_range.unwrap_or(radius / 4.0);
    let (sight, reach) = tables::build(&mesh, radius, walk_range, &report)?;
    let contents = Contents {
        radius,
        sight,
        reach,
        point_neighbours: neighbours::point_neighbours(&mesh),
        islands: neighbours::islands(&mesh),
        doors: map.doors.clone(),
        items: map.items.clone(),
        spawns: map.spawns.clone(),
        y_up: map.y_up,
        breakables: map.breakables.clone(),
        cells: map.cells.clone(),
        breakable_doors: Vec::new(),
    };
    Ok((mesh, contents))
}

/// Cleans and triangulates the map. Returns the sight radius too, since its default depends on the
/// cleaned geometry.
fn cut_into_tiles(map: &Map, options: &Options) -> Result<(Mesh, f64), BakeError> {
    let grid = Grid::over(map)?;
    let touch_tolerance = grid.tolerance() / 16.0;
    let thinned =
        options.thin_walls.map(|thickness| simplify::thin_walls(map, thickness, touch_tolerance));
    let map = thinned.as_ref().unwrap_or(map);
    let segments = noding::split_at_crossings(segments::from_map(map, options, &grid))?;
    let coarse = Triangulation::new(&segments, grid.frame())?;
    let open_area = coarse.open_area() * grid.cell_area();
    if open_area == 0.0 {
        return Err(BakeError::NothingOpen);
    }
    let radius =
        options.radius.unwrap_or_else(|| options::default_radius(open_area, segments.len()));
    let triangulation = match options.tiling {
        Tiling::Constrained => coarse,
        Tiling::Conforming => refine::conform(&coarse)?,
        Tiling::Refined => {
            let max_area = options.max_area.unwrap_or_else(|| options::default_area(radius));
            refine::refine(&coarse, max_area / grid.cell_area())?
        }
    };
    Ok((tiles::to_mesh(&triangulation, &grid)?, radius))
}
