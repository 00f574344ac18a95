//! Proof that two discs are hidden from each other, which is cheap to check again as they move.

use std::f64::consts::SQRT_2;

use glam::DVec2;

use crate::{EdgeId, Mesh, Passage, Spot, side};

/// A path that lies wholly in walls, and keeps near the line between its ends.
#[derive(Debug, Clone, Copy, Default)]
pub struct Barrier {
    /// Its ends.
    pub ends: [DVec2; 2],
    /// How far it strays to the right of that line, and to the left.
    pub bulges: [f64; 2],
    /// Whether part of it is a shut door.
    pub has_door: bool,
}

impl Barrier {
    /// How far both of two discs of this radius can move, and still be hidden from each other as
    /// [`Mesh::discs_see`] judges it. Not positive if this barrier does not hide them now.
    #[inline]
    pub fn clearance(&self, from: DVec2, to: DVec2, radius: f64) -> f64 {
        let [one, other] = self.ends;
        let beyond = straddle(side(from, to, one), side(from, to, other));
        if beyond <= 0.0 {
            return 0.0;
        }
        let [near, far] = [from, to].map(|centre| side(one, other, centre) / one.distance(other));
        let across = (near.max(far) - self.bulges[1]).min(-near.min(far) - self.bulges[0]);
        (across - SQRT_2 * radius).min(beyond / from.distance(to) - radius)
    }
}

/// The size of the smaller of two values if their signs differ, and not positive otherwise.
#[inline]
fn straddle(a: f64, b: f64) -> f64 {
    a.max(b).min(-a.min(b))
}

impl Mesh {
    /// Looks along the line between two discs for the barrier with most clearance, and follows none
    /// further than `span` from that line. It may find none even though they are hidden.
    pub fn find_barrier(
        &self,
        from: Spot,
        to: DVec2,
        radius: f64,
        span: f64,
        passage: Passage<'_>,
    ) -> Option<(Barrier, f64)> {
        let mut best = (Barrier::default(), 0.0);
        let mut in_solid_from = self.is_solid(from.tile).then_some(from);
        let walls = self.crossings(from, to).filter(|&edge| {
            let is_face = !(self.is_solid(edge.tile()) && self.is_solid(self.twin(edge).tile()));
            is_face && passage.is_stopped_by(self.gate(edge))
        });
        for edge in walls {
            let (beyond, at) = (self.twin(edge).tile(), self.meeting(edge, from.at, to));
            let entry = std::mem::replace(
                &mut in_solid_from,
                self.is_solid(beyond).then_some(Spot { at, tile: beyond }),
            );
            let barrier = match entry {
                Some(entry) => self.cut_through_solid(entry, at, span),
                None if self.is_solid(beyond) || self.is_solid(edge.tile()) => continue,
                None => self.barrier_along(edge, [from.at, to], span, passage),
            };
            let clearance = barrier.clearance(from.at, to, radius);
            if clearance > best.1 {
                best = (barrier, clearance);
            }
            if best.1 > span / 4.0 {
                break;
            }
        }
        (best.1 > 0.0).then_some(best)
    }

    /// Where a line that is known to cross an edge does so.
    #[inline]
    fn meeting(&self, edge: EdgeId, from: DVec2, to: DVec2) -> DVec2 {
        let [start, end] = self.ends(edge);
        let (near, far) = (side(from, to, start).abs(), side(from, to, end).abs());
        start.lerp(end, near / (near + far).max(f64::MIN_POSITIVE))
    }

    /// The cut at right angles through the middle of a line's way through solid ground. This is
    /// what serves where a wall's face is ragged.
    fn cut_through_solid(&self, entry: Spot, exit: DVec2, span: f64) -> Barrier {
        let middle = self.locate_from(entry.tile, entry.at.midpoint(exit));
        if !self.is_solid(middle.tile) {
            return Barrier::default();
        }
        let sideways = (exit - entry.at).perp().normalize_or_zero() * span;
        let ends = [middle.at + sideways, middle.at - sideways].map(|end| {
            let way_out =
                self.crossings(middle, end).find(|&e| !self.is_solid(self.twin(e).tile()));
            way_out.map_or(end, |edge| self.meeting(edge, middle.at, end))
        });
        Barrier { ends, ..Barrier::default() }
    }
}
