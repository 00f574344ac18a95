//! What goes wrong round a real server.

use std::process::Command;
use std::time::Duration;

use futures_util::future::join_all;
use purview_client::{Audience, Client, Event, LeaveReason, Op, Report};

use crate::process::Server;
use crate::sockets::{
    RawSocket, YARD_ARGS, apply, next_events, read_until, set_player, spawn, wait_for_report,
};
use crate::test_dir::TestDir;

/// The ids that a client holds, in order, without the map's items.
fn held_ids(client: &Client) -> Vec<u64> {
    let mut ids =
        Vec::from_iter(client.replica().iter().map(|held| held.entity).filter(|&id| id < 1000));
    ids.sort_unstable();
    ids
}

#[tokio::test]
async fn a_client_that_stops_reading_has_no_backlog_and_delays_no_other() {
    let server = Server::yard("budget: 1000000, clock: Authority");
    let mut authority = server.authority().await;
    let _stalled = RawSocket::player(&server, 1).await;
    let mut reader = Client::connect(&server.url, 2).await.unwrap();
    apply(
        &mut authority,
        Vec::from_iter((1..=8).flat_map(|id| [spawn(id, 1.0, 1.0), set_player(id, id)])),
    )
    .await;
    for round in 0..200 {
        let ops = (1..=8).map(|id| Op::SetAttribute(id, 0, Some(vec![round; 16_000])));
        let Report::Applied(_, tick) = apply(&mut authority, Vec::from_iter(ops)).await else {
            panic!()
        };
        let mut frame = reader.next_frame().await.unwrap();
        while frame.tick < tick {
            frame = reader.next_frame().await.unwrap();
        }
        assert_eq!(reader.replica().get(8).unwrap().attribute(0).unwrap()[0], round);
    }
    let bytes_to_stalled =
        server.metric("purview_frame_bytes_total") - reader.bytes_received() as f64;
    assert!(bytes_to_stalled < 8e6 && reader.bytes_received() > 25_000_000, "{bytes_to_stalled}");
    apply(&mut authority, vec![Op::Emit(Audience::Player(1), vec![0; 16_000]); 70]).await;
    server
        .wait_for_metric("purview_disconnects_total{reason=\"TooSlow\"}", |count| count == 1.0)
        .await;
}

#[tokio::test(flavor = "multi_thread")]
async fn five_thousand_clients_come_back_at_once_to_a_killed_and_restarted_server() {
    let count = rlimit::increase_nofile_limit(u64::MAX).unwrap().saturating_sub(200).min(5000);
    let dir = TestDir::new();
    let flags = "--no-map --radius 1";
    let server = Server::start(&dir, flags);
    // The marker entity tells the world before the restart from the one after.
    let world = |marker: u64| {
        let players =
            (0..count).flat_map(|id| [spawn(id, id as f64 * 10.0, 0.0), set_player(id, id)]);
        Vec::from_iter([Op::Resync, spawn(marker, 0.0, 0.0)].into_iter().chain(players))
    };
    let mut authority = server.authority().await;
    apply(&mut authority, world(9000)).await;
    let mut clients = Vec::new();
    for wave in Vec::from_iter(0..count).chunks(100) {
        let connects = wave.iter().map(|&id| Client::connect(&server.url, id));
        clients.extend(join_all(connects).await.into_iter().map(Result::unwrap));
    }
    let holds_own_avatar =
        |client: &Client| client.replica().get(client.welcome().player).is_some();
    join_all(clients.iter_mut().map(|client| read_until(client, holds_own_avatar))).await;

    let address = server.address();
    drop(server);
    let server = Server::start_at(&dir, flags, &address);
    let reconnects = clients.into_iter().map(|mut client| {
        tokio::spawn(async move {
            let lost = next_events(&mut client).await.unwrap();
            assert!(matches!(
                lost[..],
                [Event::Leave { reason: LeaveReason::Disconnected, .. }, ..]
            ));
            read_until(&mut client, holds_own_avatar).await;
            client
        })
    });
    let reconnects = join_all(reconnects);
    wait_for_report(&mut authority, |report| *report == Report::Connected).await;
    apply(&mut authority, world(9001)).await;
    let clients = Vec::from_iter(reconnects.await.into_iter().map(Result::unwrap));
    assert_eq!([9000, 9001].map(|id| clients[0].replica().get(id).is_some()), [false, true]);
    server.wait_for_metric("purview_clients", |clients| clients == count as f64).await;
}

