//! Fills the sight and reach tables, a row for each tile, in parallel.

use std::sync::atomic::{AtomicUsize, Ordering};

use purview_atlas::parts::{ReachRow, ReachTable, SightRow, SightTable};
use purview_mesh::{Mesh, TileId};
use rayon::prelude::*;

use crate::error::PAIR_LIMIT;
use crate::sight::VisibilityFlood;
use crate::{BakeError, reach};

/// How far a bake has come.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The number of tiles whose sight and reach are known.
    pub done: usize,
    /// The number of tiles in all.
    pub total: usize,
}

pub(crate) fn build(
    mesh: &Mesh,
    radius: f64,
    walk_range: f64,
    report: &(dyn Fn(Progress) + Sync),
) -> Result<(SightTable, ReachTable), BakeError> {
    check_size(mesh, radius, walk_range)?;
    let (done, total) = (AtomicUsize::new(0), mesh.open_tiles().len());
    let rows = (0..total as u32).into_par_iter().map(TileId).map_init(
        || VisibilityFlood::new(mesh, radius),
        |flood, tile| {
            let sight = SightRow::new(&flood.seen_from(tile));
            let reach = ReachRow::new(&reach::least_walks(mesh, tile, walk_range), walk_range);
            report(Progress { done: done.fetch_add(1, Ordering::Relaxed) + 1, total });
            (sight, reach)
        },
    );
    let (sight, reach) = rows.unzip();
    Ok((SightTable::new(sight), ReachTable::new(reach, walk_range)))
}

/// Estimates the tables from a few rows, to refuse at once what would take days.
fn check_size(mesh: &Mesh, radius: f64, walk_range: f64) -> Result<(), BakeError> {
    const SAMPLES: usize = 8;
    let tiles = mesh.open_tiles().len() as u64;
    if 2 * tiles * tiles <= PAIR_LIMIT {
        return Ok(());
    }
    let mut flood = VisibilityFlood::new(mesh, radius);
    let stride = tiles.div_ceil(SAMPLES as u64);
    let mut pairs = 0;
    for tile in mesh.open_tiles().step_by(stride as usize) {
        let row = flood.count_seen_from(tile) + reach::least_walks(mesh, tile, walk_range).len();
        pairs += row as u64 * stride;
        if pairs > PAIR_LIMIT {
            return Err(BakeError::TooManyPairs(row as u64 * tiles));
        }
    }
    Ok(())
}
