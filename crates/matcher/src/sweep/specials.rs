//! The pairs in which a region is special. Each of its boxes is searched for by itself, so extents
//! that lie far apart cost nothing for the space between, and what is found is judged one by one.

use rayon::prelude::*;

use super::index::Index;
use super::shape::Shape;
use super::tiers::Tiers;
use crate::motion::Motion;
use crate::regions::Status;
use crate::side::Pair;
use crate::step::Step;
use crate::{Event, Extent, RegionId, Regions};

/// The boxes that cover one side's special regions.
struct Boxes<const N: usize> {
    owners: Vec<RegionId>,
    motions: Vec<Motion<N>>,
    index: Index<N>,
}

impl<const N: usize> Boxes<N> {
    fn of(regions: &Regions<N>, shapes: [Shape<N>; 2]) -> Self {
        let boxes = regions.special_ids().into_iter().flat_map(|id| {
            let region = regions.region(id);
            Vec::from_iter(region.cover().map(|it| (id, Motion::still(it))))
        });
        let (owners, motions): (Vec<_>, Vec<_>) =
            boxes.filter(|(_, it)| !it.now.is_nowhere()).unzip();
        let mut index = Index::default();
        index.sort(&motions, &Vec::from_iter(0..motions.len() as u32), |_| Status::Still, shapes);
        Self { owners, motions, index }
    }
}

pub(super) fn run<const N: usize>(
    step: Step<'_, N>,
    tiers: [&Tiers<N>; 2],
    shapes: [Shape<N>; 2],
) -> Vec<Event> {
    let sides = [step.subscriptions, step.updates];
    let boxes = [0, 1].map(|side| Boxes::of(sides[side], [shapes[side], shapes[1 - side]]));
    let search = |side: usize, owner: RegionId, extent: &Extent<N>| {
        let (mut pairs, other) = (Vec::new(), 1 - side);
        let mut found =
            |id: RegionId| pairs.push(if side == 0 { [owner, id] } else { [id, owner] });
        tiers[other].active.near(extent, &mut found);
        if sides[side].statuses[owner as usize] != Status::Still {
            tiers[other].settled.near(extent, &mut found);
            boxes[other].index.near(extent, |place| found(boxes[other].owners[place as usize]));
        }
        pairs
    };
    let pairs = (0..2).into_par_iter().flat_map(|side| {
        let probes = boxes[side].owners.par_iter().zip(&boxes[side].motions);
        probes.flat_map_iter(move |(&owner, motion)| search(side, owner, &motion.now))
    });
    let mut pairs: Vec<Pair> = pairs.collect();
    pairs.par_sort_unstable();
    pairs.dedup();
    pairs.into_par_iter().filter_map(|pair| step.judge(pair)).collect()
}
