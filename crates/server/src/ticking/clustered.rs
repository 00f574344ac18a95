//! The tick loop of a cluster's node. It ticks when the lead says, and keeps the time if it is the lead.

use std::time::{Duration, Instant};

use purview_cluster::logic::{Event, Member};
use purview_cluster::nats::Bus;
use tokio::runtime::Handle;
use tokio::sync::oneshot;
use tokio::time::sleep_until;

use super::command::{Command, Inbox, MAX_COMMANDS_AT_ONCE};
use super::ticker::Ticker;
use crate::process::cpu_time;

/// Joins a member to its sockets, its clock and NATS.
struct NodeLoop {
    ticker: Ticker,
    member: Member,
    bus: Bus,
    /// The process's CPU time at the end of the last tick.
    last_cpu_time: Option<Duration>,
}

/// Ticks until every sender of commands has gone.
///
/// The node starts to hand over its players when `drain` is sent to or dropped, and drops `drained`
/// when that is done.
pub(crate) fn run_clustered(
    ticker: Ticker,
    member: Member,
    bus: Bus,
    mut inbox: Inbox,
    mut drain: oneshot::Receiver<()>,
    drained: oneshot::Sender<()>,
) {
    let runtime = Handle::current();
    let mut node = NodeLoop { ticker, member, bus, last_cpu_time: cpu_time() };
    let mut drained = Some(drained);
    let mut commands = Vec::new();
    let mut events = Vec::new();
    loop {
        let NodeLoop { ticker, member, bus, .. } = &mut node;
        let inbox_has_closed = runtime.block_on(async {
            tokio::select! {
                count = inbox.recv_many(&mut commands, MAX_COMMANDS_AT_ONCE) => return count == 0,
                () = bus.receive(&mut events) => {}
                _ = &mut drain, if !drain.is_terminated() => member.drain(),
                () = sleep_until(ticker.pacer.due.into()), if member.is_lead() => {}
            }
            false
        });
        if inbox_has_closed {
            runtime.block_on(node.bus.leave());
            return;
        }
        // Both queues are read whichever one ended the wait, so that neither can starve the other.
        commands.extend(std::iter::from_fn(|| inbox.try_recv().ok()).take(MAX_COMMANDS_AT_ONCE));
        events.extend(std::iter::from_fn(|| node.bus.try_receive()));

        let started = Instant::now();
        for event in events.drain(..) {
            node.handle(event);
        }
        for (connection, command) in commands.drain(..) {
            node.execute(connection, command);
        }
        node.run_due_ticks(started);
        node.apply_lead_report();
        if node.member.is_drained() {
            drop(drained.take());
        }
    }
}

impl NodeLoop {
    fn handle(&mut self, event: Event) {
        let is_new_lead = matches!(event, Event::NewLead(_));
        self.member.handle(event);
        if is_new_lead {
            self.ticker.pacer.restart();
        }
    }

    fn execute(&mut self, connection: u64, command: Command) {
        let Ticker { sockets, pacer, .. } = &mut self.ticker;
        match command {
            Command::Connect(hello, socket) => {
                sockets.by_connection.insert(connection, socket);
                self.member.connect(connection, hello);
            }
            Command::Resume(ticket, socket) => {
                sockets.by_connection.insert(connection, socket);
                self.member.resume(connection, ticket);
            }
            Command::Request(request, batch_permit) => {
                if batch_permit.is_some() {
                    pacer.on_batch();
                }
                self.member.request(connection, request);
            }
            Command::RoundTrip(time) => self.member.round_trip(connection, time),
            Command::Disconnect => {
                sockets.by_connection.remove(&connection);
                self.member.disconnect(connection);
            }
        }
    }

    /// Runs every tick that the lead has sent. The time since `started` has been spent on requests.
    fn run_due_ticks(&mut self, mut started: Instant) {
        if self.member.is_lead()
            && let Some(step) = self.ticker.pacer.start_tick()
        {
            self.member.lead_tick(step);
        }
        // The lease is checked before each tick, since a node that was paused may have been replaced.
        while self.bus.has_lease(self.member.id()) {
            self.send_node_messages();
            self.ticker.apply_time += started.elapsed();
            started = Instant::now();
            let step = self.member.advance();
            self.ticker.sockets.send_all(self.member.take_outgoing());
            let Some(step) = step else { break };
            self.send_frames(started);
            self.ticker.finish_tick(step, self.member.realm());
            started = Instant::now();
        }
        self.send_node_messages();
        self.ticker.sockets.send_all(self.member.take_outgoing());
    }

    /// Sends a tick's frames, and tells the lead what the tick cost.
    fn send_frames(&mut self, tick_started: Instant) {
        let (delivery, wall_time) =
            self.ticker.send_frames(tick_started, |sockets| self.member.deliver(sockets));
        let now = cpu_time();
        let cost = match (std::mem::replace(&mut self.last_cpu_time, now), now) {
            (Some(before), Some(now)) => now - before,
            _ => wall_time,
        };
        self.member.finish_tick(delivery, cost);
    }

    fn send_node_messages(&mut self) {
        let own_id = self.member.id();
        for (to, message) in self.member.take_node_messages() {
            self.bus.send(own_id, to, message);
        }
    }

    fn apply_lead_report(&mut self) {
        let report = self.member.take_lead_report();
        self.ticker.metrics.record_cluster(&report, self.bus.traffic());
        for node in report.expelled {
            self.bus.expel(node);
        }
        if let Some(checkpoint) = report.checkpoint {
            self.bus.set_checkpoint(checkpoint);
        }
    }
}
