//! The rules of replication that need to know what was sent. The client itself checks that enters,
//! updates and leaves come in order.

use foldhash::HashMap;
use purview_client::{Event, LeaveReason, Precision};

use super::BotTotals;
use super::ledger::{Ledger, Sent};

pub(super) struct Witness {
    avatar: u64,
    precision: Precision,
    /// For each bot, the earliest of its records that this one may be up to.
    known: HashMap<u64, usize>,
    pub(super) totals: BotTotals,
}

impl Witness {
    pub(super) fn new(avatar: u64, precision: Precision) -> Self {
        Self { avatar, precision, known: HashMap::default(), totals: BotTotals::default() }
    }

    pub(super) fn check(&mut self, events: &[Event], ledger: &Ledger) {
        for event in events {
            let (entity, count) = match *event {
                Event::Enter { entity, .. } => (entity, &mut self.totals.enters),
                Event::Update { entity, .. } => (entity, &mut self.totals.updates),
                Event::Leave { entity, .. } => (entity, &mut self.totals.leaves),
                _ => continue,
            };
            *count += u64::from(entity != self.avatar);
            if let Some(sent) = ledger.sent_by(entity)
                && let Err(fault) = self.follow(entity, event, &sent)
            {
                self.totals.violate(|| format!("{fault}: {event:?}"));
            }
        }
    }

    /// A bot can pass one point twice, so each check takes the earliest record that fits.
    fn follow(&mut self, entity: u64, event: &Event, sent: &[Sent]) -> Result<(), &'static str> {
        let known = self.known.entry(entity).or_default();
        let since = &sent[*known..];
        let position = |at| Some(self.precision.quantise(at));
        *known += match *event {
            Event::Enter { at, .. } => {
                let fit = since.iter().position(|sent| sent.at == position(at));
                fit.ok_or("an enter is out of date, or made up")?
            }
            Event::Update { at, jumped, .. } => {
                let step = find_step(since, position(at), jumped)?;
                self.totals.latencies.record(since[step].when.elapsed());
                step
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

/// The first record at `to` that follows from the position of `since[0]` as the update claims.
fn find_step(since: &[Sent], to: Option<[i64; 3]>, jumped: bool) -> Result<usize, &'static str> {
    let from = since.first().and_then(|sent| sent.at);
    let (mut by_walking, mut by_jumping) = (true, false);
    let mut fault = "an update is out of date, or made up";
    for (index, sent) in since.iter().enumerate().skip(1) {
        let lives = sent.at.is_some();
        by_jumping = lives && (by_jumping || (by_walking && sent.jumped));
        by_walking = lives && by_walking && !sent.jumped;
        if sent.at == to {
            if (jumped && by_jumping) || (!jumped && by_walking) {
                return Ok(index);
            }
            fault = "an update mistakes a move, a teleport or a respawn for another";
        }
        by_walking |= sent.at == from;
    }
    Err(fault)
}

#[cfg(test)]
mod tests {
    use super::*;

    const OTHER: u64 = 2;

    /// The other bot walks from x = 1 to 2, teleports to 9, and then may despawn and come back at 5.
    fn violations(respawns: bool, events: &[Event]) -> u64 {
        let ledger = Ledger::new([1, OTHER].into_iter());
        let sent =
            [(Some(1), false), (Some(2), false), (Some(9), true), (None, false), (Some(5), false)];
        for (x, jumped) in sent.into_iter().take(if respawns { 5 } else { 3 }) {
            ledger.record(OTHER, x.map(|x| [x, 0, 0]), jumped);
        }
        let mut witness = Witness::new(1, Precision::at_most(1.0));
        witness.check(events, &ledger);
        witness.totals.violations
    }

    fn enter(x: f64) -> Event {
        Event::Enter { entity: OTHER, at: [x, 0.0, 0.0] }
    }

    fn update(x: f64, jumped: bool) -> Event {
        Event::Update { entity: OTHER, at: [x, 0.0, 0.0], jumped }
    }

    const DESTROYED: Event = Event::Leave { entity: OTHER, reason: LeaveReason::Destroyed };

    #[test]
    fn a_true_account_passes_even_with_ticks_skipped() {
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
    fn each_false_account_is_caught() {
        assert_eq!(violations(false, &[enter(3.0)]), 1);
        assert_eq!(violations(false, &[enter(2.0), update(1.0, false)]), 1);
        assert_eq!(violations(false, &[enter(1.0), update(9.0, false)]), 1);
        assert_eq!(violations(false, &[enter(1.0), update(2.0, true)]), 1);
        assert_eq!(violations(false, &[enter(1.0), DESTROYED]), 1);
        assert_eq!(violations(true, &[enter(9.0), update(5.0, false)]), 1);
    }
}
