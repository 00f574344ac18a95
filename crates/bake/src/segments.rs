//! Turns a map's areas, walls and doors into segments on the grid, each tagged with its effect.

use glam::I64Vec2;
use purview_map::{Map, Point, Stops};
use purview_mesh::Ground;

use crate::Options;
use crate::grid::Grid;
use crate::rings::{Ring, difference, sides, simple_rings, straighten, union};
use crate::simplify::{self, Enlarged};

/// Winding numbers: how many areas of each kind cover a point.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Winding {
    ground: i32,
    opaque: i32,
    impassable: i32,
}

/// A segment's effect: the areas that it bounds, and what it stops as a wall or a door.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct SegmentTags {
    /// The winding numbers on the segment's left, minus those on its right.
    pub(crate) winding_change: Winding,
    pub(crate) stops_sight: bool,
    pub(crate) stops_walking: bool,
    /// The index of the door that the segment is part of, unless it is a fixed wall.
    pub(crate) door: Option<usize>,
}

/// A directed segment between two grid points.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Segment {
    pub(crate) ends: [I64Vec2; 2],
    pub(crate) tags: SegmentTags,
}

impl Winding {
    pub(crate) fn add_scaled(self, other: Self, factor: i32) -> Self {
        Self {
            ground: self.ground + other.ground * factor,
            opaque: self.opaque + other.opaque * factor,
            impassable: self.impassable + other.impassable * factor,
        }
    }

    /// Whether a point is in an obstacle that stops sight alone.
    pub(crate) fn is_cover(self) -> bool {
        self.opaque > 0
    }

    /// What a point with these winding numbers is made of. Cover over water is water, with an
    /// outline that stops sight.
    pub(crate) fn ground(self) -> Ground {
        if self.ground <= 0 {
            Ground::Solid
        } else if self.impassable > 0 {
            Ground::Gap
        } else if self.is_cover() {
            Ground::Cover
        } else {
            Ground::Open
        }
    }

    pub(crate) fn is_solid(self) -> bool {
        self.ground() == Ground::Solid
    }
}

impl SegmentTags {
    fn wall(stops: Stops, door: Option<usize>) -> Self {
        Self { stops_sight: stops.sight(), stops_walking: stops.walking(), door, ..Self::default() }
    }

    /// The tags of the same segment, in the opposite direction.
    pub(crate) fn reversed(self) -> Self {
        Self { winding_change: Winding::default().add_scaled(self.winding_change, -1), ..self }
    }

    /// The tags of two segments that coincide. A door replaces a wall, and the earlier of two doors
    /// replaces the later.
    pub(crate) fn merged(self, other: Self) -> Self {
        let wall = match (self.door, other.door) {
            (None, None) => Self {
                stops_sight: self.stops_sight || other.stops_sight,
                stops_walking: self.stops_walking || other.stops_walking,
                ..self
            },
            (Some(one), Some(another)) if another < one => other,
            (Some(_), _) => self,
            (None, Some(_)) => other,
        };
        Self { winding_change: self.winding_change.add_scaled(other.winding_change, 1), ..wall }
    }
}

/// The outlines of the map's areas, united by kind, then its walls and doors. They may still cross.
pub(crate) fn from_map(map: &Map, options: &Options, grid: &Grid) -> Vec<Segment> {
    let mut walls = walls_and_doors(map, grid);
    let obstacles = |stops: Stops| {
        let of_kind = map.obstacles.iter().filter(|obstacle| obstacle.stops == stops);
        of_kind.flat_map(|obstacle| simple_rings(&obstacle.shape, grid)).collect::<Vec<Ring>>()
    };
    let boundary: Vec<Ring> =
        map.boundary.iter().flat_map(|shape| simple_rings(shape, grid)).collect();
    let mut ground = difference(&boundary, &obstacles(Stops::Both));
    let mut impassable = union(&obstacles(Stops::Walking));
    if options.drop_small.or(options.smooth_stairs).is_some() {
        let anchors: Vec<I64Vec2> = walls.iter().flat_map(|segment| segment.ends).collect();
        let mut enlarge = |area: Vec<Ring>, stops: Stops| {
            let Enlarged { area, new_sides } = simplify::enlarge(area, &anchors, options, grid);
            let tags = SegmentTags::wall(stops, None);
            walls.extend(new_sides.into_iter().map(|ends| Segment { ends, tags }));
            area
        };
        // Shrinking water by itself would open a strip of land wherever it touches a wall.
        let walkable = (!impassable.is_empty()).then(|| difference(&ground, &impassable));
        ground = enlarge(ground, Stops::Both);
        if let Some(walkable) = walkable {
            impassable = difference(&ground, &enlarge(walkable, Stops::Walking));
        }
    }

    let none = Winding::default();
    let areas = [
        (ground, Winding { ground: 1, ..none }),
        (union(&obstacles(Stops::Sight)), Winding { opaque: 1, ..none }),
        (impassable, Winding { impassable: 1, ..none }),
    ];
    // Welding keeps the first corner that it meets, so areas go first and keep their size.
    let mut segments = Vec::new();
    for (rings, winding_change) in areas {
        let tags = SegmentTags { winding_change, ..SegmentTags::default() };
        for ring in rings.iter().map(straighten) {
            segments.extend(sides(&ring).map(|ends| Segment { ends, tags }));
        }
    }
    segments.extend(walls);
    segments
}

fn walls_and_doors(map: &Map, grid: &Grid) -> Vec<Segment> {
    let mut segments = Vec::new();
    let mut add = |points: &[Point], tags: SegmentTags| {
        let path = grid.path(points.iter().copied());
        segments.extend(path.array_windows().map(|&ends| Segment { ends, tags }));
    };
    for wall in &map.walls {
        add(&wall.points, SegmentTags::wall(wall.stops, None));
    }
    for (index, door) in map.doors.iter().enumerate() {
        add(&[door.from, door.to], SegmentTags::wall(door.stops, Some(index)));
    }
    segments
}
