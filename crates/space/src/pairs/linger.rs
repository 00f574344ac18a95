//! One pair that is near enough to watch, and when it next needs judging.

use super::memos::{self, Memos};
use super::sketch::Sketches;
use super::watch::Glance;
use crate::policy::{Pair, Policy, Verdict};
use crate::world::history::Record;
use crate::world::odometer::Odometer;
use crate::world::{Doors, World};

/// Kept by the subscriber.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Link {
    pub(super) publisher: u32,
    pub(super) held: bool,
    /// It stands for the same pair the other way round too, and the publisher keeps no link.
    pub(super) mutual: bool,
    /// It was owed this many ticks ago, so it needs no judging until that is longer than the linger.
    pub(super) age: u16,
    /// It may have been owed, with nobody looking, in this many of the latest ticks.
    pub(super) doubt: u16,
    /// The last, which lapses when the subscriber's or the publisher's odometer reaches its alarm.
    pub(super) verdict: Option<bool>,
    pub(super) alarms: [Odometer; 2],
    /// Its number among the subscriber's memos.
    pub(super) memo: u16,
}

/// All that a review reads.
pub(super) struct Scene<'a, P> {
    pub(super) world: &'a World,
    pub(super) sketches: &'a Sketches,
    pub(super) policy: &'a P,
}

impl Link {
    pub(super) fn new(publisher: u32, mutual: bool) -> Self {
        Self { publisher, mutual, memo: memos::NONE, ..Self::default() }
    }

    /// Ends its being mutual, and gives the link for the publisher to keep.
    pub(super) fn split(&mut self, subscriber: u32) -> Self {
        self.mutual = false;
        Self { publisher: subscriber, verdict: None, memo: memos::NONE, ..*self }
    }

    /// Decides whether it is held.
    #[inline]
    pub(super) fn review<P: Policy>(
        &mut self,
        subscriber: u32,
        glance: Glance,
        memos: &mut Memos<P::Memo>,
        &Scene { world, policy, .. }: &Scene<'_, P>,
    ) {
        let records = [subscriber, self.publisher].map(|slot| &world.records[slot as usize]);
        let verdict = glance.is_owed.map(Verdict::new).unwrap_or_else(|| {
            let mut court = Court { world, policy, memo: memos.get(self.memo) };
            let verdict = court.judge(records, &world.doors, true);
            if verdict.holds {
                memos.discard(&mut self.memo);
            } else if size_of::<P::Memo>() > 0 {
                self.memo = memos.put(self.memo, court.memo);
            }
            self.sleep_on(verdict, records, world);
            verdict
        });

        let is_new = |record: &Record| record.since == world.tick;
        let is_break = || {
            records.iter().any(|record| is_new(record) && record.pose.jumped)
                || (is_new(records[0]) && records[0].narrowed)
        };
        let (doubt, window) = (std::mem::take(&mut self.doubt), world.history.window());
        let age = if verdict.holds && !self.held && doubt > 0 {
            // Backdating costs one early review, and spreads a crowd's reviews over the ticks.
            self.doubt = 1;
            Some(subscriber.wrapping_add(self.publisher) as u16 % (window + 1))
        } else if verdict.holds {
            Some(0)
        } else if !self.held || (glance.is_jolted && is_break()) {
            None
        } else {
            let search = || {
                let mut court = Court { world, policy, memo: memos.get(self.memo) };
                court.ticks_since_owed(records, verdict.slack, doubt - 1)
            };
            (doubt > 1).then(search).flatten().or(Some(self.age).filter(|&age| age <= window))
        };
        (self.held, self.age) = (age.is_some(), age.unwrap_or(0));
    }

    #[inline]
    fn sleep_on(
        &mut self,
        Verdict { holds, slack }: Verdict,
        records: [&Record; 2],
        world: &World,
    ) {
        self.alarms = records.map(|record| record.odometer.after(slack, world.scale));
        // What was true only in passing must be judged again even if both stop.
        let is_fleeting = holds && slack <= 0.0 && records.iter().any(|record| record.pose.moved());
        self.verdict = (!is_fleeting).then_some(holds);
    }
}

struct Court<'a, P: Policy> {
    world: &'a World,
    policy: &'a P,
    memo: P::Memo,
}

impl<'a, P: Policy> Court<'a, P> {
    #[inline]
    fn judge(
        &mut self,
        [subscriber, publisher]: [&Record; 2],
        doors: &Doors,
        is_present: bool,
    ) -> Verdict {
        let (subscriber, publisher) = (&subscriber.pose, &publisher.pose);
        let (subscriber, publisher) = (
            &*subscriber.foreseen(subscriber.foresight),
            &*publisher.foreseen(subscriber.foresight),
        );
        let pair =
            Pair { subscriber, publisher, doors, is_present, atlas: self.world.atlas.as_ref() };
        self.policy.judge(&pair, &mut self.memo)
    }

    /// Searches back through this many ticks, from one at which it was not owed with this slack.
    #[inline(never)]
    fn ticks_since_owed(
        &mut self,
        mut records: [&'a Record; 2],
        mut slack: f64,
        ticks: u16,
    ) -> Option<u16> {
        let world = self.world;
        let mut judged = (records, world.doors.version);
        for (age, doors) in (1..=ticks).zip(world.history.earlier_doors()) {
            let tick = world.tick - u64::from(age);
            if records.iter().any(|record| record.since > tick && record.pose.jumped) {
                break;
            }
            records = records.map(|record| world.history.back_to(tick, record));
            let stayed_within_slack = |(then, later): (&Record, &Record)| {
                let room = slack - then.pose.step();
                room > 0.0
                    && then.pose.build() == later.pose.build()
                    && !(then.pose.is_sunk() || later.pose.is_sunk())
                    && then.pose.at().distance_squared(later.pose.at()) < room * room
            };
            if doors.version == judged.1
                && records.into_iter().zip(judged.0).all(stayed_within_slack)
            {
                continue;
            }
            let verdict = self.judge(records, doors, false);
            if verdict.holds {
                return Some(age);
            }
            (judged, slack) = ((records, doors.version), verdict.slack);
        }
        None
    }
}
