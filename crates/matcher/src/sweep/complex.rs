//! Matches the pairs that have a [complex](crate::region) region, which the kernel cannot test.
//!
//! Each box of such a region is a query by itself, so extents that lie far apart cost nothing for
//! the space between them. The pairs that the queries find then get the exact test.

use rayon::prelude::*;

use super::index::Index;
use super::layout::Layouts;
use super::split_index::SplitIndex;
use crate::event::Event;
use crate::extent::Extent;
use crate::motion::Motion;
use crate::region::Status;
use crate::region_id::RegionId;
use crate::regions::Regions;
use crate::side::{Pair, Side};
use crate::step::Step;

/// The boxes that cover one side's complex regions.
#[derive(Default)]
struct ComplexBoxes<const N: usize> {
    /// The region that each box belongs to.
    owners: Vec<RegionId>,
    /// The boxes, as motions that stand still.
    motions: Vec<Motion<N>>,
    /// Its ids are indexes into `owners` and `motions`.
    index: Index<N>,
}

impl<const N: usize> ComplexBoxes<N> {
    fn new(regions: &Regions<N>, layouts: Layouts<N>) -> Self {
        let mut boxes = Self::default();
        for id in regions.complex_ids() {
            for bounds in regions.region(id).covering_boxes() {
                boxes.owners.push(id);
                boxes.motions.push(Motion::still(bounds));
            }
        }
        let ids: Vec<_> = (0..boxes.motions.len() as u32).collect();
        boxes.index.sort(&boxes.motions, &ids, |_| Status::Still, layouts);
        boxes
    }
}

/// `simple` holds each side's simple regions, and `layouts` is as seen from the subscriptions.
pub(super) fn run<const N: usize>(
    step: Step<'_, N>,
    simple: [&SplitIndex<N>; 2],
    layouts: Layouts<N>,
) -> Vec<Event> {
    let complex = [
        ComplexBoxes::new(step.subscriptions, layouts),
        ComplexBoxes::new(step.updates, layouts.swapped()),
    ];
    let search = |side: Side, owner: RegionId, bounds: &Extent<N>| {
        let (simple, complex) = (simple[side.opposite()], &complex[side.opposite()]);
        let mut pairs = Vec::new();
        let mut add = |id: RegionId| pairs.push(side.pair(owner, id));
        simple.awake.for_each_overlap(bounds, &mut add);
        // A still region has no event with a sleeping one, and a complex one that changed finds it.
        if step.regions(side).status(owner) != Status::Still {
            simple.asleep.for_each_overlap(bounds, &mut add);
            complex.index.for_each_overlap(bounds, |index| add(complex.owners[index as usize]));
        }
        pairs
    };
    let pairs = Side::BOTH.into_par_iter().flat_map(|side| {
        let queries = complex[side].owners.par_iter().zip(&complex[side].motions);
        queries.flat_map_iter(move |(&owner, motion)| search(side, owner, &motion.now))
    });
    let mut pairs: Vec<Pair> = pairs.collect();
    pairs.par_sort_unstable();
    pairs.dedup();
    pairs.into_par_iter().filter_map(|pair| step.test_pair(pair)).collect()
}
