//! Keeps a pair held for a while after it was last relevant, so that it does not flicker.
//!
//! The linger also saves work. A pair that was relevant is held until its age passes the linger,
//! so it is not judged before then. If it is no longer relevant by that time, the ticks that were
//! skipped are judged from the history.

use fearless_simd::prelude::*;
use fearless_simd::{mask16x16, u16x16};

use super::cache::{Block, CachedPair, Mask, Memos};
use super::narrow_phase::PairEvaluator;
use super::prefilter::PrefilterMasks;
use crate::policy::{Policy, Verdict};
use crate::world::{PoseRecord, World};

/// Ages a block of pairs by one tick, and returns the lanes that need an update one by one.
#[inline(always)]
pub(super) fn advance<S: Simd>(
    simd: S,
    block: &mut Block,
    found: PrefilterMasks,
    window: u16,
) -> Mask {
    let PrefilterMasks { relevant, irrelevant, apart, invalidated, .. } = found;
    let [zero, one] = [0, 1].map(|value| u16x16::splat(simd, value));
    let count_unless = |reset: Mask, ticks: u16x16<S>| {
        mask16x16::from_bitmask(simd, reset.into()).select(zero, ticks.saturating_add(one))
    };
    let unchecked = u16x16::from_slice(simd, &block.unchecked_ticks);
    let checked = relevant | (irrelevant & unchecked.simd_eq(zero).to_bitmask() as Mask);
    let age = count_unless(relevant, u16x16::from_slice(simd, &block.age));
    block.age = age.to_array();
    block.unchecked_ticks = count_unless(checked, unchecked).to_array();

    let may_leave = block.held & age.simd_gt(window).to_bitmask() as Mask;
    let may_enter_or_be_dropped = !block.held & (!irrelevant | apart);
    block.used & (invalidated | may_leave | may_enter_or_be_dropped)
}

/// Decides whether a pair is held, given whether it is relevant at this tick.
#[inline]
pub(super) fn update<P: Policy>(
    pair: &mut CachedPair,
    subscriber: u32,
    verdict: Verdict,
    is_invalidated: bool,
    memos: &Memos<P::Memo>,
    evaluator: PairEvaluator<'_, P>,
) {
    let world = evaluator.world;
    let records = [subscriber, pair.publisher].map(|slot| world.record(slot));
    let window = world.history.window();
    let unchecked_ticks = std::mem::take(&mut pair.unchecked_ticks);
    let age = if verdict.is_relevant() && !pair.is_held && unchecked_ticks > 0 {
        // A crowd that enters together would come due together. A made-up age spreads that over
        // the ticks, and marking this tick as unchecked lets the history correct it.
        pair.unchecked_ticks = 1;
        Some(subscriber.wrapping_add(pair.publisher) as u16 % (window + 1))
    } else if verdict.is_relevant() {
        Some(0)
    } else if !pair.is_held || (is_invalidated && ends_linger([subscriber, pair.publisher], world))
    {
        None
    } else if unchecked_ticks > 1
        && let memo = memos.get(pair.memo)
        && let Some(age) =
            search_history(evaluator, records, memo, verdict.slack, unchecked_ticks - 1)
    {
        Some(age)
    } else {
        (pair.age <= window).then_some(pair.age)
    };
    pair.is_held = age.is_some();
    pair.age = age.unwrap_or(0);
}

/// Whether a teleport, or a smaller radius or range, at this tick cuts the linger short.
#[inline(never)]
fn ends_linger(slots: [u32; 2], world: &World) -> bool {
    let has_jumped = |record: &PoseRecord| record.since == world.tick && record.pose.jumped;
    slots.iter().any(|&slot| has_jumped(world.record(slot))) || world.has_sight_shrunk(slots)
}

/// How many ticks ago a pair was last relevant, if that was within `ticks`. It is not relevant now,
/// by a verdict with this slack.
#[inline(never)]
fn search_history<'a, P: Policy>(
    evaluator: PairEvaluator<'a, P>,
    mut records: [&'a PoseRecord; 2],
    mut memo: P::Memo,
    mut slack: f64,
    ticks: u16,
) -> Option<u16> {
    let world = evaluator.world;
    let mut judged = records;
    let mut judged_version = world.obstacles.current().version();
    for (age, obstacles) in (1..=ticks).zip(world.history.earlier_obstacles()) {
        let tick = world.tick - u64::from(age);
        if records.iter().any(|record| record.since > tick && record.pose.jumped) {
            break;
        }
        records = records.map(|record| world.history.back_to(tick, record));
        for record in records {
            world.history.prefetch_previous(record);
        }
        let is_covered = obstacles.version() == judged_version
            && (0..2).all(|end| is_within_slack(records[end], judged[end], slack));
        if is_covered {
            continue;
        }
        let verdict = evaluator.judge_past(records, obstacles, &mut memo);
        if verdict.is_relevant() {
            return Some(age);
        }
        (judged, judged_version, slack) = (records, obstacles.version(), verdict.slack);
    }
    None
}

/// Whether an entity's whole step at an earlier tick lay within the slack of a pose that was judged.
#[inline]
fn is_within_slack(earlier: &PoseRecord, judged: &PoseRecord, slack: f64) -> bool {
    let slack = slack - earlier.pose.viewpoint_travel();
    slack > 0.0
        && earlier.has_same_settings(judged)
        && !(earlier.pose.is_inside_wall() || judged.pose.is_inside_wall())
        && earlier.pose.at().distance_squared(judged.pose.at()) < slack * slack
}
