//! The inner loop: one region against sixteen at a time.

use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, f32x16, mask32x16};

use super::index::{Columns, Index, motion_at};
use crate::motion::Motion;
use crate::step::Step;
use crate::{Change, Event, Extent, SimdLevel, Time};

pub(super) const LANES: usize = 16;

/// Hits are turned into events when this many have gathered.
const BATCH: usize = 256;

/// Each entry of one index searches another.
pub(super) struct Pass<'a, const N: usize> {
    pub(super) probes: &'a Index<N>,
    pub(super) targets: &'a Index<N>,
    pub(super) probes_subscribe: bool,
    pub(super) step: Step<'a, N>,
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
        probes: Range<usize>,
        events: &mut Vec<Event>,
    ) {
        let (probe_columns, targets) = (self.probes.columns(), self.targets.columns());
        let (mut hits, mut count) = ([Hit::default(); BATCH], 0);
        for probe in probes {
            let motion = motion_at(&probe_columns, probe);
            self.targets.search(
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
                            self.report(&hits, events);
                            count = 0;
                        }
                        first += LANES;
                    }
                },
            );
        }
        self.report(&hits[..count], events);
    }

    #[inline(never)]
    fn report(&self, hits: &[Hit], events: &mut Vec<Event>) {
        let (probe_columns, target_columns) = (self.probes.columns(), self.targets.columns());
        for hit in hits {
            let (probe, mut notable) = (hit.probe as usize, hit.notable);
            while notable != 0 {
                let lane = notable.trailing_zeros();
                notable &= notable - 1;
                let target = (hit.first + lane) as usize;
                let mut pair = [self.probes.entries()[probe], self.targets.entries()[target]];
                if !self.probes_subscribe {
                    pair.reverse();
                }
                let [subscription, update] = pair.map(|entry| entry.id());
                let [overlapped, overlaps] =
                    [hit.overlapped, hit.overlaps].map(|bits| bits >> lane & 1 == 1);
                let change = if overlaps { Change::Enter } else { Change::Leave };
                let event = Event { subscription, update, change };
                if overlapped == overlaps {
                    if motion_at(&probe_columns, probe).meets(&motion_at(&target_columns, target)) {
                        events.push(Event { change: Change::Graze, ..event });
                    }
                } else if !(pair[0].jumped() || pair[1].jumped())
                    || !self.overlaps_at_both_ticks(event)
                {
                    events.push(event);
                }
            }
        }
    }

    /// The two entries of a region that jumped each know only half of this.
    fn overlaps_at_both_ticks(&self, pair: Event) -> bool {
        let subscription = &self.step.subscriptions.motions[pair.subscription as usize];
        let update = &self.step.updates.motions[pair.update as usize];
        subscription.before.overlaps(&update.before) && subscription.now.overlaps(&update.now)
    }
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
