//! The other libraries, each used as its documentation advises.

use broccoli::aabb::pin::AabbPin;
use static_aabb2d_index::{StaticAABB2DIndex, StaticAABB2DIndexBuilder};

use crate::workload::Aabb;

pub trait Index<const N: usize>: Default + Send {
    /// Takes this tick's boxes, of which the first `moved` have changed. `probes` are all the boxes
    /// that may be searched for.
    fn update(&mut self, boxes: &[Aabb<N>], moved: usize, probes: &[Aabb<N>]);

    /// For each of some boxes, gives its number and the ids of those that it overlaps.
    fn search(
        &mut self,
        probes: impl Iterator<Item = (u32, Aabb<N>)>,
        found: impl FnMut(u32, &[u32]),
    );
}

/// A k-d tree, built afresh.
#[derive(Default)]
pub struct Broccoli(Vec<(broccoli::axgeom::Rect<f32>, u32)>);

/// To broccoli, boxes that only touch are apart.
fn rect(Aabb { low, high }: &Aabb<2>) -> broccoli::axgeom::Rect<f32> {
    broccoli::rect(low[0], high[0].next_up(), low[1], high[1].next_up())
}

impl Index<2> for Broccoli {
    fn update(&mut self, boxes: &[Aabb<2>], _: usize, _: &[Aabb<2>]) {
        self.0.clear();
        self.0.extend(boxes.iter().map(rect).zip(0..));
    }

    fn search(
        &mut self,
        probes: impl Iterator<Item = (u32, Aabb<2>)>,
        mut found: impl FnMut(u32, &[u32]),
    ) {
        let (mut tree, mut ids) = (broccoli::Tree::new(&mut self.0), Vec::new());
        for (probe, aabb) in probes {
            ids.clear();
            tree.find_all_intersect_rect(AabbPin::new(&mut rect(&aabb)), |_, hit| ids.push(hit.1));
            found(probe, &ids);
        }
    }
}

/// A packed Hilbert R-tree, built afresh.
#[derive(Default)]
pub struct StaticIndex(Option<StaticAABB2DIndex<f32>>);

impl Index<2> for StaticIndex {
    fn update(&mut self, boxes: &[Aabb<2>], _: usize, _: &[Aabb<2>]) {
        let mut builder = StaticAABB2DIndexBuilder::new(boxes.len());
        boxes.iter().for_each(|it| _ = builder.add(it.low[0], it.low[1], it.high[0], it.high[1]));
        self.0 = builder.build().ok();
    }

    fn search(
        &mut self,
        probes: impl Iterator<Item = (u32, Aabb<2>)>,
        mut found: impl FnMut(u32, &[u32]),
    ) {
        let (index, mut ids, mut stack) =
            (self.0.as_ref().expect("it was built"), Vec::new(), Vec::new());
        for (probe, Aabb { low, high }) in probes {
            ids.clear();
            let mut visit = |id: usize| ids.push(id as u32);
            index.visit_query_with_stack(low[0], low[1], high[0], high[1], &mut visit, &mut stack);
            found(probe, &ids);
        }
    }
}

/// A bounding volume hierarchy, refitted at each tick and improved at every eighth. If the boxes
/// go so far that refitting would ruin it, it is built afresh.
macro_rules! parry {
    ($name:ident, $parry:ident, $n:literal) => {
        #[derive(Default)]
        pub struct $name {
            tree: $parry::partitioning::Bvh,
            workspace: $parry::partitioning::BvhWorkspace,
            ticks: u32,
            last: Vec<Aabb<$n>>,
        }

        impl $name {
            fn aabb(aabb: &Aabb<$n>) -> $parry::bounding_volume::Aabb {
                $parry::bounding_volume::Aabb::new(aabb.low.into(), aabb.high.into())
            }
        }

        impl Index<$n> for $name {
            fn update(&mut self, boxes: &[Aabb<$n>], moved: usize, _: &[Aabb<$n>]) {
                self.ticks += 1;
                let has_leapt = |(old, new): (&Aabb<$n>, &Aabb<$n>)| {
                    (0..$n).any(|axis| (old.low[axis] - new.low[axis]).abs() > 0.05)
                };
                let is_ruined = self.last.iter().zip(boxes).any(has_leapt);
                self.last = boxes[..boxes.len().min(64)].to_vec();
                if self.ticks == 1 || is_ruined {
                    let leaves = boxes.iter().map(Self::aabb).enumerate();
                    self.tree = $parry::partitioning::Bvh::from_iter(Default::default(), leaves);
                    return;
                }
                for (id, aabb) in (0..).zip(&boxes[..moved]) {
                    self.tree.insert_or_update_partially(Self::aabb(aabb), id, 0.0);
                }
                if self.ticks.is_multiple_of(8) {
                    self.tree.optimize_incremental(&mut self.workspace);
                }
                self.tree.refit(&mut self.workspace);
            }

            fn search(
                &mut self,
                probes: impl Iterator<Item = (u32, Aabb<$n>)>,
                mut found: impl FnMut(u32, &[u32]),
            ) {
                let mut ids = Vec::new();
                for (probe, aabb) in probes {
                    ids.clear();
                    ids.extend(self.tree.intersect_aabb(&Self::aabb(&aabb)));
                    found(probe, &ids);
                }
            }
        }
    };
}

parry!(Parry2, parry2d, 2);
parry!(Parry3, parry3d, 3);
