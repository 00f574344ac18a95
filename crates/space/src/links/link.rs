//! One pair that is near enough to watch, and when it next needs judging.

use std::hint::select_unpredictable;

use super::sketch::{Sketch, Sketches};
use crate::policy::{Glance, Pair, Policy, Verdict};
use crate::world::history::Record;
use crate::world::odometer::Odometer;
use crate::world::{Doors, World};

/// Kept by the subscriber.
#[derive(Debug, Clone, Copy)]
pub(super) struct Link {
    pub(super) publisher: u32,
    /// A tick at which it was owed, so that it needs no judging until the linger has run from then.
    owed_at: u32,
    /// The last verdict stands until the subscriber's or the publisher's odometer gets here.
    alarms: [Odometer; 2],
    /// That verdict, as [`Glance`] bits, or none once it has lapsed.
    verdict: u8,
    /// It may have been owed, with nobody looking, in this many of the latest ticks.
    doubt: u8,
    pub(super) held: bool,
    /// It stands for the same pair the other way round too, and the publisher keeps no link.
    pub(super) mutual: bool,
}

/// What is the same for all links at one tick.
#[derive(Clone, Copy)]
pub(super) struct Clock {
    /// Counts only the ticks at which links are watched, which a world at rest skips.
    pub(super) tick: u32,
    /// How many ticks before the present are within the linger.
    pub(super) window: u32,
}

/// All that a review reads.
pub(super) struct Scene<'a, P> {
    pub(super) world: &'a World,
    pub(super) sketches: &'a Sketches,
    pub(super) policy: &'a P,
    pub(super) clock: Clock,
}

impl Link {
    pub(super) fn new(publisher: u32, mutual: bool) -> Self {
        let (owed_at, alarms, verdict, doubt, held) = Default::default();
        Self { publisher, owed_at, alarms, verdict, doubt, held, mutual }
    }

    /// Ends its being mutual, and gives the link for the publisher to keep.
    pub(super) fn split(&mut self, subscriber: u32) -> Self {
        self.mutual = false;
        Self { publisher: subscriber, verdict: 0, ..*self }
    }

    /// Takes in a glance at the pair, and adds to it whatever verdict still stands. Gives that, and
    /// whether the link needs a review. It runs for every link, so it has no branches.
    #[inline(always)]
    pub(super) fn watch(
        &mut self,
        glance: Glance,
        ends: [&Sketch; 2],
        clock: Clock,
    ) -> (Glance, bool) {
        let jolted = ends[0].jolted | ends[1].jolted;
        let has_rung = |end: usize| ends[end].odometer.has_reached(self.alarms[end]);
        self.verdict = select_unpredictable(jolted | has_rung(0) | has_rung(1), 0, self.verdict);
        let known = Glance(glance.0 | self.verdict);
        let (owed, ruled_out) = (known.has(Glance::OWED), known.has(Glance::RULED_OUT));

        self.owed_at = select_unpredictable(owed, clock.tick, self.owed_at);
        let is_certain = owed | (ruled_out & (self.doubt == 0));
        self.doubt = select_unpredictable(is_certain, 0, self.doubt.saturating_add(1));
        let has_lapsed = clock.tick.wrapping_sub(self.owed_at) > clock.window;
        let may_change = !ruled_out | known.has(Glance::APART);
        (known, jolted | (self.held & has_lapsed) | (!self.held & may_change))
    }

    /// Decides whether it is held.
    #[inline]
    pub(super) fn review<P: Policy>(
        &mut self,
        subscriber: u32,
        known: Glance,
        memo: &mut P::Memo,
        &Scene { world, policy, clock: Clock { tick, window }, .. }: &Scene<'_, P>,
    ) {
        let records = [subscriber, self.publisher].map(|slot| &world.records[slot as usize]);
        let mut court = Court { world, policy, memo };
        let verdict = if known.has(Glance::OWED | Glance::RULED_OUT) {
            Verdict::new(known.has(Glance::OWED))
        } else {
            let verdict = court.judge(records, &world.doors);
            self.sleep_on(verdict, records, world);
            verdict
        };

        let is_new = |record: &Record| record.since == world.tick;
        let is_break = || {
            records.iter().any(|record| is_new(record) && record.pose.jumped)
                || (is_new(records[0]) && records[0].narrowed)
        };
        let doubt = std::mem::take(&mut self.doubt);
        let age = if verdict.holds && !self.held && doubt > 0 {
            // Backdating costs one early review, and spreads a crowd's reviews over the ticks.
            self.doubt = 1;
            Some(subscriber.wrapping_add(self.publisher) % (window + 1))
        } else if verdict.holds {
            Some(0)
        } else if !self.held || is_break() {
            None
        } else {
            let unseen = if doubt == u8::MAX { window } else { u32::from(doubt).saturating_sub(1) };
            let last_seen = Some(tick.wrapping_sub(self.owed_at)).filter(|&age| age <= window);
            court.ticks_since_owed(records, verdict.slack, unseen).or(last_seen)
        };
        self.held = age.is_some();
        self.owed_at = tick.wrapping_sub(age.unwrap_or(0));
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
        let is_fleeting = || slack <= 0.0 && records.iter().any(|record| record.pose.moved());
        self.verdict = match holds {
            false => Glance::RULED_OUT,
            true if is_fleeting() => 0,
            true => Glance::OWED,
        };
    }
}

struct Court<'a, P: Policy> {
    world: &'a World,
    policy: &'a P,
    memo: &'a mut P::Memo,
}

impl<'a, P: Policy> Court<'a, P> {
    #[inline]
    fn judge(&mut self, [subscriber, publisher]: [&Record; 2], doors: &Doors) -> Verdict {
        let (subscriber, publisher) = (&subscriber.pose, &publisher.pose);
        let pair = Pair { subscriber, publisher, doors, atlas: self.world.atlas.as_ref() };
        self.policy.judge(&pair, self.memo)
    }

    /// Searches back through this many ticks, from one at which it was not owed with this slack.
    #[inline(never)]
    fn ticks_since_owed(
        &mut self,
        mut records: [&'a Record; 2],
        mut slack: f64,
        ticks: u32,
    ) -> Option<u32> {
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
                    && then.pose.radius == later.pose.radius
                    && !(then.pose.is_sunk() || later.pose.is_sunk())
                    && then.pose.at().distance_squared(later.pose.at()) < room * room
            };
            if doors.version == judged.1
                && records.into_iter().zip(judged.0).all(stayed_within_slack)
            {
                continue;
            }
            let verdict = self.judge(records, doors);
            if verdict.holds {
                return Some(age);
            }
            (judged, slack) = ((records, doors.version), verdict.slack);
        }
        None
    }
}
