//! A constrained Delaunay triangulation that tracks what each face is made of, also as corners are
//! added. All positions are in grid units.

use std::f64::consts::FRAC_PI_2;

use foldhash::HashMap;
use glam::DVec2;
use spade::handles::{
    DirectedEdgeHandle, FaceHandle, FixedDirectedEdgeHandle, FixedFaceHandle, FixedVertexHandle,
    InnerTag,
};
use spade::{CdtEdge, ConstrainedDelaunayTriangulation, Point2, Triangulation as _};

use crate::BakeError;
use crate::error::TILE_LIMIT;
use crate::segments::{Segment, SegmentTags, Winding};

pub(crate) type Face<'a> = FaceHandle<'a, InnerTag, Point2<f64>, (), CdtEdge<()>, Winding>;
pub(crate) type Edge<'a> = DirectedEdgeHandle<'a, Point2<f64>, (), CdtEdge<()>, Winding>;
pub(crate) type FaceId = FixedFaceHandle<InnerTag>;

/// The triangulation of the frame, in which every segment is a constraint edge.
#[derive(Clone)]
pub(crate) struct Triangulation {
    cdt: ConstrainedDelaunayTriangulation<Point2<f64>, (), (), Winding>,
    /// The tags of every wall, in both directions. Spade's own edge data is lost in a split.
    tags: HashMap<[FixedVertexHandle; 2], SegmentTags>,
}

pub(crate) fn to_vector(point: Point2<f64>) -> DVec2 {
    DVec2::new(point.x, point.y)
}

fn to_point(vector: DVec2) -> Point2<f64> {
    Point2::new(vector.x, vector.y)
}

pub(crate) fn corners(face: Face<'_>) -> [DVec2; 3] {
    face.positions().map(to_vector)
}

pub(crate) fn ends(edge: Edge<'_>) -> [DVec2; 2] {
    edge.positions().map(to_vector)
}

const REFUSED: BakeError = BakeError::Geometry("a corner was refused");

impl Triangulation {
    /// Triangulates a square of half-side `frame` around segments that meet only at their ends.
    pub(crate) fn new(segments: &[Segment], frame: f64) -> Result<Self, BakeError> {
        let mut points: Vec<[i64; 2]> =
            segments.iter().flat_map(|segment| segment.ends).map(Into::into).collect();
        points.sort_unstable();
        points.dedup();
        let frame = [[-frame, -frame], [frame, -frame], [frame, frame], [-frame, frame]];
        let vertices = points.iter().map(|point| point.map(|value| value as f64)).chain(frame);
        let vertices = vertices.map(Point2::from).collect();
        let mut cdt = ConstrainedDelaunayTriangulation::bulk_load_cdt(vertices, Vec::new())
            .map_err(|_| REFUSED)?;

        let mut tags = HashMap::default();
        for segment in segments {
            let [from, to] = segment.ends.map(|end| {
                FixedVertexHandle::from_index(
                    points.partition_point(|&point| point < end.to_array()),
                )
            });
            if cdt.try_add_constraint(from, to).len() != 1 {
                return Err(BakeError::Geometry("two walls still cross"));
            }
            tags.extend([([from, to], segment.tags), ([to, from], segment.tags.reversed())]);
        }
        let mut triangulation = Self { cdt, tags };
        triangulation.classify();
        Ok(triangulation)
    }

    /// Sets each face's winding numbers, by flooding in from the frame and counting the outlines crossed.
    fn classify(&mut self) {
        let mut windings = vec![None; self.cdt.num_all_faces()];
        let frame_edges = self.cdt.convex_hull().map(|edge| (edge.rev(), Winding::default()));
        let mut entries: Vec<(Edge<'_>, Winding)> = frame_edges.collect();
        while let Some((entry, behind)) = entries.pop() {
            if let Some(face) = entry.face().as_inner()
                && windings[face.index()].is_none()
            {
                let winding = behind.add_scaled(self.tags(entry).winding_change, 1);
                windings[face.index()] = Some(winding);
                entries.extend(face.adjacent_edges().map(|edge| (edge.rev(), winding)));
            }
        }
        for face in self.cdt.fixed_inner_faces() {
            *self.cdt.face_data_mut(face) = windings[face.index()].unwrap_or_default();
        }
    }

    pub(crate) fn tags(&self, edge: Edge<'_>) -> SegmentTags {
        let key = edge.vertices().map(|vertex| vertex.fix());
        self.tags.get(&key).copied().unwrap_or_default()
    }

    pub(crate) fn face(&self, face: FaceId) -> Face<'_> {
        self.cdt.face(face)
    }

