//! The tick loop of a server that is in no cluster.

use std::time::Instant;

use purview_hub::Hub;
use purview_protocol::{DisconnectReason, Goodbye};
use tokio::runtime::Handle;
use tokio::time::timeout_at;

use super::command::{Command, Inbox, MAX_COMMANDS_AT_ONCE};
use super::ticker::Ticker;

/// Ticks until every sender of commands has gone.
pub(crate) fn run_standalone(mut ticker: Ticker, mut hub: Hub, mut inbox: Inbox) {
    let runtime = Handle::current();
    let mut commands = Vec::new();
    loop {
        // Commands are taken at least once between two ticks, however late the ticks are.
        let due = ticker.pacer.due.into();
        let received = runtime.block_on(async {
            timeout_at(due, inbox.recv_many(&mut commands, MAX_COMMANDS_AT_ONCE)).await
        });
        if received == Ok(0) {
            return;
        }
        let started = Instant::now();
        for (connection, command) in commands.drain(..) {
            execute(&mut ticker, &mut hub, connection, command);
        }
        ticker.sockets.send_all(hub.take_outgoing());
        ticker.apply_time += started.elapsed();

        if let Some(step) = ticker.pacer.start_tick() {
            let started = Instant::now();
            hub.tick(step);
            let (_, tick_time) = ticker.send_frames(started, |sockets| hub.deliver(sockets));
            hub.set_tick_time(tick_time);
            ticker.finish_tick(step, hub.realm());
            ticker.sockets.send_all(hub.take_outgoing());
        }
    }
}

fn execute(ticker: &mut Ticker, hub: &mut Hub, connection: u64, command: Command) {
    match command {
        Command::Connect(hello, socket) => {
            ticker.sockets.by_connection.insert(connection, socket);
            hub.connect(connection, &hello);
        }
        // Only a cluster has handovers.
        Command::Resume(_, socket) => {
            socket.request_close(Goodbye::new(DisconnectReason::BadMessage, "no hello came first"));
        }
        Command::Request(request, batch_permit) => {
            if batch_permit.is_some() {
                ticker.pacer.on_batch();
            }
            hub.request(connection, request);
        }
        Command::RoundTrip(time) => hub.round_trip(connection, time),
        Command::Disconnect => {
            ticker.sockets.by_connection.remove(&connection);
            hub.disconnect(connection);
        }
    }
}
