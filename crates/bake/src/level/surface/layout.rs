//! Chooses a surface's grid: fine enough for a body, but with work in proportion to the level.

use glam::{IVec2, Vec2, Vec3A};
use purview_level::Soup;
use purview_level::surface::Grid;

/// Columns stand a body's radius apart, and a body is this many radii tall.
const SPACINGS_PER_BODY: f32 = 4.5;

/// A level's columns, plus the triangles that they cross, come to at most about this many, and
/// [`WORK_PER_TRIANGLE`] more for each triangle.
const BASE_WORK: f32 = 600_000.0;
const WORK_PER_TRIANGLE: f32 = 2.0;

/// In local units. Any finer, and rounding would matter.
const FINEST_SPACING: f32 = 1.0 / 32.0;

/// Columns are shifted by these odd shares of the spacing, so that few lie right in a wall's plane.
const SHIFT: Vec2 = Vec2::new(0.4871, 0.5213);

/// The space that a surface covers, and its scale. All of it is local.
pub(super) struct Layout {
    pub(super) grid: Grid,
    /// A height below every triangle, and one above.
    pub(super) heights: [f32; 2],
    /// The height of the body that steps are baked for.
    pub(super) body_height: f32,
}

impl Layout {
    pub(super) fn new(soup: &Soup, body_height: f32) -> Option<Self> {
        let (mut low, mut high) = (Vec3A::INFINITY, Vec3A::NEG_INFINITY);
        let mut floor_area = 0.0;
        for [a, b, c] in soup.triangles().map(|triangle| soup.corners(triangle)) {
            (low, high) = (low.min(a).min(b).min(c), high.max(a).max(b).max(c));
            floor_area += f64::from((b - a).cross(c - a).z.abs() / 2.0);
        }
        if floor_area == 0.0 {
            return None;
        }
        let extent = (high - low).truncate();
        let work = BASE_WORK + WORK_PER_TRIANGLE * soup.triangles().len() as f32;
        let affordable = ((extent.element_product() + floor_area as f32) / work).sqrt();
        // A body that dwarfs the level, or that the grid dwarfs, was given in the wrong units.
        let body_height = body_height.min(extent.max_element());
        let spacing = (body_height / SPACINGS_PER_BODY).max(affordable).max(FINEST_SPACING);
        let body_height =
            if spacing <= body_height / 3.0 { body_height } else { spacing * SPACINGS_PER_BODY };

        let size = (extent / spacing - SHIFT).ceil().as_ivec2().max(IVec2::ONE);
        let grid = Grid { origin: low.truncate() + SHIFT * spacing, spacing, size };
        Some(Self { grid, heights: [low.z - spacing, high.z + spacing], body_height })
    }
}
