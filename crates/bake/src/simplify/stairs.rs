//! Turns the staircases of grid maps into slopes, by cutting the teeth off the solid side.

use glam::I64Vec2;
use purview_mesh::{Frontier, distance_to_segment};
use rstar::primitives::GeomWithData;
use rstar::{AABB, RTree};

use crate::rings::Ring;

struct Corner {
    at: I64Vec2,
    /// Its neighbours as the ring now stands, before and after.
    links: [usize; 2],
    /// The one after it as the ring was drawn.
    successor: usize,
    /// Part of a pillar or of a wall's end, rather than of a stair.
    is_fixed: bool,
    is_cut: bool,
}

struct Outlines {
    corners: Vec<Corner>,
    /// Every corner by its index, and every pin with none.
    points: RTree<GeomWithData<[i64; 2], Option<usize>>>,
}

/// Cuts no more than `depth` from any wall, and opens no way through one. Gives the new sides.
pub(super) fn cut(area: &mut [Ring], pins: &[I64Vec2], depth: f64) -> Vec<[I64Vec2; 2]> {
    let mut outlines = Outlines::new(area, pins);
    let mut teeth = Frontier::default();
    (0..outlines.corners.len()).for_each(|corner| teeth.push(0.0, corner));
    while let Some((expected, corner)) = teeth.pop() {
        match outlines.depth_of_cut(corner).filter(|&cut| cut <= depth) {
            Some(cut) if cut > expected => teeth.push(cut, corner),
            Some(_) if outlines.is_clear_to_cut(corner) => {
                outlines.remove(corner).into_iter().for_each(|next| teeth.push(0.0, next));
            }
            _ => {}
        }
    }

    let mut corners = outlines.corners.iter();
    for ring in area {
        ring.retain(|_| corners.next().is_some_and(|corner| !corner.is_cut));
    }
    let moved = outlines.corners.iter().filter(|c| !c.is_cut && c.links[1] != c.successor);
    moved.map(|corner| [corner.at, outlines.corners[corner.links[1]].at]).collect()
}

/// Negative where the solid side juts out.
fn turn([before, at, after]: [I64Vec2; 3]) -> i64 {
    (at - before).perp_dot(after - at)
}

impl Outlines {
    fn new(area: &[Ring], pins: &[I64Vec2]) -> Self {
        let mut corners = Vec::new();
        for ring in area {
            let (first, count) = (corners.len(), ring.len());
            let juts =
                |index: usize| turn([count - 1, 0, 1].map(|i| ring[(index + i) % count])) < 0;
            corners.extend(ring.iter().enumerate().map(|(index, &at)| {
                let around = [count - 1, 1].map(|step| (index + step) % count);
                let (links, is_fixed) =
                    (around.map(|i| first + i), juts(index) && around.into_iter().any(juts));
                Corner { at, links, successor: links[1], is_fixed, is_cut: false }
            }));
        }
        let points = corners.iter().enumerate().map(|(index, corner)| (corner.at, Some(index)));
        let points = points.chain(pins.iter().map(|&pin| (pin, None)));
        let points = points.map(|(at, index)| GeomWithData::new(at.into(), index)).collect();
        Self { corners, points: RTree::bulk_load(points) }
    }

    fn triangle(&self, corner: usize) -> [I64Vec2; 3] {
        let [before, after] = self.corners[corner].links;
        [before, corner, after].map(|index| self.corners[index].at)
    }

    /// How far the side that would replace a corner is from the outline as it was drawn.
    fn depth_of_cut(&self, corner: usize) -> Option<f64> {
        let Corner { links: [before, after], is_fixed, is_cut, .. } = self.corners[corner];
        let triangle @ [from, _, to] = self.triangle(corner);
        if is_fixed || is_cut || before == after || turn(triangle) > 0 {
            return None;
        }
        let drawn = std::iter::successors(Some(before), |&index| {
            Some(self.corners[index].successor).filter(|&next| next != after)
        });
        let side = [from, to].map(|end| end.as_dvec2());
        drawn
            .map(|index| distance_to_segment(self.corners[index].at.as_dvec2(), side))
            .reduce(f64::max)
    }

    /// Whether the tooth is all solid, and nothing else is attached to it.
    fn is_clear_to_cut(&self, corner: usize) -> bool {
        let triangle @ [a, b, c] = self.triangle(corner);
        let around = AABB::from_corners(a.min(b).min(c).into(), a.max(b).max(c).into());
        let mut others = self.points.locate_in_envelope(around).filter(|point| {
            point.data.is_none_or(|index| index != corner && !self.corners[index].is_cut)
        });
        let is_within = |at: I64Vec2| {
            at != a
                && at != c
                && [[a, b, at], [b, c, at], [c, a, at]].map(turn).iter().all(|&t| t <= 0)
        };
        turn(triangle) == 0 || !others.any(|point| is_within((*point.geom()).into()))
    }

    fn remove(&mut self, corner: usize) -> [usize; 2] {
        let links @ [before, after] = self.corners[corner].links;
        self.corners[corner].is_cut = true;
        self.corners[before].links[1] = after;
        self.corners[after].links[0] = before;
        links
    }
}
