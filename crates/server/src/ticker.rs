//! The tick loop. It has a thread of its own, so that no socket can hold it up.

use std::time::{Duration, Instant};

use tokio::sync::mpsc::Receiver;

use crate::hub::{Command, Hub};

/// Ticks until every sender of commands has gone.
pub(crate) fn run(mut hub: Hub, mut commands: Receiver<Command>, period: Duration) {
    let mut due = Instant::now();
    while !commands.is_closed() {
        // Only those already waiting, or a flood could put the tick off for ever.
        for _ in 0..commands.len() {
            commands.try_recv().into_iter().for_each(|command| hub.apply(command));
        }
        let started = Instant::now();
        hub.tick(period);
        let took = started.elapsed();
        if took > period {
            tracing::warn!(?took, ?period, "a tick overran");
        }
        // Ticks that were missed are dropped. Catching up would only make the next one late too.
        due = (due + period).max(Instant::now());
        std::thread::sleep(due.saturating_duration_since(Instant::now()));
    }
}
