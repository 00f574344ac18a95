//! Proves that an eye sees no part of a body.
//!
//! A ray can only show that something is seen. To show that nothing is, the question is cut into
//! pieces until one patch of triangles blocks the shaft of each.

use std::cell::RefCell;
use std::collections::VecDeque;

use glam::Vec3A;
use smallvec::SmallVec;

use crate::patch::{Flood, MAX_TRIANGLES, Patch};
use crate::piece::{Ends, Piece, SplitHint};
use crate::shaft::Shaft;
use crate::{Filter, Hit, Occluder, Soup, TriangleId, Volume};

/// A ray costs about as much as flooding this many triangles.
const RAY_COST: u64 = 32;

/// At most this many of one ray's hits are flooded from.
const MAX_SEEDS: usize = 8;

/// This many of a proof's rays pass over small triangles if they hit a large one, which is faster.
const LARGE_ONLY_RAYS: u64 = 8;

/// A new patch may always grow to this many triangles, however small the budget.
const SMALL_PATCH: usize = 64;

/// What is known about one piece.
enum Finding {
    /// Every line in it is blocked.
    Blocked,
    /// Its middle line is clear, so the body is seen.
    Clear,
    Unproved(SplitHint),
}

/// A piece whose middle line is blocked at this fraction, and which is best narrowed across that line.
fn unproved_at(fraction: f32) -> Finding {
    Finding::Unproved(SplitHint { fraction, weights: Vec3A::new(0.3, 1.0, 1.0) })
}

/// The seeds of the last few patches that hid a pair, latest first. They usually still do.
#[derive(Debug, Clone, Copy, Default)]
pub struct Blockers {
    seeds: [TriangleId; 2],
    count: u8,
}

impl Blockers {
    /// Whether none is known.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    fn as_slice(&self) -> &[TriangleId] {
        &self.seeds[..usize::from(self.count)]
    }

    fn put_first(&mut self, seed: TriangleId) {
        let known = self.as_slice().iter().position(|&it| it == seed);
        if known.is_none() && usize::from(self.count) < self.seeds.len() {
            self.count += 1;
        }
        let last = known.unwrap_or(usize::from(self.count) - 1);
        self.seeds[..=last].rotate_right(1);
        self.seeds[0] = seed;
    }
}

#[derive(Default)]
struct Scratch {
    patch: Patch,
    pieces: VecDeque<Piece>,
}

thread_local! {
    static SCRATCH: RefCell<Scratch> = RefCell::default();
}

/// Attempts proofs about one pair.
#[derive(Debug)]
pub struct Prover<'a> {
    /// The triangles that stop sight.
    pub soup: &'a Soup,
    /// Which doors are open.
    pub filter: Filter<'a>,
    /// Where to look first. Each proof updates it.
    pub blockers: &'a mut Blockers,
}

