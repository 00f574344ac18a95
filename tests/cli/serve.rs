//! `serve`, `bots` and `demo`, as their clients see them.

use purview_client::{ClientError, DisconnectReason, Event, LeaveReason};
use purview_protocol::{Hello, RESERVED_IDS, Request, Role};

use crate::process::Server;
use crate::sockets::{RawSocket, next_events};
use crate::test_dir::{TestDir, number};

#[test]
fn the_demo_sends_less_than_a_radius_filter_and_breaks_no_rule() {
    let report = TestDir::new().json("demo --seconds 1.5");
    assert_eq!([number(&report, "clients"), number(&report, "violations")], [28.0, 0.0]);
    assert!(number(&report, "updates") > 0.0);
    assert!(number(&report, "bytes") < number(&report["radius_filter"], "bytes"));
}

#[test]
fn the_demo_on_a_level_sends_less_than_a_radius_filter_and_breaks_no_rule() {
    let report = TestDir::new().json("demo --level --seconds 1.5");
    assert_eq!([number(&report, "clients"), number(&report, "violations")], [16.0, 0.0]);
    assert!(number(&report, "updates") > 0.0);
    assert!(number(&report, "updates") < number(&report["radius_filter"], "updates"));
}

#[test]
fn bots_that_teleport_and_respawn_find_no_violation() {
    let dir = TestDir::new();
    let server = Server::start(&dir, "town.ron --tick-rate 20");
    let rows = (0..30)
        .flat_map(|row| (0..6).map(move |bot| (row, bot)))
        .filter(|(row, bot)| (row + bot) % 11 < 8);
    let rows = rows.map(|(row, bot)| {
        format!(
            "{},{bot},{},12.5\n",
            f64::from(row) / 20.0,
            12.0 + f64::from((row + bot) % 7) / 10.0
        )
    });
    dir.write("t.csv", format!("time,entity,x,y\n{}", rows.collect::<String>()));
    let report = dir.json(&format!("bots {} t.csv --max-gap 0.1", server.url));
    assert_eq!([number(&report, "clients"), number(&report, "violations")], [6.0, 0.0]);
    assert!(["updates", "leaves", "latency_ms_p99"].iter().all(|key| number(&report, key) > 0.0));
}

#[tokio::test]
async fn a_player_is_sent_nothing_about_another_until_it_comes_round_the_wall() {
    let server = Server::yard("");
    let mut ann = server.player([1.0, 5.0, 0.0]).await;
    let mut bob = server.player([6.0, 2.0, 0.0]).await;
    let entity = bob.welcome().avatar;
    assert_eq!(bob.replica().get(RESERVED_IDS.start).unwrap().name, "well");

    bob.move_to([6.0, 8.0, 0.0]).await;
    assert_eq!(
        next_events(&mut ann).await.unwrap(),
        [Event::Enter { entity, at: [6.0, 8.0, 0.0] }]
    );
    bob.teleport([2.0, 2.0, 0.0]).await;
    assert_eq!(
        next_events(&mut ann).await.unwrap(),
        [Event::Update { entity, at: [2.0, 2.0, 0.0], jumped: true }]
    );
    drop(bob);
    assert_eq!(
        next_events(&mut ann).await.unwrap(),
        [Event::Leave { entity, reason: LeaveReason::Destroyed }]
    );
}

#[tokio::test]
async fn with_no_map_height_counts() {
    let server = Server::start(&TestDir::new(), "--no-map --radius 10 --tick-rate 50");
    let mut ann = server.player([0.0; 3]).await;
    let mut bob = server.player([1.0, 1.0, 50.0]).await;
    bob.teleport([1.0, 1.0, 5.0]).await;
    let entity = bob.welcome().avatar;
    assert_eq!(
        next_events(&mut ann).await.unwrap(),
        [Event::Enter { entity, at: [1.0, 1.0, 5.0] }]
    );
}

#[tokio::test]
async fn a_bad_client_is_told_why_and_the_others_are_still_served() {
    let server = Server::yard("");
    let hello = |version| {
        [&[0, version], &Request::Hello(Hello::new(Role::Player, None)).encode()[2..]].concat()
    };
    let cases = [
        (vec![hello(0)], DisconnectReason::WrongVersion),
        (vec![Request::Despawn.encode()], DisconnectReason::BadMessage),
        (vec![hello(1), vec![200, 1, 2]], DisconnectReason::BadMessage),
        (vec![hello(1), Request::Move([1e300, 0.0, 0.0]).encode()], DisconnectReason::BadMessage),
    ];
    for (messages, reason) in cases {
        let mut socket = RawSocket::open(&server).await;
        for message in messages {
            socket.send(message).await;
        }
        assert_eq!(socket.goodbye().await.reason, reason);
    }
    assert_eq!(server.player([8.0, 2.0, 0.0]).await.replica().iter().count(), 2);
}

#[cfg(unix)]
#[tokio::test]
async fn a_terminated_server_says_goodbye_and_exits_cleanly() {
    let mut server = Server::yard("");
    let mut client = server.player([1.0, 5.0, 0.0]).await;
    server.process.signal("TERM");
    let outcome = next_events(&mut client).await;
    assert!(
        matches!(outcome, Err(ClientError::Goodbye(goodbye)) if goodbye.reason == DisconnectReason::ShuttingDown)
    );
    assert!(server.process.child.wait().unwrap().success());
}

#[test]
fn a_config_that_an_editor_has_spoilt_is_refused_with_the_fix() {
    let dir = TestDir::new();
    for (config, words) in [
        ("(\r\nsecret_file: \"C:\\keys\\a.txt\",\r\n)", ["line 2", "path with /"]),
        ("(\nlisten: “127.0.0.1:0”,\n)", ["line 2", "straight quotes"]),
        ("(\n\u{a0}budget: 100,\n)", ["line", "plain spaces"]),
        ("\r\n", ["c.ron", "empty"]),
    ] {
        dir.write("c.ron", config);
        dir.refuses("serve missing.ron --config c.ron", &words);
    }
}

#[test]
fn a_bad_address_is_refused() {
    let dir = TestDir::new();
    let server = Server::start(&dir, "town.ron --radius 2");
    let taken = &server.address();
    dir.refuses(&format!("serve town.ron --radius 2 --listen {taken}"), &["cannot listen", taken]);
    dir.refuses("serve town.ron --radius 2 --listen 0.0.0.0:0", &["loopback"]);
    dir.refuses(&format!("bots http://{taken} town.csv"), &["ws://HOST:PORT"]);
}