    pub(crate) fn faces(&self) -> impl Iterator<Item = Face<'_>> {
        self.cdt.inner_faces()
    }

    pub(crate) fn open_faces(&self) -> impl Iterator<Item = Face<'_>> {
        self.faces().filter(|face| !face.data().is_solid())
    }

    pub(crate) fn faces_around(&self, vertex: FixedVertexHandle) -> impl Iterator<Item = Face<'_>> {
        self.cdt.vertex(vertex).out_edges().filter_map(|edge| edge.face().as_inner())
    }

    pub(crate) fn corner_count(&self) -> usize {
        self.cdt.num_vertices()
    }

    /// How much all the walls turn, in right angles. By this measure an ellipse of any number of
    /// sides is as complex as a box, and a corner on a straight wall adds nothing.
    pub(crate) fn total_turn(&self) -> f64 {
        let turns = self.cdt.vertices().map(|vertex| {
            let mut walls = vertex.out_edges().filter(|edge| edge.is_constraint_edge()).map(ends);
            match [walls.next(), walls.next(), walls.next()] {
                [Some([at, one]), Some([_, other]), None] => {
                    let (before, after) = (at - one, other - at);
                    before.perp_dot(after).atan2(before.dot(after)).abs() / FRAC_PI_2
                }
                // A wall's end, or a junction.
                _ => 2.0,
            }
        });
        turns.sum()
    }

    pub(crate) fn open_area(&self) -> f64 {
        self.open_faces().map(|face| face.area()).sum()
    }

    /// Adds a corner. No wall may lie between it and the face `near`, whose winding it takes.
    pub(crate) fn add_corner(
        &mut self,
        at: DVec2,
        near: FaceId,
    ) -> Result<FixedVertexHandle, BakeError> {
        let winding = *self.face(near).data();
        let vertex = self.insert(at, self.face(near).adjacent_edge().from().fix())?;
        let faces: Vec<FaceId> = self.faces_around(vertex).map(|face| face.fix()).collect();
        for face in faces {
            *self.cdt.face_data_mut(face) = winding;
        }
        Ok(vertex)
    }

    /// Splits a wall at its middle, which an `f64` holds exactly, so that the wall stays straight.
    pub(crate) fn split_wall(
        &mut self,
        wall: FixedDirectedEdgeHandle,
    ) -> Result<FixedVertexHandle, BakeError> {
        let wall = self.cdt.directed_edge(wall);
        let [start, end] = ends(wall);
        let tags = self.tags(wall);
        let [from, to] = wall.vertices().map(|vertex| vertex.fix());
        let [left, right] = [wall, wall.rev()].map(|side| *side.face().data());
        let middle = self.insert(start.midpoint(end), from)?;

        // The faces from each half anticlockwise to the other lie on one side of the old wall.
        for (end_vertex, tags, winding) in [(to, tags, left), (from, tags.reversed(), right)] {
            self.tags
                .extend([([middle, end_vertex], tags), ([end_vertex, middle], tags.reversed())]);
            let half = self
                .cdt
                .get_edge_from_neighbors(middle, end_vertex)
                .filter(|half| half.is_constraint_edge());
            let half = half.ok_or(BakeError::Geometry("a wall bent where it was split"))?;
            let fan = std::iter::successors(Some(half), |edge| {
                Some(edge.ccw()).filter(|next| !next.is_constraint_edge())
            });
            let faces: Vec<_> = fan.map(|edge| edge.face().fix()).collect();
            for face in faces {
                *self.cdt.face_data_mut(face) = winding;
            }
        }
        self.tags.remove(&[from, to]);
        self.tags.remove(&[to, from]);
        Ok(middle)
    }

    fn insert(
        &mut self,
        at: DVec2,
        hint: FixedVertexHandle,
    ) -> Result<FixedVertexHandle, BakeError> {
        let count = self.cdt.num_vertices();
        if count > TILE_LIMIT / 2 {
            return Err(BakeError::TooManyTiles);
        }
        let vertex = self.cdt.insert_with_hint(to_point(at), hint).map_err(|_| REFUSED)?;
        if self.cdt.num_vertices() > count { Ok(vertex) } else { Err(REFUSED) }
    }
}
