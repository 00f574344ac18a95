//! Finds where a body might pass between two tiles, by level rays from one column to the other.

use glam::{Vec2, Vec3A};
use purview_level::surface::Tile;
use purview_level::{Filter, Soup};

use super::layout::Layout;

/// Rays are a column spacing apart. Above this many, a wall is taken to end, which errs toward
/// reachable and bounds the work.
const MAX_RAYS: u32 = 32;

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
    Blocked,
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
        let mut door = None;
        let is_blocked = self.soup.any_hit(ray, Filter::default(), |hit| {
            door = self.soup.door(hit.triangle).map(|door| door as u32);
            door.is_none()
        });
        if is_blocked { Passage::Blocked } else { Passage::Through { door } }
    }

    /// The lowest opening between two overlapping tiles through each door, up to the first that
    /// has no door.
    pub(super) fn openings(&self, tiles: [&Tile; 2]) -> Vec<Opening> {
        let spacing = self.layout.grid.spacing;
        let floor = tiles[0].floor.max(tiles[1].floor);
        let ceiling = tiles[0].ceiling.min(tiles[1].ceiling);
        let bottom = floor.max(self.layout.heights[0]);
        let first = bottom + spacing.min(ceiling - bottom) / 2.0;

        let mut openings: Vec<Opening> = Vec::new();
        for index in 0..=MAX_RAYS {
            let height = first + index as f32 * spacing;
            if height > ceiling {
                break;
            } else if index == MAX_RAYS {
                openings.push(Opening { sill: height - spacing, door: None });
            } else if let Passage::Through { door } = self.passage(height)
                && openings.iter().all(|opening| opening.door != door)
            {
                let sill = if index == 0 { floor } else { self.sill_below(height, door) };
                openings.push(Opening { sill, door });
                if door.is_none() {
                    break;
                }
            }
        }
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
