//! The other libraries, each used as its documentation advises.

use broccoli::aabb::pin::AabbPin;
use static_aabb2d_index::{StaticAABB2DIndex, StaticAABB2DIndexBuilder};

use crate::aabb::Aabb;
use crate::index::Index;

/// broccoli's k-d tree, rebuilt at each tick.
#[derive(Default)]
pub struct Broccoli(Vec<(broccoli::axgeom::Rect<f32>, u32)>);

/// broccoli counts boxes that only touch as apart, so this moves their high faces up a little.
fn to_rect(Aabb { low, high }: &Aabb<2>) -> broccoli::axgeom::Rect<f32> {
    broccoli::rect(low[0], high[0].next_up(), low[1], high[1].next_up())
}

impl Index<2> for Broccoli {
    fn update(&mut self, boxes: &[Aabb<2>], _: usize, _: &[Aabb<2>]) {
        self.0.clear();
        self.0.extend(boxes.iter().map(to_rect).zip(0..));
    }

    fn search(
        &mut self,
        queries: impl Iterator<Item = (u32, Aabb<2>)>,
        mut found: impl FnMut(u32, &[u32]),
    ) {
        let mut tree = broccoli::Tree::new(&mut self.0);
        let mut ids = Vec::new();
        for (query, aabb) in queries {
            ids.clear();
            tree.find_all_intersect_rect(AabbPin::new(&mut to_rect(&aabb)), |_, hit| {
                ids.push(hit.1)
            });
            found(query, &ids);
        }
    }
}

/// static_aabb2d_index's packed Hilbert R-tree, rebuilt at each tick.
#[derive(Default)]
pub struct StaticIndex(Option<StaticAABB2DIndex<f32>>);

impl Index<2> for StaticIndex {
    fn update(&mut self, boxes: &[Aabb<2>], _: usize, _: &[Aabb<2>]) {
        let mut builder = StaticAABB2DIndexBuilder::new(boxes.len());
        for Aabb { low, high } in boxes {
            builder.add(low[0], low[1], high[0], high[1]);
        }
        self.0 = builder.build().ok();
    }

    fn search(
        &mut self,
        queries: impl Iterator<Item = (u32, Aabb<2>)>,
        mut found: impl FnMut(u32, &[u32]),
    ) {
        let index = self.0.as_ref().expect("it was built");
        let mut ids = Vec::new();
        let mut stack = Vec::new();
        for (query, Aabb { low, high }) in queries {
            ids.clear();
            let mut visit = |id: usize| ids.push(id as u32);
            index.visit_query_with_stack(low[0], low[1], high[0], high[1], &mut visit, &mut stack);
            found(query, &ids);
        }
    }
}

/// Defines an index on parry's bounding volume hierarchy, which is refitted at each tick and
/// optimised at every eighth. It is rebuilt if the boxes move so far that a refit would be poor.
macro_rules! parry {
    ($name:ident, $parry:ident, $n:literal) => {
        #[derive(Default)]
        pub struct $name {
            tree: $parry::partitioning::Bvh,
            workspace: $parry::partitioning::BvhWorkspace,
            ticks: u32,
            /// The first few boxes at the last tick, which show how far boxes move.
            sample: Vec<Aabb<$n>>,
        }

        impl $name {
            fn to_parry(aabb: &Aabb<$n>) -> $parry::bounding_volume::Aabb {
                $parry::bounding_volume::Aabb::new(aabb.low.into(), aabb.high.into())
            }
        }

        impl Index<$n> for $name {
            fn update(&mut self, boxes: &[Aabb<$n>], moved: usize, _: &[Aabb<$n>]) {
                self.ticks += 1;
                let moved_far = |(old, new): (&Aabb<$n>, &Aabb<$n>)| {
                    (0..$n).any(|axis| (old.low[axis] - new.low[axis]).abs() > 0.05)
                };
                let needs_rebuild = self.sample.iter().zip(boxes).any(moved_far);
                self.sample = boxes[..boxes.len().min(64)].to_vec();
                if self.ticks == 1 || needs_rebuild {
                    let leaves = boxes.iter().map(Self::to_parry).enumerate();
                    self.tree = $parry::partitioning::Bvh::from_iter(Default::default(), leaves);
                    return;
                }
                for (id, aabb) in (0..).zip(&boxes[..moved]) {
                    self.tree.insert_or_update_partially(Self::to_parry(aabb), id, 0.0);
                }
                if self.ticks.is_multiple_of(8) {
                    self.tree.optimize_incremental(&mut self.workspace);
                }
                self.tree.refit(&mut self.workspace);
            }

            fn search(
                &mut self,
                queries: impl Iterator<Item = (u32, Aabb<$n>)>,
                mut found: impl FnMut(u32, &[u32]),
            ) {
                let mut ids = Vec::new();
                for (query, aabb) in queries {
                    ids.clear();
                    ids.extend(self.tree.intersect_aabb(&Self::to_parry(&aabb)));
                    found(query, &ids);
                }
            }
        }
    };
}

parry!(Parry2, parry2d, 2);
parry!(Parry3, parry3d, 3);
