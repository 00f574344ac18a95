//! The inner loop: up to sixteen neighbouring regions at a time, against each that is near them.

use std::array::from_fn;
use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, f32x16, i32x16};

use super::index::{Entry, Index};
use crate::motion::Motion;
use crate::side::Pair;
use crate::step::Step;
use crate::{Change, Event, Extent, SimdLevel, Time};

const LANES: usize = 16;

/// Each entry of one index searches another.
pub(super) struct Pass<'a, const N: usize> {
    pub(super) probes: &'a Index<N>,
    pub(super) targets: &'a Index<N>,
    pub(super) probes_subscribe: bool,
    pub(super) step: Step<'a, N>,
}

/// The low and the high side along each axis, before and now, with a lane for each probe.
type Sides<T, const N: usize> = [[[T; N]; 2]; 2];

/// Each lane's sign bit says whether its probe is apart from one target.
struct Apart<S: Simd> {
    before: i32x16<S>,
    now: i32x16<S>,
    /// Beyond the same side at both ticks, and so all the time between.
    throughout: i32x16<S>,
}

impl<const N: usize> Pass<'_, N> {
    /// Sweeps one work unit.
    pub(super) fn run(&self, level: SimdLevel, probes: Range<usize>, events: &mut Vec<Event>) {
        events.clear();
        match self.step.time {
            Time::Discrete => {
                dispatch!(level.0, simd => self.sweep::<_, false>(simd, probes, events))
            }
            Time::Continuous => {
                dispatch!(level.0, simd => self.sweep::<_, true>(simd, probes, events))
            }
        }
        let Step { subscriptions, updates, .. } = self.step;
        if !(subscriptions.topics.is_empty() && updates.topics.is_empty()) {
            events.retain(|it| {
                subscriptions.topics_of(it.subscription).meet(updates.topics_of(it.update))
            });
        }
    }

    #[inline(always)]
    fn sweep<S: Simd, const CONTINUOUS: bool>(
        &self,
        simd: S,
        mut probes: Range<usize>,
        events: &mut Vec<Event>,
    ) {
        let (padding, mut hits) = (self.targets.padding(), Vec::new());
        while !probes.is_empty() {
            let (count, around) = group(&self.probes.motions[probes.clone()], padding);
            let sides = load(simd, &self.probes.motions[probes.start..][..count]);
            self.targets.search(
                &around,
                #[inline(always)]
                |run| {
                    for (first, targets) in
                        (run.start..).step_by(64).zip(self.targets.motions[run].chunks(64))
                    {
                        // A bit for each. A branch here would be a coin toss, and a store to a place
                        // that depends on the answer holds up the loads after it on some machines.
                        let mut notable = 0_u64;
                        for target in targets.iter().rev() {
                            notable = notable << 1
                                | u64::from(
                                    compare(simd, &sides, target).notable::<CONTINUOUS>() != 0,
                                );
                        }
                        while notable != 0 {
                            hits.push(first + notable.trailing_zeros() as usize);
                            notable &= notable - 1;
                        }
                    }
                },
            );
            for target in hits.drain(..) {
                let apart = compare(simd, &sides, &self.targets.motions[target]);
                let (mut notable, before, now) =
                    (apart.notable::<CONTINUOUS>(), signs(apart.before), signs(apart.now));
                if CONTINUOUS && notable & before & now != 0 {
                    notable &=
                        !(before & now & pass_wide(simd, &sides, &self.targets.motions[target]));
                }
                while notable != 0 {
                    let lane = notable.trailing_zeros();
                    let were_apart = [before, now].map(|lanes| lanes >> lane & 1 == 1);
                    self.report::<CONTINUOUS>(
                        probes.start + lane as usize,
                        target,
                        were_apart,
                        events,
                    );
                    notable &= notable - 1;
                }
            }
            probes.start += count;
        }
    }

    #[inline(always)]
    fn report<const CONTINUOUS: bool>(
        &self,
        probe: usize,
        target: usize,
        [was_apart, is_apart]: [bool; 2],
        events: &mut Vec<Event>,
    ) {
        let (one, other) = (self.probes.entries[probe], self.targets.entries[target]);
        let [subscription, update] =
            if self.probes_subscribe { [one, other] } else { [other, one] }.map(Entry::id);
        let change = if was_apart { Change::Enter } else { Change::Leave };
        if CONTINUOUS && was_apart && is_apart {
            if self.probes.motions[probe].meets(&self.targets.motions[target]) {
                events.push(Event { subscription, update, change: Change::Graze });
            }
        } else if !(one.jumped() | other.jumped()) || self.has_changed([subscription, update]) {
            events.push(Event { subscription, update, change });
        }
    }

    /// The two entries of a region that jumped each know only half of this.
    #[cold]
    #[inline(never)]
    fn has_changed(&self, [subscription, update]: Pair) -> bool {
        let (one, other) =
            (self.step.subscriptions.region(subscription), self.step.updates.region(update));
        one.first_overlaps(&other) != [true; 2]
    }
}

