//! One pair that is near enough to watch, and when it next needs judging.

use crate::history::Record;
use crate::odometer::{Odometer, is_jolt};
use crate::policy::{Pair, Policy, Verdict};
use crate::world::{Doors, World};

/// Kept by the subscriber.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Link<Memo> {
    pub(crate) publisher: u32,
    /// The last verdict stands until the subscriber's or the publisher's odometer gets here.
    alarms: [Odometer; 2],
    /// A tick at which it was owed, so that it needs no judging until the linger has run from then.
    owed_at: u32,
    pub(crate) held: bool,
    /// It stands for the same pair the other way round too, and the publisher keeps no link.
    pub(crate) mutual: bool,
    memo: Memo,
}

/// Further back than any linger.
const LONG_AGO: u32 = 1 << 31;

impl<Memo: Copy + Default> Link<Memo> {
    /// A link that is due at once.
    pub(crate) fn new(subscriber: u32, publisher: u32, mutual: bool, world: &World) -> Self {
        let alarms = [subscriber, publisher].map(|slot| world.odometers[slot as usize]);
        let owed_at = (world.tick as u32).wrapping_sub(LONG_AGO);
        Self { publisher, alarms, owed_at, held: false, mutual, memo: Memo::default() }
    }

    /// Ends its being mutual, and gives the link for the publisher to keep.
    pub(crate) fn split(&mut self, subscriber: u32) -> Self {
        self.mutual = false;
        let alarms = [self.alarms[1], self.alarms[0]];
        Self { publisher: subscriber, alarms, memo: Memo::default(), ..*self }
    }

    /// How far past its alarm the further of the two odometers is.
    #[inline]
    pub(crate) fn overrun(&self, subscriber: Odometer, odometers: &[Odometer]) -> i32 {
        subscriber.past(self.alarms[0]).max(odometers[self.publisher as usize].past(self.alarms[1]))
    }

    #[inline]
    pub(crate) fn is_due(&self, overrun: i32, tick: u32, window: u32) -> bool {
        (overrun >= 0) & ((tick.wrapping_sub(self.owed_at) > window) | is_jolt(overrun))
    }

    /// Decides whether it is held, and sets its alarms.
    #[inline]
    pub(crate) fn review(
        &mut self,
        subscriber: u32,
        world: &World,
        policy: &impl Policy<Memo = Memo>,
    ) {
        let slots = [subscriber, self.publisher];
        let records = slots.map(|slot| &world.records[slot as usize]);
        let readings = slots.map(|slot| world.odometers[slot as usize]);
        let Verdict { holds, slack } = self.judge(records, &world.doors, world, policy);
        self.alarms = readings.map(|reading| reading.after(slack, world.scale));

        let age = if holds {
            if slack <= 0.0 && records.iter().any(|record| record.pose.moved()) {
                // It may have been true only in passing, so it must be judged even if both stop.
                self.alarms = readings;
            }
            // Backdating costs one early review, and spreads a crowd's reviews over the ticks.
            let spread = || subscriber.wrapping_add(self.publisher) % (world.history.window() + 1);
            Some(if self.held { 0 } else { spread() })
        } else if self.held {
            self.ticks_since_owed(records, slack, world, policy).inspect(|_| self.alarms = readings)
        } else {
            None
        };
        self.held = age.is_some();
        self.owed_at = (world.tick as u32).wrapping_sub(age.unwrap_or(LONG_AGO));
    }

    #[inline]
    fn judge(
        &mut self,
        [subscriber, publisher]: [&Record; 2],
        doors: &Doors,
        world: &World,
        policy: &impl Policy<Memo = Memo>,
    ) -> Verdict {
        policy.judge(
            &Pair {
                subscriber: &subscriber.pose,
                publisher: &publisher.pose,
                doors,
                atlas: &world.atlas,
            },
            &mut self.memo,
        )
    }

    /// Searches back through the linger from a tick at which it was not owed, with this slack.
    #[inline(never)]
    fn ticks_since_owed<'a>(
        &mut self,
        mut records: [&'a Record; 2],
        mut slack: f64,
        world: &'a World,
        policy: &impl Policy<Memo = Memo>,
    ) -> Option<u32> {
        let mut judged = (records, world.doors.version);
        for (age, doors) in (1..).zip(world.history.earlier_doors()) {
            let tick = world.tick - u64::from(age);
            let is_break = |record: &Record| record.since > tick && record.pose.jumped;
            if records.into_iter().any(is_break) || (records[0].since > tick && records[0].narrowed)
            {
                return None;
            }
            records = records.map(|record| world.history.back_to(tick, record));
            let stayed_within_slack = |(then, later): (&Record, &Record)| {
                let step = then.pose.from.distance(then.pose.spot.at);
                !then.pose.is_sunk()
                    && step < slack
                    && later.odometer.past(then.odometer.after(slack - step, world.scale)) < 0
            };
            if doors.version == judged.1
                && records.into_iter().zip(judged.0).all(stayed_within_slack)
            {
                continue;
            }
            let verdict = self.judge(records, doors, world, policy);
            if verdict.holds {
                return Some(age);
            }
            (judged, slack) = ((records, doors.version), verdict.slack);
        }
        None
    }
}
