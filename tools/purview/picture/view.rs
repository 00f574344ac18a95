//! Draws what one point sees and reaches, with each door open or closed as the map has it.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use glam::DVec2;
use purview_atlas::{Atlas, Sight};
use purview_mesh::{Mesh, Passage, Spot, Window, distance_to_segment, side};

use super::canvas::Canvas;

pub(super) fn draw(canvas: &mut Canvas, atlas: &Atlas, eye: DVec2) {
    let mesh = atlas.mesh();
    let eye = mesh.inset(mesh.nearest_open(mesh.locate(eye)));
    let doors: Vec<bool> = atlas.doors().iter().map(|door| door.open).collect();

    let sights = [
        (Sight::Partial, "partial", "tile that its tile may see"),
        (Sight::Whole, "whole", "tile that its tile sees wholly"),
    ];
    for (sight, class, label) in sights {
        let tiles = atlas.seen_from(eye.tile).filter(|&tile| atlas.sight(eye.tile, tile) == sight);
        canvas.layer(class, label, tiles.map(|tile| mesh.corners(tile)));
    }
    canvas.layer("view", "in sight", in_sight(mesh, eye, atlas.radius(), Passage::sight(&doors)));

    let mut reached = BTreeSet::new();
    mesh.walk_out(eye, atlas.walk_range(), Passage::walking(&doors), |tile, _| {
        reached.insert(tile);
        ControlFlow::Continue(())
    });
    canvas.layer(
        "reach",
        "tile within the walk range",
        reached.iter().map(|&tile| mesh.corners(tile)),
    );
    canvas.view_radius(eye.at, atlas.radius());
    canvas.named_line("eye", "the point", &format!("{:.2}", eye.at), [eye.at; 2]);
}

/// The part of each tile that is in a clear line from the eye.
fn in_sight(mesh: &Mesh, eye: Spot, radius: f64, passage: Passage<'_>) -> Vec<Vec<DVec2>> {
    let mut parts = vec![mesh.corners(eye.tile).to_vec()];
    for edge in eye.tile.edges() {
        mesh.look_through(
            mesh.window(eye.at, edge),
            passage,
            |&Window { eye, edge, right, left }| {
                let tile = mesh.corners(mesh.twin(edge).tile());
                parts.push(clip_to_left([left, eye], &clip_to_left([eye, right], &tile)));
                distance_to_segment(eye, mesh.ends(edge)) <= radius
            },
        );
    }
    parts.retain(|part| !part.is_empty());
    parts
}

/// The part of a convex polygon that is to the left of a line.
fn clip_to_left([from, to]: [DVec2; 2], polygon: &[DVec2]) -> Vec<DVec2> {
    let mut clipped = Vec::new();
    for (&a, &b) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let [side_a, side_b] = [a, b].map(|corner| side(from, to, corner));
        if side_a >= 0.0 {
            clipped.push(a);
        }
        if side_a * side_b < 0.0 {
            clipped.push(a.lerp(b, side_a / (side_a - side_b)));
        }
    }
    clipped
}
