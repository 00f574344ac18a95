//! The bounding volume hierarchy that finds the triangles along a segment, or any other boxes near one.
//!
//! Rays are a large part of a tick. The `obvhs` crate packs its nodes for a graphics card, and
//! unpacking them slows each ray. Its builder also reads the clock, which WebAssembly lacks.

use std::ops::Range;

use glam::{Vec3A, Vec4};
use prefetch_index::prefetch_index;
use smallvec::SmallVec;

const LEAF_TRIANGLES: usize = 2;
const BINS: usize = 16;

/// Below this depth, ranges are simply halved, so that no input can make the tree deep.
const SAH_DEPTH: usize = 24;

/// Boxes grow by this, in local units, so that rounding cannot make a segment miss one.
const PADDING: f32 = 1.0 / 1024.0;

#[derive(Debug, Clone, Copy)]
struct Bounds([Vec3A; 2]);

impl Bounds {
    const EMPTY: Self = Self([Vec3A::INFINITY, Vec3A::NEG_INFINITY]);

    fn union(self, Self([low, high]): Self) -> Self {
        Self([self.0[0].min(low), self.0[1].max(high)])
    }

    fn centre(self) -> Vec3A {
        self.0[0].midpoint(self.0[1])
    }

    /// Half the surface area, to which the chance that a ray meets the box is proportional.
    fn area(self) -> f32 {
        let size = (self.0[1] - self.0[0]).max(Vec3A::ZERO);
        size.x * size.y + size.y * size.z + size.z * size.x
    }
}

/// A node's child: another node, or a run of triangles.
#[derive(Debug, Clone, Copy, Default)]
struct Child {
    first: u32,
    /// How many triangles start at `first`, or 0 if that is the index of a node.
    triangles: u32,
}

/// Four children, whose boxes one ray tests together.
#[derive(Debug, Clone, Copy)]
#[repr(align(64))]
struct Node {
    /// For each axis, the children's lowest coordinates and then their highest.
    planes: [[Vec4; 2]; 3],
    children: [Child; 4],
}

/// A tree of boxes, in local coordinates.
#[derive(Debug)]
pub struct Bvh {
    /// The root comes first.
    nodes: Vec<Node>,
}

/// A triangle's box, and its index in the list that the tree is built from.
type Item = (Bounds, u32);

impl Bvh {
    /// Builds the tree. Also returns the triangles' indices in the order by which it numbers them.
    pub(crate) fn new(triangles: impl Iterator<Item = [Vec3A; 3]>) -> (Self, Vec<u32>) {
        Self::of_boxes(triangles.map(|[a, b, c]| [a.min(b).min(c), a.max(b).max(c)]))
    }

    /// Builds a tree of boxes, each given by its lowest and highest corner. Also returns their
    /// indices in the order by which it numbers them.
    pub fn of_boxes(boxes: impl Iterator<Item = [Vec3A; 2]>) -> (Self, Vec<u32>) {
        let padded = |[low, high]: [Vec3A; 2]| Bounds([low - PADDING, high + PADDING]);
        let mut items: Vec<Item> = boxes.map(padded).zip(0..).collect();
        let (mut bvh, all) = (Self { nodes: Vec::new() }, 0..items.len());
        bvh.add_node(&mut items, all, 0);
        (bvh, items.into_iter().map(|(_, index)| index).collect())
    }

    fn add_node(&mut self, items: &mut [Item], range: Range<usize>, depth: usize) -> u32 {
        let group = |items: &[Item], range: Range<usize>| {
            (items[range.clone()].iter().fold(Bounds::EMPTY, |all, item| all.union(item.0)), range)
        };
        // Split the largest group again and again, until there is one for each child.
        let mut groups = SmallVec::<[_; 4]>::from_iter([group(items, range)]);
        while groups.len() < 4
            && let Some(largest) = (0..groups.len())
                .filter(|&index| groups[index].1.len() > LEAF_TRIANGLES)
                .max_by(|&a, &b| groups[a].0.area().total_cmp(&groups[b].0.area()))
        {
            let (_, range) = groups.swap_remove(largest);
            let by_area = (depth < SAH_DEPTH).then(|| partition(&mut items[range.clone()]));
            let middle = range.start + by_area.flatten().unwrap_or(range.len() / 2);
            groups.extend([group(items, range.start..middle), group(items, middle..range.end)]);
        }

        let index = self.nodes.len();
        let planes = [[Vec4::INFINITY, Vec4::NEG_INFINITY]; 3];
        self.nodes.push(Node { planes, children: [Child::default(); 4] });
        for (lane, (Bounds([low, high]), range)) in groups.into_iter().enumerate() {
            self.nodes[index].children[lane] = if range.len() > LEAF_TRIANGLES {
                Child { first: self.add_node(items, range, depth + 1), triangles: 0 }
            } else {
                Child { first: range.start as u32, triangles: range.len() as u32 }
            };
            for (axis, [lows, highs]) in self.nodes[index].planes.iter_mut().enumerate() {
                (lows[lane], highs[lane]) = (low[axis], high[axis]);
            }
        }
        index as u32
    }

