//! The inner loop: one region against sixteen at a time.

use std::array::from_fn;
use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, f32x16, mask32x16};

use super::index::{Columns, Index};
use crate::motion::Motion;
use crate::{Change, Event, Extent, Regions, SimdLevel, Time};

pub(super) const LANES: usize = 16;

/// Hits are turned into events when this many have gathered.
const BATCH: usize = 256;

/// Each entry of one index searches another.
pub(super) struct Pass<'a, const N: usize> {
    pub(super) probes: &'a Index<N>,
    pub(super) targets: &'a Index<N>,
    pub(super) probes_subscribe: bool,
    pub(super) time: Time,
    pub(super) subscriptions: &'a Regions<N>,
    pub(super) updates: &'a Regions<N>,
}

/// The output of a run of probes.
#[derive(Debug, Default)]
pub(super) struct WorkUnit {
    pub(super) events: Vec<Event>,
}

/// One probe against the targets from `first` on, with a bit for each.
#[derive(Debug, Clone, Copy, Default)]
struct Hit {
    probe: u32,
    first: u32,
    overlapped: u16,
    overlaps: u16,
    /// Those that entered or left, or may have grazed.
    notable: u16,
}

impl WorkUnit {
    pub(super) fn run<const N: usize>(
        &mut self,
        level: SimdLevel,
        pass: &Pass<'_, N>,
        probes: Range<usize>,
    ) {
        self.events.clear();
        match pass.time {
            Time::Discrete => {
                dispatch!(level.0, simd => self.sweep::<_, N, false>(simd, pass, probes))
            }
            Time::Continuous => {
                dispatch!(level.0, simd => self.sweep::<_, N, true>(simd, pass, probes))
            }
        }
    }

    #[inline(always)]
    fn sweep<S: Simd, const N: usize, const CONTINUOUS: bool>(
        &mut self,
        simd: S,
        pass: &Pass<'_, N>,
        probes: Range<usize>,
    ) {
        let (probe_columns, targets) = (pass.probes.columns(), pass.targets.columns());
        let (mut hits, mut count) = ([Hit::default(); BATCH], 0);
        for probe in probes {
            let motion = motion_at(&probe_columns, probe);
            pass.targets.search(
                &motion.swept(),
                #[inline(always)]
                |run| {
                    let mut first = run.start;
                    while first < run.end {
                        let [overlapped, overlaps, near] = compare(simd, &motion, &targets, first);
                        let changed = if CONTINUOUS {
                            near & !(overlapped & overlaps)
                        } else {
                            overlapped ^ overlaps
                        };
                        let notable =
                            changed & ((1_u32 << (run.end - first).min(LANES)) - 1) as u16;
                        // Always write, and only sometimes keep: a branch here would be a coin toss.
                        hits[count % BATCH] = Hit {
                            probe: probe as u32,
                            first: first as u32,
                            overlapped,
                            overlaps,
                            notable,
                        };
                        count += usize::from(notable != 0);
                        if count == BATCH {
                            self.report(pass, &hits);
                            count = 0;
                        }
                        first += LANES;
                    }
                },
            );
        }
        self.report(pass, &hits[..count]);
    }

    #[inline(never)]
    fn report<const N: usize>(&mut self, pass: &Pass<'_, N>, hits: &[Hit]) {
        let (probe_columns, target_columns) = (pass.probes.columns(), pass.targets.columns());
        for hit in hits {
            let (probe, mut notable) = (hit.probe as usize, hit.notable);
            while notable != 0 {
                let lane = notable.trailing_zeros();
                notable &= notable - 1;
                let target = (hit.first + lane) as usize;
                let mut pair = [pass.probes.entries()[probe], pass.targets.entries()[target]];
                if !pass.probes_subscribe {
                    pair.reverse();
                }
                let [subscription, update] = pair.map(|entry| entry.id());
                let [overlapped, overlaps] =
                    [hit.overlapped, hit.overlaps].map(|bits| bits >> lane & 1 == 1);
                let change = if overlaps { Change::Enter } else { Change::Leave };
                let event = Event { subscription, update, change };
                if overlapped == overlaps {
                    if motion_at(&probe_columns, probe).meets(&motion_at(&target_columns, target)) {
                        self.events.push(Event { change: Change::Graze, ..event });
                    }
                } else if !(pair[0].jumped() || pair[1].jumped())
                    || !pass.overlaps_at_both_ticks(event)
                {
                    self.events.push(event);
                }
            }
        }
    }
}

impl<const N: usize> Pass<'_, N> {
    /// The two entries of a region that jumped each know only half of this.
    fn overlaps_at_both_ticks(&self, pair: Event) -> bool {
        let subscription = &self.subscriptions.motions[pair.subscription as usize];
        let update = &self.updates.motions[pair.update as usize];
        subscription.before.overlaps(&update.before) && subscription.now.overlaps(&update.now)
    }
}

#[inline(always)]
fn motion_at<const N: usize>(columns: &Columns<&[f32], N>, place: usize) -> Motion<N> {
    let extent = |[low, high]: &[[&[f32]; N]; 2]| Extent {
        low: from_fn(|axis| low[axis][place]),
        high: from_fn(|axis| high[axis][place]),
    };
    Motion { before: extent(&columns[0]), now: extent(&columns[1]) }
}

/// Which targets overlapped the probe, which do now, and which are not clear of one side of it at
/// both ticks.
#[inline(always)]
fn compare<S: Simd, const N: usize>(
    simd: S,
    probe: &Motion<N>,
    targets: &Columns<&[f32], N>,
    first: usize,
) -> [u16; 3] {
    let all = mask32x16::splat(simd, true);
    let (mut overlapped, mut overlaps, mut near) = (all, all, all);
    for axis in 0..N {
        let [low_before, high_before] = within(simd, &probe.before, &targets[0], axis, first);
        let [low_now, high_now] = within(simd, &probe.now, &targets[1], axis, first);
        overlapped &= low_before & high_before;
        overlaps &= low_now & high_now;
        near &= (low_before | low_now) & (high_before | high_now);
    }
    [overlapped.to_bitmask() as u16, overlaps.to_bitmask() as u16, near.to_bitmask() as u16]
}

/// Which targets' low sides are not above the probe, and which high sides are not below it.
#[inline(always)]
fn within<S: Simd, const N: usize>(
    simd: S,
    probe: &Extent<N>,
    [low, high]: &[[&[f32]; N]; 2],
    axis: usize,
    first: usize,
) -> [mask32x16<S>; 2] {
    let low = f32x16::from_slice(simd, &low[axis][first..][..LANES]);
    let high = f32x16::from_slice(simd, &high[axis][first..][..LANES]);
    [low.simd_le(probe.high[axis]), high.simd_ge(probe.low[axis])]
}
