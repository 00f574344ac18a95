//! The loop of a server that has its world to itself.

use std::time::Instant;

use purview_protocol::{Farewell, Goodbye};
use tokio::runtime::Handle;
use tokio::time::timeout_at;

use super::{COMMANDS_AT_ONCE, Command, Inbox, Ticker};
use crate::Hub;

/// Ticks until every sender of commands has gone.
pub(crate) fn run(mut ticker: Ticker, mut hub: Hub, mut inbox: Inbox) {
    let (runtime, mut commands) = (Handle::current(), Vec::new());
    loop {
        // Commands are taken at least once between ticks, however late those are.
        let due = ticker.pace.due.into();
        let wait =
            async { timeout_at(due, inbox.recv_many(&mut commands, COMMANDS_AT_ONCE)).await };
        if runtime.block_on(wait) == Ok(0) {
            return;
        }
        let started = Instant::now();
        commands
            .drain(..)
            .for_each(|(connection, command)| obey(&mut ticker, &mut hub, connection, command));
        ticker.sockets.post(hub.mail());
        ticker.applying += started.elapsed();
        if let Some(step) = ticker.pace.start_tick() {
            let started = Instant::now();
            hub.tick(step);
            (_, hub.gallery.tick_time) = ticker.send(started, |sockets| hub.deliver(sockets));
            ticker.show(step, hub.realm());
            ticker.sockets.post(hub.mail());
        }
    }
}

fn obey(ticker: &mut Ticker, hub: &mut Hub, connection: u64, command: Command) {
    match command {
        Command::Join(hello, line) => {
            ticker.sockets.lines.insert(connection, line);
            hub.connect(connection, &hello);
        }
        Command::Resume(_, line) => {
            line.dismiss(Goodbye::new(Farewell::BadMessage, "no hello came first"))
        }
        Command::Request(request, permit) => {
            permit.iter().for_each(|_| ticker.pace.note_batch());
            hub.request(connection, request);
        }
        Command::RoundTrip(time) => hub.round_trip(connection, time),
        Command::Part => {
            ticker.sockets.lines.remove(&connection);
            hub.disconnect(connection);
        }
    }
}
