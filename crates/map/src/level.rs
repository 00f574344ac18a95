//! A 3D level and its parts, whatever format they were read from.

use std::collections::HashMap;

use crate::check::check_breakable_name;
use crate::model::LARGEST_COORDINATE;
use crate::{InputError, Stops, Up};

/// An `[x, y, z]` position in the level's own coordinates.
pub type Point3 = [f64; 3];

/// The most triangles that a level may have.
const TRIANGLE_LIMIT: u64 = 20_000_000;

/// The geometry of one 3D world, as a *triangle soup*: triangles that need not join up or face any
/// particular way. Each stops things from both sides.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Level {
    /// The axis that points up.
    pub up: Up,
    /// The triangles, grouped by what they belong to.
    pub parts: Vec<Part>,
    /// Things placed by the designer, which a server publishes from the start.
    pub items: Vec<Marker>,
    /// Where players start.
    pub spawns: Vec<Marker>,
}

/// Some triangles of a level that share a name and stop the same things.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Part {
    /// The name of the node or object. It need not be unique.
    pub name: String,
    /// The triangles' corners.
    pub vertices: Vec<Point3>,
    /// Three indices into `vertices` for each triangle.
    pub triangles: Vec<[u32; 3]>,
    /// What the triangles stop. Glass stops walking alone.
    pub stops: Stops,
    /// How the part starts, if it is a door or is breakable. Parts of one name make one door.
    pub door: Option<DoorState>,
}

/// Whether a door is open or closed, or stands for a breakable part.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum DoorState {
    /// The door stops nothing.
    Open,
    /// The door stops what its parts do.
    Closed,
    /// The door is a breakable part. It stops what its parts do until the game breaks it.
    Breakable,
}

/// A named position on a level: an item or a spawn point.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Marker {
    /// The name of what stands here. It need not be unique.
    pub name: String,
    /// Where its feet are.
    pub at: Point3,
}

impl Level {
    /// A level with nothing in it.
    pub fn new(up: Up) -> Self {
        Self { up, parts: Vec::new(), items: Vec::new(), spawns: Vec::new() }
    }

    /// Checks what baking relies on: some triangles, usable numbers, and indices that exist.
    pub fn check(&self) -> Result<(), InputError> {
        match self.parts.iter().map(|part| part.triangles.len() as u64).sum() {
            0 => return Err(InputError::new("the level has no triangle that stops anything")),
            count => check_triangle_count(count)?,
        }
        for part in &self.parts {
            part.check().map_err(|error| error.at(format_args!("part {:?}", part.name)))?;
        }
        self.check_door_names()?;
        for Marker { name, at } in self.items.iter().chain(&self.spawns) {
            check_coordinates(at).map_err(|error| error.at(format_args!("marker {name:?}")))?;
        }
        Ok(())
    }

    /// Parts of one name make one door, which is either breakable or not.
    fn check_door_names(&self) -> Result<(), InputError> {
        let mut is_breakable_by_name = HashMap::new();
        for Part { name, door, .. } in self.parts.iter().filter(|part| part.door.is_some()) {
            let is_breakable = *door == Some(DoorState::Breakable);
            if is_breakable {
                check_breakable_name(name)?;
            }
            if *is_breakable_by_name.entry(name).or_insert(is_breakable) != is_breakable {
                let cause = format!("a door and a breakable part are both named {name:?}");
                return Err(InputError::new(cause));
            }
        }
        Ok(())
    }
}

/// Refuses too many triangles. A reader calls this before it builds them.
pub(crate) fn check_triangle_count(count: u64) -> Result<(), InputError> {
    if count > TRIANGLE_LIMIT {
        let cause = format!("the level has {count} triangles, and the limit is {TRIANGLE_LIMIT}");
        return Err(InputError::new(cause));
    }
    Ok(())
}

fn check_coordinates(values: &[f64]) -> Result<(), InputError> {
    let is_usable = |value: &f64| value.abs() <= LARGEST_COORDINATE;
    match values.iter().find(|value| !is_usable(value)) {
        Some(bad) => Err(InputError::new(format!(
            "{bad:e} is not a coordinate within ±{LARGEST_COORDINATE:e}"
        ))),
        None => Ok(()),
    }
}

impl Part {
    /// Fixed triangles that stop both sight and walking.
    pub fn new(name: impl Into<String>, vertices: Vec<Point3>, triangles: Vec<[u32; 3]>) -> Self {
        Self { name: name.into(), vertices, triangles, stops: Stops::Both, door: None }
    }

    /// The axis-aligned box between two opposite corners.
    pub fn cuboid(name: impl Into<String>, corner: Point3, opposite: Point3) -> Self {
        // Bit n of a vertex's index says which of the two corners gives its coordinate n.
        const FACES: [[u32; 4]; 6] =
            [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
        let vertex =
            |index: usize| [0, 1, 2].map(|axis| [corner, opposite][index >> axis & 1][axis]);
        let triangles = FACES.iter().flat_map(|&[a, b, c, d]| [[a, b, c], [a, c, d]]);
        Self::new(name, (0..8).map(vertex).collect(), triangles.collect())
    }

    /// Sets what the part stops.
    #[must_use]
    pub fn stops(self, stops: Stops) -> Self {
        Self { stops, ..self }
    }

    /// Makes the part a door, which the game opens and closes by the part's name.
    #[must_use]
    pub fn door(self, state: DoorState) -> Self {
        Self { door: Some(state), ..self }
    }

    fn check(&self) -> Result<(), InputError> {
        check_coordinates(self.vertices.as_flattened())?;
        let count = self.vertices.len();
        match self.triangles.as_flattened().iter().find(|&&index| index as usize >= count) {
            Some(index) => {
                Err(InputError::new(format!("a triangle uses vertex {index}, of {count}")))
            }
            None => Ok(()),
        }
    }
}

impl Marker {
    /// A marker with this name.
    pub fn new(name: impl Into<String>, at: Point3) -> Self {
        Self { name: name.into(), at }
    }
}
