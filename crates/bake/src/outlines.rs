//! From a map's features to segments on the grid, each marked with what it stands for.

use glam::I64Vec2;
use purview_map::{Map, Stops};
use purview_mesh::Ground;

use crate::Options;
use crate::grid::Grid;
use crate::rings::{Ring, sides, subtract, tidy, unite};
use crate::simplify::{self, Opened};

/// How many areas of each kind cover a point.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Depth {
    ground: i32,
    opaque: i32,
    impassable: i32,
}

/// What a segment stands for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Marks {
    /// The depth on its left, less the depth on its right.
    pub(crate) rise: Depth,
    pub(crate) stops_sight: bool,
    pub(crate) stops_walking: bool,
    /// The door that makes it stop those, if it is not a fixed wall.
    pub(crate) door: Option<usize>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Segment {
    pub(crate) ends: [I64Vec2; 2],
    pub(crate) marks: Marks,
}

impl Depth {
    pub(crate) fn plus(self, other: Self, times: i32) -> Self {
        Self {
            ground: self.ground + other.ground * times,
            opaque: self.opaque + other.opaque * times,
            impassable: self.impassable + other.impassable * times,
        }
    }

    pub(crate) fn ground(self) -> Ground {
        match (self.ground > 0, self.opaque > 0, self.impassable > 0) {
            (false, ..) | (_, true, true) => Ground::Solid,
            (true, true, false) => Ground::Cover,
            (true, false, true) => Ground::Gap,
            (true, false, false) => Ground::Open,
        }
    }
}

impl Marks {
    fn barrier(stops: Stops, door: Option<usize>) -> Self {
        Self { stops_sight: stops.sight(), stops_walking: stops.walking(), door, ..Self::default() }
    }

    /// The marks of the same segment, taken from its other end.
    pub(crate) fn reversed(self) -> Self {
        Self { rise: Depth::default().plus(self.rise, -1), ..self }
    }

    /// The marks of two segments that coincide. A door replaces a wall.
    pub(crate) fn merged(self, other: Self) -> Self {
        let barrier = match (self.door, other.door) {
            (None, None) => Self {
                stops_sight: self.stops_sight || other.stops_sight,
                stops_walking: self.stops_walking || other.stops_walking,
                ..self
            },
            (Some(one), Some(another)) if another < one => other,
            (Some(_), _) => self,
            (None, Some(_)) => other,
        };
        Self { rise: self.rise.plus(other.rise, 1), ..barrier }
    }
}

/// The outlines of the map's areas, united by kind, then its walls and doors. They may still cross.
pub(crate) fn segments(map: &Map, options: &Options, grid: &Grid) -> Vec<Segment> {
    let mut segments = Vec::new();
    let walls = map.walls.iter().map(|wall| (wall.points.clone(), wall.stops, None));
    let doors =
        (0..).zip(&map.doors).map(|(i, door)| (vec![door.from, door.to], door.stops, Some(i)));
    for (points, stops, door) in walls.chain(doors) {
        let marks = Marks::barrier(stops, door);
        segments.extend(grid.path(points).array_windows().map(|&ends| Segment { ends, marks }));
    }

    let obstacles = |stops: Stops| {
        let of_kind = map.obstacles.iter().filter(|obstacle| obstacle.stops == stops);
        of_kind.flat_map(|obstacle| tidy(&obstacle.shape, grid)).collect::<Vec<Ring>>()
    };
    let boundary: Vec<Ring> = map.boundary.iter().flat_map(|shape| tidy(shape, grid)).collect();
    let mut ground = subtract(&boundary, &obstacles(Stops::Both));
    let mut impassable = unite(&obstacles(Stops::Walking));
    if options.drop_small.or(options.smooth_stairs).is_some() {
        let pins: Vec<I64Vec2> = segments.iter().flat_map(|segment| segment.ends).collect();
        let mut open_up = |area: Vec<Ring>, stops: Stops| {
            let Opened { area, chords } = simplify::open_up(area, &pins, options, grid);
            let marks = Marks::barrier(stops, None);
            segments.extend(chords.into_iter().map(|ends| Segment { ends, marks }));
            area
        };
        // Shrinking water by itself would open a strip of land wherever it laps a wall.
        let walkable = (!impassable.is_empty()).then(|| subtract(&ground, &impassable));
        ground = open_up(ground, Stops::Both);
        if let Some(walkable) = walkable {
            impassable = subtract(&ground, &open_up(walkable, Stops::Walking));
        }
    }

    let none = Depth::default();
    let areas = [
        (ground, Depth { ground: 1, ..none }),
        (unite(&obstacles(Stops::Sight)), Depth { opaque: 1, ..none }),
        (impassable, Depth { impassable: 1, ..none }),
    ];
    let outlines = areas.iter().flat_map(|(rings, rise)| {
        let marks = Marks { rise: *rise, ..Marks::default() };
        rings.iter().flat_map(sides).map(move |ends| Segment { ends, marks })
    });
    // Welding keeps the first corner that it meets, so areas go first and keep their size.
    outlines.chain(segments).collect()
}
