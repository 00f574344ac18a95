//! Finds where a body might pass between two tiles, by level rays from one column to the other.

use glam::{Vec2, Vec3A};
use purview_level::surface::Tile;
use purview_level::{Filter, Soup, TriangleId};

use super::layout::Layout;

/// Above this many rays, a wall is taken to end, which errs toward reachable and bounds the work.
const MAX_RAYS: u32 = 64;

/// How many times the search for the top of an obstacle halves the space between two rays.
const REFINEMENTS: u32 = 3;

/// Rays overshoot by this share of their length, so a wall right on a column stops both sides'.
const OVERSHOOT: f32 = 1.0 / 128.0;

/// A range of heights at which nothing fixed separates two tiles.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Opening {
    /// A lower bound on the height at which it starts.
    pub(super) sill: f32,
    /// A door that closes it.
    pub(super) door: Option<u32>,
}

enum Passage {
    Blocked { by: TriangleId },
    Through { door: Option<u32> },
}

/// The upright strip between two neighbouring columns.
pub(super) struct Strip<'a> {
    soup: &'a Soup,
    layout: &'a Layout,
    ends: [Vec2; 2],
}

impl<'a> Strip<'a> {
    pub(super) fn new(soup: &'a Soup, layout: &'a Layout, [from, to]: [Vec2; 2]) -> Self {
        Self { soup, layout, ends: [from.lerp(to, -OVERSHOOT), to.lerp(from, -OVERSHOOT)] }
    }

    fn passage(&self, height: f32) -> Passage {
        let ray = self.ends.map(|end| Vec3A::from(end.extend(height)));
        let mut passage = Passage::Through { door: None };
        self.soup.any_hit(ray, Filter::default(), |hit| {
            passage = match self.soup.door(hit.triangle) {
                Some(door) => Passage::Through { door: Some(door as u32) },
                None => Passage::Blocked { by: hit.triangle },
            };
            matches!(passage, Passage::Blocked { .. })
        });
        passage
    }

    /// The greatest height at which a triangle meets the strip, unless rounding hides that it does.
    fn top_of(&self, triangle: TriangleId) -> Option<f32> {
        let [from, to] = self.ends;
        let along = (to - from) / from.distance_squared(to);
        // In these coordinates, the strip is where y is 0 and x is from 0 to 1.
        let [a, b, c] = self.soup.corners(triangle).map(|corner| {
            let offset = corner.truncate() - from;
            Vec3A::new(along.dot(offset), along.perp_dot(offset), corner.z)
        });
        let mut crossings = [[a, b], [b, c], [c, a]]
            .into_iter()
            .filter(|[start, end]| (start.y < 0.0) != (end.y < 0.0))
            .map(|[start, end]| start.lerp(end, start.y / (start.y - end.y)));
        let (one, other) = (crossings.next()?, crossings.next()?);
        let (low, high) = if one.z < other.z { (one, other) } else { (other, one) };
        let beyond = high.x - high.x.clamp(0.0, 1.0);
        let share_beyond = if beyond == 0.0 { 0.0 } else { (beyond / (high.x - low.x)).abs() };
        (share_beyond <= 1.0).then(|| high.lerp(low, share_beyond).z)
    }

    /// The lowest opening between two overlapping tiles through each door, up to the first that
    /// has no door. It finds every opening that is a column spacing tall.
    pub(super) fn openings(&self, tiles: [&Tile; 2]) -> Vec<Opening> {
        let spacing = self.layout.grid.spacing;
        let floor = tiles[0].floor.max(tiles[1].floor);
        let ceiling = tiles[0].ceiling.min(tiles[1].ceiling);
        let bottom = floor.max(self.layout.heights[0]);
        let mut height = bottom + spacing.min(ceiling - bottom) / 2.0;

        let mut openings: Vec<Opening> = Vec::new();
        for index in 0..MAX_RAYS {
            let mut next = height + spacing;
            match self.passage(height) {
                Passage::Blocked { by } => {
                    next = self.top_of(by).map_or(next, |top| next.max(top + spacing / 2.0));
                }
                Passage::Through { door } if openings.iter().all(|it| it.door != door) => {
                    let sill = if index == 0 { floor } else { self.sill_below(height, door) };
                    openings.push(Opening { sill, door });
                    if door.is_none() {
                        return openings;
                    }
                }
                Passage::Through { .. } => {}
            }
            if next > ceiling {
                return openings;
            }
            height = next;
        }
        openings.push(Opening { sill: height - spacing, door: None });
        openings
    }

    /// A lower bound on where an opening starts, given the lowest ray that found it.
    fn sill_below(&self, height: f32, door: Option<u32>) -> f32 {
        let (mut low, mut high) = (height - self.layout.grid.spacing, height);
        for _ in 0..REFINEMENTS {
            let middle = low.midpoint(high);
            match self.passage(middle) {
                Passage::Through { door: found } if found.is_none() || found == door => {
                    high = middle
                }
                _ => low = middle,
            }
        }
        low
    }
}