#[tokio::test]
async fn players_stay_while_the_authority_is_gone_and_hold_no_stale_entities_after() {
    let server = Server::yard("");
    let mut authority = server.authority().await;
    let mut player = Client::connect(&server.url, 1).await.unwrap();
    apply(&mut authority, [spawn(1, 1.0, 1.0), spawn(2, 2.0, 1.0), set_player(1, 1)]).await;
    read_until(&mut player, |client| held_ids(client) == [1, 2]).await;
    drop(authority);
    server
        .wait_for_metric("purview_disconnects_total{reason=\"Closed\"}", |count| count == 1.0)
        .await;
    player.input("anyone there?").await;
    apply(&mut server.authority().await, [Op::Resync, spawn(1, 1.0, 1.0), set_player(1, 1)]).await;
    assert_eq!(
        next_events(&mut player).await.unwrap(),
        [Event::Leave { entity: 2, reason: LeaveReason::Destroyed }]
    );
}

#[cfg(unix)]
#[tokio::test]
async fn with_no_file_descriptors_left_it_serves_those_it_has_and_recovers() {
    let dir = TestDir::with_yard();
    let mut command = Command::new("sh");
    let line = format!("ulimit -n 48; exec \"$0\" serve {YARD_ARGS} --listen 127.0.0.1:0");
    command.current_dir(dir.path()).args(["-c", &line, env!("CARGO_BIN_EXE_purview")]);
    let mut server = Server::from_command(command);
    let mut player = server.player([1.0, 1.0, 0.0]).await;
    let idle_sockets =
        Vec::from_iter((0..64).map(|_| std::net::TcpStream::connect(server.address()).unwrap()));
    server.process.wait_for("could not accept");
    player.teleport([2.0, 2.0, 0.0]).await;
    assert!(matches!(next_events(&mut player).await.unwrap()[..], [Event::Update { .. }]));
    drop(idle_sockets);
    assert_eq!(server.player([1.0, 2.0, 0.0]).await.replica().iter().count(), 2);
}

#[cfg(unix)]
#[tokio::test]
async fn after_a_stall_it_takes_one_long_step_and_keeps_the_promise() {
    let server = Server::start(&TestDir::with_yard(), &YARD_ARGS.replace("rate 50", "rate 10"));
    let mut authority = server.authority().await;
    let mut player = Client::connect(&server.url, 1).await.unwrap();
    apply(&mut authority, [spawn(1, 1.0, 5.0), spawn(2, 6.0, 1.0), set_player(1, 1)]).await;
    read_until(&mut player, |client| held_ids(client) == [1]).await;
    let before = server.metric("purview_ticks_total");
    let started = std::time::Instant::now();
    server.process.signal("STOP");
    for step in 1..=20 {
        authority.send([Op::Move(2, [6.0, 1.0 + f64::from(step) * 0.375, 0.0])]).await;
        tokio::time::sleep(Duration::from_millis(100)).await;
    }
    server.process.signal("CONT");
    read_until(&mut player, |client| client.replica().get(2).is_some_and(|held| held.at[1] == 8.5))
        .await;
    tokio::time::sleep(Duration::from_millis(300)).await;
    let ticks = server.metric("purview_ticks_total") - before;
    assert!(ticks < started.elapsed().as_secs_f64() * 10.0 - 10.0, "it caught up on {ticks} ticks");
}

#[tokio::test]
async fn a_tick_that_overruns_is_counted_and_logged() {
    let mut server = Server::start(&TestDir::new(), "--no-map --radius 1 --tick-rate 1000");
    let mut authority = server.authority().await;
    let mut player = Client::connect(&server.url, 1).await.unwrap();
    let mut ops = Vec::from_iter((1..50_000).map(|id| spawn(id, id as f64 * 0.75, 0.0)));
    ops.push(set_player(1, 1));
    apply(&mut authority, ops).await;
    read_until(&mut player, |client| held_ids(client) == [1, 2]).await;
    server.process.wait_for("a tick overran");
    assert!(
        server.metric("purview_overruns_total") >= 1.0 && server.get("/healthz").contains("200 OK")
    );
}
