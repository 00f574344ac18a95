//! Cuts one column into tiles, where a vertical ray meets the triangles that stop walking.

use glam::{IVec2, Vec3A};
use purview_level::surface::Tile;
use purview_level::{BakedLevel, Filter};

use super::layout::Layout;

/// Hits closer together than this many column spacings are on one face.
const SAME_FACE: f32 = 1.0 / 64.0;

/// A tile, with what only the bake needs to know about it.
#[derive(Debug, Clone, Copy)]
pub(super) struct Gap {
    pub(super) tile: Tile,
    /// The door that its floor is part of.
    pub(super) hatch: Option<u32>,
    /// A door that leaves it too low to crawl through, such as the slit under that door.
    pub(super) narrowed_by: Option<u32>,
    /// The room above its floor with every door open, or 0 if it has no fixed floor.
    pub(super) headroom: f32,
}

/// The triangles that a column meets at one height.
#[derive(Debug, Clone, Copy, Default)]
struct Face {
    height: f32,
    /// A door that they are part of, unless any of them is fixed.
    door: Option<u32>,
    faces_up: bool,
    faces_down: bool,
}

/// A column's gaps, from the bottom up. Those too low to crawl through are left out.
pub(super) fn gaps(level: &BakedLevel, layout: &Layout, column: IVec2) -> Vec<Gap> {
    let faces = faces(level, layout, column);
    let fixed: Vec<usize> = (0..faces.len()).filter(|&it| faces[it].door.is_none()).collect();
    let mut gaps = Vec::new();
    for &[first, last] in fixed.array_windows() {
        let (bottom, top) = (faces[first], faces[last]);
        let room = top.height - bottom.height;
        if room < layout.grid.spacing {
            continue;
        }
        let is_behind_faces = bottom.faces_down && (top.faces_up || !bottom.faces_up);
        // Doors cut the room further. Each piece is kept however low, since they may open.
        gaps.extend(faces[first..=last].array_windows().map(|[below, above]| {
            let (floor, ceiling) = (below.height, above.height);
            let is_low = ceiling - floor < layout.grid.spacing;
            Gap {
                tile: Tile { floor, ceiling, open: 0, steps: 0, is_behind_faces },
                hatch: below.door,
                narrowed_by: below.door.or(above.door).filter(|_| is_low),
                headroom: if below.door.is_none() && floor.is_finite() { room } else { 0.0 },
            }
        }));
    }
    gaps
}

/// A column's faces from the bottom up, between two that are infinitely far.
fn faces(level: &BakedLevel, layout: &Layout, column: IVec2) -> Vec<Face> {
    let (soup, [low, high]) = (level.walking(), layout.heights);
    let ray = [low, high].map(|height| Vec3A::from(layout.grid.position(column).extend(height)));
    let end = |height| Face { height, ..Face::default() };
    let mut faces = vec![end(f32::NEG_INFINITY), end(f32::INFINITY)];
    soup.any_hit(ray, Filter::default(), |hit| {
        let [a, b, c] = soup.corners(hit.triangle);
        let faces_up = ((b - a).cross(c - a).z > 0.0) != level.is_mirrored();
        let door = soup.door(hit.triangle).map(|door| door as u32);
        let height = low + (high - low) * hit.fraction;
        faces.push(Face { height, door, faces_up, faces_down: !faces_up });
        false
    });
    faces.sort_by(|a, b| a.height.total_cmp(&b.height));
    faces.dedup_by(|next, face| {
        let is_same = next.height - face.height < layout.grid.spacing * SAME_FACE;
        if is_same {
            face.door = next.door.and(face.door);
            face.faces_up |= next.faces_up;
            face.faces_down |= next.faces_down;
        }
        is_same
    });
    faces
}
