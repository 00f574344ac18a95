//! What goes wrong round a real server.

use std::process::Command;
use std::time::Duration;

use futures_util::future::join_all;
use purview_client::{Audience, Client, Event, LeaveReason, Op, Report};

use crate::Desk;
use crate::process::Server;
use crate::sockets::{IN_THE_YARD, Raw, apply, enrol, next, report, spawn, until};

fn holds(client: &Client) -> Vec<u64> {
    let mut ids =
        Vec::from_iter(client.replica().iter().map(|it| it.entity).filter(|&id| id < 1000));
    ids.sort_unstable();
    ids
}

#[tokio::test]
async fn a_client_that_stops_reading_has_no_backlog_and_holds_up_nobody() {
    let server = Server::yard("budget: 1000000, clock: Authority");
    let (mut authority, _deaf) = (server.authority().await, Raw::player(&server, 1).await);
    let mut reader = Client::connect(&server.url, 2).await.unwrap();
    apply(
        &mut authority,
        Vec::from_iter((1..=8).flat_map(|id| [spawn(id, 1.0, 1.0), enrol(id, id)])),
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
    let for_the_deaf = server.metric("purview_frame_bytes_total") - reader.bytes_received() as f64;
    assert!(for_the_deaf < 8e6 && reader.bytes_received() > 25_000_000, "{for_the_deaf}");
    apply(&mut authority, vec![Op::Emit(Audience::Player(1), vec![0; 16_000]); 70]).await;
    server
        .await_metric("purview_disconnects_total{reason=\"TooSlow\"}", |count| count == 1.0)
        .await;
}

#[tokio::test(flavor = "multi_thread")]
async fn five_thousand_clients_come_back_at_once_to_a_killed_and_restarted_server() {
    let count = rlimit::increase_nofile_limit(u64::MAX).unwrap().saturating_sub(200).min(5000);
    let (desk, flags) = (Desk::new(), "--no-map --radius 1");
    let server = Server::start(&desk, flags);
    let world = |ghost: u64| {
        let players = (0..count).flat_map(|id| [spawn(id, id as f64 * 10.0, 0.0), enrol(id, id)]);
        Vec::from_iter([Op::Resync, spawn(ghost, 0.0, 0.0)].into_iter().chain(players))
    };
    let mut authority = server.authority().await;
    apply(&mut authority, world(9000)).await;
    let mut clients = Vec::new();
    for wave in Vec::from_iter(0..count).chunks(100) {
        let dials = wave.iter().map(|&id| Client::connect(&server.url, id));
        clients.extend(join_all(dials).await.into_iter().map(Result::unwrap));
    }
    let sees_itself = |it: &Client| it.replica().get(it.welcome().player).is_some();
    join_all(clients.iter_mut().map(|it| until(it, sees_itself))).await;

    let address = server.address();
    drop(server);
    let server = Server::start_at(&desk, flags, &address);
    let comebacks = clients.into_iter().map(|mut client| {
        tokio::spawn(async move {
            let lost = next(&mut client).await.unwrap();
            assert!(matches!(
                lost[..],
                [Event::Leave { reason: LeaveReason::Disconnected, .. }, ..]
            ));
            until(&mut client, sees_itself).await;
            client
        })
    });
    let comebacks = join_all(comebacks);
    report(&mut authority, |it| *it == Report::Connected).await;
    apply(&mut authority, world(9001)).await;
    let clients = Vec::from_iter(comebacks.await.into_iter().map(Result::unwrap));
    assert_eq!([9000, 9001].map(|id| clients[0].replica().get(id).is_some()), [false, true]);
    server.await_metric("purview_clients", |clients| clients == count as f64).await;
}

#[tokio::test]
async fn players_stay_while_the_authority_is_gone_and_see_no_ghosts_after() {
    let server = Server::yard("");
    let (mut authority, mut player) =
        (server.authority().await, Client::connect(&server.url, 1).await.unwrap());
    apply(&mut authority, [spawn(1, 1.0, 1.0), spawn(2, 2.0, 1.0), enrol(1, 1)]).await;
    until(&mut player, |it| holds(it) == [1, 2]).await;
    drop(authority);
    server.await_metric("purview_disconnects_total{reason=\"Closed\"}", |count| count == 1.0).await;
    player.input("anyone there?").await;
    apply(&mut server.authority().await, [Op::Resync, spawn(1, 1.0, 1.0), enrol(1, 1)]).await;
    assert_eq!(
        next(&mut player).await.unwrap(),
        [Event::Leave { entity: 2, reason: LeaveReason::Destroyed }]
    );
}

#[cfg(unix)]
#[tokio::test]
async fn with_no_file_descriptors_left_it_serves_those_it_has_and_recovers() {
    let (desk, mut command) = (Desk::with_yard(), Command::new("sh"));
    let line = format!("ulimit -n 48; exec \"$0\" serve {IN_THE_YARD} --listen 127.0.0.1:0");
    command.current_dir(desk.0.path()).args(["-c", &line, env!("CARGO_BIN_EXE_purview")]);
    let mut server = Server::watch(command);
    let mut player = server.player([1.0, 1.0, 0.0]).await;
    let hogs =
        Vec::from_iter((0..64).map(|_| std::net::TcpStream::connect(server.address()).unwrap()));
    server.process.wait_for("could not accept");
    player.teleport([2.0, 2.0, 0.0]).await;
    assert!(matches!(next(&mut player).await.unwrap()[..], [Event::Update { .. }]));
    drop(hogs);
    assert_eq!(server.player([1.0, 2.0, 0.0]).await.replica().iter().count(), 2);
}

#[cfg(unix)]
#[tokio::test]
async fn after_a_stall_it_takes_one_long_step_and_keeps_the_promise() {
    let server = Server::start(&Desk::with_yard(), &IN_THE_YARD.replace("rate 50", "rate 10"));
    let (mut authority, mut player) =
        (server.authority().await, Client::connect(&server.url, 1).await.unwrap());
    apply(&mut authority, [spawn(1, 1.0, 5.0), spawn(2, 6.0, 1.0), enrol(1, 1)]).await;
    until(&mut player, |it| holds(it) == [1]).await;
    let (before, started) = (server.metric("purview_ticks_total"), std::time::Instant::now());
    server.process.signal("STOP");
    for step in 1..=20 {
        authority.send([Op::Move(2, [6.0, 1.0 + f64::from(step) * 0.375, 0.0])]).await;
        tokio::time::sleep(Duration::from_millis(100)).await;
    }
    server.process.signal("CONT");
    until(&mut player, |it| it.replica().get(2).is_some_and(|it| it.at[1] == 8.5)).await;
    tokio::time::sleep(Duration::from_millis(300)).await;
    let ticks = server.metric("purview_ticks_total") - before;
    assert!(ticks < started.elapsed().as_secs_f64() * 10.0 - 10.0, "it caught up on {ticks} ticks");
}

#[tokio::test]
async fn a_tick_that_overruns_is_counted_and_logged() {
    let mut server = Server::start(&Desk::new(), "--no-map --radius 1 --tick-rate 1000");
    let (mut authority, mut player) =
        (server.authority().await, Client::connect(&server.url, 1).await.unwrap());
    let mut ops = Vec::from_iter((1..50_000).map(|id| spawn(id, id as f64 * 0.75, 0.0)));
    ops.push(enrol(1, 1));
    apply(&mut authority, ops).await;
    until(&mut player, |it| holds(it) == [1, 2]).await;
    server.process.wait_for("a tick overran");
    assert!(
        server.metric("purview_overruns_total") >= 1.0 && server.get("/healthz").contains("200 OK")
    );
}
