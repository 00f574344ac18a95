//! What a spatial index must do to be compared with Purview.

use crate::aabb::Aabb;

/// A set of boxes that can be searched. A box's id is its place in the list given to `update`.
pub trait Index<const N: usize>: Default + Send {
    /// Takes this tick's boxes, of which the first `moved` have changed. `queries` are all the
    /// boxes that may be searched for, which an index may tune itself to.
    fn update(&mut self, boxes: &[Aabb<N>], moved: usize, queries: &[Aabb<N>]);

    /// Calls `found` with each query's number and the ids of the boxes that it overlaps.
    fn search(
        &mut self,
        queries: impl Iterator<Item = (u32, Aabb<N>)>,
        found: impl FnMut(u32, &[u32]),
    );
}
