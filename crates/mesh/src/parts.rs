//! A mesh as an atlas file stores it.

use glam::DVec2;
use serde::{Deserialize, Serialize};

use crate::{EdgeFlags, EdgeId};

/// The stored form of a mesh. Everything else is derived from it on loading.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct MeshParts {
    /// The tiles' corners, in the map's coordinates.
    pub vertices: Vec<DVec2>,
    /// The tiles, with the solid ones last. Neighbours in the list lie near each other on the map.
    pub tiles: Vec<Tile>,
    /// How far baking may have moved a wall.
    pub tolerance: f64,
}

/// A triangle as it is stored. Side `i` runs from corner `i` to the next, anticlockwise.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Tile {
    /// The indices of the tile's vertices.
    pub corners: [u32; 3],
    /// For each side, the opposite half-edge in the next tile. A side on the frame is its own twin.
    pub twins: [EdgeId; 3],
    /// What each side stops.
    pub flags: [EdgeFlags; 3],
    /// What the tile is made of.
    pub ground: Ground,
}

/// What a tile is made of.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ground {
    /// Open to sight and to walking.
    Open,
    /// Walkable, but sight stops at the outline, as at a bush.
    Cover,
    /// Not walkable, like water. Sight crosses it, except at the outline of any cover on it.
    Gap,
    /// Inside a wall, or off the map.
    #[default]
    Solid,
}

impl Ground {
    /// Whether an entity can walk on this ground.
    pub fn is_walkable(self) -> bool {
        matches!(self, Self::Open | Self::Cover)
    }
}