impl<S: Simd> Apart<S> {
    /// The lanes that entered or left, or may have grazed.
    #[inline(always)]
    fn notable<const CONTINUOUS: bool>(&self) -> u16 {
        signs(if CONTINUOUS {
            (self.before | self.now) & !self.throughout
        } else {
            self.before ^ self.now
        })
    }
}

#[inline(always)]
fn signs<S: Simd>(lanes: i32x16<S>) -> u16 {
    lanes.simd_lt(0).to_bitmask() as u16
}

/// How many of the first probes are better searched for together, and the box round those.
#[inline(always)]
fn group<const N: usize>(probes: &[Motion<N>], padding: [f32; N]) -> (usize, Extent<N>) {
    let scale = padding.map(f32::recip);
    let cost =
        |extent: &Extent<N>| (0..N).fold(1.0, |cost, i| cost * (extent.size(i) * scale[i] + 1.0));
    let mut around = probes[0].swept();
    // No probe may add more than twice what the first would cost by itself.
    let (allowance, mut spent, mut count) = (2.0 * cost(&around), cost(&around), 1);
    for probe in probes.iter().take(LANES).skip(1) {
        let wider = around.union(probe.swept());
        if cost(&wider) > spent + allowance {
            break;
        }
        (around, spent, count) = (wider, cost(&wider), count + 1);
    }
    (count, around)
}

#[inline(always)]
fn load<S: Simd, const N: usize>(simd: S, probes: &[Motion<N>]) -> Sides<f32x16<S>, N> {
    let Extent { low, high } = Extent::<N>::NOWHERE;
    let mut columns: Sides<[f32; LANES], N> = [[[[low[0]; LANES]; N], [[high[0]; LANES]; N]]; 2];
    for (lane, probe) in probes.iter().take(LANES).enumerate() {
        for ([low, high], extent) in columns.iter_mut().zip([&probe.before, &probe.now]) {
            (0..N).for_each(|axis| {
                (low[axis][lane], high[axis][lane]) = (extent.low[axis], extent.high[axis])
            });
        }
    }
    from_fn(
        #[inline(always)]
        |tick| {
            from_fn(
                #[inline(always)]
                |side| {
                    from_fn(
                        #[inline(always)]
                        |axis| f32x16::from_slice(simd, &columns[tick][side][axis]),
                    )
                },
            )
        },
    )
}

/// The sign of a difference is exact, and signs combine more cheaply than comparisons do.
#[inline(always)]
fn compare<S: Simd, const N: usize>(
    simd: S,
    probes: &Sides<f32x16<S>, N>,
    target: &Motion<N>,
) -> Apart<S> {
    let none = i32x16::splat(simd, 0);
    let mut apart = Apart { before: none, now: none, throughout: none };
    for axis in 0..N {
        for [before, now] in room(simd, probes, target, axis) {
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

/// The lanes that surely do not graze the target. It is [`Motion::meets`], with room for rounding.
#[inline(always)]
fn pass_wide<S: Simd, const N: usize>(
    simd: S,
    probes: &Sides<f32x16<S>, N>,
    target: &Motion<N>,
) -> u16 {
    let (mut first, mut last) = (f32x16::splat(simd, 0.0), f32x16::splat(simd, 1.0));
    for axis in 0..N {
        for [before, now] in room(simd, probes, target, axis) {
            let crossing = before / (before - now);
            first = before.simd_lt(0.0).select(first.max(crossing), first);
            last = now.simd_lt(0.0).select(last.min(crossing), last);
        }
    }
    first.simd_gt(last + 1e-5).to_bitmask() as u16
}

/// How far the probes reach past the target's low side and past its high side, before and now.
#[inline(always)]
fn room<S: Simd, const N: usize>(
    simd: S,
    [[low_before, high_before], [low_now, high_now]]: &Sides<f32x16<S>, N>,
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
