//! Delaunay refinement, after Ruppert, with Üngör's off-centres.
//!
//! Spade can refine too, but it cannot be told which faces are solid, and it splits walls at
//! points that are not exactly on them.

use glam::DVec2;
use purview_mesh::{Frontier, move_towards, side};
use spade::handles::{FixedDirectedEdgeHandle, FixedVertexHandle};

use crate::BakeError;
use crate::error::TILE_LIMIT;
use crate::grid::TOLERANCE_UNITS;
use crate::triangulation::{Edge, Face, FaceId, Triangulation, corners, ends, to_vector};

/// Refinement is known to end for angles up to 20.7°.
const MIN_ANGLE: f64 = 20.0_f64.to_radians();

/// A new corner encroaches on a wall, and would make a sliver, if the wall subtends more than this.
const ENCROACHMENT_ANGLE: f64 = 120.0_f64.to_radians();

/// How many corners may be added to shape the tiles, for each right angle that the walls turn.
const CORNERS_PER_TURN: f64 = 2.0;

/// So few corners cost next to nothing, so even the simplest map may have them.
const SPARE_CORNERS: usize = 500;

/// Where one attempt at adding corners stops.
#[derive(Clone, Copy)]
struct Limits {
    /// Features smaller than this keep their thin tiles.
    min_feature: f64,
    max_corners: usize,
}

/// What would improve a face.
enum Refinement {
    AddCorner(DVec2),
    SplitWall(FixedDirectedEdgeHandle),
}

/// The limits of a refinement, and the faces that still break them.
struct Refiner {
    max_area: f64,
    limits: Limits,
    /// The faces to refine, smallest first. Each is kept with its vertices, since a face's id is
    /// reused when the face is split.
    bad_faces: Frontier<(FaceId, [FixedVertexHandle; 3])>,
}

/// Adds corners until no open face is larger than `max_area`, or thin without need.
pub(crate) fn refine(coarse: &Triangulation, max_area: f64) -> Result<Triangulation, BakeError> {
    // Tiles come out at about two thirds of the limit.
    let tiles_for_area = coarse.open_area() / max_area * 1.5;
    if tiles_for_area > TILE_LIMIT as f64 {
        return Err(BakeError::TooManyTiles);
    }
    let tile_size = max_area.sqrt();
    let min_feature = min_feature_size(coarse).min(tile_size / 64.0);
    within_budget(coarse, min_feature, tiles_for_area as usize, |triangulation, mut limits| {
        // Past the size of a tile every corner is for area, which cannot be done without.
        if limits.min_feature > tile_size {
            limits.max_corners = usize::MAX;
        }
        Refiner { max_area, limits, bad_faces: Frontier::default() }.run(triangulation)
    })
}

/// Splits walls until each is a Delaunay edge, which would be there even without its constraint.
pub(crate) fn conform(coarse: &Triangulation) -> Result<Triangulation, BakeError> {
    within_budget(coarse, min_feature_size(coarse), 0, split_walls)
}

/// Runs `add_corners` on a copy of the triangulation, leaving ever larger features as they are
/// until it returns true, which means that it finished within the budget.
///
/// A slit needs as many well-shaped tiles as it is longer than wide, and a curve needs several for
/// each of its short sides. The budget keeps the tiles in proportion to the map's real detail.
fn within_budget(
    coarse: &Triangulation,
    min_feature: f64,
    corners_for_area: usize,
    add_corners: impl Fn(&mut Triangulation, Limits) -> Result<bool, BakeError>,
) -> Result<Triangulation, BakeError> {
    let corners_for_shape = (coarse.total_turn() * CORNERS_PER_TURN) as usize + SPARE_CORNERS;
    let mut limits = Limits {
        min_feature: min_feature.max(TOLERANCE_UNITS),
        max_corners: coarse.corner_count() + corners_for_shape + corners_for_area,
    };
    loop {
        let mut triangulation = coarse.clone();
        if add_corners(&mut triangulation, limits)? {
            return Ok(triangulation);
        }
        limits.min_feature *= 2.0;
    }
}

/// Returns false if it ran out of corners.
fn split_walls(triangulation: &mut Triangulation, limits: Limits) -> Result<bool, BakeError> {
    let needs_split = |edge: &Edge<'_>| {
        let (Some(face), Some(opposite)) = (edge.face().as_inner(), edge.rev().opposite_position())
        else {
            return false;
        };
        edge.is_constraint_edge()
            && is_in_circumcircle(face, to_vector(opposite))
            && length(*edge) > limits.min_feature
    };
    let mut faces: Vec<FaceId> = triangulation.open_faces().map(|face| face.fix()).collect();
    while let Some(id) = faces.pop() {
        if triangulation.corner_count() > limits.max_corners {
            return Ok(false);
        }
        let face = triangulation.face(id);
        if face.data().is_solid() {
            continue;
        }
        let wall = face.adjacent_edges().into_iter().find(needs_split).map(|wall| wall.fix());
        if let Some(wall) = wall {
            let vertex = triangulation.split_wall(wall)?;
            let far_sides =
                triangulation.faces_around(vertex).flat_map(|face| face.adjacent_edges());
            faces.extend(far_sides.filter_map(|edge| Some(edge.rev().face().as_inner()?.fix())));
        }
    }
    Ok(true)
}

