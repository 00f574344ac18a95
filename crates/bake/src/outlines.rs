//! From a map's features to segments on the grid, each marked with what it stands for.

use glam::I64Vec2;
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::Overlay;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::core::simplify::Simplify;
use i_overlay::i_float::int::point::IntPoint;
use purview_map::{Map, Shape, Stops};
use purview_mesh::Ground;

use crate::grid::Grid;

type Ring = Vec<IntPoint<i32>>;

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
pub(crate) fn segments(map: &Map, grid: &Grid) -> Vec<Segment> {
    let obstacles = |stops: Stops| {
        let of_kind = map.obstacles.iter().filter(|obstacle| obstacle.stops == stops);
        of_kind.flat_map(|obstacle| tidy(&obstacle.shape, grid)).collect::<Vec<Ring>>()
    };
    let boundary: Vec<Ring> = map.boundary.iter().flat_map(|shape| tidy(shape, grid)).collect();
    let none = Depth::default();
    let areas = [
        (subtract(&boundary, &obstacles(Stops::Both)), Depth { ground: 1, ..none }),
        (unite(&obstacles(Stops::Sight)), Depth { opaque: 1, ..none }),
        (unite(&obstacles(Stops::Walking)), Depth { impassable: 1, ..none }),
    ];

    let mut segments = Vec::new();
    let mut add = |path: Vec<I64Vec2>, marks: Marks| {
        segments.extend(path.array_windows().map(|&ends| Segment { ends, marks }));
    };
    for (rings, rise) in areas {
        for ring in rings {
            let closed = ring.iter().chain(ring.first());
            let path = closed.map(|point| I64Vec2::new(point.x.into(), point.y.into()));
            add(path.collect(), Marks { rise, ..Marks::default() });
        }
    }
    for wall in &map.walls {
        add(grid.path(wall.points.iter().copied()), Marks::barrier(wall.stops, None));
    }
    for (index, door) in map.doors.iter().enumerate() {
        add(grid.path([door.from, door.to]), Marks::barrier(door.stops, Some(index)));
    }
    segments
}

/// Simple rings with the shape on their left, however it was wound. Without this, a clockwise
/// shape would cancel an anticlockwise one where they overlap.
fn tidy(shape: &Shape, grid: &Grid) -> Vec<Ring> {
    let mut rings = shape.rings().into_iter().map(|ring| {
        let path = grid.path(ring.iter().chain(ring.first()).copied());
        unite(&[path.iter().map(|point| IntPoint::new(point.x as i32, point.y as i32)).collect()])
    });
    let outline = rings.next().unwrap_or_default();
    let holes: Vec<Ring> = rings.flatten().collect();
    if holes.is_empty() { outline } else { subtract(&outline, &holes) }
}

fn unite(rings: &[Ring]) -> Vec<Ring> {
    rings.simplify(FillRule::NonZero, Default::default()).into_iter().flatten().collect()
}

fn subtract(area: &[Ring], holes: &[Ring]) -> Vec<Ring> {
    let rest = Overlay::from_subj_and_clip(area, holes)
        .overlay(OverlayRule::Difference, FillRule::NonZero);
    rest.into_iter().flatten().collect()
}