impl Prover<'_> {
    /// Whether one of the known blockers hides the whole body from the eye. This casts no ray.
    pub fn is_hidden_as_before(&mut self, [eye, body]: [Volume; 2]) -> bool {
        let ends = Ends::new(eye, body, self.soup);
        let shaft = ends.shaft(&ends.whole());
        SCRATCH.with_borrow_mut(|scratch| self.try_blockers(&ends, &shaft, &mut scratch.patch))
    }

    /// Whether the eye sees no part of the body at any instant, as both move along their paths. It
    /// gives up, and says no, after about as much work as flooding `budget` triangles.
    pub fn is_hidden(&mut self, volumes: [Volume; 2], budget: usize) -> bool {
        self.is_hidden_with(&(), volumes, budget)
    }

    /// As [`Prover::is_hidden`], with the help of something that is not in the soup.
    pub fn is_hidden_with(
        &mut self,
        occluder: &impl Occluder,
        [eye, body]: [Volume; 2],
        budget: usize,
    ) -> bool {
        let ends = Ends::new(eye, body, self.soup);
        SCRATCH.with_borrow_mut(|Scratch { patch, pieces }| {
            let (flooded_before, mut rays) = (patch.total_flooded(), 0);
            pieces.clear();
            pieces.push_back(ends.whole());
            // Going breadth first spreads the rays evenly, which finds a clear one soonest.
            while let Some(piece) = pieces.pop_front() {
                let shaft = ends.shaft(&piece);
                if occluder.blocks(ends.boxes(&shaft), piece.time)
                    || self.try_blockers(&ends, &shaft, patch)
                {
                    continue;
                }
                let line = ends.middle_line(&shaft);
                let seeds = self.seeds_along(line, rays < LARGE_ONLY_RAYS);
                let finding = match self.try_seeds(&ends, &shaft, &seeds, patch, budget) {
                    Finding::Clear => {
                        occluder.hit(line, piece.time).map_or(Finding::Clear, unproved_at)
                    }
                    finding => finding,
                };
                rays += 1;
                let work = patch.total_flooded() - flooded_before + rays * RAY_COST;
                match finding {
                    Finding::Blocked => {}
                    Finding::Unproved(hint) if work <= budget as u64 => {
                        pieces.extend(ends.split(&piece, hint).into_iter().flatten());
                    }
                    Finding::Unproved(_) | Finding::Clear => return false,
                }
            }
            true
        })
    }

    /// Whether one patch keeps a confined volume's entity from getting past a height, give or take the
    /// padding.
    pub fn keeps_from_height(&mut self, volume: &Volume, height: f32) -> bool {
        let way = (height - volume.middles()[1].z).signum();
        let beyond = height + way * 4.0 * self.soup.padding(1024.0);
        let slice = Volume {
            path: volume.path.map(|at| at.with_z(beyond)),
            radius: volume.radius + volume.margin_across,
            ..Volume::default()
        };
        // With no budget the question is not cut up, so the patch that blocks it leaves no way round.
        self.is_hidden([*volume, slice], 0)
    }

    fn try_blockers(&mut self, ends: &Ends, shaft: &Shaft, patch: &mut Patch) -> bool {
        let Self { soup, filter, .. } = *self;
        let flood = Flood { soup, filter, ends, shaft, max_triangles: MAX_TRIANGLES };
        let found =
            self.blockers.as_slice().iter().copied().find(|&triangle| {
                soup.stops(triangle, filter) && patch.flood(flood, triangle).is_ok()
            });
        if let Some(seed) = found {
            self.blockers.put_first(seed);
        }
        found.is_some()
    }

    /// Floods from the triangles that the shaft's middle line hits.
    fn try_seeds(
        &mut self,
        ends: &Ends,
        shaft: &Shaft,
        seeds: &[Hit],
        patch: &mut Patch,
        budget: usize,
    ) -> Finding {
        let Some(best) = seeds.first().copied() else { return Finding::Clear };

        let max_triangles = (budget / MAX_SEEDS).max(SMALL_PATCH);
        let flood = Flood { soup: self.soup, filter: self.filter, ends, shaft, max_triangles };
        let mut first_hint = None;
        for &Hit { triangle, .. } in seeds {
            let Err(hint) = patch.flood(flood, triangle) else {
                self.blockers.put_first(triangle);
                return Finding::Blocked;
            };
            first_hint = first_hint.or(hint);
        }
        first_hint.map_or(unproved_at(best.fraction), Finding::Unproved)
    }

    /// Some hits along a line, the most promising first. It has none only if the line is clear.
    fn seeds_along(&self, line: [Vec3A; 2], prefers_large: bool) -> SmallVec<[Hit; MAX_SEEDS]> {
        let Self { soup, filter, .. } = *self;
        let mut hits = SmallVec::<[(f32, Hit); 2 * MAX_SEEDS]>::new();
        let add = |hits: &mut SmallVec<_>, hit: Hit| {
            hits.push((soup.lanes(hit.triangle).normal().dot(line[1] - line[0]).abs(), hit));
            hits.len() == hits.inline_size()
        };
        if prefers_large {
            soup.any_large_hit(line, filter, |hit| add(&mut hits, hit));
        }
        if hits.is_empty() {
            soup.any_hit(line, filter, |hit| add(&mut hits, hit));
        }
        // A large triangle that faces the line is the likeliest to be part of a plain wall.
        hits.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
        hits.into_iter().map(|(_, hit)| hit).take(MAX_SEEDS).collect()
    }
}
