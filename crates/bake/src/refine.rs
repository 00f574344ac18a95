//! Delaunay refinement, after Ruppert, with Üngör's off-centres.
//!
//! Spade can refine too, but it cannot be told which faces are solid, and it splits walls at
//! points that are not exactly on them.

use glam::DVec2;
use purview_mesh::{Frontier, Ground, side};
use spade::handles::{FixedDirectedEdgeHandle, FixedVertexHandle};

use crate::BakeError;
use crate::error::TILE_LIMIT;
use crate::grid::TOLERANCE_STEPS;
use crate::triangulation::{Edge, Face, FaceId, Triangulation, corners, ends, to_vector};

/// Refinement is known to end for angles up to 20.7°.
const LEAST_ANGLE: f64 = 20.0_f64.to_radians();

/// A new corner may not see a wall's ends further apart than this, or it would make a sliver.
const WIDEST_VIEW_OF_WALL: f64 = 120.0_f64.to_radians();

/// What would improve a face.
enum Remedy {
    AddCorner(DVec2),
    Halve(FixedDirectedEdgeHandle),
}

struct Refiner {
    max_area: f64,
    /// Features finer than this are flaws in the input, which endless tiles could not make plump.
    finest: f64,
    /// Each with its corners, since a face's id passes to another when it is cut up.
    poor_faces: Frontier<(FaceId, [FixedVertexHandle; 3])>,
}

/// Adds corners until every open face is plump and no larger than `max_area`.
pub(crate) fn refine(triangulation: &mut Triangulation, max_area: f64) -> Result<(), BakeError> {
    // Tiles come out at about two thirds of the limit.
    if triangulation.open_area() / max_area * 1.5 > TILE_LIMIT as f64 {
        return Err(BakeError::TooManyTiles);
    }
    let finest = finest_feature(triangulation).min(max_area.sqrt() / 64.0).max(TOLERANCE_STEPS);
    let mut refiner = Refiner { max_area, finest, poor_faces: Frontier::default() };
    triangulation.open_faces().for_each(|face| refiner.inspect(face));
    while let Some((_, (id, vertices))) = refiner.poor_faces.pop() {
        let face = triangulation.face(id);
        if face.vertices().map(|vertex| vertex.fix()) != vertices {
            continue;
        }
        let vertex = match refiner.remedy(face) {
            None => continue,
            Some(Remedy::AddCorner(at)) => triangulation.add_corner(at, id)?,
            Some(Remedy::Halve(wall)) => triangulation.halve(wall)?,
        };
        let changed = triangulation.faces_round(vertex).chain([triangulation.face(id)]);
        changed.for_each(|face| refiner.inspect(face));
    }
    Ok(())
}

/// Splits walls until each would be an edge even if it were not forced to be.
pub(crate) fn conform(triangulation: &mut Triangulation) -> Result<(), BakeError> {
    let finest = finest_feature(triangulation).max(TOLERANCE_STEPS);
    let is_forced = |edge: &Edge<'_>| {
        let beyond = edge.rev().opposite_position().map(to_vector);
        let circled = edge.face().as_inner().zip(beyond).is_some_and(|(f, at)| is_circled(f, at));
        edge.is_constraint_edge() && circled && length(*edge) > finest
    };
    let mut faces: Vec<FaceId> = triangulation.open_faces().map(|face| face.fix()).collect();
    while let Some(id) = faces.pop() {
        let face = triangulation.face(id);
        let forced = face.adjacent_edges().into_iter().find(is_forced).map(|wall| wall.fix());
        if let Some(wall) = forced.filter(|_| *face.data() != Ground::Solid) {
            let vertex = triangulation.halve(wall)?;
            let far_sides =
                triangulation.faces_round(vertex).flat_map(|face| face.adjacent_edges());
            faces.extend(far_sides.filter_map(|edge| Some(edge.rev().face().as_inner()?.fix())));
        }
    }
    Ok(())
}

fn finest_feature(triangulation: &Triangulation) -> f64 {
    let edges = triangulation.open_faces().flat_map(|face| face.adjacent_edges());
    let mut lengths: Vec<f64> =
        edges.filter(|edge| edge.is_constraint_edge()).map(length).collect();
    let middle = lengths.len() / 2;
    *lengths.select_nth_unstable_by(middle, f64::total_cmp).1 / 16.0
}

impl Refiner {
    fn inspect(&mut self, face: Face<'_>) {
        if *face.data() != Ground::Solid && (face.area() > self.max_area || self.is_thin(face)) {
            let vertices = face.vertices().map(|vertex| vertex.fix());
            self.poor_faces.push(length(shortest_edge(face)), (face.fix(), vertices));
        }
    }

    /// Whether the face has a sharp angle that more corners could do away with.
    fn is_thin(&self, face: Face<'_>) -> bool {
        let shortest = shortest_edge(face);
        let arms = [shortest.next(), shortest.prev()];
        let ([one, other], twice_area) = (arms.map(length), 2.0 * face.area());
        twice_area < one * other * LEAST_ANGLE.sin()
            && twice_area > one.max(other) * self.finest
            && !arms.iter().all(|arm| arm.is_constraint_edge())
    }

    fn remedy(&self, face: Face<'_>) -> Option<Remedy> {
        let corner = off_centre(face).round();
        match wall_in_the_way(face, corner) {
            None => Some(Remedy::AddCorner(corner)),
            Some(wall) if length(wall) > 2.0 * self.finest => Some(Remedy::Halve(wall.fix())),
            Some(_) if face.area() > self.max_area => {
                Some(Remedy::AddCorner(to_vector(face.center())))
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

/// The centre of the face's circle, or the point short of it that makes a just good enough face
/// with the shortest edge. The nearer point leads to fewer tiles.
fn off_centre(face: Face<'_>) -> DVec2 {
    let [from, to] = ends(shortest_edge(face));
    let furthest = 0.95 * from.distance(to) / 2.0 / (LEAST_ANGLE / 2.0).tan();
    from.midpoint(to).move_towards(to_vector(face.circumcenter()), furthest)
}

fn is_circled(face: Face<'_>, point: DVec2) -> bool {
    let [a, b, c] = corners(face).map(|corner| corner - point);
    let lifted = |p: DVec2, q: DVec2, r: DVec2| p.length_squared() * q.perp_dot(r);
    lifted(a, b, c) + lifted(b, c, a) + lifted(c, a, b) > 0.0
}

/// Among the walls of the faces that a new corner would replace, the longest that the corner is
/// behind or too close to.
fn wall_in_the_way(face: Face<'_>, corner: DVec2) -> Option<Edge<'_>> {
    let (mut replaced, mut edges) = (vec![face], face.adjacent_edges().to_vec());
    let mut walls = Vec::new();
    while let Some(edge) = edges.pop() {
        if edge.is_constraint_edge() {
            walls.push(edge);
        } else if let Some(next) = edge.rev().face().as_inner()
            && !replaced.contains(&next)
            && is_circled(next, corner)
        {
            replaced.push(next);
            edges.extend([edge.rev().next(), edge.rev().prev()]);
        }
    }
    let is_in_the_way = |wall: &Edge<'_>| {
        let [from, to] = ends(*wall);
        let cosine = (from - corner).normalize_or_zero().dot((to - corner).normalize_or_zero());
        side(from, to, corner) <= 0.0 || cosine < WIDEST_VIEW_OF_WALL.cos()
    };
    walls.into_iter().filter(is_in_the_way).max_by(|a, b| length(*a).total_cmp(&length(*b)))
}
