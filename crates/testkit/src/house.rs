//! A small level with two floors, made of boxes, and exact answers about it.

use glam::DVec3;
use purview_map::{Level, Part, Point3, Up};

/// How a scene that was drawn in metres with z up is put into a level's own coordinates.
#[derive(Debug, Clone, Copy)]
pub struct Placement {
    /// The axis that points up.
    pub up: Up,
    /// The level's units in one metre.
    pub scale: f64,
    /// Where the scene's origin is, along every axis, in metres.
    pub shift: f64,
}

impl Placement {
    /// Both up axes, with plain units, odd ones, and far from the origin.
    pub const ALL: [Self; 4] = [
        Self { up: Up::Z, scale: 1.0, shift: 0.0 },
        Self { up: Up::Y, scale: 1.0, shift: -3e6 },
        Self { up: Up::Z, scale: 39.37, shift: 70_000.0 },
        Self { up: Up::Y, scale: 0.0013, shift: 0.0 },
    ];

    /// A position of the scene, in the level's own coordinates.
    pub fn place(self, at: Point3) -> Point3 {
        self.up.upright(at.map(|value| (value + self.shift) * self.scale))
    }

    /// The reverse of [`Placement::place`].
    pub fn unplace(self, at: Point3) -> Point3 {
        self.up.upright(at).map(|value| value / self.scale - self.shift)
    }

    /// A level of these parts, whose triangles keep facing the same way.
    pub fn level(self, parts: impl IntoIterator<Item = Part>) -> Level {
        let mut level = Level::new(self.up);
        for mut part in parts {
            part.vertices.iter_mut().for_each(|at| *at = self.place(*at));
            if self.up == Up::Y {
                part.triangles.iter_mut().for_each(|corners| corners.reverse());
            }
            level.parts.push(part);
        }
        level
    }
}

/// A closed house, 30 by 12 metres inside, with floors at heights 0 and 3.2.
///
/// Stairs rise along the wall at y = 0, from x = 22 to 28. Downstairs, a thin wall at x = 10 runs
/// from y = 0 to 9.
#[derive(Debug, Clone)]
pub struct House {
    /// The lowest and the highest corner of each solid.
    boxes: Vec<[Point3; 2]>,
}

impl Default for House {
    fn default() -> Self {
        let mut boxes = vec![
            [[-0.3, -0.3, -0.5], [30.3, 12.3, 0.0]],
            [[-0.3, -0.3, 6.2], [30.3, 12.3, 6.5]],
            [[-0.3, -0.3, 0.0], [0.0, 12.3, 6.2]],
            [[30.0, -0.3, 0.0], [30.3, 12.3, 6.2]],
            [[0.0, -0.3, 0.0], [30.0, 0.0, 6.2]],
            [[0.0, 12.0, 0.0], [30.0, 12.3, 6.2]],
            [[0.0, 2.0, 3.0], [30.0, 12.0, 3.2]],
            [[0.0, 0.0, 3.0], [22.0, 2.0, 3.2]],
            [[28.0, 0.0, 3.0], [30.0, 2.0, 3.2]],
            [[9.99, 0.0, 0.0], [10.01, 9.0, 3.0]],
        ];
        boxes.extend((0..16).map(f64::from).map(|stair| {
            let x = 22.0 + stair * 0.375;
            [[x, 0.0, 0.0], [x + 0.375, 2.0, 0.2 * (stair + 1.0)]]
        }));
        Self { boxes }
    }
}

impl House {
    /// A part for each solid.
    pub fn parts(&self) -> Vec<Part> {
        self.boxes.iter().map(|&[low, high]| Part::cuboid("house", low, high)).collect()
    }

    /// Whether a line meets any solid.
    pub fn blocks(&self, from: Point3, to: Point3) -> bool {
        let from = DVec3::from(from);
        // A level line in the plane of a face would otherwise give 0 / 0.
        let along = DVec3::from(to) - from + 1e-200;
        self.boxes.iter().any(|corners| {
            let [one, other] = corners.map(|corner| (DVec3::from(corner) - from) / along);
            one.min(other).max_element().max(0.0) <= one.max(other).min_element().min(1.0)
        })
    }

    /// Whether feet are indoors, and within `tolerance` of the top of a solid.
    pub fn supports(&self, feet: Point3, tolerance: f64) -> bool {
        let feet = DVec3::from(feet);
        let is_underfoot = |corners: &[Point3; 2]| {
            let [low, high] = corners.map(DVec3::from);
            feet.clamp(low.with_z(high.z), high).distance(feet) <= tolerance
        };
        feet.z < 6.0 && self.boxes.iter().any(is_underfoot)
    }
}
