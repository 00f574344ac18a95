//! The SIMD tests: up to sixteen queries, one in each lane, against one target.

use std::array::from_fn;

use fearless_simd::prelude::*;
use fearless_simd::{f32x16, i32x16};

use crate::extent::Extent;
use crate::motion::Motion;

pub(super) const LANES: usize = 16;

/// The faces of moving boxes, indexed by tick (before, now), then face (low, high), then axis.
pub(super) type Faces<T, const N: usize> = [[[T; N]; 2]; 2];

/// Each lane's sign bit says whether its query is apart from the target.
pub(super) struct Apart<S: Simd> {
    pub(super) before: i32x16<S>,
    pub(super) now: i32x16<S>,
    /// The query is beyond the same face at both ticks, and so for the whole step.
    throughout: i32x16<S>,
}

impl<S: Simd> Apart<S> {
    /// A bit for each lane that entered or left, or may have grazed.
    #[inline(always)]
    pub(super) fn candidates<const CONTINUOUS: bool>(&self) -> u16 {
        sign_bits(if CONTINUOUS {
            (self.before | self.now) & !self.throughout
        } else {
            self.before ^ self.now
        })
    }
}

#[inline(always)]
pub(super) fn sign_bits<S: Simd>(lanes: i32x16<S>) -> u16 {
    lanes.simd_lt(0).to_bitmask() as u16
}

/// Puts each query in a lane. Spare lanes get an empty box.
#[inline(always)]
pub(super) fn load<S: Simd, const N: usize>(simd: S, queries: &[Motion<N>]) -> Faces<f32x16<S>, N> {
    let Extent { low, high } = Extent::<N>::EMPTY;
    let mut columns: Faces<[f32; LANES], N> = [[[[low[0]; LANES]; N], [[high[0]; LANES]; N]]; 2];
    for (lane, query) in queries.iter().take(LANES).enumerate() {
        for ([low, high], extent) in columns.iter_mut().zip([&query.before, &query.now]) {
            for axis in 0..N {
                low[axis][lane] = extent.low[axis];
                high[axis][lane] = extent.high[axis];
            }
        }
    }
    from_fn(
        #[inline(always)]
        |tick| {
            from_fn(
                #[inline(always)]
                |face| {
                    from_fn(
                        #[inline(always)]
                        |axis| f32x16::from_slice(simd, &columns[tick][face][axis]),
                    )
                },
            )
        },
    )
}

/// Finds the queries that are apart from the target. It subtracts rather than compares, since the
/// sign of a difference is exact and signs are cheaper to combine.
#[inline(always)]
pub(super) fn compare<S: Simd, const N: usize>(
    simd: S,
    queries: &Faces<f32x16<S>, N>,
    target: &Motion<N>,
) -> Apart<S> {
    let none = i32x16::splat(simd, 0);
    let mut apart = Apart { before: none, now: none, throughout: none };
    for axis in 0..N {
        for [before, now] in penetrations(simd, queries, target, axis) {
            let (before, now): (i32x16<S>, i32x16<S>) = (before.bitcast(), now.bitcast());
            apart = Apart {
                before: apart.before | before,
                now: apart.now | now,
                throughout: apart.throughout | (before & now),
            };
        }
    }
    apart
}

/// A bit for each query that surely does not graze the target. This is [`Motion::meets`] in `f32`,
/// with a margin for rounding.
#[inline(always)]
pub(super) fn sure_misses<S: Simd, const N: usize>(
    simd: S,
    queries: &Faces<f32x16<S>, N>,
    target: &Motion<N>,
) -> u16 {
    let (mut first, mut last) = (f32x16::splat(simd, 0.0), f32x16::splat(simd, 1.0));
    for axis in 0..N {
        for [before, now] in penetrations(simd, queries, target, axis) {
            let crossing = before / (before - now);
            first = before.simd_lt(0.0).select(first.max(crossing), first);
            last = now.simd_lt(0.0).select(last.min(crossing), last);
        }
    }
    first.simd_gt(last + 1e-5).to_bitmask() as u16
}

/// How far the queries extend past the target's low face and past its high face, each before and
/// now. A negative value is a gap.
#[inline(always)]
fn penetrations<S: Simd, const N: usize>(
    simd: S,
    [[low_before, high_before], [low_now, high_now]]: &Faces<f32x16<S>, N>,
    Motion { before, now }: &Motion<N>,
    axis: usize,
) -> [[f32x16<S>; 2]; 2] {
    [
        [high_before[axis] - before.low[axis], high_now[axis] - now.low[axis]],
        [
            f32x16::splat(simd, before.high[axis]) - low_before[axis],
            f32x16::splat(simd, now.high[axis]) - low_now[axis],
        ],
    ]
}
