//! Makes vertices that are meant to be one into one, and drops triangles that add nothing.

use foldhash::{HashMap, HashSet};
use glam::{IVec3, Vec3};
use purview_level::{PartInfo, Triangle};

/// Gives each position a vertex: an earlier one if any is within the tolerance.
pub(super) struct Welder {
    tolerance: f32,
    vertices: Vec<Vec3>,
    /// The latest vertex in each cell of a grid, and for each vertex the one before it in its cell.
    latest: HashMap<IVec3, u32>,
    earlier: Vec<Option<u32>>,
}

impl Welder {
    pub(super) fn new(tolerance: f32) -> Self {
        Self { tolerance, vertices: Vec::new(), latest: HashMap::default(), earlier: Vec::new() }
    }

    /// Cells are much wider than the tolerance, so most searches need only one.
    fn cell(&self, at: Vec3) -> IVec3 {
        (at / (16.0 * self.tolerance)).round().as_ivec3()
    }

    pub(super) fn vertex(&mut self, at: Vec3) -> u32 {
        self.find(at).unwrap_or_else(|| {
            let index = self.vertices.len() as u32;
            self.vertices.push(at);
            self.earlier.push(self.latest.insert(self.cell(at), index));
            index
        })
    }

    fn find(&self, at: Vec3) -> Option<u32> {
        let (low, high) = (self.cell(at - self.tolerance), self.cell(at + self.tolerance));
        let cells = (low.x..=high.x).flat_map(|x| {
            (low.y..=high.y).flat_map(move |y| (low.z..=high.z).map(move |z| IVec3::new(x, y, z)))
        });
        let in_cell = |cell: IVec3| {
            std::iter::successors(self.latest.get(&cell).copied(), |&it| self.earlier[it as usize])
        };
        cells
            .flat_map(in_cell)
            .filter(|&it| self.vertices[it as usize].distance(at) <= self.tolerance)
            .min()
    }

    pub(super) fn tolerance(&self) -> f32 {
        self.tolerance
    }

    pub(super) fn position(&self, vertex: u32) -> Vec3 {
        self.vertices[vertex as usize]
    }

    pub(super) fn into_vertices(self) -> Vec<Vec3> {
        self.vertices
    }
}

/// Drops each triangle that has a corner twice, or that repeats an earlier one whichever way it faces.
pub(super) fn drop_repeats(triangles: &mut Vec<Triangle>, parts: &[PartInfo]) {
    let mut seen = HashSet::default();
    triangles.retain(|triangle| {
        let (mut corners, part) = (triangle.corners, &parts[triangle.part as usize]);
        corners.sort_unstable();
        corners[0] != corners[1]
            && corners[1] != corners[2]
            && seen.insert((corners, part.stops, part.door))
    });
}
