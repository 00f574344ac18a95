//! Proves that an eye sees no part of a body.
//!
//! A ray can only show that something is seen. To show that nothing is, the question is cut into
//! pieces until one patch of triangles blocks the shaft of each.

use std::cell::RefCell;
use std::collections::VecDeque;

use glam::Vec3A;

use crate::patch::Patch;
use crate::piece::{Ends, Flaw, Piece};
use crate::{Filter, Soup, TriangleId, Volume};

/// A ray costs about as much as flooding this many triangles.
const RAY_COST: usize = 32;

/// What an attempt at a proof found.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    /// No line from the eye reaches the body.
    Hidden,
    /// Some line does.
    Seen,
    /// The budget ran out first.
    Unknown,
}

/// The seeds of the last few patches that hid a pair, latest first. They usually still do.
#[derive(Debug, Clone, Copy, Default)]
pub struct Blockers {
    seeds: [TriangleId; 3],
    count: u8,
}

impl Blockers {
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
    /// Whether the eye sees the body at any instant, as both move along their paths. It gives up
    /// after about as much work as flooding `budget` triangles.
    pub fn prove(&mut self, eye: Volume, body: Volume, budget: usize) -> Outcome {
        let ends = Ends::new(eye, body, self.soup.tolerance);
        SCRATCH.with_borrow_mut(|Scratch { patch, pieces }| {
            pieces.clear();
            pieces.push_back(ends.whole());
            let mut work = 0;
            // Going breadth first spreads the rays evenly, which finds a clear one soonest.
            while let Some(piece) = pieces.pop_front() {
                if work > budget {
                    return Outcome::Unknown;
                }
                match self.block(&ends, &piece, patch, &mut work) {
                    Ok(()) => {}
                    Err(None) => return Outcome::Seen,
                    Err(Some(flaw)) => {
                        pieces.extend(ends.split(&piece, flaw).into_iter().flatten())
                    }
                }
            }
            Outcome::Hidden
        })
    }

    /// Looks for one patch that blocks a piece. Failing that, it gives the flaw to cut the piece by,
    /// or `None` if the piece's middle line is clear.
    fn block(
        &mut self,
        ends: &Ends,
        piece: &Piece,
        patch: &mut Patch,
        work: &mut usize,
    ) -> Result<(), Option<Flaw>> {
        let Self { soup, filter, .. } = *self;
        let Some(shaft) = ends.shaft(piece) else {
            *work += RAY_COST;
            let is_clear = soup.is_clear(ends.middle_line(piece), filter);
            return Err((!is_clear).then_some(Flaw { fraction: 0.5, weights: Vec3A::ONE }));
        };
        for &seed in self.blockers.clone().as_slice() {
            let is_blocked =
                soup.stops(seed, filter) && patch.flood(soup, filter, &shaft, seed).is_ok();
            *work += patch.len();
            if is_blocked {
                self.blockers.put_first(seed);
                return Ok(());
            }
        }

        *work += RAY_COST;
        let mut flaw = None;
        let is_blocked = soup.any_hit(ends.middle_line(piece), filter, |hit| {
            let result = if flaw.is_some() && patch.contains(hit.triangle) {
                return false;
            } else {
                patch.flood(soup, filter, &shaft, hit.triangle)
            };
            *work += patch.len();
            match result {
                Ok(()) => self.blockers.put_first(hit.triangle),
                Err(found) => {
                    let at_hit =
                        Flaw { fraction: hit.fraction, weights: Vec3A::new(0.3, 1.0, 1.0) };
                    flaw = flaw.or(found).or(Some(at_hit));
                }
            }
            result.is_ok()
        });
        if is_blocked { Ok(()) } else { Err(flaw) }
    }
}
