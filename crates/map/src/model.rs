//! A map and its parts, whatever format they were read from.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::{CellGrid, InputError};

/// An `[x, y]` position in the map's own units.
pub type Point = [f64; 2];

/// Beyond this, neighbouring `f64` values lie too far apart to describe a wall.
pub(crate) const LARGEST_COORDINATE: f64 = 1e12;

/// The geometry of one world. Shapes may overlap, touch, cross themselves and wind either way.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Map {
    /// The playable area. Everything outside these shapes is solid.
    pub boundary: Vec<Shape>,
    /// Areas that stop sight, walking or both.
    pub obstacles: Vec<Obstacle>,
    /// Polylines with no thickness.
    pub walls: Vec<Wall>,
    /// Walls that open and close at run time.
    pub doors: Vec<Door>,
    /// Things placed by the designer, which a server publishes from the start.
    pub items: Vec<Place>,
    /// Where players start.
    pub spawns: Vec<Place>,
    /// Whether pictures draw y upward, as on a graph, rather than downward, as on a screen.
    pub y_up: bool,
    /// Parts that the game removes and restores by name.
    pub breakables: Vec<Breakable>,
    /// Cells that the game clears and fills.
    pub cells: Option<CellGrid>,
}

/// A filled area.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub enum Shape {
    /// An axis-aligned rectangle between two opposite corners.
    Rect(Point, Point),
    /// Everything that the outline winds around, minus the holes.
    Polygon {
        /// The corners in order. The last joins the first.
        outline: Vec<Point>,
        /// Outlines of the parts to leave out.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        holes: Vec<Vec<Point>>,
    },
}

/// What an obstacle, a wall or a closed door stops.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Stops {
    /// Sight and walking, like stone.
    #[default]
    Both,
    /// Sight alone, like a bush or a curtain.
    Sight,
    /// Walking alone, like water or a window.
    Walking,
}

/// An area that stops sight, walking or both.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Obstacle {
    /// The area that the obstacle covers.
    pub shape: Shape,
    /// What the obstacle stops.
    #[serde(default, skip_serializing_if = "is_default")]
    pub stops: Stops,
}

/// A line with no thickness.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Wall {
    /// The wall's corners in order. The last does not join the first.
    pub points: Vec<Point>,
    /// What the wall stops.
    #[serde(default, skip_serializing_if = "is_default")]
    pub stops: Stops,
}

/// A straight wall that opens and closes at run time. It replaces any [`Wall`] that it lies along.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Door {
    /// The name by which the game refers to the door. It is unique within the map.
    pub name: String,
    /// One end.
    pub from: Point,
    /// The other end.
    pub to: Point,
    /// Whether the door starts open.
    #[serde(default, skip_serializing_if = "is_default")]
    pub open: bool,
    /// What the door stops while closed.
    #[serde(default, skip_serializing_if = "is_default")]
    pub stops: Stops,
}

/// Some obstacles and walls that the game removes and restores together, by name.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Breakable {
    /// The name by which the game refers to it. It is unique within the map.
    pub name: String,
    /// Its areas.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub obstacles: Vec<Obstacle>,
    /// Its lines.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub walls: Vec<Wall>,
}

/// A named position: an item or a spawn point.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Place {
    /// The name of what stands here. It need not be unique.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    /// The position.
    pub at: Point,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Map {
    /// A map with this boundary and nothing in it.
    pub fn new(boundary: Shape) -> Self {
        Self { boundary: vec![boundary], ..Self::default() }
    }

    /// Whether the map has no obstacle, no wall and nothing breakable.
    pub(crate) fn is_open_field(&self) -> bool {
        self.obstacles.is_empty() && self.walls.is_empty() && !self.has_breakables()
    }

    /// Whether the map has a breakable part, or a grid of breakable cells.
    pub(crate) fn has_breakables(&self) -> bool {
        !self.breakables.is_empty() || self.cells.is_some()
    }

    /// The lowest and the highest corner of the box around the boundary.
    pub fn bounds(&self) -> [Point; 2] {
        bounding_box(self.boundary.iter().flat_map(|shape| shape.rings().swap_remove(0)))
    }
}

/// The lowest and the highest corner of the box around the points.
pub(crate) fn bounding_box(points: impl IntoIterator<Item = Point>) -> [Point; 2] {
    let empty = [[f64::INFINITY; 2], [f64::NEG_INFINITY; 2]];
    points.into_iter().fold(empty, |[low, high], [x, y]| {
        [[low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]]
    })
}

impl Shape {
    /// The rectangle between two opposite corners.
    pub fn rect(corner: Point, opposite: Point) -> Self {
        Self::Rect(corner, opposite)
    }

    /// A polygon with no holes.
    pub fn polygon(outline: impl Into<Vec<Point>>) -> Self {
        Self::Polygon { outline: outline.into(), holes: Vec::new() }
    }

    /// A polygon from its outline and then its holes.
    pub fn from_rings(rings: impl IntoIterator<Item = Vec<Point>>) -> Self {
        let mut rings = rings.into_iter();
        Self::Polygon { outline: rings.next().unwrap_or_default(), holes: rings.collect() }
    }

    /// The outline and then the holes.
    pub fn rings(&self) -> Vec<Vec<Point>> {
        match self {
            &Self::Rect([x0, y0], [x1, y1]) => vec![vec![[x0, y0], [x1, y0], [x1, y1], [x0, y1]]],
            Self::Polygon { outline, holes } => {
                [outline].into_iter().chain(holes).cloned().collect()
            }
        }
    }
}

impl Stops {
    /// Whether sight is stopped.
    #[inline]
    pub fn sight(self) -> bool {
        self != Self::Walking
    }

    /// Whether walking is stopped.
    #[inline]
    pub fn walking(self) -> bool {
        self != Self::Sight
    }
}

impl fmt::Display for Stops {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Both => "sight and walking",
            Self::Sight => "sight",
            Self::Walking => "walking",
        })
    }
}

impl FromStr for Stops {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        match text.trim().to_lowercase().as_str() {
            "both" | "sight and walking" => Ok(Self::Both),
            "sight" => Ok(Self::Sight),
            "walking" => Ok(Self::Walking),
            _ => Err(InputError::new(format!(
                "stops should be both, sight, walking or nothing, not {text:?}"
            ))),
        }
    }
}

impl Obstacle {
    /// An obstacle that stops sight, walking or both.
    pub fn new(shape: Shape, stops: Stops) -> Self {
        Self { shape, stops }
    }

    /// An obstacle that stops both sight and walking.
    pub fn solid(shape: Shape) -> Self {
        Self::new(shape, Stops::Both)
    }
}

impl Wall {
    /// A wall that stops sight, walking or both.
    pub fn new(points: impl Into<Vec<Point>>, stops: Stops) -> Self {
        Self { points: points.into(), stops }
    }

    /// A wall that stops both sight and walking.
    pub fn solid(points: impl Into<Vec<Point>>) -> Self {
        Self::new(points, Stops::Both)
    }
}

impl Door {
    /// A closed door that stops both sight and walking.
    pub fn new(name: impl Into<String>, from: Point, to: Point) -> Self {
        Self { name: name.into(), from, to, open: false, stops: Stops::Both }
    }
}

impl Breakable {
    /// A breakable part with nothing in it yet.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

impl Place {
    /// A place with this name.
    pub fn new(name: impl Into<String>, at: Point) -> Self {
        Self { name: name.into(), at }
    }
}
