//! Checks the events that a bot receives against what the other bots sent. The client itself
//! already checks that enters, updates and leaves come in a valid order.

use foldhash::HashMap;
use purview_client::{Event, LeaveReason, Precision};

use super::sent_log::{Sent, SentLog};
use super::totals::BotTotals;

/// Counts one bot's events, and matches each to the record that caused it.
pub(super) struct EventChecker {
    avatar: u64,
    precision: Precision,
    /// For each avatar, the index of the record that its last event matched.
    last_match: HashMap<u64, usize>,
    pub(super) totals: BotTotals,
}

impl EventChecker {
    pub(super) fn new(avatar: u64, precision: Precision) -> Self {
        Self { avatar, precision, last_match: HashMap::default(), totals: BotTotals::default() }
    }

    pub(super) fn check(&mut self, events: &[Event], sent_log: &SentLog) {
        for event in events {
            let (entity, count) = match *event {
                Event::Enter { entity, .. } => (entity, &mut self.totals.enters),
                Event::Update { entity, .. } => (entity, &mut self.totals.updates),
                Event::Leave { entity, .. } => (entity, &mut self.totals.leaves),
                _ => continue,
            };
            *count += u64::from(entity != self.avatar);
            if let Some(sent) = sent_log.sent_by(entity)
                && let Err(violation) = self.match_record(entity, event, &sent)
            {
                self.totals.add_violation(|| format!("{violation}: {event:?}"));
            }
        }
    }

    /// A bot can pass one point twice, so each check takes the earliest record that fits.
    fn match_record(
        &mut self,
        entity: u64,
        event: &Event,
        sent: &[Sent],
    ) -> Result<(), &'static str> {
        let last_match = self.last_match.entry(entity).or_default();
        let since = &sent[*last_match..];
        let position = |at| Some(self.precision.quantise(at));
        *last_match += match *event {
            Event::Enter { at, .. } => {
                let index = since.iter().position(|sent| sent.at == position(at));
                index.ok_or("an enter is out of date, or made up")?
            }
            Event::Update { at, jumped, .. } => {
                let index = find_update(since, position(at), jumped)?;
                self.totals.latencies.record(since[index].when.elapsed());
                index
            }
            Event::Leave { reason: LeaveReason::Destroyed, .. } => {
                let despawn = since.iter().position(|sent| sent.at.is_none());
                despawn.ok_or("a living entity was called destroyed")?
            }
            _ => 0,
        };
        Ok(())
    }
}

/// Finds the first record at `to` that can be reached from the position of `since[0]` as the update
/// says: with a teleport on the way if `jumped`, and without one if not. No despawn may lie
/// between.
fn find_update(since: &[Sent], to: Option<[i64; 3]>, jumped: bool) -> Result<usize, &'static str> {
    let from = since.first().and_then(|sent| sent.at);
    let (mut by_walking, mut by_jumping) = (true, false);
    let mut violation = "an update is out of date, or made up";
    for (index, sent) in since.iter().enumerate().skip(1) {
        let is_spawned = sent.at.is_some();
        by_jumping = is_spawned && (by_jumping || (by_walking && sent.jumped));
        by_walking = is_spawned && by_walking && !sent.jumped;
        if sent.at == to {
            if (jumped && by_jumping) || (!jumped && by_walking) {
                return Ok(index);
            }
            violation = "an update mistakes a move, a teleport or a respawn for another";
        }
        by_walking |= sent.at == from;
    }
    Err(violation)
}

#[cfg(test)]
mod tests {
    use super::*;

    const OTHER: u64 = 2;

    /// The other bot walks from x = 1 to 2, teleports to 9, and then may despawn and come back at
    /// 5.
    fn violations(respawns: bool, events: &[Event]) -> u64 {
        let sent_log = SentLog::new([1, OTHER].into_iter());
        let sent =
            [(Some(1), false), (Some(2), false), (Some(9), true), (None, false), (Some(5), false)];
        for (x, jumped) in sent.into_iter().take(if respawns { 5 } else { 3 }) {
            sent_log.record(OTHER, x.map(|x| [x, 0, 0]), jumped);
        }
        let mut checker = EventChecker::new(1, Precision::at_most(1.0));
        checker.check(events, &sent_log);
        checker.totals.violations
    }

    fn enter(x: f64) -> Event {
        Event::Enter { entity: OTHER, at: [x, 0.0, 0.0] }
    }

    fn update(x: f64, jumped: bool) -> Event {
        Event::Update { entity: OTHER, at: [x, 0.0, 0.0], jumped }
    }

    const DESTROYED: Event = Event::Leave { entity: OTHER, reason: LeaveReason::Destroyed };

    #[test]
    fn correct_events_pass_even_with_ticks_skipped() {
        assert_eq!(
            violations(
                true,
                &[enter(1.0), update(2.0, false), update(9.0, true), DESTROYED, enter(5.0)]
            ),
            0
        );
        assert_eq!(violations(false, &[enter(1.0), update(9.0, true)]), 0);
    }

    #[test]
    fn each_wrong_event_is_a_violation() {
        assert_eq!(violations(false, &[enter(3.0)]), 1);
        assert_eq!(violations(false, &[enter(2.0), update(1.0, false)]), 1);
        assert_eq!(violations(false, &[enter(1.0), update(9.0, false)]), 1);
        assert_eq!(violations(false, &[enter(1.0), update(2.0, true)]), 1);
        assert_eq!(violations(false, &[enter(1.0), DESTROYED]), 1);
        assert_eq!(violations(true, &[enter(9.0), update(5.0, false)]), 1);
    }
}
