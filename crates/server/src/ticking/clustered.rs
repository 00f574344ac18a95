//! The loop of a node. It ticks when the lead says, and keeps the time if it is the lead.

use std::time::{Duration, Instant};

use purview_cluster::{Bus, Event};
use tokio::runtime::Handle;
use tokio::sync::oneshot;
use tokio::time::sleep_until;

use super::{COMMANDS_AT_ONCE, Command, Inbox, Ticker};
use crate::Member;
use crate::metrics::cpu_time;

struct Loop {
    ticker: Ticker,
    member: Member,
    bus: Bus,
    /// The process's CPU time at the end of the last tick.
    cpu_time: Option<Duration>,
}

/// Ticks until every sender of commands has gone. It drains once `drain` is sent to or dropped, and
/// then drops `drained`.
pub(crate) fn run(
    ticker: Ticker,
    member: Member,
    bus: Bus,
    mut inbox: Inbox,
    mut drain: oneshot::Receiver<()>,
    drained: oneshot::Sender<()>,
) {
    let (runtime, mut commands, mut events) = (Handle::current(), Vec::new(), Vec::new());
    let (mut this, mut drained) =
        (Loop { ticker, member, bus, cpu_time: cpu_time() }, Some(drained));
    loop {
        let Loop { ticker, member, bus, .. } = &mut this;
        let is_over = runtime.block_on(async {
            tokio::select! {
                count = inbox.recv_many(&mut commands, COMMANDS_AT_ONCE) => return count == 0,
                () = bus.hear(&mut events) => {}
                _ = &mut drain, if !drain.is_terminated() => member.drain(),
                () = sleep_until(ticker.pace.due.into()), if member.leads() => {}
            }
            false
        });
        if is_over {
            return runtime.block_on(this.bus.leave());
        }
        // Neither may starve the other, however late the ticks are.
        let waiting = std::iter::from_fn(|| inbox.try_recv().ok());
        commands.extend(waiting.take(COMMANDS_AT_ONCE));
        events.extend(std::iter::from_fn(|| this.bus.try_hear()));
        let started = Instant::now();
        events.drain(..).for_each(|event| this.hear(event));
        commands.drain(..).for_each(|(connection, command)| this.obey(connection, command));
        this.work(started);
        drained.take_if(|_| this.member.is_drained());
    }
}

impl Loop {
    fn hear(&mut self, event: Event) {
        match event {
            Event::Joined(id) => self.member.begin(id),
            Event::Lead(leader) => {
                self.member.follow(&leader);
                self.ticker.pace.restart();
            }
            Event::Message(from, message) => self.member.hear(from, &message),
            Event::Lost(node) => self.member.lose(node),
            Event::Lapsed => self.member.lapse(),
        }
    }

    fn obey(&mut self, connection: u64, command: Command) {
        let Ticker { sockets, pace, .. } = &mut self.ticker;
        match command {
            Command::Join(hello, line) => {
                sockets.lines.insert(connection, line);
                self.member.connect(connection, hello);
            }
            Command::Resume(ticket, line) => {
                sockets.lines.insert(connection, line);
                self.member.resume(connection, ticket);
            }
            Command::Request(request, permit) => {
                permit.iter().for_each(|_| pace.note_batch());
                self.member.request(connection, request);
            }
            Command::RoundTrip(time) => self.member.round_trip(connection, time),
            Command::Part => {
                sockets.lines.remove(&connection);
                self.member.disconnect(connection);
            }
        }
    }

    fn work(&mut self, mut started: Instant) {
        let id = self.member.id();
        if let Some(step) = self.member.leads().then(|| self.ticker.pace.start_tick()).flatten() {
            self.member.order_tick(step);
        }
        // A node that was paused must not act on what it heard before.
        while self.bus.is_valid(id) {
            self.member.outbox().for_each(|(to, message)| self.bus.send(id, to, message));
            self.ticker.applying += started.elapsed();
            started = Instant::now();
            let step = self.member.advance();
            self.ticker.sockets.post(self.member.mail());
            let Some(step) = step else { break };
            let (delivery, time) =
                self.ticker.send(started, |sockets| self.member.deliver(sockets));
            let before = std::mem::replace(&mut self.cpu_time, cpu_time());
            self.member
                .report(delivery, self.cpu_time.zip(before).map_or(time, |(now, then)| now - then));
            self.ticker.show(step, self.member.realm());
            started = Instant::now();
        }
        self.member.outbox().for_each(|(to, message)| self.bus.send(id, to, message));
        self.ticker.sockets.post(self.member.mail());
        let tally = self.member.tally();
        self.ticker.metrics.count_cluster(&tally, self.bus.traffic());
        tally.expelled.into_iter().for_each(|node| self.bus.expel(node));
        tally.record.into_iter().for_each(|record| self.bus.set_record(record));
    }
}
