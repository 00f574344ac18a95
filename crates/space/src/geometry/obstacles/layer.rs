//! Some placed obstacles, with a tree that finds those near a line.

use std::sync::Arc;

use glam::DVec3;
use purview_level::{Bvh, Frame};

use super::placed::{Bounds, Placed, bounds_of};

/// A layer is built afresh when any of it changes, so what moves is kept apart from what does not.
#[derive(Debug)]
pub(super) struct Layer {
    /// In the order of the tree.
    placed: Vec<Arc<Placed>>,
    tree: Bvh,
    frame: Frame,
}

impl Layer {
    /// Returns `None` if there is nothing in it.
    pub(super) fn new(placed: impl Iterator<Item = Arc<Placed>>) -> Option<Arc<Self>> {
        let placed = Vec::from_iter(placed.filter(|it| it.bounds[0].is_finite()));
        if placed.is_empty() {
            return None;
        }
        let frame = Frame::around(bounds_of(placed.iter().flat_map(|it| it.bounds)));
        let boxes = placed.iter().map(|it| it.bounds.map(|corner| frame.to_local(corner)));
        let (tree, order) = Bvh::of_boxes(boxes);
        let placed = order.into_iter().map(|index| placed[index as usize].clone()).collect();
        Some(Arc::new(Self { placed, tree, frame }))
    }

    /// Visits each obstacle that may be within `margin` of a segment.
    #[inline]
    pub(super) fn visit<'a>(
        &'a self,
        segment: [DVec3; 2],
        margin: f64,
        mut visit: impl FnMut(&'a Placed),
    ) {
        let segment = segment.map(|end| self.frame.to_local(end));
        self.tree.visit_near(segment, self.frame.length(margin), |index| {
            visit(&self.placed[index as usize]);
        });
    }
}

/// Whether a segment meets a box that has grown by `margin` on every side.
#[inline]
pub(super) fn is_near([low, high]: Bounds, [from, to]: [DVec3; 2], margin: f64) -> bool {
    let (half_line, half_box) = ((to - from) / 2.0, (high - low) / 2.0 + margin);
    let offset = from + half_line - low.midpoint(high);
    let [line, size] = [half_line.abs(), half_box].map(|it| it.to_array());
    let across = |one: usize, other: usize| size[one] * line[other] + size[other] * line[one];
    offset.abs().cmple(half_box + half_line.abs()).all()
        && offset
            .cross(half_line)
            .abs()
            .cmple(DVec3::new(across(1, 2), across(2, 0), across(0, 1)))
            .all()
}
