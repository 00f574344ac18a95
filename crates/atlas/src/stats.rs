//! Figures about an atlas's tiles, for reports.

use glam::DVec2;
use purview_level::BakedLevel;
use serde::Serialize;

use crate::Atlas;

/// Figures that describe an atlas's tiles. On a level, they are of the squares of floor where the
/// game is played, which leaves out roofs and the insides of solids.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Stats {
    /// The number of tiles.
    pub tiles: usize,
    /// The total area of the tiles that can be walked on.
    pub walkable_area: f64,
    /// The area of the largest tile.
    pub max_tile_area: f64,
    /// The mean of each tile's smallest angle, in degrees.
    pub mean_min_angle: f64,
    /// The median of each tile's smallest angle, in degrees.
    pub median_min_angle: f64,
}

impl Atlas {
    /// The mean area of a tile.
    pub fn mean_tile_area(&self) -> f64 {
        self.tiles().map(|tile| self.mesh().area(tile)).sum::<f64>() / self.tiles().len() as f64
    }

    /// Measures the tiles.
    pub fn stats(&self) -> Stats {
        if let Some(level) = self.level() {
            return level_stats(level);
        }
        let mesh = self.mesh();
        let walkable = self.tiles().filter(|&tile| mesh.ground(tile).is_walkable());
        let mut angles: Vec<f64> = self.tiles().map(|tile| min_angle(mesh.corners(tile))).collect();
        angles.sort_unstable_by(f64::total_cmp);
        Stats {
            tiles: angles.len(),
            walkable_area: walkable.map(|tile| mesh.area(tile)).sum(),
            max_tile_area: self.tiles().map(|tile| mesh.area(tile)).fold(0.0, f64::max),
            mean_min_angle: angles.iter().sum::<f64>() / angles.len() as f64,
            median_min_angle: angles[angles.len() / 2],
        }
    }
}

fn level_stats(level: &BakedLevel) -> Stats {
    let tiles = level.played_area().len();
    let tile_area = (f64::from(level.surface().grid().spacing) * level.frame().unit).powi(2);
    Stats {
        tiles,
        walkable_area: tiles as f64 * tile_area,
        max_tile_area: tile_area,
        mean_min_angle: 90.0,
        median_min_angle: 90.0,
    }
}

fn min_angle([a, b, c]: [DVec2; 3]) -> f64 {
    let angle = |one: DVec2, other: DVec2| one.perp_dot(other).atan2(one.dot(other));
    angle(b - a, c - a).min(angle(c - b, a - b)).min(angle(a - c, b - c)).to_degrees()
}
