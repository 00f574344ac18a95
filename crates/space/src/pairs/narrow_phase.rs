//! Asks the policy about one pair, and caches its verdict.

use std::sync::atomic::{AtomicBool, Ordering};

use super::cache::{CachedPair, Memos};
use crate::Explanation;
use crate::geometry::Obstacles;
use crate::policy::{Pair, Policy, Verdict};
use crate::world::{PoseRecord, World};

pub(super) struct PairEvaluator<'a, P> {
    pub(super) world: &'a World,
    pub(super) policy: &'a P,
}

// A derive would require the policy to be `Copy` too.
impl<P> Copy for PairEvaluator<'_, P> {}

impl<P> Clone for PairEvaluator<'_, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P: Policy> PairEvaluator<'_, P> {
    /// Judges a pair at the current tick, and stores the verdict and the memo with it.
    #[inline]
    pub(super) fn judge(
        self,
        subscriber: u32,
        cached: &mut CachedPair,
        memos: &mut Memos<P::Memo>,
        is_clear_of_placed: bool,
    ) -> Verdict {
        let Self { world, policy } = self;
        let records = [subscriber, cached.publisher].map(|slot| world.record(slot));
        let mut memo = memos.get(cached.memo);
        let (verdict, is_obstructed) =
            self.with_pair(records, world.obstacles.current(), true, |pair| {
                judge(policy, &Pair { is_clear_of_placed, ..*pair }, &mut memo)
            });
        let (is_relevant, slack) = (verdict.is_relevant(), verdict.slack);
        if is_relevant {
            memos.remove(&mut cached.memo);
        } else if size_of::<P::Memo>() > 0 {
            memos.put(&mut cached.memo, memo);
        }
        cached.expires_at =
            records.map(|record| record.odometer.after(slack, world.odometer_scale));
        // A pair may have been in sight only between the ticks, so judge it again even if both stop.
        let may_be_brief = is_relevant && slack <= 0.0 && records.iter().any(|it| it.pose.moved());
        cached.verdict = (!may_be_brief && !is_obstructed).then_some(is_relevant);
        verdict
    }

    /// Judges a pair as it was at an earlier tick.
    #[inline]
    pub(super) fn judge_past(
        self,
        records: [&PoseRecord; 2],
        obstacles: &Obstacles,
        memo: &mut P::Memo,
    ) -> Verdict {
        self.with_pair(records, obstacles, false, |pair| judge(self.policy, pair, memo).0)
    }

    pub(super) fn explain(self, subscriber: u32, publisher: u32, is_held: bool) -> Explanation {
        let Self { world, policy } = self;
        let records = [subscriber, publisher].map(|slot| world.record(slot));
        self.with_pair(records, world.obstacles.current(), true, |pair| {
            let can_linger = is_held && world.history.window() > 0;
            if can_linger && !policy.judge(pair, &mut P::Memo::default()).is_relevant() {
                Explanation::Linger
            } else {
                policy.explain(pair, is_held)
            }
        })
    }

    /// Builds the pair that a policy sees, in which both entities use the subscriber's look-ahead, and
    /// the publisher's range takes the place of the subscriber's radius.
    #[inline]
    fn with_pair<T>(
        self,
        [subscriber, publisher]: [&PoseRecord; 2],
        obstacles: &Obstacles,
        wants_slack: bool,
        ask: impl FnOnce(&Pair<'_>) -> T,
    ) -> T {
        let share = subscriber.pose.look_ahead_share;
        let with_range;
        let eye = match subscriber.ranges().toward(publisher.ranges()) {
            Some(range) => {
                with_range = subscriber.pose.with_radius(range);
                &with_range
            }
            None => &subscriber.pose,
        };
        ask(&Pair {
            subscriber: &eye.scale_look_ahead(share),
            publisher: &publisher.pose.scale_look_ahead(share),
            geometry: &*self.world.geometry,
            obstacles,
            step_seconds: self.world.step_seconds,
            wants_slack,
            is_clear_of_placed: false,
            is_obstructed: &AtomicBool::new(false),
        })
    }
}

/// The policy's verdict, and whether that rests on a placed obstacle. Removing one voids
/// no cached verdict, so it then holds for this tick alone.
#[inline]
fn judge<P: Policy>(policy: &P, pair: &Pair<'_>, memo: &mut P::Memo) -> (Verdict, bool) {
    let verdict = policy.judge(pair, memo);
    let is_obstructed = pair.is_obstructed.load(Ordering::Relaxed);
    (if is_obstructed { verdict.with_slack(0.0) } else { verdict }, is_obstructed)
}