/// A sixteenth of the median length of a wall.
fn min_feature_size(triangulation: &Triangulation) -> f64 {
    let edges = triangulation.open_faces().flat_map(|face| face.adjacent_edges());
    let mut lengths: Vec<f64> =
        edges.filter(|edge| edge.is_constraint_edge()).map(length).collect();
    let middle = lengths.len() / 2;
    *lengths.select_nth_unstable_by(middle, f64::total_cmp).1 / 16.0
}

impl Refiner {
    /// Returns false if it ran out of corners.
    fn run(mut self, triangulation: &mut Triangulation) -> Result<bool, BakeError> {
        for face in triangulation.open_faces() {
            self.queue_if_bad(face);
        }
        while let Some((_, (id, vertices))) = self.bad_faces.pop() {
            if triangulation.corner_count() > self.limits.max_corners {
                return Ok(false);
            }
            let face = triangulation.face(id);
            if face.vertices().map(|vertex| vertex.fix()) != vertices {
                continue;
            }
            let vertex = match self.refinement(face) {
                None => continue,
                Some(Refinement::AddCorner(at)) => triangulation.add_corner(at, id)?,
                Some(Refinement::SplitWall(wall)) => triangulation.split_wall(wall)?,
            };
            for face in triangulation.faces_around(vertex).chain([triangulation.face(id)]) {
                self.queue_if_bad(face);
            }
        }
        Ok(true)
    }

    fn queue_if_bad(&mut self, face: Face<'_>) {
        if !face.data().is_solid() && (face.area() > self.max_area || self.is_thin(face)) {
            let vertices = face.vertices().map(|vertex| vertex.fix());
            self.bad_faces.push(length(shortest_edge(face)), (face.fix(), vertices));
        }
    }

    /// Whether the face has a sharp angle that more corners could remove.
    fn is_thin(&self, face: Face<'_>) -> bool {
        let shortest = shortest_edge(face);
        let long_edges = [shortest.next(), shortest.prev()];
        let [one, other] = long_edges.map(length);
        let twice_area = 2.0 * face.area();
        twice_area < one * other * MIN_ANGLE.sin()
            && twice_area > one.max(other) * self.limits.min_feature
            && !long_edges.iter().all(|edge| edge.is_constraint_edge())
    }

    fn refinement(&self, face: Face<'_>) -> Option<Refinement> {
        let corner = off_centre(face).round();
        match encroached_wall(face, corner) {
            None => Some(Refinement::AddCorner(corner)),
            Some(wall) if length(wall) > 2.0 * self.limits.min_feature => {
                Some(Refinement::SplitWall(wall.fix()))
            }
            Some(_) if face.area() > self.max_area => {
                Some(Refinement::AddCorner(to_vector(face.center())))
            }
            Some(_) => None,
        }
    }
}

fn length(edge: Edge<'_>) -> f64 {
    edge.length_2().sqrt()
}

fn shortest_edge(face: Face<'_>) -> Edge<'_> {
    let [first, rest @ ..] = face.adjacent_edges();
    rest.into_iter().fold(first, |best, edge| if length(edge) < length(best) { edge } else { best })
}

/// The face's circumcentre, or a point short of it whose triangle with the shortest edge just meets
/// [`MIN_ANGLE`]. The nearer point leads to fewer tiles.
fn off_centre(face: Face<'_>) -> DVec2 {
    let [from, to] = ends(shortest_edge(face));
    let furthest = 0.95 * from.distance(to) / 2.0 / (MIN_ANGLE / 2.0).tan();
    move_towards(from.midpoint(to), to_vector(face.circumcenter()), furthest)
}

fn is_in_circumcircle(face: Face<'_>, point: DVec2) -> bool {
    let [a, b, c] = corners(face).map(|corner| corner - point);
    let lifted = |p: DVec2, q: DVec2, r: DVec2| p.length_squared() * q.perp_dot(r);
    lifted(a, b, c) + lifted(b, c, a) + lifted(c, a, b) > 0.0
}

/// Among the walls of the faces that a new corner would replace, the longest that the corner is
/// behind or too close to.
fn encroached_wall(face: Face<'_>, corner: DVec2) -> Option<Edge<'_>> {
    let mut cavity = vec![face];
    let mut edges = face.adjacent_edges().to_vec();
    let mut walls = Vec::new();
    while let Some(edge) = edges.pop() {
        if edge.is_constraint_edge() {
            walls.push(edge);
        } else if let Some(next) = edge.rev().face().as_inner()
            && !cavity.contains(&next)
            && is_in_circumcircle(next, corner)
        {
            cavity.push(next);
            edges.extend([edge.rev().next(), edge.rev().prev()]);
        }
    }
    let is_encroached = |wall: &Edge<'_>| {
        let [from, to] = ends(*wall);
        let cosine = (from - corner).normalize_or_zero().dot((to - corner).normalize_or_zero());
        side(from, to, corner) <= 0.0 || cosine < ENCROACHMENT_ANGLE.cos()
    };
    walls.into_iter().filter(is_encroached).max_by(|a, b| length(*a).total_cmp(&length(*b)))
}