    /// Visits each box that is within `margin` of the box around a segment, and perhaps some others.
    #[inline]
    pub fn visit_near(&self, [from, to]: [Vec3A; 2], margin: f32, mut visit: impl FnMut(u32)) {
        let [low, high] =
            [from.min(to) - margin, from.max(to) + margin].map(|it| it.to_array().map(Vec4::splat));
        let mut pending = SmallVec::<[u32; 32]>::new();
        let mut node = &self.nodes[0];
        loop {
            let overlaps = |axis: usize| {
                node.planes[axis][0].cmple(high[axis]) & node.planes[axis][1].cmpge(low[axis])
            };
            let mut met = (overlaps(0) & overlaps(1) & overlaps(2)).bitmask();
            while met != 0 {
                let Child { first, triangles } = node.children[met.trailing_zeros() as usize % 4];
                met &= met - 1;
                (first..first + triangles).for_each(&mut visit);
                // An unused child names the root.
                if triangles == 0 && first != 0 {
                    pending.push(first);
                }
            }
            let Some(next) = pending.pop() else { return };
            node = &self.nodes[next as usize];
        }
    }

    /// Starts loading a child that will be visited later.
    #[inline]
    fn prefetch<T>(&self, child: Child, triangles: &[T]) {
        let first = child.first as usize;
        if child.triangles == 0 {
            // A node takes two cache lines.
            prefetch_index(&self.nodes, first);
            prefetch_index(self.nodes[first].children.as_slice(), 0);
        } else {
            prefetch_index(triangles, first);
            prefetch_index(triangles, first + 1);
        }
    }

    /// Calls `accept` on each of the `triangles` whose box a segment may meet, until it returns
    /// true. Nearer boxes come first.
    #[inline]
    pub(crate) fn any_along<T>(
        &self,
        triangles: &[T],
        [from, to]: [Vec3A; 2],
        mut accept: impl FnMut(u32) -> bool,
    ) -> bool {
        let inverse = (to - from).recip().clamp(Vec3A::splat(-1e20), Vec3A::splat(1e20));
        if !(from.is_finite() && inverse.is_finite()) {
            return false;
        }
        let entry_side = inverse.to_array().map(|value| usize::from(value < 0.0));
        let [from, inverse] = [from, inverse].map(|vector| vector.to_array().map(Vec4::splat));
        let mut pending = SmallVec::<[Child; 64]>::new();
        let mut child = Child::default();
        loop {
            if child.triangles == 0 {
                let node = &self.nodes[child.first as usize];
                let at = |axis: usize, side: usize| {
                    (node.planes[axis][side ^ entry_side[axis]] - from[axis]) * inverse[axis]
                };
                let enter = at(0, 0).max(at(1, 0)).max(at(2, 0).max(Vec4::ZERO));
                let exit = at(0, 1).min(at(1, 1)).min(at(2, 1).min(Vec4::ONE));
                let mut met = enter.cmple(exit).bitmask();
                if met != 0 {
                    let mut nearest = met.trailing_zeros() as usize % 4;
                    met &= met - 1;
                    while met != 0 {
                        let mut other = met.trailing_zeros() as usize % 4;
                        met &= met - 1;
                        if enter[other] < enter[nearest] {
                            std::mem::swap(&mut other, &mut nearest);
                        }
                        self.prefetch(node.children[other], triangles);
                        pending.push(node.children[other]);
                    }
                    child = node.children[nearest];
                    continue;
                }
            } else if (child.first..child.first + child.triangles).any(&mut accept) {
                return true;
            }
            let Some(next) = pending.pop() else { return false };
            child = next;
        }
    }
}

/// Reorders items into two groups by the surface area heuristic, and returns the size of the first.
/// Returns `None` if they all have one centre.
fn partition(items: &mut [Item]) -> Option<usize> {
    let Bounds([low, high]) =
        items.iter().fold(Bounds::EMPTY, |all, item| all.union(Bounds([item.0.centre(); 2])));
    let axis = (high - low).max_position();
    let bins_per_unit = BINS as f32 / (high - low)[axis];
    let bin =
        |item: &Item| (((item.0.centre() - low)[axis] * bins_per_unit) as usize).min(BINS - 1);
    let mut bins = [(Bounds::EMPTY, 0); BINS];
    for item in &*items {
        let (bounds, count) = &mut bins[bin(item)];
        (*bounds, *count) = (bounds.union(item.0), *count + 1);
    }

    let merge = |a: (Bounds, usize), b: (Bounds, usize)| (a.0.union(b.0), a.1 + b.1);
    let (mut below, mut above) = (bins, bins);
    for index in 1..BINS {
        below[index] = merge(below[index - 1], bins[index]);
        above[BINS - 1 - index] = merge(above[BINS - index], bins[BINS - 1 - index]);
    }
    let cost = |&cut: &usize| {
        [below[cut - 1], above[cut]]
            .map(|(bounds, count)| bounds.area() * count as f32)
            .iter()
            .sum::<f32>()
    };
    let cuts = (1..BINS).filter(|&cut| below[cut - 1].1 > 0 && above[cut].1 > 0);
    let cut = cuts.min_by(|a, b| cost(a).total_cmp(&cost(b)))?;

    let mut first_count = 0;
    for index in 0..items.len() {
        if bin(&items[index]) < cut {
            items.swap(index, first_count);
            first_count += 1;
        }
    }
    Some(first_count)
}
