//! Sight on a level, by testing a line against every triangle as it was drawn.

use std::cell::Cell;
use std::collections::BTreeMap;

use glam::DVec3;
use purview_map::{DoorState, Level};
use rand::RngExt;
use rand::seq::IndexedRandom;

use super::geometry::{Segment, Triangle, edges, is_near, random_direction, random_length};
use crate::maps::Random;

/// A bake may move a surface by this share of the level's longest side, as it closes cracks.
const WELD_SHARE: f64 = 1.0 / 65_536.0;

/// Says which lines are clear on a level.
#[derive(Debug)]
pub struct LevelOracle {
    faces: Vec<Face>,
    /// The length of the level's longest side.
    size: f64,
    /// Whether each door is open, by name.
    pub open_doors: BTreeMap<String, bool>,
    /// The face that blocked the last line, which is tried first.
    last_blocker: Cell<usize>,
}

/// A triangle that stops sight.
#[derive(Debug)]
struct Face {
    corners: Triangle,
    bounds: [DVec3; 2],
    part: String,
    is_door: bool,
}

/// A clear line that only just misses an edge.
#[derive(Debug, Clone, Copy)]
pub struct GrazingLine {
    /// Where it starts and ends.
    pub ends: [DVec3; 2],
    /// The unit vector from the edge to the line. Lines that are shifted the other way hit the
    /// edge's triangle.
    pub outward: DVec3,
}

fn bounds(points: impl IntoIterator<Item = DVec3>) -> [DVec3; 2] {
    let empty = [DVec3::INFINITY, DVec3::NEG_INFINITY];
    points.into_iter().fold(empty, |[low, high], at| [low.min(at), high.max(at)])
}

impl LevelOracle {
    /// The oracle for a level, with its doors as they start.
    pub fn new(level: &Level) -> Self {
        let upright = |at| DVec3::from(level.up.upright(at));
        let (mut faces, mut open_doors) = (Vec::new(), BTreeMap::new());
        for part in level.parts.iter().filter(|part| part.stops.sight()) {
            if let Some(state) = part.door {
                open_doors.insert(part.name.clone(), state == DoorState::Open);
            }
            faces.extend(part.triangles.iter().map(|triangle| {
                let corners = triangle.map(|index| upright(part.vertices[index as usize]));
                let (part, is_door) = (part.name.clone(), part.door.is_some());
                Face { corners, bounds: bounds(corners), part, is_door }
            }));
        }
        let [low, high] =
            bounds(level.parts.iter().flat_map(|it| &it.vertices).map(|&at| upright(at)));
        Self { faces, size: (high - low).max_element(), open_doors, last_blocker: Cell::new(0) }
    }

    /// A line that passes this near to a triangle may count as blocked.
    pub fn tolerance(&self) -> f64 {
        self.size * WELD_SHARE
    }

    fn blocks(&self, face: &Face, line @ [from, to]: Segment) -> bool {
        let [low, high] = face.bounds;
        let gap = (low - from.max(to)).max(from.min(to) - high).max_element();
        gap <= self.tolerance()
            && is_near(line, face.corners, self.tolerance())
            && !(face.is_door && self.open_doors[&face.part])
    }

    /// Whether a line stays further than the tolerance from everything that stops sight.
    pub fn is_clear(&self, line: [DVec3; 2]) -> bool {
        let mut order = [self.last_blocker.get()].into_iter().chain(0..self.faces.len());
        let blocker = order.find(|&index| self.blocks(&self.faces[index], line));
        blocker.inspect(|&index| self.last_blocker.set(index)).is_none()
    }

    /// Whether the part of this name blocks a line.
    pub fn is_blocked_by(&self, part: &str, line: [DVec3; 2]) -> bool {
        self.faces.iter().any(|face| face.part == part && self.blocks(face, line))
    }

    /// Whether a triangle, which need not be the level's, is within the tolerance of a line.
    pub fn meets(&self, triangle: [DVec3; 3], line: [DVec3; 2]) -> bool {
        is_near(line, triangle, self.tolerance())
    }

    /// A random point on a random triangle.
    pub fn point_on_surface(&self, random: &mut Random) -> DVec3 {
        let [a, b, c] = self.faces.choose(random).expect("a level has triangles").corners;
        a.lerp(b.lerp(c, random.random()), random.random())
    }

    /// Aims lines just past the edges of triangles until one is clear. Such lines find the slits and
    /// the outlines that lines between random points miss.
    pub fn grazing_line(&self, random: &mut Random) -> GrazingLine {
        loop {
            if let Some(line) = self.aim(random).filter(|line| self.is_clear(line.ends)) {
                return line;
            }
        }
    }

    fn aim(&self, random: &mut Random) -> Option<GrazingLine> {
        let corners @ [a, b, c] = self.faces.choose(random)?.corners;
        let [from, to] = *edges(corners).choose(random)?;
        let any = random_direction(random);
        let normal = (b - a).cross(c - a).try_normalize()?;
        let direction = match random.random_range(0..6) {
            0 => *DVec3::AXES.choose(random)? * any.x.signum(),
            1 => any.reject_from(normal) + any * 0.02,
            2 | 3 => any * DVec3::new(1.0, 1.0, 0.2),
            _ => any,
        };
        let direction = direction.try_normalize()?;
        let across = (to - from).cross(direction).try_normalize()?;
        let outward = across * across.dot((from - a) + (from - b) + (from - c)).signum();
        // Some lines pass by a corner.
        let on_edge = from.lerp(to, random.random_range(-0.1..1.1_f64).clamp(0.0, 1.0));
        let middle = on_edge + outward * self.tolerance() * random_length(1.05, 8.0, random);
        let mut length = || self.size * random_length(0.002, 0.4, random);
        Some(GrazingLine {
            ends: [middle - direction * length(), middle + direction * length()],
            outward,
        })
    }
}
